import { expect, test } from 'vitest';
import { Adjacency } from '../../../web/layout/adjacency.js';
import { nested, range, topologyOf } from '../../support/topologies.mjs';

test('lists each neighbour once, in the order of the edges, whatever loops and repeats there are', () => {
  const edges = nested(60);
  const adjacency = new Adjacency(topologyOf(edges, 62));
  for (const node of range(62)) {
    const ends = edges.filter((edge) => edge.includes(node)).flat();
    const expected = [...new Set(ends)].filter((end) => end !== node);
    expect([...adjacency.neighbours(node)]).toEqual(expected);
    expect(adjacency.degree(node)).toBe(expected.length);
  }
});
