import { clamp } from '../../diagram/geometry.js';
import { describe } from '../../interact/describe.js';
import { h, refill, swatch } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';

const OFFSET = 16;

/** Follows the pointer, and describes what it is on. */
export const tooltip: Mount = (host) => {
  const element = host.slots.root.appendChild(
    h('div', { class: 'tooltip card', role: 'tooltip', hidden: true }),
  );
  let pointer = { x: 0, y: 0 };
  let size = { width: 0, height: 0 };
  const place = (): void => {
    const { width, height } = host.stage.viewport.camera;
    const beside = (at: number, extent: number, limit: number): number =>
      clamp(
        at + OFFSET + extent > limit ? at - OFFSET - extent : at + OFFSET,
        4,
        Math.max(4, limit - extent),
      );
    element.style.transform = `translate(${beside(pointer.x, size.width, width)}px, ${beside(pointer.y, size.height, height)}px)`;
  };
  host.stage.surface.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    pointer = { x: offsetX, y: offsetY };
    if (!element.hidden) place();
  });
  const fill = (): void => {
    const { hover, suggestions } = host.store.interaction;
    const about = hover && host.stage.encoding && describe(host.stage.encoding, hover, suggestions);
    element.hidden = !about;
    host.stage.surface.dataset.hover = hover?.kind ?? '';
    if (!about) return;
    refill(
      element,
      h('strong', {}, swatch(about.color), about.title),
      ...about.facts.split('\n').map((fact) => fact && h('p', { class: 'muted' }, fact)),
      ...about.lines.map((line) => h('p', {}, line)),
    );
    size = { width: element.offsetWidth, height: element.offsetHeight };
    place();
  };
  return { update: ({ has }) => has('hover') && fill() };
};
