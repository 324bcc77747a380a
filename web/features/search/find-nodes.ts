// The matching behind the search box.
import type { Encoding } from '../../render/encoding.js';
import { nameWordsOf, plain, wordsOf } from '../../ui/name-words.js';

const MAX_RESULTS = 8;

/** What each way of matching a word costs. An initial is a guess, and the middle of a word a worse one. */
const COST = {
  same: 0,
  start: 2,
  initial: 3,
  skippedInitial: 4,
  inside: 6,
  spareWord: 0.1,
  otherOrder: 0.05,
};

/** Gives each word of the query one of the name's, the surest matches first. Infinite if one is left without. */
function wordsCost(query: string[], name: string[]): number {
  const free = [...name];
  let [left, cost] = [query, 0];
  const match = (price: number, fits: (asked: string, word: string) => boolean): void => {
    left = left.filter((asked) => {
      const at = free.findIndex((word) => fits(asked, word));
      if (at < 0) return true;
      free.splice(at, 1);
      cost += price;
      return false;
    });
  };
  match(COST.same, (asked, word) => asked === word);
  match(COST.start, (asked, word) => word.startsWith(asked));
  // Initials alone would offer every "E. W." for "Edward Witten".
  const isAnchored = query.some((asked) => asked.length > 1 && !left.includes(asked));
  if (isAnchored) match(COST.initial, (asked, word) => word.length === 1 && asked.startsWith(word));
  match(COST.inside, (asked, word) => word.includes(asked));
  // A middle initial that the name lacks.
  const maySkip = isAnchored && query.length - left.length >= 2 && left.every((asked) => asked.length === 1);
  if (left.length > 0 && !maySkip) return Infinity;
  return cost + COST.skippedInitial * left.length + COST.spareWord * free.length + COST.otherOrder;
}

/** Gives a function that finds the best matches among the nodes in view. Of equal ones, the most important is first. */
export function nodeFinder({ scope, hierarchy: { ranking } }: Encoding): (query: string) => number[] {
  const labels = scope.network.graph.nodes.map((_, node) => scope.labelOf(node));
  const joined = labels.map((label) => wordsOf(label).join(''));
  const names: string[][] = [];
  return (text) => {
    const query = wordsOf(text);
    const [whole, typed] = [query.join(''), plain(text).trim()];
    const long = query.filter((word) => word.length > 1);
    const keys = long.length > 0 ? long : query;
    const costOf = (node: number): number => {
      // Nothing but punctuation was typed.
      if (!whole) return typed && labels[node].includes(text.trim()) ? 0 : Infinity;
      if (!keys.some((word) => joined[node].includes(word))) return Infinity;
      if (joined[node] === whole) return plain(labels[node]).trim() === typed ? -1 : 0;
      const cost = wordsCost(query, (names[node] ??= nameWordsOf(labels[node])));
      if (cost < Infinity) return cost;
      return query.every((word) => joined[node].includes(word)) ? COST.inside * (query.length + 1) : Infinity;
    };
    const best: { node: number; cost: number }[] = [];
    for (const node of ranking) {
      const cost = scope.hiddenNodes[node] ? Infinity : costOf(node);
      if (cost >= (best[MAX_RESULTS - 1]?.cost ?? Infinity)) continue;
      best.splice(best.findLastIndex((other) => other.cost <= cost) + 1, 0, { node, cost });
      best.splice(MAX_RESULTS);
    }
    return best.map(({ node }) => node);
  };
}
