// What a table's rows are in the picture, and the other way round.
import { flowOfEdge } from '../../diagram/network/flows.js';
import type { Table, TableName } from '../../export/tables/table-types.js';
import {
  selectedNodes,
  type InteractionState,
  type Selection,
  type Target,
} from '../../state/interaction/interaction.js';
import { bundleOf } from '../../state/scope/bundles.js';
import type { Scope } from '../../state/scope/scope.js';

export type RowTest = (row: number) => boolean;

export interface Linked {
  name: TableName;
  table: Table;
  scope: Scope;
}

export function selectionOfTarget(target: Target | undefined): Selection | undefined {
  if (target?.kind === 'node') return { kind: 'nodes', nodes: [target.node] };
  return target?.kind === 'suggestion' ? undefined : target;
}

/** The rows of what stands out: one node has all its edges, and several have the edges among them. */
export function rowsIn({ name, table, scope }: Linked, selection: Selection | undefined): RowTest {
  if (!selection) return () => false;
  const { network, scene } = scope;
  const { tieOfEdge, tieSource, tieTarget } = network;
  if (name === 'regions' && selection.kind === 'region')
    return (row) => [selection.region, selection.other].includes(table.regions?.[row]);
  const nodes = new Set(selectedNodes(scope, selection));
  if (name === 'nodes') return (node) => nodes.has(node);
  if (name === 'regions') {
    const homes = new Set(Array.from(nodes, (node) => scope.regions?.of[node]));
    return (row) => homes.has(table.regions?.[row]);
  }
  if (name === 'clusters') {
    const homes = new Set(Array.from(nodes, (node) => scene.clusterOf[node]));
    return (row) => homes.has(table.clusters?.[row].id ?? NaN);
  }
  if (selection.kind === 'region' && selection.other !== undefined) {
    const of = scope.regions?.of ?? [];
    const joins = (one: number, other: number): boolean =>
      nodes.has(one) && nodes.has(other) && of[one] !== of[other];
    return (edge) => joins(tieSource[tieOfEdge[edge]], tieTarget[tieOfEdge[edge]]);
  }
  if (selection.kind === 'nodes' || selection.kind === 'cluster' || selection.kind === 'region') {
    const ends = Math.min(2, nodes.size);
    const countAt = (tie: number): number =>
      Number(nodes.has(tieSource[tie])) + Number(nodes.has(tieTarget[tie]));
    return (edge) => countAt(tieOfEdge[edge]) >= ends;
  }
  if (selection.kind === 'tie' && selection.flow !== undefined)
    return (edge) => flowOfEdge(network, edge) === selection.flow;
  const ties = new Set(selection.kind === 'tie' ? bundleOf(scope, selection) : selection.path?.ties);
  return (edge) => ties.has(tieOfEdge[edge]);
}

function targetOf({ name, table, scope: { network } }: Linked, row: number): Target {
  if (name === 'nodes') return { kind: 'node', node: row };
  if (table.clusters) return { kind: 'cluster', cluster: table.clusters[row].id };
  if (table.regions) return { kind: 'region', region: table.regions[row] };
  const tie = network.tieOfEdge[row];
  return {
    kind: 'tie',
    tie,
    isBundle: false,
    flow: network.graph.directed ? flowOfEdge(network, row) : undefined,
  };
}

/** The picture pins one edge or cluster at a time, so several are pinned as their nodes. */
export function selectionOfRows(linked: Linked, rows: number[]): Selection | undefined {
  const each = rows.map((row) => selectionOfTarget(targetOf(linked, row)));
  if (each.length <= 1) return each[0];
  return { kind: 'nodes', nodes: [...new Set(each.flatMap((one) => selectedNodes(linked.scope, one)))] };
}

/** What shows a row in the picture while the pointer is on it. */
export function pointingAt(linked: Linked, row: number | undefined): InteractionState {
  if (row === undefined || linked.table.hidden[row]) return { hover: undefined, listed: undefined };
  const members = linked.table.clusters?.[row].interior.members;
  return members ? { listed: members } : { hover: targetOf(linked, row) };
}
