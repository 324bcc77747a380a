import type { Graph, GraphEdge, GraphNode } from '../../graph.js';
import { knownEnds } from '../../jobs/sent-edges.js';
import type { Task } from '../../slices.js';

/** A checked graph, with the two ends of each edge as indices into its nodes. */
export interface IndexedGraph {
  graph: Graph;
  indexOf: Map<string, number>;
  sources: Int32Array;
  targets: Int32Array;
}

const isId = (id: unknown): boolean => typeof id === 'string' || typeof id === 'number';
const isText = (label: unknown): boolean => label === undefined || typeof label === 'string';
const toText = (label: unknown): string | undefined => (isId(label) ? String(label) : undefined);

/** Numbers are common as ids and labels in hand-made data. */
function checkedNode(node: GraphNode, index: number): GraphNode {
  if (!isId(node?.id)) throw new Error(`Node ${index} of the graph has no id.`);
  if (typeof node.id === 'string' && isText(node.label)) return node;
  return { ...node, id: String(node.id), label: toText(node.label) };
}

function checkedEdge(edge: GraphEdge, index: number): GraphEdge {
  if (!isId(edge?.source) || !isId(edge.target)) {
    throw new Error(`Edge ${index} of the graph needs node ids as its source and target.`);
  }
  if (typeof edge.source === 'string' && typeof edge.target === 'string' && isText(edge.label)) return edge;
  return { ...edge, source: String(edge.source), target: String(edge.target), label: toText(edge.label) };
}

export function* indexGraph(given: Graph): Task<IndexedGraph> {
  if (!Array.isArray(given?.nodes) || !Array.isArray(given.edges)) {
    throw new Error('A graph needs a list of nodes and a list of edges.');
  }
  const [nodes, edges] = [given.nodes.slice(), given.edges.slice()];

  const indexOf = new Map<string, number>();
  for (let node = 0; node < nodes.length; node++) {
    const { id } = (nodes[node] = checkedNode(nodes[node], node));
    if (indexOf.set(id, node).size <= node) throw new Error(`Two nodes have the id "${id}".`);
    if (node % 4096 === 0) yield;
  }

  const sources = new Int32Array(edges.length);
  const targets = new Int32Array(edges.length);
  const end = (id: string, edge: number): number => {
    const node = indexOf.get(id);
    if (node === undefined)
      throw new Error(`Edge ${edge} of the graph ends at "${id}", which is not one of its nodes.`);
    return node;
  };
  const known = knownEnds.get(given.edges);
  // They are used once, since whoever has the graph after this may change it.
  knownEnds.delete(given.edges);
  let done = 0;
  for (const ends of known?.nodes === given.nodes ? known.ends : []) {
    if (ends.includes(-1)) break;
    for (let at = 0; at < ends.length; at += 2) {
      sources[done] = ends[at];
      targets[done++] = ends[at + 1];
    }
  }
  for (let edge = done; edge < edges.length; edge++) {
    edges[edge] = checkedEdge(edges[edge], edge);
    sources[edge] = end(edges[edge].source, edge);
    targets[edge] = end(edges[edge].target, edge);
    if (edge % 4096 === 0) yield;
  }
  return { graph: { ...given, directed: Boolean(given.directed), nodes, edges }, indexOf, sources, targets };
}
