import type { Graph, GraphEdge } from '../../graph.js';
import type { Topology } from '../../layout/index.js';
import type { Core } from '../../wasm/bindings.js';
import type { CoreNetwork, CsrArrays } from '../../wasm/network-bindings.js';
import { DISPOSED, unwrap } from '../errors.js';
import type { IndexedGraph } from './index-graph.js';

/** Reads compressed sparse rows that the core has built: many short lists of indices, in two flat arrays. */
export class Csr {
  readonly #offsets: Int32Array;
  readonly #items: Int32Array;

  constructor({ offsets, items }: CsrArrays) {
    this.#offsets = offsets;
    this.#items = items;
  }

  at(row: number): Int32Array {
    return this.#items.subarray(this.#offsets[row], this.#offsets[row + 1]);
  }

  sizeOf(row: number): number {
    return this.#offsets[row + 1] - this.#offsets[row];
  }
}

/** An own attribute, so that `constructor` is not found on every node. */
export function attributeOf(item: { attributes?: Record<string, unknown> }, name: string): unknown {
  return item.attributes && Object.hasOwn(item.attributes, name) ? item.attributes[name] : undefined;
}

/** An attribute's value as users see it. A missing one is empty. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value as string);
}

export function weightOf(edge: GraphEdge, attribute?: string): number {
  const weight = attribute ? attributeOf(edge, attribute) : edge.weight;
  return typeof weight === 'number' && Number.isFinite(weight) ? weight : 1;
}

/** In a list of usable ties, these let a path follow only one of a tie's directions. As in the core's `TieMask`. */
export const [ONLY_ONWARD, ONLY_BACK] = [2, 3];

export interface Path {
  nodes: number[];
  ties: number[];
  /** True if no path follows the arrows, and this one ignores them. */
  againstArrows: boolean;
  /** Set if it keeps to the order of time: the edge of each step, with its date and its weight then. */
  steps?: { edge: number; time: number; weight: number }[];
}

export const handleOf = (core: Core, { graph, sources, targets }: IndexedGraph): CoreNetwork =>
  new core.Network(graph.nodes.length, sources, targets);

/** A graph by index. A tie is all the edges between two nodes, and is drawn as one mark. */
export class Network {
  /** Relabelling a node replaces it with one of the same structure. */
  graph: Graph;
  readonly nodeCount: number;
  readonly tieCount: number;
  readonly tieOfEdge: Int32Array;
  /** The ends of each tie's first edge. */
  readonly tieSource: Int32Array;
  readonly tieTarget: Int32Array;
  /** 1 for a tie that also has an edge from its target to its source. */
  readonly isMutual: Uint8Array;
  readonly edgesOf: Csr;
  readonly tiesAt: Csr;
  /** By id, the nodes that were merged into another, so that what was pinned to one can follow it. */
  readonly heirs = new Map<string, string>();
  readonly #indexed: IndexedGraph;
  #handle?: CoreNetwork;

  /** `handle` may be made in a turn of its own. */
  constructor(core: Core, indexed: IndexedGraph, handle = handleOf(core, indexed)) {
    this.#indexed = indexed;
    this.graph = indexed.graph;
    this.nodeCount = indexed.graph.nodes.length;
    this.#handle = handle;
    const structure = this.#handle.structure();
    this.tieCount = structure.tieSource.length;
    this.tieOfEdge = structure.tieOfEdge;
    this.tieSource = structure.tieSource;
    this.tieTarget = structure.tieTarget;
    this.isMutual = structure.isMutual;
    this.edgesOf = new Csr(structure.edgesOf);
    this.tiesAt = new Csr(structure.tiesAt);
  }

  /** The same network in the core. */
  get handle(): CoreNetwork {
    if (!this.#handle) throw new Error(DISPOSED);
    return this.#handle;
  }

  /** The two ends of each edge. */
  get ends(): Pick<IndexedGraph, 'sources' | 'targets'> {
    return this.#indexed;
  }

  find(id: string): number | undefined {
    return this.#indexed.indexOf.get(String(id));
  }

  /** Like `find`, but an unknown id is an error. */
  node(id: string): number {
    const node = this.find(id);
    if (node === undefined) throw new Error(`There is no node with the id "${id}".`);
    return node;
  }

  /** The id itself, or that of the node that it was merged into. */
  presentId(id: string): string {
    return this.heirs.get(id) ?? id;
  }

  idOf(node: number): string {
    return this.graph.nodes[node].id;
  }

  labelOf(node: number): string {
    return this.graph.nodes[node].label || this.idOf(node);
  }

  degree(node: number): number {
    return this.tiesAt.sizeOf(node);
  }

  across(tie: number, node: number): number {
    return this.tieSource[tie] === node ? this.tieTarget[tie] : this.tieSource[tie];
  }

  neighboursOf(node: number): number[] {
    return Array.from(this.tiesAt.at(node), (tie) => this.across(tie, node));
  }

  tieBetween(from: number, to: number): number | undefined {
    return this.tiesAt.at(from).find((tie) => this.across(tie, from) === to);
  }

  /** The nodes of the largest connected component, direction aside. `usableTies` is 1 for each tie that counts. */
  largestComponent(usableTies: Uint8Array): Int32Array {
    return unwrap(this.handle.largestComponent(usableTies));
  }

  /** A path of the fewest usable ties, which follows the arrows of a directed graph if any path does. */
  shortestPath(from: number, to: number, usableTies: Uint8Array): Path | undefined {
    const { nodes, ties, againstArrows } = unwrap(
      this.handle.shortestPath(from, to, usableTies, this.graph.directed),
    );
    return nodes.length > 0 ? { nodes: [...nodes], ties: [...ties], againstArrows } : undefined;
  }

  /** Lets go of the core. The arrays stay readable, but searches throw. */
  dispose(): void {
    this.#handle?.delete();
    this.#handle = undefined;
  }

  /** What the layout works on. */
  topology(weightBy?: string): Topology {
    const { sources, targets } = this.#indexed;
    const weights = new Float64Array(sources.length);
    this.graph.edges.forEach((edge, index) => (weights[index] = weightOf(edge, weightBy)));
    return { nodeCount: this.nodeCount, sources, targets, weights };
  }
}

/** A counting sort, which keeps nodes of one degree in their order. */
export function nodesByDegree(degrees: Int32Array): Int32Array {
  const places = new Int32Array(degrees.length + 2);
  for (let node = 0; node < degrees.length; node++) places[degrees[node]]++;
  for (let degree = degrees.length; degree >= 0; degree--) places[degree] += places[degree + 1];
  const ranking = new Int32Array(degrees.length);
  for (let node = degrees.length - 1; node >= 0; node--) ranking[--places[degrees[node]]] = node;
  return ranking;
}
