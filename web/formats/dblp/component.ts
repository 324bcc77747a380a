import type { Graph } from '../../graph.js';

/** The largest connected part, ignoring direction; of equals, the first. Union-find with path halving. */
export function largestComponent(graph: Graph): Graph {
  const indexOf = new Map(graph.nodes.map((node, index) => [node.id, index]));
  const parent = Int32Array.from(graph.nodes.keys());
  const rootOf = (id: string) => {
    let at = indexOf.get(id) ?? 0;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  };
  for (const { source, target } of graph.edges) {
    const roots = [rootOf(source), rootOf(target)];
    parent[Math.max(...roots)] = Math.min(...roots);
  }
  const sizes = new Int32Array(parent.length);
  for (const { id } of graph.nodes) sizes[rootOf(id)]++;
  const largest = sizes.reduce((best, size, root) => (size > sizes[best] ? root : best), 0);
  const isKept = (id: string) => rootOf(id) === largest;

  const nodes = graph.nodes.filter(({ id }) => isKept(id));
  const part = { ...graph, nodes, edges: graph.edges.filter(({ source }) => isKept(source)) };
  const groups = graph.groups?.map((group) => ({ ...group, members: group.members.filter(isKept) }));
  return groups ? { ...part, groups: groups.filter(({ members }) => members.length) } : part;
}
