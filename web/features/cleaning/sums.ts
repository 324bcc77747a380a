// Finds the nodes whose flows add up those of others, as "World" and "G-7" do in a table of trade. A node's flows with
// its partners are a vector. Its parts are chosen among the nodes that it covers, by least squares with each share
// between 0 and 1 (coordinate descent), and then rounded. That it covers others says little, as any large node does.
// That their sum matches it at nearly every partner is hardly chance.
import { flowFrom, flowsOf } from '../../diagram/network/flows.js';
import type { Network } from '../../diagram/network/network.js';
import type { Task } from '../../slices.js';

export interface Sum {
  node: number;
  /** Largest first. */
  parts: number[];
  /** Whether it is what the node sends that adds up, or what it receives. */
  isOut: boolean;
  /** It matches to the last digits. It does not if some of its parts are not in the network. */
  isExact: boolean;
}

/** These bound the work on a large network. Totals are among its largest nodes, and show in their largest flows. */
const MAX_CANDIDATES = 150;
const MAX_PARTNERS = 80;
const MAX_FITTED = 250;
const SWEEPS = 300;
/** A few amounts, or many equal ones such as counts of papers, add up by chance. */
const MIN_AMOUNTS = 5;
const MIN_DISTINCT_SHARE = 0.7;
/** Published figures are rounded, and a few are revised apart from their totals. */
const ROUNDING = 0.02;
const MAX_EXCEPTIONS = 0.1;
/** At the median partner: the share that chosen parts must make up, and that all other nodes together must. */
const MIN_SHARE = 0.9;
const MIN_SHARE_OF_ALL = 0.6;
/** A total of everything has about half of all weight. A hub with much less only outweighs its own circle. */
const MIN_WEIGHT_OF_ALL = 0.2;
/** Figures of four digits add up to within this. */
const EXACT = 0.001;

const quantile = (values: Float64Array, at: number): number =>
  values.toSorted()[Math.floor(at * values.length)];
const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** Another node's flows with a candidate's partners, as shares of the candidate's. */
type Shares = [node: number, shares: Float64Array];

const isCovered = (shares: Float64Array): boolean =>
  shares.reduce((count, share) => count + Number(share > 1 + ROUNDING), 0) <= MAX_EXCEPTIONS * shares.length;

/** The others whose shares come nearest to 1 at each partner. */
function fit(others: Shares[]): Shares[] {
  const rest = new Float64Array(others[0][1].length).fill(1);
  const taken = new Float64Array(others.length);
  const sweep = (choose: (best: number) => number): number => {
    let change = 0;
    others.forEach(([, shares], index) => {
      let [along, square] = [0, 0];
      for (let at = 0; at < rest.length; at++) {
        along += shares[at] * rest[at];
        square += shares[at] * shares[at];
      }
      const step = choose(taken[index] + along / square || 0) - taken[index];
      for (let at = 0; at < rest.length; at++) rest[at] -= step * shares[at];
      taken[index] += step;
      change += Math.abs(step);
    });
    return change;
  };
  for (let round = 0; round < SWEEPS && sweep((best) => Math.min(1, Math.max(0, best))) > 1e-4; round++);
  for (let round = 0; round < SWEEPS && sweep((best) => Number(best > 0.5)) > 0; round++);
  return others.filter((_, index) => taken[index] === 1);
}

/** The share that parts make up at a quantile of the partners, or 0 if they are no parts of the candidate. */
function shareOf(parts: Shares[], rank = 0.5): number {
  if (parts.length < 2) return 0;
  const [sums, counts] = [0, 1].map(() => new Float64Array(parts[0][1].length));
  for (const [, shares] of parts) {
    shares.forEach((share, at) => {
      sums[at] += share;
      counts[at] += Number(share > 0);
    });
  }
  // Where each partner has one part, nothing was added up.
  return isCovered(sums) && quantile(counts, 0.5) >= 2 ? quantile(sums, rank) : 0;
}

function* sumsOneWay(network: Network, flows: Float64Array, isOut: boolean): Task<Sum[]> {
  const amountAt = (tie: number, node: number, leaves: boolean): number => {
    const other = network.across(tie, node);
    return other === node ? 0 : Math.max(0, flows[flowFrom(network, tie, leaves ? node : other)] || 0);
  };
  const strengths = new Float64Array(network.nodeCount).map((_, node) =>
    network.tiesAt.at(node).reduce((sum, tie) => sum + amountAt(tie, node, isOut), 0),
  );
  const candidates = [...strengths.keys()]
    .filter((node) => network.degree(node) >= MIN_AMOUNTS)
    .sort((a, b) => strengths[b] - strengths[a])
    .slice(0, MAX_CANDIDATES);
  const found = new Map<number, Sum>();
  let weight = sumOf(strengths);
  // The smallest first, so that a total's parts are not totals themselves.
  for (const node of candidates.reverse()) {
    yield;
    const partners = Array.from(network.tiesAt.at(node), (tie) => [
      network.across(tie, node),
      amountAt(tie, node, isOut),
    ])
      .filter(([, amount]) => amount > 0)
      .sort((a, b) => b[1] - a[1])
      .slice(0, MAX_PARTNERS);
    const distinct = new Set(partners.map(([, amount]) => amount)).size;
    if (distinct < Math.max(MIN_AMOUNTS, MIN_DISTINCT_SHARE * partners.length)) continue;

    const sharesOf = new Map<number, Float64Array>();
    partners.forEach(([partner, amount], at) => {
      for (const tie of network.tiesAt.at(partner)) {
        const [other, share] = [network.across(tie, partner), amountAt(tie, partner, !isOut) / amount];
        if (other === node || share === 0 || found.has(other)) continue;
        const shares = sharesOf.get(other) ?? new Float64Array(partners.length);
        shares[at] = share;
        sharesOf.set(other, shares);
      }
    });
    const all = [...sharesOf]
      .map((other) => ({ other, size: sumOf(other[1]) }))
      .sort((a, b) => b.size - a.size)
      .map(({ other }) => other);
    const covered = all.filter(([, shares]) => isCovered(shares)).slice(0, MAX_FITTED);
    const isWhole = strengths[node] >= MIN_WEIGHT_OF_ALL * weight && shareOf(all) >= MIN_SHARE_OF_ALL;
    const parts = isWhole ? all : covered.length < 2 ? [] : fit(covered);
    const share = shareOf(parts);
    const isExact = share <= 1 + EXACT && shareOf(parts, MAX_EXCEPTIONS) >= 1 - EXACT;
    // Enough free choices fit any few amounts roughly, so then only an exact match counts.
    const isEasy = covered.length > 2 * partners.length || partners.length < 4 * MIN_AMOUNTS;
    if (!isWhole && !isExact && (isEasy || share < MIN_SHARE)) continue;
    found.set(node, { node, parts: parts.map(([part]) => part), isOut, isExact });
    weight -= strengths[node];
  }
  return [...found.values()];
}

/** Each node once. */
export function* findSums(network: Network, weightBy: string): Task<Map<number, Sum>> {
  const flows = flowsOf(network, weightBy);
  const sums = yield* sumsOneWay(network, flows, false);
  if (network.graph.directed) sums.unshift(...(yield* sumsOneWay(network, flows, true)));
  return new Map(sums.map((sum) => [sum.node, sum]));
}
