import { overlaps } from '../diagram/columns/timeline.js';
import { hasDates } from '../diagram/columns/transfers.js';
import { startOf } from '../diagram/network/flows.js';
import { textOf } from '../diagram/network/network.js';
import type { Cluster } from '../diagram/scene/flat-scene.js';
import { counted, countedShown, formatAmount, formatNumber, type Format } from '../numbers.js';
import type { Encoding } from '../render/encoding.js';
import type { Suggestion, Target } from '../state/interaction/interaction.js';
import { bundleOf, flowsOn, type Line } from '../state/scope/bundles.js';
import type { Scope } from '../state/scope/scope.js';
import { amountText } from '../state/scope/sums.js';
import { columnCoverageOf, dateText, neighbourWords, spoken, titleIn } from '../state/scope/words.js';
import { flowText, flowTitle, heaviestFirst, totalText, weightText } from './flow-words.js';

const MAX_NAMES = 30;
const MAX_TITLES = 6;
const MAX_VALUE_LENGTH = 80;

/** What a tooltip shows and a screen reader says. */
export interface Description {
  title: string;
  /** It may have several lines. */
  facts: string;
  lines: string[];
  color?: string;
}

function shortList(items: string[], most: number): string[] {
  return items.length > most
    ? [...items.slice(0, most), `and ${formatNumber(items.length - most)} more`]
    : items;
}

export function membersByDegree({ network }: Encoding, members: number[]): number[] {
  return members.toSorted((a, b) => network.degree(b) - network.degree(a));
}

const namesOf = (encoding: Encoding, members: number[]): string =>
  shortList(
    membersByDegree(encoding, members).map((node) => encoding.scope.labelOf(node)),
    MAX_NAMES,
  ).join(', ');

/** The values that a node's colour and size stand for. */
function mappedValues(encoding: Encoding, node: number): string[] {
  return [...encoding.mapped].flatMap(([column, values]) => {
    const value = values[node];
    const text =
      typeof value === 'number' && (Math.abs(value % 1) > 0 || Math.abs(value) >= 1e6)
        ? formatAmount(value)
        : textOf(value);
    const covers = columnCoverageOf(encoding.scope, column);
    return text
      ? `${titleIn(encoding.scope, column)}${covers ? ` (${covers})` : ''}: ${text.slice(0, MAX_VALUE_LENGTH)}`
      : [];
  });
}

function describeNode(encoding: Encoding, node: number): Description {
  const { scene } = encoding;
  const home = scene.homeOf(node);
  const copies = home?.interior.arcs.filter((arc) => arc.node === node).length ?? 0;
  const neighbours = encoding.scope.neighboursOf(node);
  const reached = new Set(neighbours.map((other) => scene.homeOf(other)));
  const others = [...reached].filter((cluster) => cluster && cluster !== home).length;
  const facts = [
    countedShown(neighbours.length, encoding.scope.wholeDegree(node), ...neighbourWords(encoding.scope)),
    copies > 1 && `${copies} arcs`,
    others > 0 && `linked to ${counted(others, home ? 'other cluster' : 'cluster')}`,
  ];
  return {
    title: encoding.scope.labelOf(node),
    facts: facts.filter(Boolean).join(' · '),
    lines: mappedValues(encoding, node),
    color: copies > 0 ? encoding.arcColor(node) : encoding.scale?.colors[node],
  };
}

/** Names the two sides of a bundle: a node if all its ties end there, and otherwise their cluster. */
function sidesOf(encoding: Encoding, ties: number[]): string[] {
  const { network, scene } = encoding;
  const ends = ties.flatMap((tie) => [network.tieSource[tie], network.tieTarget[tie]]);
  return ends.slice(0, 2).map((node) => {
    const home = scene.homeOf(node);
    const isShared = ends.some((other) => other !== node && scene.homeOf(other) === home);
    return home && (isShared || home.interior.view === 'collapsed')
      ? encoding.scope.nameOf(home)
      : encoding.scope.labelOf(node);
  });
}

