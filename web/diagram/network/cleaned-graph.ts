// The graph that is left when nodes are removed or merged. It shares all that is unchanged with the old one.
import { ALONE, PAPERS } from '../../formats/shared/co-occurrence.js';
import type { GraphEdge, GraphGroup, GraphNode } from '../../graph.js';
import type { IndexedGraph } from './index-graph.js';
import { attributeOf, textOf, type Network } from './network.js';
import { isBibliography, mergedEdge, mergedPapers } from './papers.js';

export interface CleanedGraph extends IndexedGraph {
  /** By old node and by old edge: its new index, or -1. */
  nextNode: Int32Array;
  nextEdge: Int32Array;
}

/** The first node, with the attributes that it lacks or leaves empty taken from the first other that has them. */
function mergedNode(network: Network, nodes: number[]): GraphNode {
  const [first, ...others] = nodes.map((node) => network.graph.nodes[node]);
  const attributes = new Map(Object.entries(first.attributes ?? {}));
  for (const [name, value] of others.flatMap((other) => Object.entries(other.attributes ?? {})))
    if (!attributes.has(name) || (textOf(attributes.get(name)) === '' && textOf(value) !== ''))
      attributes.set(name, value);
  const counts = isBibliography(network.graph) && mergedPapers(network, nodes);
  return attributes.size > 0
    ? { ...first, attributes: { ...Object.fromEntries(attributes), ...counts } }
    : first;
}

/** What merging nodes into the first drops: the edges between them, and the values that differ from those kept. */
export function lostByMerging(
  network: Network,
  nodes: number[],
): { edges: number[]; values: { node: number; name: string; value: unknown }[] } {
  const { sources, targets } = network.ends;
  const members = new Set(nodes);
  const edges = nodes
    .flatMap((node) => [...network.tiesAt.at(node)].filter((tie) => network.tieSource[tie] === node))
    .flatMap((tie) => [...network.edgesOf.at(tie)])
    .filter(
      (edge) => sources[edge] !== targets[edge] && members.has(sources[edge]) && members.has(targets[edge]),
    );
  const kept = mergedNode(network, nodes);
  const recounted = isBibliography(network.graph) ? [PAPERS, ALONE] : [];
  const values = nodes.slice(1).flatMap((node) =>
    Object.entries(network.graph.nodes[node].attributes ?? {})
      .filter(([name, value]) => textOf(value) && textOf(value) !== textOf(attributeOf(kept, name)))
      .filter(([name]) => !recounted.includes(name))
      .map(([name, value]) => ({ node, name, value })),
  );
  return { edges, values };
}

/** A merged node that is in no group takes the place of the first of the others that is in one. */
function cleanedGroups(groups: GraphGroup[], gone: Set<string>, heir?: string): GraphGroup[] {
  const grouped = new Set(groups.flatMap(({ members }) => members.map(String)));
  const replaced =
    heir === undefined || grouped.has(heir) ? undefined : [...gone].find((id) => grouped.has(id));
  return groups.flatMap((group) => {
    const members = group.members
      .map((id) => (String(id) === replaced ? (heir ?? id) : id))
      .filter((id) => !gone.has(String(id)));
    return members.length > 0 || group.members.length === 0 ? { ...group, members } : [];
  });
}

/** The edges of the nodes that go move to `heir`, if there is one, and otherwise go with them. */
export function cleanedGraph(network: Network, gone: number[], heir?: number): CleanedGraph {
  const { graph } = network;
  const nextNode = new Int32Array(network.nodeCount);
  for (const node of gone) nextNode[node] = -1;
  const nodes: GraphNode[] = [];
  const indexOf = new Map<string, number>();
  graph.nodes.forEach((node, index) => {
    if (nextNode[index] < 0) return;
    nextNode[index] = nodes.length;
    indexOf.set(node.id, nodes.length);
    nodes.push(index === heir ? mergedNode(network, [heir, ...gone]) : node);
  });

  const merged = heir === undefined ? -1 : nextNode[heir];
  const endOf = (node: number): number => (nextNode[node] < 0 ? merged : nextNode[node]);
  const old = network.ends;
  const [sources, targets] = [new Int32Array(graph.edges.length), new Int32Array(graph.edges.length)];
  const nextEdge = new Int32Array(graph.edges.length).fill(-1);
  const edges: GraphEdge[] = [];
  /** In a bibliography: by neighbour, the merged node's one edge to it. */
  const joint = heir !== undefined && isBibliography(graph) ? new Map<number, number>() : undefined;
  graph.edges.forEach((edge, index) => {
    const [from, to] = [old.sources[index], old.targets[index]];
    const [source, target] = [endOf(from), endOf(to)];
    // A loop stays a loop, but an edge between two of the merged nodes does not become one.
    if (source < 0 || target < 0 || (source === target && from !== to)) return;
    if (joint && (source === merged || target === merged)) {
      const at = joint.get(source + target - merged);
      if (at !== undefined) return void (edges[(nextEdge[index] = at)] = mergedEdge([edges[at], edge]));
      joint.set(source + target - merged, edges.length);
    }
    sources[edges.length] = source;
    targets[edges.length] = target;
    nextEdge[index] = edges.length;
    const hasMoved = nextNode[from] < 0 || nextNode[to] < 0;
    edges.push(hasMoved ? { ...edge, source: nodes[source].id, target: nodes[target].id } : edge);
  });

  const goneIds = new Set(gone.map((node) => network.idOf(node)));
  const groups = graph.groups && cleanedGroups(graph.groups, goneIds, nodes[merged]?.id);
  return {
    graph: { ...graph, nodes, edges, ...(groups && { groups }) },
    indexOf,
    sources: sources.subarray(0, edges.length),
    targets: targets.subarray(0, edges.length),
    nextNode,
    nextEdge,
  };
}
