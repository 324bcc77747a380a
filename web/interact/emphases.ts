// What the interaction state makes stand out.
import { emphasisOf, type Emphasis } from '../render/emphasis.js';
import type { Encoding } from '../render/encoding.js';
import {
  selectedNodes,
  type InteractionState,
  type MapMark,
  type Selection,
} from '../state/interaction/interaction.js';
import { bundleOf } from '../state/scope/bundles.js';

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
  const nodes = selectedNodes(encoding.scope, selection);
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
              ? bundleOf(encoding.scope, selection)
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
