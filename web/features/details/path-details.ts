import { hasDates } from '../../diagram/columns/transfers.js';
import { flowFrom, startOf } from '../../diagram/network/flows.js';
import type { Path } from '../../diagram/network/network.js';
import { flowTitle, weightText } from '../../interact/flow-words.js';
import { counted, formatAmount, formatExact, type Format } from '../../numbers.js';
import type { Encoding } from '../../render/encoding.js';
import type { PathSelection } from '../../state/interaction/interaction.js';
import { isRoundTrip } from '../../state/interaction/paths.js';
import type { Scope } from '../../state/scope/scope.js';
import { withCurrency } from '../../state/scope/sums.js';
import { dateText } from '../../state/scope/words.js';
import type { Host } from '../../ui/feature.js';
import { facts, nodeList, type Details } from '../../ui/lists.js';
import { muted, orderChoice } from '../../ui/widgets.js';
import { coverageFact } from './amounts.js';
import { inFull } from './edge-details.js';

interface Step {
  flow: number;
  /** Nothing where it is missing. */
  weight?: number;
  date?: string;
  amount(this: void, format: Format): string;
}

/** Each is one dated edge, or else all edges along the path, or against it where only those are in view. */
function stepsOf(scope: Scope, { nodes, ties, steps }: Path): Step[] {
  const { network, hiddenFlows, missingFlows, flows } = scope;
  return ties.map((tie, at): Step => {
    const onward = flowFrom(network, tie, nodes[at]);
    const flow = hiddenFlows[onward] && !hiddenFlows[onward ^ 1] ? onward ^ 1 : onward;
    if (!steps)
      return {
        flow,
        weight: missingFlows[flow] ? undefined : flows[flow],
        amount: (format) => weightText(scope, flow, format),
      };
    const { edge, time, weight } = steps[at];
    const isMissing = scope.weights[edge] === undefined;
    const amount = (format: Format): string =>
      isMissing ? 'missing' : withCurrency(scope, edge, format(weight));
    return { flow, weight: isMissing ? undefined : weight, date: dateText(scope, time), amount };
  });
}

export function pathDetails(host: Host, encoding: Encoding, selection: PathSelection): Details {
  const { scope } = encoding;
  const { network, isWeighted, timeline } = scope;
  const { from, to, path } = selection;
  if (!path)
    return {
      title: 'No path',
      body: [muted(`Nothing in view connects ${scope.labelOf(from)} with ${scope.labelOf(to)}.`)],
    };
  const steps = stepsOf(scope, path);
  const [least] = steps
    .filter(({ weight }) => weight !== undefined)
    .sort((a, b) => Number(a.weight) - Number(b.weight));
  const textOf = ({ flow, amount }: Step, format: Format): string =>
    flowTitle(scope, flow) + (isWeighted ? `: ${amount(format)}` : '');
  const noteOf = (index: number): string => {
    if (index === 0) return 'start';
    const { flow, date, amount } = steps[index - 1];
    const isBack = network.graph.directed && startOf(network, flow) === path.nodes[index];
    const parts = [date, isWeighted && amount((weight) => formatAmount(weight, 'short'))].filter(Boolean);
    return `${parts.join(' · ') || index}${isBack ? ' back' : ''}`;
  };
  const isTrip = isRoundTrip(selection);
  const ignored = path.againstArrows
    ? 'No path follows the arrows, so this one ignores them.'
    : selection.inOrder &&
      !path.steps &&
      hasDates(timeline) &&
      'No path keeps to this order of time, so this one ignores the dates.';
  return {
    title: isTrip ? 'Round trip' : 'Shortest path',
    body: [
      facts([coverageFact(scope), ['Least step', isWeighted && least && textOf(least, inFull)]]),
      !isTrip && orderChoice(timeline, selection, (order) => host.store.showPath(from, to, order)),
      ignored ? muted(ignored) : undefined,
      nodeList(host, encoding, counted(steps.length, 'step'), path.nodes, noteOf, (index) =>
        index > 0 ? textOf(steps[index - 1], formatExact) : '',
      ),
    ],
  };
}
