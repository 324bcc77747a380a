// The edits that change the network itself. Removing and merging give nodes and ties other numbers, so their step of
// undo holds the model's whole content, and the steps before it work on that again once it is back.
import { cleanedGraph } from '../network/cleaned-graph.js';
import { Network } from '../network/network.js';
import { emptyContent, type Content, type Model } from './model.js';
import { carriedRegions } from './regions.js';

export const IS_PART =
  'This picture shows only a part of the network. Go back to the whole network to clean it.';

/** What content takes, in the core and beside it, to the nearest few tens. Routed links have their points too. */
const BYTES = { node: 150, edge: 30, straightTie: 170, routedTie: 700 };

function bytesOf({ network, scene }: Content): number {
  const tie = scene.isRouted ? BYTES.routedTie : BYTES.straightTie;
  return BYTES.node * network.nodeCount + BYTES.edge * network.graph.edges.length + tie * network.tieCount;
}

function checkWhole(model: Model): void {
  if (model.columns.part) throw new Error(IS_PART);
}

function dropNodes(model: Model, gone: number[], heir?: number): void {
  const { core, drawing } = model.engine;
  const { network, scene, colors } = model;
  const { nextNode, nextEdge, ...indexed } = cleanedGraph(network, gone, heir);
  const next = emptyContent(core, new Network(core, indexed));
  const nextTie = new Int32Array(network.tieCount).fill(-1);
  nextEdge.forEach(
    (edge, old) => edge >= 0 && (nextTie[network.tieOfEdge[old]] = next.network.tieOfEdge[edge]),
  );
  for (const [node, color] of colors) if (nextNode[node] >= 0) next.colors.set(nextNode[node], color);
  // A merged node stays where its heir is, and so in that one's region.
  const dropped = new Set(gone);
  next.regions = carriedRegions(model.regions, next.network.nodeCount, (node) =>
    dropped.has(node) ? undefined : nextNode[node],
  );
  drawing.cancelDrag();
  next.drawing.inherit(drawing, nextNode, nextTie, heir === undefined ? -1 : nextNode[heir]);

  const { heirs } = next.network;
  if (heir !== undefined) for (const node of gone) heirs.set(network.idOf(node), network.idOf(heir));
  for (const [id, into] of network.heirs) heirs.set(id, next.network.presentId(into));

  let held = model.exchange(next);
  const step = {
    swap: (): void => void (held = model.exchange(held)),
    release(): void {
      held.drawing.delete();
      held.network.dispose();
    },
    bytes: bytesOf(held),
  };
  model.finishStep([step], {
    name(set) {
      for (const id of scene.clusters.keys()) {
        if (next.scene.clusters.has(id)) continue;
        set(id, undefined);
        model.history.set(model.matrices, id, undefined);
        model.history.set(model.hues, id, undefined);
      }
    },
  });
}

export function removeNodes(model: Model, nodes: number[]): void {
  checkWhole(model);
  if (nodes.length > 0) dropNodes(model, nodes);
}

/** Into the first, which keeps its id, label, place and cluster. */
export function mergeNodes(model: Model, nodes: number[]): void {
  checkWhole(model);
  const [heir, ...gone] = new Set(nodes);
  if (gone.length === 0) throw new Error('Merging needs at least two different nodes.');
  dropNodes(model, gone, heir);
}

/** The network stays the same object, with all that has been measured of it. */
export function relabelNode(model: Model, node: number, text: unknown): void {
  checkWhole(model);
  if (typeof text !== 'string' && typeof text !== 'number') throw new Error("A node's label must be text.");
  const { drawing } = model.engine;
  const { network } = model;
  const { label: old = '', ...unlabelled } = network.graph.nodes[node];
  const label = String(text).trim();
  if (label === old) return;
  let held = label ? { ...network.graph.nodes[node], label } : unlabelled;
  const swap = (): void => {
    const { graph } = network;
    network.graph = { ...graph, nodes: graph.nodes.with(node, held) };
    held = graph.nodes[node];
  };
  drawing.cancelDrag();
  swap();
  model.finishStep([{ swap }]);
}
