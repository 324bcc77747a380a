import type { Path } from '../../diagram/network/network.js';
import type { View } from '../../diagram/types.js';
import { bundleOf } from '../../render/links/bundles.js';
import { emphasisOf, type Emphasis } from '../../render/emphasis.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { mapCode, type MapMark } from '../../render/map/network-map.js';
import type { Target } from './target.js';

/** What a click has pinned. */
export type Selection =
  | { kind: 'nodes'; nodes: number[] }
  | { kind: 'tie'; tie: number; isBundle?: boolean; flow?: number }
  | { kind: 'cluster'; cluster: number }
  | MapMark
  | { kind: 'path'; from: number; to: number; path?: Path };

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

export function selectedNodes(encoding: Encoding, selection?: Selection): number[] {
  const { network, scene } = encoding;
  switch (selection?.kind) {
    case 'nodes':
      return selection.nodes;
    case 'tie':
      return [
        ...new Set(
          bundleOf(encoding, selection).flatMap((tie) => [network.tieSource[tie], network.tieTarget[tie]]),
        ),
      ];
    case 'cluster':
      return scene.clusters.get(selection.cluster)?.interior.members ?? [];
    case 'region':
      return [selection.region, selection.other ?? []]
        .flat()
        .flatMap((region) => mapCode.loaded?.mapOf(encoding)?.membersOf(region) ?? []);
    case 'path':
      return selection.path?.nodes ?? [selection.from, selection.to];
    default:
      return [];
  }
}

/** One node stands out with all its edges, and several with the edges among them. */
function ofNodes(encoding: Encoding, nodes: number[], dims = true): Emphasis {
  const { network } = encoding;
  const chosen = new Set(nodes);
  const ties = nodes.flatMap((node) =>
    [...network.tiesAt.at(node)].filter((tie) => nodes.length === 1 || chosen.has(network.across(tie, node))),
  );
  return emphasisOf(encoding, { nodes, ties, dims });
}

function ofSelection(encoding: Encoding, selection: Exclude<Selection, MapMark>, dims = true): Emphasis {
  const nodes = selectedNodes(encoding, selection);
  switch (selection.kind) {
    case 'nodes':
      return ofNodes(encoding, nodes, dims);
    case 'cluster':
      return emphasisOf(encoding, { clusters: [selection.cluster], dims: false });
    default:
      return emphasisOf(encoding, {
        nodes,
        ties:
          selection.kind === 'tie'
            ? selection.isBundle
              ? bundleOf(encoding, selection)
              : [selection.tie]
            : selection.path?.ties,
        followsTies: true,
        flow: selection.kind === 'tie' ? selection.flow : undefined,
        dims,
      });
  }
}

/** What stands out, from the bottom layer to the top. */
export function emphasesOf(
  encoding: Encoding,
  { hover, cursor, selection, highlight, listed, gesture }: InteractionState,
): Emphasis[] {
  if (gesture)
    return [
      emphasisOf(encoding, {
        nodes: gesture.caught,
        clusters: gesture.dropInto === undefined ? [] : [gesture.dropInto],
        dims: false,
      }),
    ];
  const emphases: Emphasis[] = [];
  // The map draws a region's outline, as thousands of lit members would say less.
  if (selection && selection.kind !== 'region') emphases.push(ofSelection(encoding, selection));
  if (highlight?.length) emphases.push(ofNodes(encoding, highlight));
  if (listed) emphases.push(emphasisOf(encoding, { nodes: listed }));
  // The edges of a node that the keyboard rests on would drown a path.
  const pointed = hover ?? (selection?.kind === 'path' ? undefined : cursor);
  if (pointed?.kind === 'node') emphases.push(ofNodes(encoding, [pointed.node]));
  // The pointer crosses many edges on its way, and the picture should not blink for each.
  if (pointed?.kind === 'tie') emphases.push(ofSelection(encoding, pointed, false));
  return emphases;
}
