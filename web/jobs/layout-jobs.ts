import {
  chooseGroups,
  layoutAround,
  layoutNetwork,
  type Group,
  type Plan,
  type Progress,
  type Topology,
} from '../layout/index.js';
import type { Core } from '../wasm/bindings.js';

export interface LayoutInput {
  topology: Topology;
  groups?: Group[];
  groupOf?: Int32Array;
  labelLengths?: Uint8Array;
  seed?: number;
  aspect?: number;
  resolution?: number;
  weighted?: boolean;
}

/** The share of an automatic picture's work that goes into choosing its clusters. */
const CHOOSING = 0.25;

async function layout(
  core: Core,
  { topology, groups = [], ...options }: LayoutInput,
  progress: Progress,
): Promise<Plan> {
  if (groups.length > 0) return layoutAround(core, topology, groups, { ...options, ...progress });
  return { positions: await layoutNetwork(core, topology, { ...options, ...progress }), clusters: [] };
}

function groups(core: Core, { topology, ...options }: LayoutInput, progress: Progress): Promise<Group[]> {
  return chooseGroups(core, topology, { ...options, ...progress });
}

async function picture(core: Core, input: LayoutInput, progress: Progress): Promise<Plan> {
  const stage = (from: number, to: number): Progress => ({
    ...progress,
    onProgress: (share) => progress.onProgress?.(from + (to - from) * share),
  });
  return layout(
    core,
    { ...input, groups: await groups(core, input, stage(0, CHOOSING)) },
    stage(CHOOSING, 1),
  );
}

/** The long computations on a network. Each gives the same result in a worker as on the main thread. */
export const LAYOUT_JOBS = { layout, groups, picture };

export type LayoutJob = keyof typeof LAYOUT_JOBS;
export type ResultOf<Job extends LayoutJob> = Awaited<ReturnType<(typeof LAYOUT_JOBS)[Job]>>;
