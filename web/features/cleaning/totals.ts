// Nodes that are likely totals of others, by their names and by their flows.
import { flowsOf } from '../../diagram/network/flows.js';
import type { Network } from '../../diagram/network/network.js';
import { counted } from '../../numbers.js';
import type { Task } from '../../slices.js';
import { findSums, type Sum } from './sums.js';
import { wordsOf } from '../../ui/name-words.js';

export interface Total {
  node: number;
  reason: string;
  /** The nodes that it adds up, if they are known. */
  parts: number[];
  /** False if only its name speaks for it: Total is a company too. */
  isLikely: boolean;
}

/** Both match a name's words, joined by spaces. */
const TOTAL_NAME =
  /^(?:(?:grand |sub ?)?total[es]?(?: .+)?|.+ (?:sub)?total|sum|summe|(?:ins)?gesamt|overall|all(?: (?!other)\p{L}+s)?|world(?:wide)?|wld|monde|mundo|welt)$/u;
const BLOC_NAME =
  /^(?:(?:eu|ea) ?\d\d(?: \d{4})?|eu|european union|euro ?(?:area|zone)(?: \d\d)?|g ?(?:7|8|20|77)|oecd|ocde|asean|apec|brics|opec|efta|nafta|usmca|mercosur)$/;

function nameReason(label: string): string | undefined {
  const name = wordsOf(label).join(' ');
  if (TOTAL_NAME.test(name)) return 'Named like a total';
  return BLOC_NAME.test(name) ? 'Named like a group of countries' : undefined;
}

function sumReason(
  { graph }: Network,
  { parts, isOut, isExact }: Sum,
  labelOf: (node: number) => string,
): string {
  const subject = graph.directed ? `What it ${isOut ? 'sends' : 'receives'} is` : 'Its weights are';
  const names = parts.slice(0, 3).map(labelOf).join(', ');
  const list = parts.length > 3 ? `${counted(parts.length, 'other')} (${names}…)` : names;
  return `${subject} ${isExact ? '' : 'roughly '}the sum of ${list}`;
}

/** Says whether a node's flows are on average heavier than those of most nodes. */
function heavinessTest(network: Network, weightBy: string): (node: number) => boolean {
  const flows = flowsOf(network, weightBy);
  const means = new Float64Array(network.nodeCount).map((_, node) => {
    const own = [...network.tiesAt.at(node)]
      .flatMap((tie) => [flows[2 * tie], flows[2 * tie + 1]])
      .filter(Boolean);
    return own.reduce((sum, flow) => sum + Math.abs(flow), 0) / own.length || 0;
  });
  const sorted = means.filter(Boolean).sort();
  // A total of two like nodes is twice their size.
  return (node) => means[node] >= 2 * sorted[sorted.length >> 1];
}

/** The likely ones first, and of those the ones with the most parts. */
export function* findTotals(
  network: Network,
  labelOf: (node: number) => string,
  weightBy: string,
): Task<Total[]> {
  const sums = yield* findSums(network, weightBy);
  const totals: Total[] = [];
  let isHeavy: ((node: number) => boolean) | undefined;
  for (let node = 0; node < network.nodeCount; node++) {
    if (node % 256 === 0) yield;
    const [sum, named] = [sums.get(node), nameReason(labelOf(node))];
    if (sum) {
      const reason = [named, sumReason(network, sum, labelOf)].filter(Boolean).join('. ');
      totals.push({ node, reason, parts: sum.parts, isLikely: true });
    } else if (named) {
      const isLikely = (isHeavy ??= heavinessTest(network, weightBy))(node);
      const reason = `${named}, ${isLikely ? 'and far heavier than most nodes' : 'but its weights do not show it'}`;
      totals.push({ node, reason, parts: [], isLikely });
    }
  }
  return totals.sort((a, b) => Number(b.isLikely) - Number(a.isLikely) || b.parts.length - a.parts.length);
}
