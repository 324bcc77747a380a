// Finds nodes that are likely one and the same. Names that are equal but for their spelling or word order are grouped
// by a key. Names that are only alike, by initials or by one letter, must also share a neighbour and not be linked.
// Those are found by blocking on a word and by the sorted neighbourhood method (Hernández and Stolfo), so that no step
// compares all pairs.
import type { Network } from '../../diagram/network/network.js';
import type { Task } from '../../slices.js';
import { nameWordsOf } from '../../ui/name-words.js';

/** From the surest to the least sure. */
const REASONS = [
  'Same name',
  'Same but for case, accents or punctuation',
  'Same words in another order',
  'Initials fit',
  'One letter differs',
] as const;

export interface Duplicates {
  /** The one whose name should stay is first. */
  nodes: number[];
  reason: (typeof REASONS)[number];
  /** The neighbours of at least two of them. */
  shared: number[];
}

/** A name that more nodes have is a kind or a placeholder, such as "Unknown". */
const MAX_GROUP = 8;
/** In a sorted list, each name is compared with so many of the next. */
const WINDOW = 6;
/** In a shorter word, one letter more often makes another name than a slip: Chen and Cheng, Zhang and Chang. */
const MIN_MISSPELT = 7;

const hasDigit = (word: string): boolean => /\p{N}/u.test(word);
const isInitial = (word: string): boolean => /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]$/u.test(word);
/** Initials and numbers mean something else in another order. */
const isOrdered = (word: string): boolean => word.length === 1 || hasDigit(word);

const keyOf = (words: string[]): string =>
  [...words.filter((word) => !isOrdered(word)).sort(), ...words.filter(isOrdered)].join(' ');

const WRITTEN_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
/** Shorter words that are run together make another name: Li Na and Lina. */
const MIN_JOINED = 8;

/** A name with its umlauts written out and its words run together, so that Müller is Mueller, and Anti-spoofing is Antispoofing. */
function spellingOf(name: string): string {
  const words = nameWordsOf(
    name.normalize('NFC').replace(/[äöüøå]/gi, (letter) => WRITTEN_OUT[letter.toLowerCase()]),
  );
  const joined = words.join('');
  return joined.length < MIN_JOINED || words.some(isOrdered) ? words.join(' ') : joined;
}

/** Whether two names with one surname have given names that fit: "E" and "Edward", or "D" and "D H". */
function initialsFit(one: string[], other: string[]): boolean {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  const fits = (a: string, b: string): boolean =>
    a === b || (isInitial(a) && b.startsWith(a)) || (isInitial(b) && a.startsWith(b));
  // Henry I is not short for Henry II.
  if (short.some((word, at) => word !== long[at] && /^[ivx]+$/.test(word + long[at]))) return false;
  return short.every((word, at) => fits(word, long[at])) && long.slice(short.length).every(isInitial);
}

/** Whether one letter of one long word is added, left out, changed, or swapped with the next. */
function isMisspelt(one: string[], other: string[]): boolean {
  if (one.length !== other.length) return false;
  const at = one.findIndex((word, index) => word !== other[index]);
  if (at < 0 || one.some((word, index) => index > at && word !== other[index])) return false;
  const [a, b] = [one[at], other[at]];
  const length = Math.max(a.length, b.length);
  if (length < MIN_MISSPELT || hasDigit(a + b)) return false;
  let [start, end] = [0, 0];
  while (a[start] === b[start]) start++;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  const isSwap = a.length === b.length && a[start] === b[start + 1] && a[start + 1] === b[start];
  return length - start - end <= (isSwap ? 2 : 1);
}

function sharedNeighbours(network: Network, nodes: number[]): number[] {
  const [seen, shared] = [new Set<number>(), new Set<number>()];
  for (const other of nodes.flatMap((node) => network.neighboursOf(node)))
    if (!nodes.includes(other)) (seen.has(other) ? shared : seen).add(other);
  return [...shared];
}

