import type { TimeOrder } from '../../diagram/columns/transfers.js';
import type { Path } from '../../diagram/network/network.js';
import type { View } from '../../diagram/types.js';
import { bundleOf } from '../scope/bundles.js';
import { rostersOf } from '../scope/region-names.js';
import type { Scope } from '../scope/scope.js';

/** A region, or with `other` the band between two. */
export interface MapMark {
  kind: 'region';
  region: number;
  other?: number;
}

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

/** A path, or a round trip if its ends are the same. It may ignore the order of time that it was asked to keep. */
export interface PathSelection extends TimeOrder {
  kind: 'path';
  from: number;
  to: number;
  path?: Path;
}

/** What a click has pinned. */
export type Selection =
  | { kind: 'nodes'; nodes: number[] }
  | { kind: 'tie'; tie: number; isBundle?: boolean; flow?: number }
  | { kind: 'cluster'; cluster: number }
  | MapMark
  | PathSelection;

export interface Suggestion {
  members: number[];
  view: View;
  name?: string;
}

/** What the user points at, has selected or is in the middle of. None of it is part of the diagram. */
export interface InteractionState {
  hover?: Target;
  /** The keyboard's place. */
  cursor?: Target;
  selection?: Selection;
  /** Nodes that a host page points at. */
  highlight?: number[];
  /** The nodes of the entry under the pointer in a list or the legend. */
  listed?: number[];
  /** The next node picked is the end of a path from this one. */
  pathFrom?: number;
  suggestions?: Suggestion[];
  /** A gesture in progress: its outline on the screen, the nodes that it has caught, and what ending it would do. */
  gesture?: {
    d?: string;
    caught?: number[];
    dropInto?: number;
    ghost?: { node: number; x: number; y: number };
    hint: string;
  };
}

export function selectedNodes(scope: Scope, selection?: Selection): number[] {
  const { network, scene } = scope;
  switch (selection?.kind) {
    case 'nodes':
      return selection.nodes;
    case 'tie':
      return [
        ...new Set(
          bundleOf(scope, selection).flatMap((tie) => [network.tieSource[tie], network.tieTarget[tie]]),
        ),
      ];
    case 'cluster':
      return scene.clusters.get(selection.cluster)?.interior.members ?? [];
    case 'region':
      return [selection.region, selection.other ?? []]
        .flat()
        .flatMap(
          (region) => (scope.regions && rostersOf(scope.columns, scope.regions.of)[region]?.members) ?? [],
        )
        .filter((node) => !scope.hiddenNodes[node]);
    case 'path':
      return selection.path?.nodes ?? [selection.from, selection.to];
    default:
      return [];
  }
}
