import { expect, onTestFinished, test } from 'vitest';
import { largestPart } from '../../../web/app/largest-part.js';
import { toDblpQuery } from '../../../web/formats/dblp/query.js';
import { searchDblp } from '../../../web/formats/dblp/search.js';
import { dblpReply, samplePapers, startDblpMock } from '../../support/dblp-mock.mjs';
import { edgesOf, expectWarning, labelsOf, readGraph } from './support.js';

async function mock(settings?) {
  const { endpoint, requests, close } = await startDblpMock(settings);
  onTestFinished(close);
  const search = (options?, query = 'network AND visualization') =>
    searchDblp(query, { endpoint, pause: 1, ...options });
  return { requests, search };
}

test('builds the co-authorship network, from a search or a saved reply', async () => {
  const [ash, elm, otherElm] = [
    { pid: '1', name: 'Ash' },
    { pid: '2', name: 'Elm' },
    { pid: '3', name: 'Elm' },
  ];
  const papers = [
    { title: 'Roots &amp; shoots.', authors: [ash, elm] },
    { title: 'Roots again.', authors: [elm, ash, otherElm] },
    { title: 'Roots alone.', authors: [{ name: 'O&apos;Ak' }] },
    { title: 'Roots, proceedings.', authors: [] },
  ];
  const graph = await (await mock({ papers })).search({}, 'roots');
  expect(labelsOf(graph)).toEqual(['Ash', 'Elm', 'Elm', "O'Ak"]);
  expect(edgesOf(graph)).toEqual(['1>2:2', '1>3:1', '2>3:1']);
  expect(graph.edges[0].label).toBe('Roots & shoots.\nRoots again.');
  expectWarning(graph, /no authors/);
  expect(await readGraph(JSON.stringify(dblpReply(papers)))).toEqual(graph);
});

test('pages by what was sent, up to the limit', async () => {
  const { search, requests } = await mock({ pageSize: 10 });
  const shares = [];
  const graph = await search({ limit: 25, onProgress: (share) => shares.push(share) });
  expect(requests.map(({ f, h }) => `${f}+${h}`)).toEqual(['0+25', '10+15', '20+5']);
  expect(shares).toEqual([0.4, 0.8, 1]);
  expectWarning(graph, /first 25 of 40/);
});

test('asks for 500 by default and never for more than 1000', async () => {
  const { search, requests } = await mock({ papers: samplePapers(1200) });
  await search();
  await search({ limit: 5000 });
  expect(requests[0]).toEqual({ q: 'network visualization', format: 'json', h: '500', f: '0' });
  expect(requests.slice(1).map(({ h, f }) => `${f}+${h}`)).toEqual(['0+1000', '1000+1000']);
});

test('waits as long as a 429 asks, then goes on', async () => {
  const { search } = await mock({ faults: [{ status: 429, headers: { 'Retry-After': '1' } }] });
  const waits = [];
  expect((await search({ onWait: (seconds) => waits.push(seconds) })).nodes).toHaveLength(12);
  expect(waits).toEqual([1]);
});

test.each([
  [{ papers: [] }, /no papers/],
  [{ faults: ['drop'] }, /could not be reached.*save the reply/],
  [{ faults: [{ status: 500 }] }, /error 500/],
  [{ faults: [{ body: '<html>' }] }, /not a DBLP search result/],
  [{ faults: [{ status: 429, headers: { 'Retry-After': '600' } }] }, /10 min/],
  [{ faults: Array.from({ length: 4 }, () => ({ status: 429 })) }, /too many requests/],
])('explains %j', async (settings, cause) => expect((await mock(settings)).search()).rejects.toThrow(cause));

test('keeps the pages that came before a failure', async () => {
  const graph = await (await mock({ pageSize: 10, faults: [undefined, { status: 503 }] })).search();
  expectWarning(graph, /stopped early.*503/);
  expectWarning(graph, /first 10 of 40/);
});

test.each([{ faults: ['hang'] }, { pageSize: 1 }])(
  'can be cancelled in a request or a pause (%j)',
  async (settings) => {
    const { search } = await mock(settings);
    await expect(search({ pause: 1e6, signal: AbortSignal.timeout(100) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  },
);

test.each([
  ['graph$ AND (drawing OR layout)', 'graph$ drawing|layout', 1],
  ['"chord diagram"', 'chord diagram', 1],
  [' node-link  and ', 'node-link and', 0],
])('rewrites %j', (query, rewritten, warningCount) => {
  const warnings = [];
  expect(toDblpQuery(query, (warning) => warnings.push(warning))).toBe(rewritten);
  expect(warnings).toHaveLength(warningCount);
});

test.each(['graph NOT neural', 'graph -neural', ' AND '])('refuses %j', (query) => {
  expect(() => toDblpQuery(query, () => {})).toThrow(/cannot exclude|one or more words/);
});

test('finds the largest component', async () => {
  const graph = await readGraph('from,to\na,b\nc,d\ne,d');
  const part = await largestPart(graph);
  expect([labelsOf(part), edgesOf(part)]).toEqual([
    ['c', 'd', 'e'],
    ['c>d', 'e>d'],
  ]);
});
