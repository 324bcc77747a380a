// The display options, checked against the network. A misspelt name would otherwise give a picture that ignores it.
import { METRIC_TITLES } from '../diagram/columns/measured.js';
import { measure } from '../diagram/columns/measure.js';
import type { Model } from '../diagram/model/model.js';
import { attributeOf } from '../diagram/network/network.js';
import { timeColumns, timelineOf } from '../diagram/columns/timeline.js';
import type { MetricName } from '../diagram/types.js';
import type { Graph } from '../graph.js';
import { formatNumber } from '../numbers.js';
import { metricOf, metricsOf, valuesOf } from '../state/scope/built-in.js';
import type { Display, Items, TimeWindow } from '../state/settings.js';
import { Encoding } from '../render/encoding/encoding.js';
import { sizeScale } from '../state/scales/size-scale.js';
import type { Command } from './arguments.js';
import { filterOf, type Condition } from './conditions.js';
import { progressOf, warn } from './messages.js';

const METRICS = Object.keys(METRIC_TITLES).map((name) => `@${name}`);
const BUILT_IN: Record<Items, string[]> = {
  nodes: [...METRICS, '@cluster', '@region', '@id', '@label'],
  edges: ['@weight', '@source', '@target', '@label'],
};

const has = (graph: Graph, of: Items, name: string, builtIn = BUILT_IN[of]): boolean =>
  builtIn.includes(name) || graph[of].some((item) => attributeOf(item, name) !== undefined);

function unknown(kind: string, name: string, builtIn: string[]): Error {
  const bare = name.replace(/^@/, '').toLowerCase();
  const meant = builtIn.find((each) => each.slice(1).toLowerCase() === bare);
  const choices = name[0] === '@' && builtIn.length > 0 ? ` Built in are ${builtIn.join(', ')}.` : '';
  return new Error(`No ${kind} has an attribute "${name}".${meant ? ` Did you mean ${meant}?` : choices}`);
}

function itemsAsked(graph: Graph, { of, by }: Condition): Items {
  const sides = of ? [of] : (['nodes', 'edges'] as const);
  const found = sides.filter((side) => has(graph, side, by));
  if (found.length === 1) return found[0];
  if (found.length > 1) throw new Error(`Both nodes and edges have "${by}". Write node:${by} or edge:${by}.`);
  const builtIn = [...new Set(sides.flatMap((side) => BUILT_IN[side]))];
  throw unknown(of?.slice(0, -1) ?? 'node or edge', by, builtIn);
}

function checkWindow(graph: Graph, { by, from, to }: TimeWindow): void {
  const timeline = timelineOf(graph, by);
  if (!timeline || !(timeline.edges ?? timeline.nodes)?.some((spells) => spells?.length)) {
    const others = timeColumns(graph).join(', ');
    throw new Error(
      by === undefined
        ? 'No column of this network holds times. If one does, name it with --time-by.'
        : `"${by}" holds no times.${others && ` These do: ${others}.`}`,
    );
  }
  const [start, end] = Object.entries({ from, to }).map(([flag, time]) => {
    const span = timeline.spanOf(time);
    if (span || time === undefined) return span;
    const kind = timeline.isCalendar ? 'a time such as 2013, 2013-04 or 2013-04-30' : 'a number';
    throw new Error(`For "${timeline.by}", --${flag} takes ${kind}, not "${time}".`);
  });
  if (start && end && start.start > end.end) throw new Error(`--from ${from} is after --to ${to}.`);
  if (timeline.guessedOrder)
    warn(`The dates in "${timeline.by}" are read with the ${timeline.guessedOrder}.`);
}

/** All that can be checked before the layout, which may take long. */
export function checkDisplay({ network }: Model, { display, conditions }: Command): void {
  const { graph } = network;
  for (const [name, of, builtIn] of [
    [display.labelBy, 'nodes', []],
    [display.colorBy, 'nodes', BUILT_IN.nodes],
    [display.sizeBy, 'nodes', METRICS],
    [display.weightBy, 'edges', []],
    [display.edgeColorBy, 'edges', BUILT_IN.edges],
  ] as [string | undefined, Items, string[]][]) {
    if (name && !has(graph, of, name, builtIn)) throw unknown(of.slice(0, -1), name, builtIn);
  }
  const { sizeBy } = display;
  if (sizeBy && !metricOf(sizeBy) && !sizeScale(graph.nodes.map((node) => attributeOf(node, sizeBy))))
    throw new Error(`The attribute "${sizeBy}" holds no number that can be a size.`);
  for (const id of [...(display.shownLabels ?? []), ...(display.hiddenLabels ?? [])]) network.node(id);
  for (const condition of conditions) itemsAsked(graph, condition);
  if (display.time) checkWindow(graph, display.time);
}

const warned = new Set<MetricName>();

export async function measureAll(
  encoding: Encoding,
  names: MetricName[],
  { isExact }: Command,
): Promise<void> {
  const options = { weightBy: encoding.display.weightBy, maySample: !isExact };
  for (const name of names) {
    const title = METRIC_TITLES[name];
    const { samples } = await measure(encoding, name, { ...options, onProgress: progressOf(title) });
    if (!samples || warned.has(name)) continue;
    warned.add(name);
    warn(`${title} is estimated from ${formatNumber(samples)} start nodes. Use --exact for all.`);
  }
}

/** Adds the command's filters to a display, and works out the metrics that it reads. Clusters must be in place. */
export async function completeDisplay(model: Model, given: Display, command: Command): Promise<Display> {
  const { conditions } = command;
  const metrics = [...metricsOf(given), ...conditions.flatMap(({ by }) => metricOf(by) ?? [])];
  if (metrics.length + conditions.length + given.filters.length === 0 && !given.time) return given;
  const source = new Encoding(model, given);
  await measureAll(source, metrics, command);
  const filters = conditions.map((condition) => {
    const of = itemsAsked(model.network.graph, condition);
    const isWeight = of === 'edges' && condition.by === '@weight';
    return filterOf(condition, of, isWeight ? source.weights : (valuesOf(source, of, condition.by) ?? []));
  });
  const display = { ...given, filters: [...given.filters, ...filters] };
  const { hiddenNodes } = new Encoding(model, display);
  if (hiddenNodes.length > 0 && !hiddenNodes.includes(0)) warn('Nothing passes the filters.');
  return display;
}
