// Which nodes and edges a focus reaches, and the graph of those for its drawing.
import type { Part } from '../../diagram/columns/columns.js';
import { checkedOrder, hasDates } from '../../diagram/columns/transfers.js';
import type { Focus } from '../../diagram/types.js';
import { isRecord } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';
import type { Scope } from '../scope/scope.js';
import { chainExtent } from './chains.js';

export type Extent = Pick<Part, 'nodes' | 'edges' | 'outside'>;

function checkedIds(ids: unknown, name: string): string[] {
  const list = typeof ids === 'string' || typeof ids === 'number' ? [ids] : ids;
  if (!Array.isArray(list) || !list.every((id) => typeof id === 'string' || typeof id === 'number'))
    throw new Error(`A focus's "${name}" must be a list of node ids.`);
  return [...new Set(list.map(String))];
}

/** A focus from a host page or a document, in the one form that two equal ones share. */
export function checkedFocus(given: unknown): Focus {
  if (!isRecord(given)) throw new Error('A focus must be an object, such as { nodes: ["a"], steps: 1 }.');
  const { nodes, steps = nodes === undefined ? 0 : 1, way, days, expanded = [], name } = given;
  if (typeof steps !== 'number' || !Number.isInteger(steps) || steps < 0)
    throw new Error(`A focus's "steps" must be a whole number from 0 up, not ${JSON.stringify(steps)}.`);
  if (way !== undefined && way !== 'onward' && way !== 'back' && way !== 'both')
    throw new Error(`A focus's "way" must be "onward", "back" or "both", not ${JSON.stringify(way)}.`);
  const order = checkedOrder(given);
  if (days !== order.days)
    throw new Error(`A focus's "days" must be a number from 0 up, not ${JSON.stringify(days)}.`);
  const opened = checkedIds(expanded, 'expanded');
  return {
    ...(nodes !== undefined && { nodes: checkedIds(nodes, 'nodes') }),
    steps,
    ...((way === 'onward' || way === 'back') && { way }),
    ...order,
    ...(opened.length > 0 && { expanded: opened }),
    ...(typeof name === 'string' && name !== '' && { name }),
  };
}

/** What lies within a focus's steps of some nodes, and next to those that were expanded. */
export function extentOf(whole: Scope, starts: number[], focus: Focus): Extent {
  const { network, hiddenNodes, hiddenTies, hiddenEdges } = whole;
  const { steps = 1, expanded = [] } = focus;
  const isChained = (focus.way && network.graph.directed) || (focus.inOrder && hasDates(whole.timeline));
  if (isChained && steps > 0) return chainExtent(whole, starts, focus);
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
