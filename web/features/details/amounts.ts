// The amounts that details give: a node's totals and metrics, and the sums round several nodes.
import type { Measured } from '../../diagram/columns/measure.js';
import { METRIC_NAMES, METRICS } from '../../jobs/metrics.js';
import { counted, formatAmount, formatExact, type Format } from '../../numbers.js';
import { metricNotes } from '../../render/keys/legend.js';
import type { Scope, Weighed } from '../../state/scope/scope.js';
import { amountText, edgesRound, type Way } from '../../state/scope/sums.js';
import { capitalized, coverageOf, titleIn } from '../../state/scope/words.js';
import { h } from '../../ui/dom.js';
import { attributeFacts } from '../../ui/lists.js';

type Fact = [string, HTMLElement];

function sumText(of: Weighed, edges: number[], isWeighted: boolean, format: Format): string {
  const count = counted(edges.length, 'edge');
  const weights = edges.map((edge) => of.weights[edge]);
  if (!isWeighted || weights.every((weight) => weight === 1)) return count;
  if (weights.every((weight) => weight === undefined)) return `${count}, weight missing`;
  return `${amountText(of, edges, format)} on ${count}`;
}

/** A figure of what is shown, and under it the whole network's where that differs. */
function shownAndAll(textsOf: (format: Format) => string[], note?: string): HTMLElement {
  const linesOf = (format: Format): string[] => {
    const [shown, all] = textsOf(format);
    return shown === all ? [all] : [`${shown} shown`, `${all} in all`];
  };
  const lines = linesOf(formatAmount).map((text, line) => h('div', { class: line > 0 && 'muted' }, text));
  return h('div', { title: note ?? linesOf(formatExact).join('\n') }, ...lines);
}

/** Names what the figures after it cover, unless that is the whole network. */
export const coverageFact = (scope: Scope): [string, string | false] => [
  'Shown',
  scope.isPartial && capitalized(coverageOf(scope)),
];

/** The sums of the edges round some nodes. `ways` gives each fact its name, and the edges that it adds up. */
function sumFacts(scope: Scope, nodes: number[], ways: Record<string, Way[]>): Fact[] {
  const { whole, columns } = scope;
  const [shown, all] = [
    edgesRound(scope, nodes),
    edgesRound(
      whole,
      nodes.map((node) => columns.inWhole('nodes', node)),
    ),
  ];
  // A focus may have only edges of weight 1.
  const { isWeighted } = columns.whole.weighing(scope.display.weightBy).value;
  return Object.entries(ways).map(([name, own]) => [
    name,
    shownAndAll((format) => [
      sumText(
        scope,
        own.flatMap((way) => shown[way]),
        isWeighted,
        format,
      ),
      sumText(
        whole,
        own.flatMap((way) => all[way]),
        isWeighted,
        format,
      ),
    ]),
  ]);
}

/** What a node sends and receives. A loop is both. */
export const totalFacts = (scope: Scope, node: number): Fact[] =>
  sumFacts(
    scope,
    [node],
    scope.graph.directed
      ? { 'Total out': ['out', 'inside'], 'Total in': ['in', 'inside'] }
      : { Total: ['out', 'inside'] },
  );

/** What runs among several nodes, and between them and the rest. */
export const groupFacts = (scope: Scope, nodes: number[]): Fact[] =>
  sumFacts(
    scope,
    nodes,
    scope.graph.directed
      ? { 'Among them': ['inside'], 'Out of them': ['out'], 'Into them': ['in'] }
      : { 'Among them': ['inside'], 'With others': ['out'] },
  );

/** Those that have been worked out. */
export function metricFacts(scope: Scope, node: number): Fact[] {
  return METRIC_NAMES.flatMap((name): Fact[] => {
    const whole = scope.columns.measured(name, scope.display);
    if (!whole) return [];
    const shown = scope.measuresShown ? scope.measured(name) : undefined;
    const textOf = ({ values, samples }: Measured, format: Format): string =>
      format(values[node]) + (samples === undefined ? '' : ' (estimate)');
    const note = metricNotes(scope, `@${name}`).join(' ');
    const figure =
      shown || !scope.isPartial || METRICS[name].isGrouping
        ? shownAndAll((format) => [shown ?? whole, whole].map((each) => textOf(each, format)), note)
        : h('span', { title: note }, `${textOf(whole, formatAmount)} in all`);
    return [[titleIn(scope, `@${name}`), figure]];
  });
}

/** A node's attributes, with a count of papers that follows the scope. */
export function nodeAttributeFacts(scope: Scope, node: number): [string, string | HTMLElement][] {
  const { attributes = {} } = scope.graph.nodes[node];
  const names = Object.keys(attributes);
  return attributeFacts(attributes, scope.display.legendNames).map(([title, text], at) => {
    if (!scope.countsPapers('nodes', names[at])) return [title, text];
    const shown = String(scope.reader('nodes', names[at])?.(node));
    return [title, shownAndAll(() => [shown, text])];
  });
}
