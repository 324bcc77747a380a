import { expect, test } from 'vitest';
import { fiscalNetwork } from '../../scripts/lib/fiscal.mjs';

test('the fiscal sample has the shape of the network in the paper', () => {
  const { directed, nodes, links } = fiscalNetwork();
  expect(directed).toBe(true);
  expect(new Set(nodes.map(({ id }) => id)).size).toBe(174);
  expect(links).toHaveLength(200);
  expect(new Set(links.map(({ weight }) => weight))).toEqual(new Set([1, 2, 3, 4, 5]));
});
