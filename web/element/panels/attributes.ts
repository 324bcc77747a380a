import type { Attributes } from '../../graph.js';

const MOST_SAMPLED = 5000;
const MOST_NAMES = 200;

/** The names of the attributes that nodes or edges have with a fitting value. A large list is sampled. */
export function attributeNames(
  items: { attributes?: Attributes }[],
  fits = (value: unknown) => typeof value !== 'object',
): [string, string][] {
  const names = new Set<string>();
  for (
    let index = 0;
    index < items.length;
    index += index < MOST_SAMPLED ? 1 : Math.ceil(items.length / MOST_SAMPLED)
  ) {
    for (const [name, value] of Object.entries(items[index].attributes ?? {}))
      if (name && fits(value)) names.add(name);
  }
  return [...names].slice(0, MOST_NAMES).map((name) => [name, name]);
}
