import { seeded } from './networks.mjs';

const ODD_VALUES = [
  null,
  true,
  -1,
  0,
  0.5,
  2 ** 31,
  -1e15,
  1e308,
  1e-300,
  '',
  'matrix',
  'chord',
  [],
  [[]],
  {},
];

export const REFUSAL =
  /^This (?:ChordLink document is damaged: |is not a ChordLink|document is from a newer)/;

/** Walks down at random, mostly into one part, and changes what it ends at. */
function mutate(document, part, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const canEnter = (value) => typeof value === 'object' && value !== null && Object.keys(value).length > 0;
  let owner = random() < 0.7 && canEnter(document[part]) ? document[part] : document;
  let key = pick(Object.keys(owner));
  while (canEnter(owner[key]) && random() < 0.93) [owner, key] = [owner[key], pick(Object.keys(owner[key]))];
  pick([
    () => (owner[key] = structuredClone(pick(ODD_VALUES))),
    () => (owner[key] = structuredClone(pick(Object.values(owner)))),
    () => (owner[key] = Number(owner[key]) + pick([-1, 1, 0.01])),
    () => (Array.isArray(owner) ? owner.splice(Number(key), 1) : delete owner[key]),
  ])();
}

/** A document's JSON text with one or two faults in it. */
export function mutated(text, part, seed) {
  const [document, random] = [JSON.parse(text), seeded(seed * 1009)];
  for (let count = 0; count <= seed % 2; count++) mutate(document, part, random);
  return JSON.stringify(document);
}