function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The surest first, and of those as sure, those that share the most neighbours. */
export function* findDuplicates(network: Network, labelOf: (node: number) => string): Task<Duplicates[]> {
  const words: string[][] = [];
  const byKey = new Map<string, number[]>();
  const keyBySpelling = new Map<string, string>();
  const twins: [string, string][] = [];
  for (let node = 0; node < network.nodeCount; node++) {
    words.push(nameWordsOf(labelOf(node)));
    if (words[node].length > 0) {
      const spelling = spellingOf(labelOf(node));
      const [key, twin] = [keyOf(words[node]), keyBySpelling.get(spelling)];
      addTo(byKey, key, node);
      if (twin === undefined) keyBySpelling.set(spelling, key);
      else twins.push([twin, key]);
    }
    if (node % 256 === 0) yield;
  }

  for (const keys of twins) {
    const [one, other] = keys.map((key) => byKey.get(key) ?? []);
    if (one === other) continue;
    for (const node of other) {
      one.push(node);
      byKey.set(keyOf(words[node]), one);
    }
  }

  const found: Duplicates[] = [];
  const byDegree = (a: number, b: number): number => network.degree(b) - network.degree(a);
  const byWord = new Map<string, { node: number; key: string }[]>();
  const spellings: { node: number; key: string }[] = [];
  const backwards: { node: number; key: string }[] = [];
  for (const nodes of new Set(byKey.values())) {
    if (nodes.length > MAX_GROUP) continue;
    const [node] = nodes.sort(byDegree);
    const agree = (text: (each: number) => string): boolean =>
      nodes.every((each) => text(each) === text(node));
    if (nodes.length > 1) {
      const rank = agree((each) => labelOf(each).trim())
        ? 0
        : agree((each) => words[each].join(' ')) || !agree((each) => keyOf(words[each]))
          ? 1
          : 2;
      found.push({ nodes, reason: REASONS[rank], shared: sharedNeighbours(network, nodes) });
    }
    const name = words[node];
    // A surname stands first or last.
    for (const at of name.length > 1 ? [0, name.length - 1] : [])
      if (!isOrdered(name[at])) addTo(byWord, name[at], { node, key: name.toSpliced(at, 1).join(' ') });
    if (name.some((word) => word.length >= MIN_MISSPELT - 1)) {
      const key = name.join(' ');
      spellings.push({ node, key });
      backwards.push({ node, key: key.split('').reverse().join('') });
    }
    if (node % 256 === 0) yield;
  }

  const offered = new Set<string>();
  type Entry = (typeof spellings)[number];
  function* compare(
    list: Entry[],
    reason: Duplicates['reason'],
    areAlike: (a: Entry, b: Entry) => boolean,
    order: (a: number, b: number) => number,
  ): Task {
    list.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    for (const [at, entry] of list.entries()) {
      for (const other of list.slice(at + 1, at + 1 + WINDOW)) {
        if (entry.node === other.node || !areAlike(entry, other)) continue;
        const nodes = [entry.node, other.node].sort((a, b) => order(a, b) || a - b);
        if (offered.has(nodes.join()) || network.neighboursOf(nodes[1]).includes(nodes[0])) continue;
        offered.add(nodes.join());
        const shared = sharedNeighbours(network, nodes);
        if (shared.length > 0) found.push({ nodes, reason, shared });
      }
      if (at % 64 === 0) yield;
    }
  }
  const fullestFirst = (a: number, b: number): number => words[b].join('').length - words[a].join('').length;
  const haveInitials = (a: Entry, b: Entry): boolean =>
    a.key[0] === b.key[0] && initialsFit(a.key.split(' '), b.key.split(' '));
  for (const list of byWord.values())
    if (list.length > 1) yield* compare(list, REASONS[3], haveInitials, fullestFirst);
  // A slip leaves either the start of a name as it was, or its end.
  for (const list of [spellings, backwards])
    yield* compare(list, REASONS[4], (a, b) => isMisspelt(words[a.node], words[b.node]), byDegree);

  return found.sort(
    (a, b) => REASONS.indexOf(a.reason) - REASONS.indexOf(b.reason) || b.shared.length - a.shared.length,
  );
}
