import { expect, test, vi } from 'vitest';
import { BoxIndex } from '../../../web/interact/box-index.js';
import { range } from '../../support/topologies.mjs';

test('finds the same items before and after their trees are built, and after they move', async () => {
  const places = range(100_000).map((item) => item % 1000);
  let scanned = 0;
  const index = new BoxIndex(
    places.length,
    (item) => ({ left: places[item], right: places[item], top: 0, bottom: 0 }),
    (item, { left, right }) => ++scanned > 0 && places[item] >= left && places[item] <= right,
  );
  const box = { left: 6.5, right: 7.5, top: -1, bottom: 1 };
  const found = () => [...new Set(index.near(box))].sort((a, b) => a - b);
  const sevens = range(100).map((row) => 1000 * row + 7);
  expect(found()).toEqual(sevens);
  await vi.dynamicImportSettled();
  expect(found()).toEqual(sevens);
  places[0] = places[99_999] = 7;
  index.noteMoved(2, (at) => [0, 99_999][at]);
  for (let search = 0; search < 13; search++) expect(found()).toEqual([0, ...sevens, 99_999]);
  scanned = 0;
  found();
  expect(scanned).toBe(0);
});
