import { emptyBox, extend } from '../../diagram/geometry.js';
import type { Network } from '../../diagram/network/network.js';
import type { Point } from '../../diagram/types.js';
import type { Stage } from '../../interact/stage.js';
import { framing } from '../../render/camera.js';
import { sketch } from '../../render/screen/sketch.js';
import { h } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';

/** In pixels round the nodes. */
const MARGIN = 20;

function draw(
  canvas: HTMLCanvasElement,
  { viewport, navigator, theme }: Stage,
  network: Network,
  positions: Float64Array,
): void {
  const box = emptyBox();
  for (let at = 0; at < positions.length; at += 2) extend(box, positions[at], positions[at + 1]);
  const { left, top, right, bottom } = navigator.freeArea;
  const room = { left: left + MARGIN, top: top + MARGIN, right: right - MARGIN, bottom: bottom - MARGIN };
  const placeOf = (node: number): Point => ({ x: positions[2 * node], y: positions[2 * node + 1] });
  // It is gone in a moment, so it is not worth a dense screen's pixels.
  sketch(
    canvas,
    framing(viewport.camera, box, room, 2),
    theme,
    { network, placeOf, colorOf: () => theme.node },
    1,
  );
}

/** Shows a running layout's positions on a canvas that covers the stage, whose own picture and camera are left alone. */
export const preview: Mount = ({ store, stage }) => {
  const canvas = h('canvas', { class: 'preview' });
  const remove = (): void => {
    if (!store.preview) Object.assign(canvas, { width: 0, height: 0 }).remove();
  };
  return {
    update({ has }) {
      if (!has('preview')) return;
      // It stays until the picture under it is whole.
      if (!store.preview) return void stage.painter.settled().then(remove);
      stage.surface.after(canvas);
      draw(canvas, stage, store.preview.network, store.preview.positions);
    },
  };
};
