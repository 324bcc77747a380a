import { toScreen } from '../render/camera.js';
import { pair } from '../render/geometry.js';
import { placeOf } from '../render/motion.js';
import type { Pen } from '../render/pen.js';
import type { Disc, Shot } from '../render/shot.js';
import type { Attention } from './attention.js';
import { controlsOf } from './controls.js';
import { drawOutlines, type Outline } from './suggestions.js';
import type { Target } from './target.js';

const SIGNS = { collapse: 'm-4,0h8', details: 'm-5,0h2m2,0h2m2,0h2' };

/** The disc of the cluster whose inside the pointer is on. */
export function hoveredDisc(shot: Shot, hover?: Target): Disc | undefined {
  const id = hover?.kind === 'cluster' || hover?.kind === 'tie' ? hover.cluster : undefined;
  return id === undefined ? undefined : shot.discs.find(({ cluster }) => cluster.id === id);
}

function drawCursor(pen: Pen, shot: Shot, cursor: Target): void {
  const { encoding, theme } = shot.look;
  const { scene } = encoding.model;
  const cluster = cursor.kind === 'cluster' ? scene.clusters.get(cursor.cluster) : undefined;
  const circle = cluster
    ? shot.discOf(cluster)
    : cursor.kind === 'node' && {
        ...toScreen(shot.camera, placeOf(scene, cursor.node)),
        radius: shot.nodeRadius(cursor.node),
      };
  if (circle)
    pen.circle(
      'cursor',
      'cursor',
      { x: circle.x, y: circle.y, radius: circle.radius + 6 },
      { stroke: theme.text, width: 2 },
    );
}

/** Draws what belongs to the hand and not to the picture: outlines, buttons, a dragged member, the keyboard's place. */
export function decorate(
  pen: Pen,
  shot: Shot,
  attention: Attention,
  outlines: Outline[],
  isEditable: boolean,
): void {
  const { encoding, theme } = shot.look;
  const { hover, cursor, sketch } = attention;
  const pointed = hover ?? cursor;
  drawOutlines(pen, shot, outlines, pointed?.kind === 'suggestion' ? pointed.index : undefined);
  if (cursor) drawCursor(pen, shot, cursor);
  if (sketch?.d) {
    pen.shape('sketch-fill', { kind: 'tint', d: sketch.d, fill: theme.accent, opacity: 0.08 });
    pen.shape('sketch', { kind: 'sketch', d: sketch.d, stroke: theme.accent, width: 1.5, dash: 5 });
  }
  if (sketch?.ghost) {
    const { node, x, y } = sketch.ghost;
    const seat = toScreen(shot.camera, placeOf(encoding.model.scene, node));
    pen.shape('ghost-lead', {
      kind: 'lead',
      d: `M${pair(seat)}L${pair({ x, y })}`,
      stroke: theme.muted,
      width: 1,
      dash: 3,
    });
    pen.circle(
      'ghost',
      'ghost',
      { x, y, radius: 7 },
      { fill: encoding.arcColor(node), stroke: theme.background, width: 2 },
    );
  }
  const disc = sketch ? undefined : hoveredDisc(shot, hover);
  for (const control of disc ? controlsOf(disc, isEditable) : []) {
    const isPointed = hover?.kind === 'cluster' && hover.control === control.name;
    pen.circle(`control-${control.name}`, 'control', control, {
      fill: isPointed ? theme.accent : theme.background,
      stroke: isPointed ? theme.accent : theme.muted,
      width: 1,
    });
    pen.shape(`sign-${control.name}`, {
      kind: 'sign',
      d: `M${pair(control)}${SIGNS[control.name]}`,
      stroke: isPointed ? theme.background : theme.text,
      width: 1.8,
    });
  }
}
