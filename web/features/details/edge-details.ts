import { summarize } from '../../interact/describe.js';
import { flowText, flowTitle, heaviestFirst, totalText, weightText } from '../../interact/flow-words.js';
import { formatAmount, formatExact } from '../../numbers.js';
import type { Encoding } from '../../render/encoding.js';
import { selectedNodes } from '../../state/interaction/interaction.js';
import { bundleOf, flowsOn, type Line } from '../../state/scope/bundles.js';
import { spoken, weightWord } from '../../state/scope/words.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { attributeFacts, facts, nodeList, pagedList, type Details } from '../../ui/lists.js';
import { muted } from '../../ui/widgets.js';
import { coverageFact } from './amounts.js';

const MAX_EDGES = 50;

/** A large weight is given both for reading and exactly. */
export const inFull = (weight: number): string =>
  Math.abs(weight) < 1e6 ? formatExact(weight) : `${formatAmount(weight)} (${formatExact(weight)})`;

function bundleDetails(host: Host, encoding: Encoding, ties: number[]): Details {
  const { network, isWeighted } = encoding.scope;
  const { title, totals } = summarize(encoding, ties, inFull);
  const flows = ties.flatMap((tie) => encoding.scope.shownFlows(tie));
  const list = pagedList(host, 'Edges', heaviestFirst(encoding.scope, flows), (flow) => ({
    name: flowTitle(encoding.scope, flow),
    note: isWeighted
      ? weightText(encoding.scope, flow, (weight) => formatAmount(weight, 'short'))
      : undefined,
    title: flowText(encoding.scope, flow, formatExact),
    nodes: [network.tieSource[flow >> 1], network.tieTarget[flow >> 1]],
    onclick: () =>
      host.store.setInteraction({ selection: { kind: 'tie', tie: flow >> 1, isBundle: false, flow } }),
  }));
  return { title, body: [facts([coverageFact(encoding.scope)]), ...totals.map(muted), list] };
}

/** The edges of one direction. */
function flowFacts(encoding: Encoding, flow: number): Details['body'] {
  const { graph } = encoding.network;
  const all = encoding.scope.edgesOfFlow(flow);
  const edges = all.slice(0, MAX_EDGES).map((index) => {
    const edge = graph.edges[index];
    const weight = encoding.scope.weights[index];
    return facts([
      [spoken(encoding.scope, 'Weight'), weight === undefined ? 'missing' : inFull(weight)],
      ['Label', edge.label],
      ...attributeFacts(edge.attributes).filter(
        ([name, value]) =>
          !['weight', 'value', 'label', weightWord(encoding.scope).toLowerCase()].includes(
            name.toLowerCase(),
          ) ||
          (value !== edge.label && value !== String(edge.weight)),
      ),
    ]);
  });
  return [all.length > 1 && muted(totalText(encoding.scope, [flow], inFull)), ...edges];
}

export function tieDetails(host: Host, encoding: Encoding, line: Line): Details {
  const { tie } = line;
  const bundle = bundleOf(encoding.scope, line);
  if (bundle.length > 1) return bundleDetails(host, encoding, bundle);
  const meant = flowsOn(encoding.scope, line);
  const [first = 2 * tie] = meant;
  // The way back is always at hand, under its own heading.
  const flows = [first, first ^ 1].filter((flow) => !Number.isNaN(encoding.scope.flows[flow]));
  const headingOf = (flow: number): HTMLElement =>
    h('h3', {}, flowTitle(encoding.scope, flow), encoding.scope.hiddenFlows[flow] ? ' (hidden)' : '');
  return {
    title: flowTitle(encoding.scope, first, meant.length > 1),
    body: [
      facts([coverageFact(encoding.scope)]),
      ...flows.flatMap((flow) => [flows.length > 1 && headingOf(flow), ...flowFacts(encoding, flow)]),
      nodeList(host, encoding, 'Ends', selectedNodes(encoding.scope, { kind: 'tie', tie, flow: first })),
    ],
  };
}
