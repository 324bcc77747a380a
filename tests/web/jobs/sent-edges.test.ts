import { expect, test } from 'vitest';
import { IdIndex } from '../../../web/formats/shared/id-index.js';
import type { GraphEdge } from '../../../web/graph.js';
import { packEdges, unpackEdges } from '../../../web/jobs/sent-edges.js';

test('edges arrive as they were, and plain ones cross without an object', () => {
  const index = new IdIndex();
  for (const id of ['ash', '12', 'elm']) index.add(id);
  const edges: GraphEdge[] = [
    { source: 'ash', target: '12' },
    { source: 'elm', target: 'elm', weight: 0 },
    { source: '12', target: 'ash', label: 'shades' },
    { source: 'ash', target: 'elm', attributes: { weight: null }, weight: -2.5 },
    { source: 'oak', target: 'ash' },
    { source: 'ash', target: '13', weight: 1 },
  ];
  const sent = structuredClone(packEdges(edges, index));
  expect(Object.keys(sent.others)).toEqual(['2', '3', '4', '5']);
  const arrived: GraphEdge[] = [];
  unpackEdges(sent, index.ids, arrived);
  expect(JSON.stringify(arrived)).toBe(JSON.stringify(edges));
  expect(arrived).toStrictEqual(edges);
});
