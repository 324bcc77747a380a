import { ReadError } from '../formats/error.js';
import type { Outcome } from '../wasm/outcome.js';

export const DISPOSED = 'This diagram has been disposed.';
export const EDITED = 'The layout was stopped, because the diagram was edited meanwhile.';
export const DAMAGED_DOCUMENT = 'This ChordLink document is damaged';

export const isStoppedByEdit = (error: unknown): boolean =>
  error instanceof DOMException && error.message === EDITED;

/** In the order of `Fault` in core/error.hpp. */
const sentences = (limit?: number): string[] => [
  '',
  'There is no such node.',
  'There is no such cluster.',
  'A cluster needs at least two nodes.',
  `A cluster of more than ${limit} nodes is too large to read, so it stays collapsed.`,
  'The node is not a member of that cluster.',
  'The node is in a cluster already. Move the cluster, or take the node out of it first.',
  'A position must be two finite numbers, smaller than 1e12.',
  'A circle needs a finite centre and a positive radius.',
  `${DAMAGED_DOCUMENT}: its drawing does not fit its network.`,
  'A mask of ties needs one entry for each tie.',
];

/** The value of a call into the core, or its refusal as an error. */
export function unwrap<T>({ value, fault, limit }: Outcome<T>): T {
  if (fault === undefined) return value;
  const sentence = sentences(limit)[fault];
  throw sentence.startsWith(DAMAGED_DOCUMENT) ? new ReadError(sentence) : new Error(sentence);
}

/** The place of a value among its choices, which is its number in the core. */
export function choice<T extends string>(what: string, value: T, choices: readonly T[]): number {
  const index = choices.indexOf(value);
  if (index < 0) throw new Error(`"${value}" is not a ${what}. Use one of: ${choices.join(', ')}.`);
  return index;
}

export const isAbort = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'AbortError';
