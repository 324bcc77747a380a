import { indexGraph } from '../diagram/index-graph.js';
import { Network } from '../diagram/network.js';
import { largestComponent } from '../diagram/traverse.js';
import type { Graph } from '../graph.js';

/** The largest connected part of a graph that has no groups, in the graph's own order. */
export async function largestPart(graph: Graph): Promise<Graph> {
  const network = new Network(await indexGraph(graph), Int32Array.from(graph.edges.keys()));
  const kept = new Set(largestComponent(network).map((node) => network.idOf(node)));
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => kept.has(id)),
    edges: graph.edges.filter(({ source }) => kept.has(source)),
  };
}
