// The display options, checked against the network. A misspelt name would otherwise give a picture that ignores it.
import type { Columns } from '../diagram/columns/columns.js';
import type { DateOrder } from '../diagram/columns/timeline.js';
import type { Model } from '../diagram/model/model.js';
import { attributeOf } from '../diagram/network/network.js';
import type { MetricName } from '../diagram/types.js';
import type { Graph, Items } from '../graph.js';
import { METRICS } from '../jobs/metrics.js';
import { formatNumber } from '../numbers.js';
import { sizeScale } from '../state/scales/size-scale.js';
import { BUILT_IN, builtIn, CHANGE, metricOf, metricsOf, type BuiltIn } from '../state/scope/built-in.js';
import { periodsOf } from '../state/scope/periods.js';
import { Scope } from '../state/scope/scope.js';
import { SETTING_ROWS } from '../state/settings/display.js';
import type { Display } from '../state/settings/settings.js';
import type { TimeWindow } from '../state/settings/values.js';
import type { Command } from './arguments.js';
import { filterOf, type Condition } from './conditions.js';
import { progressOf, warn } from './messages.js';

const namesOf = (columns: BuiltIn[]): string[] => columns.map(({ name }) => name);

const has = (graph: Graph, of: Items, name: string, offered = namesOf(BUILT_IN[of])): boolean =>
  offered.includes(name) || graph[of].some((item) => attributeOf(item, name) !== undefined);

function unknown(kind: string, name: string, offered: string[]): Error {
  const bare = name.replace(/^@/, '').toLowerCase();
  const meant = offered.find((each) => each.slice(1).toLowerCase() === bare);
  const choices = name[0] === '@' && offered.length > 0 ? ` Built in are ${offered.join(', ')}.` : '';
  return new Error(`No ${kind} has an attribute "${name}".${meant ? ` Did you mean ${meant}?` : choices}`);
}

function itemsAsked(graph: Graph, { of, by }: Condition): Items {
  const sides = of ? [of] : (['nodes', 'edges'] as const);
  const found = sides.filter((side) => has(graph, side, by));
  if (found.length === 1) return found[0];
  if (found.length > 1) throw new Error(`Both nodes and edges have "${by}". Write node:${by} or edge:${by}.`);
  const offered = [...new Set(sides.flatMap((side) => namesOf(BUILT_IN[side])))];
  throw unknown(of?.slice(0, -1) ?? 'node or edge', by, offered);
}

function checkWindow(columns: Columns, { by, from, to }: TimeWindow, order?: DateOrder): void {
  const timeline = columns.timeline(by, order);
  if (!timeline || !(timeline.edges ?? timeline.nodes)?.some((spells) => spells?.length)) {
    const others = columns.times.join(', ');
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
  if (timeline.doubtfulOrder && !order)
    warn(
      `The dates in "${timeline.by}" are read with the ${timeline.doubtfulOrder} first. Use --date-order to say otherwise.`,
    );
}

/** All that can be checked before the layout, which may take long. */
export function checkDisplay(
  { network, columns }: Model,
  { display, conditions }: Command,
  stored?: DateOrder,
): void {
  const { graph } = network;
  for (const [setting, { column }] of SETTING_ROWS) {
    const name = display[setting] as string | undefined;
    if (!column || !name) continue;
    const { of, takesBuiltIn, isNumeric } = column;
    const offered = namesOf(takesBuiltIn ? BUILT_IN[of].filter((each) => each.isNumeric || !isNumeric) : []);
    if (!has(graph, of, name, offered)) throw unknown(of.slice(0, -1), name, offered);
  }
  const { sizeBy } = display;
  if (sizeBy && !builtIn('nodes', sizeBy) && !sizeScale(columns.values('nodes', sizeBy)))
    throw new Error(`The attribute "${sizeBy}" holds no number that can be a size.`);
  for (const id of [...(display.shownLabels ?? []), ...(display.hiddenLabels ?? [])]) network.node(id);
  for (const condition of conditions) itemsAsked(graph, condition);
  if (display.time) checkWindow(columns, display.time, display.dateOrder ?? stored);
}

const warned = new Set<MetricName>();

export async function measureAll(scope: Scope, names: MetricName[], { isExact }: Command): Promise<void> {
  for (const name of names) {
    const title = METRICS[name].title;
    const { samples } = await scope.measure(name, { maySample: !isExact, onProgress: progressOf(title) });
    if (!samples || warned.has(name)) continue;
    warned.add(name);
    warn(`${title} is estimated from ${formatNumber(samples)} start nodes. Use --exact for all.`);
  }
}

/** Adds the command's filters to a display, and works out the metrics that it reads. Clusters must be in place. */
export async function completeDisplay(model: Model, given: Display, command: Command): Promise<Display> {
  const { conditions } = command;
  const asked = [given.colorBy, given.sizeBy, given.edgeColorBy, ...conditions.map(({ by }) => by)];
  if (asked.includes(CHANGE) && !periodsOf({ columns: model.columns, display: given }))
    throw new Error(
      `${CHANGE} compares a time window with the one before it. Give --from a time after the first edge's.`,
    );
  const metrics = [...metricsOf(given), ...conditions.flatMap(({ by }) => metricOf(by) ?? [])];
  if (metrics.length + conditions.length + given.filters.length === 0 && !given.time) return given;
  const source = new Scope(model, { ...given, measure: 'all' });
  await measureAll(source, metrics, command);
  const filters = conditions.map((condition) => {
    const of = itemsAsked(model.network.graph, condition);
    return filterOf(condition, of, source.wholeValues({ of, by: condition.by }) ?? []);
  });
  const display = { ...given, filters: [...given.filters, ...filters] };
  const scope = new Scope(model, display);
  await measureAll(scope, metricsOf(display), command);
  const { hiddenNodes } = scope;

  if (hiddenNodes.length > 0 && !hiddenNodes.includes(0)) warn('Nothing passes the filters.');
  return display;
}
