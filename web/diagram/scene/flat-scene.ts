import type { SceneUpdate } from '../../wasm/drawing-bindings.js';
import { LinkGeometry, type LinkChanges } from './link-geometry.js';
import type { Circle, Point, Solver, View } from '../types.js';

/** In the order of the core's enums. */
export const VIEWS: readonly View[] = ['chord', 'matrix', 'collapsed'];
export const SOLVERS: readonly Solver[] = ['paper', 'refined'];
export const NO_CLUSTER = -1;

export interface Arc {
  node: number;
  start: number;
  end: number;
}

export interface Chord {
  tie: number;
  sourceArc: number;
  targetArc: number;
  sourceAngle: number;
  targetAngle: number;
}

/** A cluster's inside. It stays the same object while only the cluster's place changes, so painters can cache. */
export interface Interior {
  view: View;
  members: number[];
  arcs: Arc[];
  readonly chords: Chord[];
  crossings: number;
  /** The radius in units, on which the chords' widths depend. */
  size: number;
}

export interface Cluster extends Circle {
  id: number;
  solver: Solver;
  /** Whether members that links crowd together may get a further arc. */
  annexes: boolean;
  /** The radius that it has unless it is collapsed. */
  openRadius: number;
  /** How far beyond its rim the lanes of routed links run. */
  lanes: number;
  interior: Interior;
}

/** What one update replaced, for animation and for repainting only that. */
export interface SceneChange {
  /** Links were straight and are routed, or the other way round. */
  isRestyled: boolean;
  /** Node, x, y and cluster, as they were. */
  nodes: Float64Array;
  links: LinkChanges;
  /** Each changed cluster as it was. A new one maps to undefined. */
  clusters: Map<number, Cluster | undefined>;
}

/** The numbers of one chord: core/drawing/scene/scene.hpp. */
const CHORD = 5;

/** Most chords of a large network are never looked at, so they become objects only when asked for. */
function lazyChords(numbers: Float64Array): () => Chord[] {
  let chords: Chord[] | undefined;
  return () =>
    (chords ??= Array.from({ length: numbers.length / CHORD }, (_, index) => {
      const at = CHORD * index;
      return {
        tie: numbers[at] | 0,
        sourceArc: numbers[at + 1] | 0,
        targetArc: numbers[at + 2] | 0,
        sourceAngle: numbers[at + 3],
        targetAngle: numbers[at + 4],
      };
    }));
}

function sameItems<T extends object>(a: T[], b: T[]): boolean {
  const same = (one: T, other: T): boolean =>
    (Object.keys(one) as (keyof T)[]).every((key) => one[key] === other[key]);
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

function sameInterior(a: Interior, b: Interior): boolean {
  return (
    a.view === b.view &&
    a.size === b.size &&
    a.members.length === b.members.length &&
    a.members.every((member, index) => member === b.members[index]) &&
    sameItems(a.arcs, b.arcs) &&
    sameItems(a.chords, b.chords)
  );
}

/** The scene by index, in flat arrays. The core sends only what each edit changed. */
export class FlatScene {
  /** A typical link's length. */
  unit = 1;
  /** The distance between the strands of a bundle. 0 if links are straight. */
  strandPitch = 0;
  /** x and y of each node. A member's is its place inside the disc. */
  readonly positions: Float64Array;
  readonly clusterOf: Int32Array;
  readonly links: LinkGeometry;
  readonly clusters = new Map<number, Cluster>();
  /** Grows whenever a node or a cluster changes, so that what was worked out from them can be kept until then. */
  revision = 0;

  constructor(nodeCount: number, tieCount: number) {
    this.positions = new Float64Array(2 * nodeCount);
    this.clusterOf = new Int32Array(nodeCount).fill(NO_CLUSTER);
    this.links = new LinkGeometry(tieCount);
  }

  get isRouted(): boolean {
    return this.strandPitch > 0;
  }

  homeOf(node: number): Cluster | undefined {
    return this.clusters.get(this.clusterOf[node]);
  }

  /** A free node's centre, or a member's position inside its disc. */
  positionOf(node: number): Point {
    return { x: this.positions[2 * node], y: this.positions[2 * node + 1] };
  }

  /** Takes the update's arrays over, and leaves the old values in them. */
  apply({ unit, strandPitch, nodes, links, paths, clusters }: SceneUpdate): SceneChange {
    const exchange = (
      own: Float64Array | Int32Array,
      at: number,
      other: Float64Array,
      from: number,
    ): void => {
      const old = own[at];
      own[at] = other[from];
      other[from] = old;
    };
    const isRestyled = this.isRouted !== strandPitch > 0;
    this.unit = unit;
    this.strandPitch = strandPitch;
    if (nodes.length + clusters.length > 0) this.revision++;
    for (let at = 0; at < nodes.length; at += 4) {
      exchange(this.positions, 2 * nodes[at], nodes, at + 1);
      exchange(this.positions, 2 * nodes[at] + 1, nodes, at + 2);
      exchange(this.clusterOf, nodes[at], nodes, at + 3);
    }
    return {
      nodes,
      links: this.links.apply(links, paths),
      clusters: this.#applyClusters(clusters),
      isRestyled,
    };
  }

  #applyClusters(numbers: Float64Array): SceneChange['clusters'] {
    const before: SceneChange['clusters'] = new Map();
    let at = 0;
    const next = (): number => numbers[at++];
    const index = (): number => numbers[at++] | 0;
    const list = <T>(read: () => T): T[] => Array.from({ length: next() }, read);
    while (at < numbers.length) {
      const id = index();
      const members = list(index);
      const old = this.clusters.get(id);
      if (old || members.length > 0) before.set(id, old);
      if (members.length === 0) {
        this.clusters.delete(id);
        continue;
      }
      const [view, solver, annexes, x, y, radius, openRadius, lanes] = [
        VIEWS[next()],
        SOLVERS[next()],
        next() === 1,
        next(),
        next(),
        next(),
        next(),
        next(),
      ];
      const crossings = next();
      const arcs = list(() => ({ node: index(), start: next(), end: next() }));
      const size = CHORD * next();
      const chords = lazyChords(numbers.subarray(at, (at += size)));
      const interior: Interior = {
        view,
        members,
        size: openRadius / this.unit,
        crossings,
        arcs,
        get chords() {
          return chords();
        },
      };
      const kept = old && sameInterior(old.interior, interior) ? old.interior : interior;
      this.clusters.set(id, { id, solver, annexes, x, y, radius, openRadius, lanes, interior: kept });
    }
    return before;
  }
}
