import { polygonContains, polygonHull } from 'd3-polygon';
import { distance, pair, polar, TAU } from '../diagram/geometry.js';
import { PALETTE } from '../diagram/palette.js';
import type { Circle, Point } from '../diagram/types.js';
import { isInView } from '../render/camera.js';
import type { Pen } from '../render/pens/pen.js';
import type { RenderContext } from '../render/context.js';
import type { Suggestion } from '../state/interaction/interaction.js';

const MAX_SHOWN = 120;
const CORNER_STEPS = 16;

/** A suggestion's outline on the screen, and the button that accepts it where nodes and links fill the inside. */
export interface Outline {
  index: number;
  hull: [number, number][];
  button: Circle;
}

export function outlinesOf(context: RenderContext, suggestions: Suggestion[]): Outline[] {
  const outlines: Outline[] = [];
  for (const [index, { members }] of suggestions.entries()) {
    const dots = members.slice(0, 300).map((node) => context.dotOf(node));
    if (outlines.length === MAX_SHOWN || !dots.some(({ x, y }) => isInView(context.camera, x, y, 0)))
      continue;
    const rim = dots.flatMap((dot) =>
      Array.from({ length: CORNER_STEPS }, (_, step) =>
        polar(dot, dot.radius + 7 * context.markScale, (step * TAU) / CORNER_STEPS),
      ),
    );
    const hull = polygonHull(rim.map(({ x, y }) => [x, y])) ?? [];
    const [x, y] = hull.reduce((best, corner) => (corner[0] - corner[1] > best[0] - best[1] ? corner : best));
    outlines.push({ index, hull, button: { x, y, radius: 9 * Math.min(1, context.markScale + 0.3) } });
  }
  return outlines;
}

export const buttonAt = (outlines: Outline[], point: Point): Outline | undefined =>
  outlines.find(({ button }) => distance(button, point) <= button.radius + 2);
export const outlineAt = (outlines: Outline[], { x, y }: Point): Outline | undefined =>
  outlines.findLast(({ hull }) => polygonContains(hull, [x, y]));

export function drawOutlines(
  pen: Pen,
  { style: { theme } }: RenderContext,
  outlines: Outline[],
  pointed?: number,
): void {
  for (const { index, hull, button } of outlines) {
    const color = PALETTE[index % PALETTE.length];
    const d = `M${hull.map(([x, y]) => pair({ x, y })).join('L')}Z`;
    pen.shape(`suggestion${index}-fill`, {
      kind: 'tint',
      d,
      fill: color,
      opacity: index === pointed ? 0.22 : 0.08,
    });
    pen.shape(`suggestion${index}`, {
      kind: 'suggestion',
      d,
      stroke: color,
      width: 1.5,
      dash: index === pointed ? undefined : 4,
    });
    pen.circle(`suggestion${index}-button`, 'accept', button, {
      fill: theme.background,
      stroke: color,
      width: 1.5,
    });
    pen.shape(`suggestion${index}-sign`, {
      kind: 'sign',
      d: `M${pair(button)}m-4,0h8m-4,-4v8`,
      stroke: theme.text,
      width: 1.5,
    });
  }
}
