import { pair } from '../diagram/geometry.js';
import { toScreen } from '../render/camera.js';
import type { Disc, RenderContext } from '../render/context.js';
import type { Pen } from '../render/pens/pen.js';
import { placeOf } from '../render/screen/transition.js';
import type { InteractionState, Target } from '../state/interaction/interaction.js';
import { controlsOf } from './controls.js';
import { drawOutlines, type Outline } from './suggestions.js';

const SIGNS = { collapse: 'm-4,0h8', details: 'm-5,0h2m2,0h2m2,0h2' };

/** The disc of the cluster whose inside the pointer is on. */
export function hoveredDisc(context: RenderContext, hover?: Target): Disc | undefined {
  const id = hover?.kind === 'cluster' || hover?.kind === 'tie' ? hover.cluster : undefined;
  return id === undefined ? undefined : context.discs.find(({ cluster }) => cluster.id === id);
}

function drawCursor(pen: Pen, context: RenderContext, cursor: Target): void {
  const { encoding, theme } = context.style;
  const { scene } = encoding;
  const cluster = cursor.kind === 'cluster' ? scene.clusters.get(cursor.cluster) : undefined;
  const circle = cluster
    ? context.discOf(cluster)
    : cursor.kind === 'node' && {
        ...toScreen(context.camera, placeOf(scene, cursor.node)),
        radius: context.nodeRadius(cursor.node),
      };
  if (circle)
    pen.circle(
      'cursor',
      'cursor',
      { x: circle.x, y: circle.y, radius: circle.radius + 6 },
      { stroke: theme.text, width: 2 },
    );
}

/** Draws the aids to interaction, which no export has: outlines, buttons, a dragged member, the keyboard's place. */
export function decorate(
  pen: Pen,
  context: RenderContext,
  interaction: InteractionState,
  outlines: Outline[],
  isEditable: boolean,
): void {
  const { encoding, theme } = context.style;
  const { hover, cursor, gesture } = interaction;
  const pointed = hover ?? cursor;
  drawOutlines(pen, context, outlines, pointed?.kind === 'suggestion' ? pointed.index : undefined);
  if (cursor) drawCursor(pen, context, cursor);
  if (gesture?.d) {
    pen.shape('sketch-fill', { kind: 'tint', d: gesture.d, fill: theme.accent, opacity: 0.08 });
    pen.shape('sketch', { kind: 'sketch', d: gesture.d, stroke: theme.accent, width: 1.5, dash: 5 });
  }
  if (gesture?.ghost) {
    const { node, x, y } = gesture.ghost;
    const origin = toScreen(context.camera, placeOf(encoding.scene, node));
    pen.shape('ghost-lead', {
      kind: 'lead',
      d: `M${pair(origin)}L${pair({ x, y })}`,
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
  const disc = gesture ? undefined : hoveredDisc(context, hover);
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
