// What the fields of a node or an edge mean, whichever format they came from.
import type { Attributes, GraphEdge, GraphNode } from '../../graph.js';
import type { Job } from './job.js';
import { setAttribute, toNumber, toRecord, toText } from './values.js';

const NO_KEYS: ReadonlySet<string> = new Set();
const EDGE_LABELS = new Set(['label', 'edge label', 'labele']);

/** The label is `label`, else `name`. Fields in `taken` were used by the caller. */
export function toNode(id: unknown, fields: Attributes, taken = NO_KEYS): GraphNode {
  const node: GraphNode = { id: toText(id) };
  let name = '';
  place(node, fields.x ?? fields.X, fields.y ?? fields.Y);
  const hasXY = node.x !== undefined;
  for (const key in fields) {
    const value = fields[key];
    const role = key.toLowerCase();
    if (taken.has(key) || value === undefined || (hasXY && (role === 'x' || role === 'y'))) continue;
    if (role === 'label' && takeLabel(node, value)) continue;
    if ((role === 'pos' || role === 'position') && node.x === undefined && placeAt(node, value)) continue;
    if (role === 'name') name = toText(value);
    setAttribute(node, key, value);
  }
  if (name) node.label ??= name;
  return node;
}

/** Sets a position if both coordinates are numbers, and says whether they were. */
export function place(node: GraphNode, rawX: unknown, rawY: unknown): boolean {
  const x = toNumber(rawX);
  const y = toNumber(rawY);
  if (x === undefined || y === undefined) return false;
  node.x = x;
  node.y = y;
  return true;
}

/** A round or square node's width is its size. Other boxes are only as large as their labels need. */
export function takeSize(node: GraphNode, width: unknown, height: unknown): void {
  const size = toNumber(width);
  if (size && size === toNumber(height) && node.attributes?.size === undefined)
    setAttribute(node, 'size', size);
}

/** Takes `{x, y}`, `[x, y]` or `"x, y"`. */
export function placeAt(node: GraphNode, point: unknown): boolean {
  const pair = typeof point === 'string' ? point.match(/[^\s,()[\]!]+/g) : point;
  if (Array.isArray(pair)) return pair.length <= 3 && place(node, pair[0], pair[1]);
  return place(node, toRecord(point).x, toRecord(point).y);
}

/** Fills in an edge. The weight is `weight`, else `value`, which also stays an attribute. */
export function describeEdge(edge: GraphEdge, fields: Attributes, job: Job, line?: number, taken = NO_KEYS) {
  let fallback: unknown;
  for (const key in fields) {
    const value = fields[key];
    if (taken.has(key) || value === undefined) continue;
    const role = key.toLowerCase();
    if (EDGE_LABELS.has(role) && takeLabel(edge, value)) continue;
    // An edge that states no weight counts as 1, so an empty one leaves a trace.
    if (role === 'weight' && (value === '' || value === null)) setAttribute(edge, 'weight', null);
    if (role === 'weight' && edge.weight === undefined && takeWeight(edge, value, job, line)) continue;
    if (role === 'value') fallback = value;
    setAttribute(edge, key, value);
  }
  if (edge.weight === undefined && /\d/.test(toText(fallback))) takeWeight(edge, fallback, job, line);
  return edge;
}

export const toEdge = (source: unknown, target: unknown): GraphEdge => ({
  source: toText(source),
  target: toText(target),
});

function takeLabel(owner: { label?: string }, value: unknown): boolean {
  if (owner.label !== undefined || (typeof value === 'object' && value !== null)) return false;
  const label = toText(value);
  if (label) owner.label = label;
  return true;
}

export const BAD_WEIGHT = 'Ignored a weight that is not a finite number';

export function takeWeight(edge: GraphEdge, value: unknown, job: Job, line?: number): boolean {
  if (value === '' || value === null) return true;
  let weight = toNumber(value);
  if (weight === undefined) {
    const text = toText(value);
    weight = toNumber(text.replace(',', '.'));
    job.warn(weight === undefined ? BAD_WEIGHT : 'Read the comma in a weight as a decimal mark', line, text);
  }
  if (weight !== undefined) edge.weight = weight;
  return weight !== undefined;
}

/** `#rrggbb` for `r`, `g` and `b` from 0 to 255. A part that is missing is not a zero, and leaves no colour. */
export function hexOfParts({ r, g, b }: Attributes): string | undefined {
  const parts = [r, g, b].map((part) => Math.round(toNumber(part) ?? NaN));
  if (!parts.every((part) => part >= 0 && part <= 255)) return undefined;
  return `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
}

/** A node of a two-mode network whose sides are each numbered from 1, so that the number alone is no id. */
export const sideNode = (side: string, number: string): GraphNode => ({
  id: `${side} ${number}`,
  attributes: { side },
});