/** The two sides of several ties on one line, and what runs between them: in a directed network, each way by itself. */
export function summarize(
  encoding: Encoding,
  ties: number[],
  format?: Format,
): { title: string; totals: string[] } {
  const { network, scene } = encoding;
  const sides = sidesOf(encoding, ties);
  const flows = ties.flatMap((tie) => encoding.scope.shownFlows(tie));
  const bodyOf = (node: number): unknown => scene.homeOf(node) ?? node;
  const isOnward = (flow: number): boolean =>
    bodyOf(startOf(network, flow)) === bodyOf(network.tieSource[ties[0]]);
  const ways = [true, false].flatMap((way) => {
    const own = flows.filter((flow) => isOnward(flow) === way);
    const name = (way ? sides : sides.toReversed()).join(' → ');
    return own.length > 0 ? `${name}: ${totalText(encoding.scope, own, format)}` : [];
  });
  return {
    title: sides.join(' – '),
    totals: network.graph.directed ? ways : [totalText(encoding.scope, flows, format)],
  };
}

/** When each edge of one direction was, the earliest first. */
function datedLines(scope: Scope, [flow, other]: number[]): string[] {
  const { timeline, window } = scope;
  if (flow === undefined || other !== undefined || !scope.graph.directed || !hasDates(timeline)) return [];
  const edges = scope.edgesOfFlow(flow);
  const dates = edges.flatMap((edge) => {
    const spells = timeline.edges?.[edge] ?? [];
    const amount =
      scope.isWeighted && edges.length > 1 && spells.length === 1
        ? `: ${amountText(scope, [edge], formatAmount)}`
        : '';
    return spells
      .filter((spell) => !window || overlaps(spell, window))
      .map(({ start }) => ({ start, amount }));
  });
  return dates.sort((a, b) => a.start - b.start).map(({ start, amount }) => dateText(scope, start) + amount);
}

function describeTie(encoding: Encoding, line: Line): Description {
  const { network, isWeighted } = encoding.scope;
  const bundle = bundleOf(encoding.scope, line);
  const flows = flowsOn(encoding.scope, line);
  if (bundle.length > 1) {
    const { title, totals } = summarize(encoding, bundle);
    const texts = heaviestFirst(encoding.scope, flows).map((flow) => flowText(encoding.scope, flow));
    return { title, facts: totals.join('\n'), lines: shortList(texts, MAX_TITLES) };
  }
  const edges = flows.flatMap((flow) => encoding.scope.edgesOfFlow(flow));
  const labels = edges.flatMap((edge) => network.graph.edges[edge].label?.split('\n').filter(Boolean) ?? []);
  const factsOf = (flow: number): string => {
    const { length } = encoding.scope.edgesOfFlow(flow);
    const weight =
      flows.length > 1
        ? flowText(encoding.scope, flow)
        : isWeighted && `${spoken(encoding.scope, 'Weight')} ${weightText(encoding.scope, flow)}`;
    return [weight, length > 1 && counted(length, 'edge')].filter(Boolean).join(' · ');
  };
  return {
    title: flowTitle(encoding.scope, flows[0] ?? 2 * line.tie, flows.length > 1),
    facts: isWeighted || flows.length < 2 ? flows.map(factsOf).join('\n') : counted(edges.length, 'edge'),
    lines: shortList(
      labels.length > 0 ? [...new Set(labels)] : datedLines(encoding.scope, flows),
      MAX_TITLES,
    ),
  };
}

function describeCluster(encoding: Encoding, cluster: Cluster): Description {
  const { view, members } = cluster.interior;
  const shown = encoding.scope.shownMembers(cluster.interior);
  const kind = { chord: 'Chord diagram', matrix: 'Matrix', collapsed: 'Collapsed cluster' }[view];
  return {
    title: encoding.scope.nameOf(cluster),
    facts: `${kind} · ${countedShown(shown.length, members.length, 'member')}`,
    lines: view === 'collapsed' ? [namesOf(encoding, shown)] : [],
  };
}

export function describe(
  encoding: Encoding,
  target: Target,
  suggestions: Suggestion[] = [],
): Description | undefined {
  switch (target.kind) {
    case 'node':
      return describeNode(encoding, target.node);
    case 'tie':
      return describeTie(encoding, target);
    case 'cluster': {
      const cluster = encoding.scene.clusters.get(target.cluster);
      return cluster && describeCluster(encoding, cluster);
    }
    case 'region':
      return encoding.map?.describe(target);
    case 'suggestion': {
      const { members, name = 'Suggested cluster' } = suggestions[target.index];
      return { title: name, facts: counted(members.length, 'node'), lines: [namesOf(encoding, members)] };
    }
  }
}
