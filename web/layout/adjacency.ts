import type { Topology } from './types.js';

/** Each node's distinct neighbours, itself left out, with the summed weight of the edges to each. */
export class Adjacency {
  readonly nodeCount: number;
  readonly #first: Int32Array;
  readonly #neighbours: Int32Array;
  readonly #weights: Float64Array;

  constructor({ nodeCount, sources, targets, weights }: Topology) {
    this.nodeCount = nodeCount;
    const first = (this.#first = new Int32Array(nodeCount + 1));
    const neighbours = (this.#neighbours = new Int32Array(2 * sources.length));
    const sums = (this.#weights = new Float64Array(2 * sources.length));
    for (let edge = 0; edge < sources.length; edge++) {
      first[sources[edge] + 1]++;
      first[targets[edge] + 1]++;
    }
    for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
    const next = first.slice();
    for (let edge = 0; edge < sources.length; edge++) {
      neighbours[next[sources[edge]]] = targets[edge];
      sums[next[sources[edge]]++] = weights[edge];
      neighbours[next[targets[edge]]] = sources[edge];
      sums[next[targets[edge]]++] = weights[edge];
    }
    this.#mergeRepeats();
  }

  #mergeRepeats(): void {
    const slotOf = new Int32Array(this.nodeCount).fill(-1);
    for (let node = 0, read = 0, written = 0; node < this.nodeCount; node++) {
      for (; read < this.#first[node + 1]; read++) {
        const other = this.#neighbours[read];
        if (other === node) continue;
        if (slotOf[other] >= this.#first[node]) {
          this.#weights[slotOf[other]] += this.#weights[read];
          continue;
        }
        slotOf[other] = written;
        this.#neighbours[written] = other;
        this.#weights[written++] = this.#weights[read];
      }
      this.#first[node + 1] = written;
    }
  }

  around(node: number): Int32Array {
    return this.#neighbours.subarray(this.#first[node], this.#first[node + 1]);
  }

  /** One edge for each adjacent pair among some nodes, which are renumbered from 0 in the order given. */
  among(nodes: number[]): Topology {
    const indexOf = new Map<number, number>();
    nodes.forEach((node, index) => indexOf.set(node, index));
    const [sources, targets, weights]: number[][] = [[], [], []];
    nodes.forEach((node, source) => {
      for (let slot = this.#first[node]; slot < this.#first[node + 1]; slot++) {
        const other = this.#neighbours[slot];
        const target = other > node ? indexOf.get(other) : undefined;
        if (target === undefined) continue;
        sources.push(source);
        targets.push(target);
        weights.push(this.#weights[slot]);
      }
    });
    return {
      nodeCount: nodes.length,
      sources: new Int32Array(sources),
      targets: new Int32Array(targets),
      weights: new Float64Array(weights),
    };
  }
}

export function unweighted(topology: Topology): Topology {
  return { ...topology, weights: new Float64Array(topology.sources.length).fill(1) };
}

/** The indices that share each label, in the order of their first. A negative label stands for no set. */
export function setsOf(labels: Int32Array): number[][] {
  const sets = new Map<number, number[]>();
  labels.forEach((label, index) => {
    if (label >= 0 && !sets.get(label)?.push(index)) sets.set(label, [index]);
  });
  return [...sets.values()];
}

/** The inverse of `setsOf`. */
export function labelsOf(sets: number[][], length: number): Int32Array {
  const labels = new Int32Array(length).fill(-1);
  sets.forEach((set, label) => set.forEach((index) => (labels[index] = label)));
  return labels;
}
