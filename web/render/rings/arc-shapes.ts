import { mix } from '../../diagram/geometry.js';
import { PALETTE } from '../../diagram/palette.js';
import type { Interior } from '../../diagram/scene/flat-scene.js';
import { tally } from '../../numbers.js';
import type { Encoding } from '../encoding.js';
import { SHAPE_RADIUS, type Shape } from '../pens/pen.js';
import type { Theme } from '../theme.js';
import { RING_INNER } from './chord-shapes.js';
import { bandPath } from './ribbon.js';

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
export function arcShapes({ arcs }: Interior, encoding: Encoding, inner = RING_INNER): Shape[] {
  return arcs.map(({ node, start, end }) => ({
    kind: 'arc',
    d: bandPath(innerOf(encoding, node, inner), SHAPE_RADIUS, start, end),
    fill: encoding.arcColor(node),
    ...(Number.isNaN(encoding.sizes?.[node]) && {
      fill: undefined,
      stroke: encoding.arcColor(node),
      width: 1,
    }),
    opacity: opacityOf(encoding, node),
  }));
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
