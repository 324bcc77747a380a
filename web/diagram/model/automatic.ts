import { runJob } from '../../jobs/run.js';
import { findCommunities, routesLinks, type Plan } from '../../layout/index.js';
import { eitherSignal } from '../../signals.js';
import { choice, isStoppedByEdit } from '../errors.js';
import { backboneOf, isOneBlock } from '../network/backbone.js';
import { attributeOf, textOf, type Network } from '../network/network.js';
import { NO_CLUSTER, SOLVERS } from '../scene/flat-scene.js';
import type { AutoClusterOptions, CommunityOptions, LayoutOptions, LinkStyle, View } from '../types.js';
import type { Model } from './model.js';
import { checkedName, inheritedNames } from './names.js';
import { LAYOUT_UNIT, replaceDrawing, specOf, type ClusterSpec, type Pacing } from './replace-drawing.js';

/** Early positions of a large network, for a viewer to show while it waits. */
export interface Preview {
  onPreview?: (positions: Float64Array) => void;
}

/** The share of the progress bar for placing the nodes. Solving the clusters is the rest. A rough guess. */
const LAYOUT_SHARE = 0.8;

export const LINK_STYLES: readonly LinkStyle[] = ['straight', 'routed', 'auto'];

export const linkStyleOf = ({ scene }: Model): Exclude<LinkStyle, 'auto'> =>
  scene.isRouted ? 'routed' : 'straight';

function checkedStyle(model: Model, style: LinkStyle = linkStyleOf(model)): LinkStyle {
  return LINK_STYLES[choice('link style', style, LINK_STYLES)];
}

function checkPositive(name: string, value: number | undefined): void {
  if (value !== undefined && !(value > 0 && Number.isFinite(value))) {
    throw new Error(`The ${name} must be a positive number, not ${value}.`);
  }
}

/** Only one layout runs at a time: a later one, an edit or disposal aborts it. A call that is refused does not. */
function beginLayout(model: Model, { signal, aspect, onProgress }: LayoutOptions): AbortSignal {
  checkPositive('aspect', aspect);
  if (onProgress && typeof onProgress !== 'function') throw new Error('onProgress must be a function.');
  const running = new AbortController();
  const either = eitherSignal(running.signal, signal);
  either.throwIfAborted();
  model.runningLayout?.abort(new DOMException('A later layout took over.', 'AbortError'));
  model.runningLayout = running;
  return either;
}

/** What the jobs of every layout are given. */
function beginJob(model: Model, options: LayoutOptions & Preview) {
  const { seed, aspect, onPreview } = options;
  const { network, engine } = model;
  const links = checkedStyle(model, options.links);
  const signal = beginLayout(model, options);
  const labelLengths = new Uint8Array(network.nodeCount).map((_, node) =>
    Math.min(255, network.labelOf(node).length),
  );
  const onProgress = (share: number): void => options.onProgress?.(LAYOUT_SHARE * share);
  return {
    input: { seed, aspect, links, labelLengths },
    running: { core: engine.core, signal, onPreview, onProgress },
  };
}

function partsOf(partition: Int32Array): number[][] {
  const parts = new Map<number, number[]>();
  partition.forEach((part, node) => parts.get(part)?.push(node) ?? parts.set(part, [node]));
  return [...parts.values()].sort((a, b) => b.length - a.length);
}

export function communities(
  model: Model,
  { seed, resolution, weighted, weightBy }: CommunityOptions,
): number[][] {
  checkPositive('resolution', resolution);
  return partsOf(
    findCommunities(model.engine.core, model.network.topology(weightBy), { seed, resolution, weighted }),
  );
}

/** The groups that the options dictate, as each node's group and each group's name. */
function givenGroups(
  network: Network,
  { attribute, groups }: AutoClusterOptions,
): { groupOf?: Int32Array; names: (string | undefined)[] } {
  const groupOf = new Int32Array(network.nodeCount).fill(NO_CLUSTER);
  if (groups) {
    groups.forEach(({ members }, group) => members.forEach((id) => (groupOf[network.node(id)] = group)));
    return { groupOf, names: groups.map(({ label }) => checkedName(label)) };
  }
  if (attribute === undefined) return { names: [] };
  const numbers = new Map<string, number>();
  network.graph.nodes.forEach((node, index) => {
    const value = textOf(attributeOf(node, attribute));
    if (value !== '' && !numbers.has(value)) numbers.set(value, numbers.size);
    groupOf[index] = numbers.get(value) ?? NO_CLUSTER;
  });
  if (numbers.size === 0) throw new Error(`No node has an attribute "${attribute}".`);
  return { groupOf, names: [...numbers.keys()] };
}

