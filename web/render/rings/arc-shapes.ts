import { mix, TAU } from '../../diagram/geometry.js';
import { PALETTE } from '../../diagram/palette.js';
import type { Interior } from '../../diagram/scene/flat-scene.js';
import { tally } from '../../numbers.js';
import type { Encoding } from '../encoding.js';
import { SHAPE_RADIUS, type Shape } from '../pens/pen.js';
import { blend, type Theme } from '../theme.js';
import { bandPath } from './ribbon.js';
import { RING_INNER } from './scales.js';

/** Shares of a ring's depth: that of the smallest member's arc, and that of a stripe within its arc. */
const SHALLOWEST = 0.35;
const STRIPE = 0.48;

/** Straight links decide an arc's length, so there a member's size is its depth. */
const innerOf = ({ sizes, scene }: Encoding, node: number, inner: number): number =>
  sizes && !scene.isRouted ? mix(SHAPE_RADIUS, inner, Math.max(SHALLOWEST, sizes[node] || 0)) : inner;

/** A hidden member keeps its place, as a ghost. */
export const opacityOf = ({ scope: { hiddenNodes } }: Encoding, node: number): number =>
  hiddenNodes[node] ? 0.15 : 1;

/** One shape for each arc, in order. */
export function arcShapes(interior: Interior, encoding: Encoding, theme: Theme, inner?: number): Shape[] {
  return interior.arcs.map((arc) => {
    const { node, start, end } = arc;
    const color = encoding.arcColor(node, theme);
    return {
      kind: 'arc',
      node: encoding.network.idOf(node),
      d: bandPath(
        innerOf(encoding, node, inner ?? encoding.rings.innerOf(interior, arc)),
        SHAPE_RADIUS,
        start,
        end,
      ),
      ...(Number.isNaN(encoding.sizes?.[node]) ? { stroke: color, width: 1 } : { fill: color }),
      opacity: opacityOf(encoding, node),
    };
  });
}

/**
 * Where colour shows an attribute, it no longer says which arcs are one member. Each arc of a member that has
 * several then gets a stripe in a colour of its own. The list goes by arc, and has holes for the others.
 */
export function stripeShapes({ arcs }: Interior, encoding: Encoding, theme: Theme): (Shape | undefined)[] {
  const { scale } = encoding;
  if (!scale) return [];
  const copies = tally(arcs.map(({ node }) => node));
  const repeated = [...copies.keys()].filter((node) => copies.get(node) !== 1);
  // A stripe must not be read as a value, so the legend's colours come last, and the ring's own last of all.
  const onRing = new Set(arcs.map(({ node }) => scale.colors[node]));
  const costOf = (color: string): number =>
    Number(onRing.has(color)) + Number(scale.legend.some((entry) => entry.color === color));
  const colors = PALETTE.toSorted((a, b) => costOf(a) - costOf(b));
  return arcs.map(({ node, start, end }) => {
    if (copies.get(node) === 1) return undefined;
    const inner = innerOf(encoding, node, RING_INNER);
    return {
      kind: 'stripe',
      d: bandPath(inner - 0.6, mix(inner, SHAPE_RADIUS, STRIPE), start, end),
      fill: colors[repeated.indexOf(node) % colors.length],
      stroke: theme.background,
      width: 0.7,
      opacity: opacityOf(encoding, node),
    };
  });
}

/** In units: the width of the collar at which a ring's bands dock. */
export const COLLAR = 0.13;
/** In units, between the collar and the arcs. */
const COLLAR_GAP = 0.03;

/**
 * A ring's collar. Beside each arc it has the hues of the other groups that the member reaches, each for the share of
 * its neighbours that lies there.
 */
export function collarShapes({ arcs, members, size }: Interior, encoding: Encoding, theme: Theme): Shape[] {
  const { network, scope } = encoding;
  const [inner, outer] = [COLLAR_GAP, COLLAR].map((units) => SHAPE_RADIUS * (1 + units / size));
  const own = encoding.hueOf(members[0]);
  const marks = new Map<string, string>();
  for (const { node, start, end } of own ? arcs : []) {
    const reached = scope
      .neighboursOf(node)
      .flatMap((other) => encoding.hueOf(other) ?? [])
      .filter((hue) => hue !== own);
    const step = (end - start) / network.degree(node);
    let angle = (start + end - step * reached.length) / 2;
    for (const [hue, count] of tally(reached.sort()))
      marks.set(hue, (marks.get(hue) ?? '') + bandPath(inner, outer, angle, (angle += step * count)));
  }
  return [
    {
      kind: 'collar',
      d: bandPath(inner, outer, 0, TAU),
      fill: blend(theme.background, own ?? theme.link, own ? 0.2 : 0.4),
    },
    ...Array.from(marks, ([fill, d]) => ({ kind: 'reach', d, fill })),
  ];
}
