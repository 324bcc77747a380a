import type { Graph, GraphEdge } from '../graph.js';
import type { Topology } from '../layout/index.js';
import type { IndexedGraph } from './index-graph.js';
import { Lists } from './lists.js';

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

/** A graph by index. A tie is all the edges between two nodes, and is drawn as one mark. */
export class Network {
  readonly graph: Graph;
  readonly nodeCount: number;
  readonly tieCount: number;
  readonly tieOfEdge: Int32Array;
  /** The ends of each tie's first edge. */
  readonly tieSource: Int32Array;
  readonly tieTarget: Int32Array;
  /** 1 for a tie that also has an edge from its target to its source. */
  readonly isMutual: Uint8Array;
  readonly edgesOf: Lists;
  readonly tiesAt: Lists;
  readonly #indexed: IndexedGraph;

  constructor(indexed: IndexedGraph, tieOfEdge: Int32Array) {
    const { graph, sources, targets } = indexed;
    this.#indexed = indexed;
    this.graph = graph;
    this.tieOfEdge = tieOfEdge;
    this.nodeCount = graph.nodes.length;
    this.tieCount = tieOfEdge.reduce((count, tie) => Math.max(count, tie + 1), 0);
    const from = (this.tieSource = new Int32Array(this.tieCount).fill(-1));
    const to = (this.tieTarget = new Int32Array(this.tieCount));
    this.isMutual = new Uint8Array(this.tieCount);
    tieOfEdge.forEach((tie, edge) => {
      if (from[tie] < 0) {
        from[tie] = sources[edge];
        to[tie] = targets[edge];
      } else if (from[tie] !== sources[edge]) this.isMutual[tie] = 1;
    });
    this.edgesOf = new Lists(this.tieCount, (add) => tieOfEdge.forEach((tie, edge) => add(tie, edge)));
    this.tiesAt = new Lists(this.nodeCount, (add) => {
      for (let tie = 0; tie < from.length; tie++) {
        add(from[tie], tie);
        if (to[tie] !== from[tie]) add(to[tie], tie);
      }
    });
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

  /** What the layout works on. */
  topology(weightBy?: string): Topology {
    const { sources, targets } = this.#indexed;
    const weights = new Float64Array(sources.length);
    this.graph.edges.forEach((edge, index) => (weights[index] = weightOf(edge, weightBy)));
    return { nodeCount: this.nodeCount, sources, targets, weights };
  }
}
