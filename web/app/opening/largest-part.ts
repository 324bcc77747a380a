import { indexGraph } from '../../diagram/network/index-graph.js';
import { Network } from '../../diagram/network/network.js';
import type { Graph } from '../../graph.js';
import { inSlices } from '../../slices.js';
import { loadCore } from '../../wasm/load.js';

/** The largest connected part of a graph that has no groups, in the graph's own order. */
export async function largestPart(graph: Graph): Promise<Graph> {
  const network = new Network(await loadCore(), await inSlices(indexGraph(graph)));
  const nodes = network.largestComponent(new Uint8Array(network.tieCount).fill(1));
  network.dispose();
  const kept = new Set(Array.from(nodes, (node) => network.idOf(node)));
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => kept.has(id)),
    edges: graph.edges.filter(({ source }) => kept.has(source)),
  };
}