async function adoptPlan(
  model: Model,
  plan: Plan,
  details: (cluster: Plan['clusters'][number], index: number) => Pick<ClusterSpec, 'id' | 'solver' | 'name'>,
  { signal, onProgress, isUnseen, regrouped }: Pacing & { regrouped?: boolean },
): Promise<void> {
  const clusters = plan.clusters.map((cluster, index) => ({
    ...cluster,
    annexes: true,
    ...details(cluster, index),
  }));
  const { positions, routes, regions } = plan;
  const unit = routes?.unit ?? LAYOUT_UNIT;
  const progress = (share: number): void => onProgress?.(LAYOUT_SHARE + (1 - LAYOUT_SHARE) * share);
  await replaceDrawing(
    model,
    { positions, clusters, unit, regrouped, routes, regions, isLayout: true },
    { signal, isUnseen, onProgress: progress },
  );
}

export async function layOut(model: Model, options: LayoutOptions & Preview): Promise<void> {
  const { input, running } = beginJob(model, options);
  const { network, scene, names } = model;
  const kept = [...scene.clusters.values()].map((cluster) => ({ ...cluster, name: names.get(cluster.id) }));
  const clusters = kept.map(({ interior: { members, view } }) => ({ members, view }));
  const topology = (clusters.length === 0 && backboneOf(network)) || network.topology();
  const plan = await runJob('layout', { ...input, topology, clusters }, running);
  await adoptPlan(
    model,
    plan,
    (_, index) => ({ id: kept[index].id, solver: kept[index].solver, name: kept[index].name }),
    { signal: running.signal, onProgress: options.onProgress },
  );
}

export async function autoCluster(
  model: Model,
  options: AutoClusterOptions & Preview,
  isUnseen = false,
): Promise<void> {
  const { resolution, weighted, weightBy, solver = 'refined', onProgress } = options;
  checkPositive('resolution', resolution);
  choice('solver', solver, SOLVERS);
  const { network } = model;
  const { groupOf, names } = givenGroups(network, options);
  const { input: common, running } = beginJob(model, options);
  const { core, signal } = running;
  const input = { ...common, topology: network.topology(weightBy), groupOf, resolution, weighted };
  // One dense block is drawn open, by its backbone.
  const backbone = !groupOf && backboneOf(network, weightBy);
  const isBlock =
    backbone && isOneBlock(input.topology, await runJob('clusters', input, { core, signal }), weighted);
  const plan = isBlock
    ? await runJob('layout', { ...input, topology: backbone, clusters: [] }, running)
    : await runJob('picture', input, running);
  const inherited = inheritedNames(model, plan.clusters);
  await adoptPlan(
    model,
    plan,
    ({ members }, id) => ({
      id,
      solver,
      name: (groupOf && names[groupOf[members[0]]]) || inherited[id].name,
    }),
    { signal, onProgress, isUnseen, regrouped: true },
  );
}

/** Builds the same picture again with another style of links. It is no step of undo if that is their style already. */
export async function setLinks(
  model: Model,
  style: LinkStyle,
  { signal, onProgress }: Pacing = {},
): Promise<void> {
  const { core } = model.engine;
  const { network, scene } = model;
  const links = checkedStyle(model, String(style) as LinkStyle);
  const clusters = [...scene.clusters.values()].map((cluster) => specOf(model, cluster));
  const isRouted = routesLinks(core, network.topology(), clusters, links);
  const pacing = { signal: beginLayout(model, { signal }), onProgress };
  if (isRouted === scene.isRouted) return;
  const { positions, unit } = scene;
  const own = model.runningLayout;
  try {
    await replaceDrawing(
      model,
      { positions, clusters, unit, routes: isRouted ? { leaves: [] } : undefined },
      pacing,
    );
  } catch (error) {
    if (!isStoppedByEdit(error) || model.runningLayout !== own) throw error;
    // Unlike a layout, this moves nothing, so it can start again from the edited picture and keep the edit.
    await setLinks(model, style, { signal, onProgress });
  }
}

/** Groups of free nodes that would make good clusters where they stand. Changes nothing. */
export async function suggestClusters(
  model: Model,
  options: AutoClusterOptions,
): Promise<{ members: number[]; view: View; name?: string }[]> {
  const { seed, resolution, weighted, weightBy, signal, onProgress } = options;
  const { groupOf, names } = givenGroups(model.network, options);
  const input = { topology: model.network.topology(weightBy), groupOf, seed, resolution, weighted };
  const clusters = await runJob('clusters', input, { core: model.engine.core, signal, onProgress });
  return clusters.map((cluster) => ({ ...cluster, name: groupOf && names[groupOf[cluster.members[0]]] }));
}
