// Numbers as people read them.

export const formatNumber = (value: number): string =>
  value.toLocaleString(
    'en',
    Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 },
  );

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** As `counted`, and out of how many if some are hidden. */
export const countedShown = (shown: number, all: number, noun: string): string =>
  shown < all ? `${formatNumber(shown)} of ${counted(all, noun)} shown` : counted(all, noun);

/** From a million up, three digits and a word, or a letter where space is short: 154 billion, or 154B. */
export const formatAmount = (value: number, compactDisplay: 'long' | 'short' = 'long'): string =>
  Math.abs(value) < 1e6
    ? formatNumber(value)
    : value.toLocaleString('en', { notation: 'compact', compactDisplay, maximumSignificantDigits: 3 });

/** Every digit, short of the rounding errors of a sum. */
export const formatExact = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: Number.isInteger(value) ? 21 : 15 });

/** How often each item comes. */
export function tally<Item>(items: Iterable<Item>): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
