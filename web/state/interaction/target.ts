import type { MapMark } from '../../render/map/network-map.js';

/** What the pointer or the keyboard is on. */
export type Target =
  /** `note` is the index of a note pinned to it, if that is what the pointer is on. */
  | { kind: 'node'; node: number; note?: number }
  /** `isBundle` means all the links that are routed side by side with it. `flow` is a matrix cell's one direction. */
  | { kind: 'tie'; tie: number; cluster?: number; isBundle?: boolean; flow?: number }
  /** `control` is one of the small buttons that a cluster shows under the pointer. */
  | { kind: 'cluster'; cluster: number; control?: 'collapse' | 'details'; note?: number }
  | MapMark
  | { kind: 'suggestion'; index: number };

/** A text on the drawing: a cluster's or a region's name, a note by its index, or a new note on a mark. */
export type Writing = { nameOf: number } | { region: number } | { note: number } | { noteOn: Target };

export const isSameTarget = (a?: Target, b?: Target): boolean => JSON.stringify(a) === JSON.stringify(b);
