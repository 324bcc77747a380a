import { startRimWorker } from '../../jobs/rim-worker.js';
import { atOnce, inSlices, waitFor, type Task } from '../../slices.js';
import { compileCore } from '../../wasm/load.js';
import { choice, unwrap } from '../errors.js';
import { SOLVERS, VIEWS, type Cluster, type SceneChange } from '../scene/flat-scene.js';
import type { Circle, Solver, View } from '../types.js';
import type { Reversible } from './history.js';
import type { CoreStep, Model } from './model.js';
import { renewedRegions } from './regions.js';

/** The length of a typical link in our own layouts: `kLayoutUnit` in the core. */
export const LAYOUT_UNIT = 40;

export interface ClusterSpec extends Circle {
  id: number;
  members: number[];
  view: View;
  solver: Solver;
  annexes: boolean;
  name?: string;
  /** A diagram to start from: member, start and end of each arc. */
  arcs?: number[];
}

export interface DrawingSpec {
  positions: Float64Array;
  clusters?: ClusterSpec[];
  /** A typical link's length. It is measured if not given. */
  unit?: number;
  /** The clusters are new to their members, whose colours may then have to change. */
  regrouped?: boolean;
  /** Given if links are to be routed. The core puts the leaves beside their members' arcs. */
  routes?: { leaves: number[] };
  /** The positions are a layout's, so the nodes are placed from this step on. */
  isLayout?: boolean;
  /** A layout's `Regions.of`. A layout without them ends the old ones. */
  regions?: Int32Array;
}

/** A cluster as it stands, without its arcs. */
export function specOf(
  { names }: Model,
  { id, x, y, openRadius, solver, annexes, interior }: Cluster,
): ClusterSpec {
  return {
    id,
    x,
    y,
    radius: openRadius,
    solver,
    annexes,
    view: interior.view,
    members: interior.members,
    name: names.get(id),
  };
}

export interface Pacing {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
  /** Nothing else reads the model yet, so even the update of its scene may pause. */
  isUnseen?: boolean;
}

/** Fewer are solved before a worker would have started. */
const MIN_SHARED_CLUSTERS = 300;

/** Solves the clusters in slices, beside the old picture. A worker takes a share of many. */
function* build(model: Model, { positions, clusters = [], unit = 0, routes }: DrawingSpec): Task {
  const { core, drawing } = model.engine;
  unwrap(drawing.beginBuild(positions, unit));
  for (const { id, members, view, solver, annexes, arcs = [], x, y, radius } of clusters) {
    const numbers = [choice('view', view, VIEWS), choice('solver', solver, SOLVERS)] as const;
    unwrap(
      drawing.buildCluster(
        id,
        Int32Array.from(members),
        { x, y, radius },
        ...numbers,
        annexes,
        Float64Array.from(arcs),
      ),
    );
    yield;
  }
  if (routes) unwrap(drawing.buildRoutes(Int32Array.from(routes.leaves)));
  const isShared = !routes && clusters.length >= MIN_SHARED_CLUSTERS;
  const worker = isShared ? startRimWorker(core, yield* waitFor(compileCore())) : undefined;
  try {
    let lent: Promise<Uint8Array> | undefined;
    for (let share = 0; share < 1;) {
      const problems = worker && !lent ? drawing.lendRims() : undefined;
      if (problems?.length) lent = worker?.solve(problems);
      share = drawing.advanceBuild();
      if (share < 0 && lent) {
        drawing.takeRimsBack(yield* waitFor(lent));
        lent = undefined;
      } else yield { share: share < 0 ? undefined : share };
    }
  } finally {
    worker?.end();
  }
}

/** This many nodes and ties reach the scene in about 15 ms. */
const MARKS_A_PART = 20_000;

/** Takes the whole scene from the core in parts. Nobody sees it yet, so the change need tell only of its clusters. */
export function* syncInParts({ engine, network, scene }: Model): Task<SceneChange> {
  const parts = 1 + Math.floor((network.nodeCount + network.tieCount) / MARKS_A_PART);
  scene.links.clear();
  const change = scene.apply(engine.drawing.takePart(0, parts));
  for (let part = 1; part < parts; part++) {
    yield;
    for (const [id, old] of scene.apply(engine.drawing.takePart(part, parts)).clusters)
      change.clusters.set(id, old);
  }
  return change;
}

/** Replaces the whole picture in one step of undo, or rejects and changes nothing. */
export async function replaceDrawing(
  model: Model,
  spec: DrawingSpec,
  { signal, onProgress, isUnseen }: Pacing = {},
): Promise<void> {
  signal?.throwIfAborted();
  const { positions, unit, clusters = [], regrouped, isLayout } = spec;
  const { drawing } = model.engine;

  // Undo does not lead back to the nodes' starting spiral, unless edits were made on that. The step before the first
  // clusters is a plain drawing with their positions.
  const isFirst = isLayout && !model.isPlaced && !model.history.canUndo;
  let plain: CoreStep | undefined;
  try {
    if (isFirst && regrouped && clusters.length > 0) {
      await inSlices(build(model, { positions, unit }), { signal });
      signal?.throwIfAborted();
      // It is held back until nothing can fail any more.
      plain = model.reversible(drawing.adoptBuild());
      plain.swap();
    }
    await inSlices(build(model, spec), { signal, onProgress });
    signal?.throwIfAborted();
    plain?.swap();
  } finally {
    plain?.release();
  }
  const changes: Reversible[] = [model.reversible(drawing.adoptBuild())];
  if (isLayout) changes.push(model.setRegions(spec.regions && renewedRegions(model.regions, spec.regions)));
  if (isLayout && !model.isPlaced) {
    const swap = (): void => void (model.isPlaced = !model.isPlaced);
    swap();
    if (!isFirst) changes.push({ swap });
  }
  const parts = model.finishStepInParts(changes, {
    cause: 'replace',
    sync: isUnseen ? syncInParts(model) : undefined,
    newcomers: regrouped ? clusters.flatMap(({ members }) => members) : [],
    name: (set) => clusters.forEach(({ id, name }) => set(id, name)),
  });
  if (isUnseen) await inSlices(parts, { signal });
  else atOnce(parts);
  if (isFirst && !plain) model.forgetHistory();
}
