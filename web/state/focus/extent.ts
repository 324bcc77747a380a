// Which nodes and edges a focus reaches, and the graph of those for its drawing.
import type { Part } from '../../diagram/columns/columns.js';
import type { Network } from '../../diagram/network/network.js';
import type { Focus } from '../../diagram/types.js';
import { isRecord } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';

export type Extent = Pick<Part, 'nodes' | 'edges' | 'outside'>;

/** 1 for each node, tie and edge of the whole network that a focus must leave out. */
export type Hidden = Record<'hiddenNodes' | 'hiddenTies' | 'hiddenEdges', Uint8Array>;

function checkedIds(ids: unknown, name: string): string[] {
  const list = typeof ids === 'string' || typeof ids === 'number' ? [ids] : ids;
  if (!Array.isArray(list) || !list.every((id) => typeof id === 'string' || typeof id === 'number'))
    throw new Error(`A focus's "${name}" must be a list of node ids.`);
  return [...new Set(list.map(String))];
}

/** A focus from a host page or a document, in the one form that two equal ones share. */
export function checkedFocus(given: unknown): Focus {
  if (!isRecord(given)) throw new Error('A focus must be an object, such as { nodes: ["a"], steps: 1 }.');
  const { nodes, steps = nodes === undefined ? 0 : 1, expanded = [], name } = given;
  if (typeof steps !== 'number' || !Number.isInteger(steps) || steps < 0)
    throw new Error(`A focus's "steps" must be a whole number from 0 up, not ${JSON.stringify(steps)}.`);
  const opened = checkedIds(expanded, 'expanded');
  return {
    ...(nodes !== undefined && { nodes: checkedIds(nodes, 'nodes') }),
    steps,
    ...(opened.length > 0 && { expanded: opened }),
    ...(typeof name === 'string' && name !== '' && { name }),
  };
}

/** What lies within a focus's steps of some nodes, direction aside, and next to those that were expanded. */
export function extentOf(
  network: Network,
  { hiddenNodes, hiddenTies, hiddenEdges }: Hidden,
  starts: number[],
  { steps = 1, expanded = [] }: Focus,
): Extent {
  const neighboursOf = (node: number): number[] =>
    [...network.tiesAt.at(node)]
      .filter((tie) => !hiddenTies[tie])
      .map((tie) => network.across(tie, node))
      .filter((other) => !hiddenNodes[other]);
  const inside = new Set(starts);
  const reachFrom = (nodes: number[]): number[] =>
    nodes.flatMap(neighboursOf).filter((node) => !inside.has(node) && inside.add(node));
  for (let step = 0, front = starts; step < steps && front.length > 0; step++) front = reachFrom(front);
  for (const node of expanded.flatMap((id) => network.find(id) ?? []))
    if (inside.has(node)) reachFrom([node]);

  const nodes = [...inside].sort((a, b) => a - b);
  const edges = [...network.tieOfEdge.keys()].filter((edge) => {
    const tie = network.tieOfEdge[edge];
    return !hiddenEdges[edge] && inside.has(network.tieSource[tie]) && inside.has(network.tieTarget[tie]);
  });
  const outside = nodes.map((node) => neighboursOf(node).filter((other) => !inside.has(other)).length);
  return { nodes, edges, outside };
}

/** It lacks the file's own positions, which were chosen for the whole network. */
export function subgraph(graph: Graph, extent: Pick<Extent, 'nodes' | 'edges'>): Graph {
  const nodes = extent.nodes.map((node) => graph.nodes[node]).map(({ x: _x, y: _y, ...node }) => node);
  const ids = new Set(nodes.map(({ id }) => id));
  const groups = graph.groups
    ?.map(({ label, members }) => ({ label, members: members.filter((id) => ids.has(String(id))) }))
    .filter(({ members }) => members.length > 0);
  const edges = extent.edges.map((edge) => graph.edges[edge]);
  return { directed: graph.directed, nodes, edges, ...(groups?.length && { groups }) };
}
