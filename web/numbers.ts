// Numbers as people read them.

export type Format = (value: number) => string;

// Making a formatter takes a hundred times as long as using one.
const withDigits = (digits: number): Intl.NumberFormat =>
  new Intl.NumberFormat('en', { maximumSignificantDigits: digits });
const [SMALL, FRACTION, WHOLE] = [3, 15, 21].map(withDigits);
const USUAL = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });

export const formatNumber = (value: number): string => (Math.abs(value) < 1 ? SMALL : USUAL).format(value);

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(count)} ${count === 1 ? noun : plural}`;

/** As `counted`, and out of how many if some are hidden. */
export const countedShown = (shown: number, all: number, noun: string, plural?: string): string =>
  shown < all ? `${formatNumber(shown)} of ${counted(all, noun, plural)} shown` : counted(all, noun, plural);

/** From a million up, three digits and a word, or a letter where space is short: 154 billion, or 154B. Cents have two. */
export const formatAmount = (value: number, compactDisplay: 'long' | 'short' = 'long'): string =>
  Math.abs(value) < 1e6
    ? formatNumber(value).replace(/(?<=\d{3}\.\d)$/, '0')
    : value.toLocaleString('en', { notation: 'compact', compactDisplay, maximumSignificantDigits: 3 });

/** Every digit, short of the rounding errors of a sum. */
export const formatExact = (value: number): string =>
  (Number.isInteger(value) ? WHOLE : FRACTION).format(value);

/** How often each item comes. */
export function tally<Item>(items: Iterable<Item>): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
