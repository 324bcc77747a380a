import {
  chooseClusters,
  clustersForRoutes,
  layoutClustered,
  layoutNetwork,
  routesLinks,
  type ChosenCluster,
  type LinkStyle,
  type Plan,
  type Topology,
} from '../layout/index.js';
import type { Progress } from '../slices.js';
import type { Core } from '../wasm/bindings.js';

export interface LayoutInput {
  topology: Topology;
  clusters?: ChosenCluster[];
  groupOf?: Int32Array;
  labelLengths?: Uint8Array;
  seed?: number;
  aspect?: number;
  links?: LinkStyle;
  resolution?: number;
  weighted?: boolean;
}

/** The share of an automatic picture's work that goes into choosing its clusters. */
const CHOOSING = 0.25;

async function layout(
  core: Core,
  { topology, clusters = [], links = 'straight', ...options }: LayoutInput,
  progress: Progress,
): Promise<Plan> {
  const isRouted = routesLinks(core, topology, clusters, links);
  if (clusters.length > 0)
    return layoutClustered(core, topology, clusters, { ...options, ...progress, isRouted });
  const positions = await layoutNetwork(core, topology, { ...options, ...progress });
  return { positions, clusters: [], routes: isRouted ? { leaves: [] } : undefined };
}

function clusters(
  core: Core,
  { topology, ...options }: LayoutInput,
  progress: Progress,
): Promise<ChosenCluster[]> {
  return chooseClusters(core, topology, { ...options, ...progress });
}

async function picture(core: Core, input: LayoutInput, progress: Progress): Promise<Plan> {
  const stage = (from: number, to: number): Progress => ({
    ...progress,
    onProgress: (share) => progress.onProgress?.(from + (to - from) * share),
  });
  const chosen = await clusters(core, input, stage(0, CHOOSING));
  const plan: Partial<LayoutInput> = routesLinks(core, input.topology, chosen, input.links ?? 'straight')
    ? { clusters: clustersForRoutes(core, input.topology, chosen, input), links: 'routed' }
    : { clusters: chosen, links: 'straight' };
  return layout(core, { ...input, ...plan }, stage(CHOOSING, 1));
}

/** The long computations on a network. Each gives the same result in a worker as on the main thread. */
export const LAYOUT_JOBS = { layout, clusters, picture };

export type LayoutJob = keyof typeof LAYOUT_JOBS;
export type ResultOf<Job extends LayoutJob> = Awaited<ReturnType<(typeof LAYOUT_JOBS)[Job]>>;
