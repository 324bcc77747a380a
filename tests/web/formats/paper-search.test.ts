import { describe, expect, onTestFinished, test } from 'vitest';
import { largestPart } from '../../../web/app/opening/largest-part.js';
import { toClauses } from '../../../web/formats/services/dblp/query.js';
import { searchDblp } from '../../../web/formats/services/dblp/search.js';
import { readFiles } from '../../../web/formats/files.js';
import { searchOpenAlex } from '../../../web/formats/services/openalex/search.js';
import { dblpReply, samplePapers, sparqlReply } from '../../support/dblp-mock.mjs';
import { openAlexReply, startDblpMock, startOpenAlexMock } from '../../support/search-mocks.mjs';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const mocking = (start, searchService) => async (settings?) => {
  const { endpoint, requests, close } = await start(settings);
  onTestFinished(close);
  const search = (options?, query = 'network') => searchService(query, { endpoint, pause: 1, ...options });
  return { requests, search };
};
const dblp = mocking(startDblpMock, searchDblp);
const openAlex = mocking(startOpenAlexMock, searchOpenAlex);

const [ash, elm, otherElm, oak] = ['Ash', 'Elm', 'Elm', 'Oak'].map((name, at) => ({
  pid: `${at + 1}`,
  name,
}));

describe('DBLP', () => {
  const papers = [
    { title: 'Roots & shoots.', year: 2003, authors: [ash, elm], dois: ['10.5555/a', '10.5555/b'] },
    { title: 'Roots again.', year: 2002, authors: [elm, ash, otherElm], editors: [oak] },
    { title: 'Roots, proceedings.', year: 2004, authors: [], editors: [ash, oak] },
    { title: 'Rootstock leaves.', authors: [otherElm] },
    { title: 'Bark.', year: 2001, authors: [oak] },
  ];

  test('links authors by id, and no editors', async () => {
    const { search, requests } = await dblp({ papers });
    const graph = await search({}, 'roots');
    expect(labelsOf(graph)).toEqual(['Ash', 'Elm', 'Elm']);
    expect(edgesOf(graph)).toEqual(['1>2:2', '1>3:1', '2>3:1']);
    expect(graph.edges[0]).toMatchObject({
      label: 'Roots & shoots.\nRoots again.',
      attributes: { years: [2003, 2002] },
    });
    expect([graph.warnings, requests.length]).toEqual([[], 1]);
  });

  test.each([
    ['roots', 6],
    ['roots$', 5],
    ['roots AND again', 3],
    ['bark OR shoots', 3],
    ['roots (leaves OR bark OR again)', 4],
  ])('%j finds %i credits', async (query, credits) => {
    const { nodes } = await (await dblp({ papers })).search({}, query);
    expect(nodes.reduce((sum, node) => sum + node.attributes.papers, 0)).toBe(credits);
  });

  test('limits papers, not rows, and takes the newest', async () => {
    const graph = await (await dblp({ papers })).search({ limit: 1 }, 'roots');
    expect(edgesOf(graph)).toEqual(['1>2:1']);
    expectWarning(graph, /first 1 of 3/);
  });

  test('keeps its pace from one search to the next', async () => {
    const { search, requests } = await dblp();
    await search({ pause: undefined });
    const [waits, stop] = [[], new AbortController()];
    const onWait = (seconds) => waits.push(seconds) && stop.abort();
    await expect(search({ signal: stop.signal, onWait })).rejects.toMatchObject({ name: 'AbortError' });
    expect([waits.length, requests.length]).toEqual([1, 1]);
  });

  test.each([200, 403, 429])('names a bot challenge with status %i, and asks no more', async (status) => {
    const body = '<!doctype html><title>Prove that you are not a bot</title>';
    const { search, requests } = await dblp({ faults: [{ status, body }] });
    await expect(search()).rejects.toThrow(/check for bots.*save the reply/);
    expect(requests).toHaveLength(1);
  });

  test("tells the engine's own complaint", async () => {
    const { search } = await dblp({ faults: [{ status: 429, body: '{"exception":"Timed out"}' }] });
    await expect(search()).rejects.toThrow(/could not run the search: "Timed out"/);
  });

  test.each([
    ['graph$ AND (drawing OR layout)', [['graph'], ['drawing*', 'layout*']], 1],
    ['"chord diagram"', [['chord*'], ['diagram*']], 1],
    [' node-link  and ', [['node* link*'], ['and']], 0],
    ['a\\}#b', [['a b']], 0],
  ])('rewrites %j', (query, clauses, warningCount) => {
    const warnings = [];
    expect(toClauses(query, (warning) => warnings.push(warning))).toEqual(clauses);
    expect(warnings).toHaveLength(warningCount);
  });

  test.each(['graph NOT neural', 'graph -neural', ' AND ', '?!'])('refuses %j', (query) => {
    expect(() => toClauses(query, () => {})).toThrow(/cannot exclude|one or more words/);
  });
});

describe('OpenAlex', () => {
  const key = 'made up/key';

  test('follows the cursor up to the limit', async () => {
    const { search, requests } = await openAlex({ papers: samplePapers(300) });
    const shares = [];
    const graph = await search({ limit: 250, onProgress: (share) => shares.push(share) });
    expect(requests.map(({ cursor }) => cursor)).toEqual(['*', btoa('100'), btoa('200')]);
    expect(shares).toEqual([0.4, 0.8, 1]);
    expect(graph.warnings).toEqual(['Used the first 250 of 300 matching papers.']);
  });

  test('links keywords', async () => {
    const papers = [{ title: 'Network', authors: [ash], keywords: ['Moss', 'Fern'] }];
    expect(edgesOf(await (await openAlex({ papers })).search({ network: 'keywords' }))).toEqual([
      'moss>fern:1',
    ]);
  });

  test.each([
    ['drop', /could not be reached/],
    [
      { status: 400, body: JSON.stringify({ message: `Bad ${key} in ?api_key=made+up%2Fkey` }) },
      /refused.*Bad …/,
    ],
    [{ status: 401 }, /did not accept the key/],
    [{ status: 429, headers: { 'Retry-After': '9000' } }, /allowance for today/],
  ])('keeps the pages before %j, and the key out of what it says', async (fault, cause) => {
    const { search, requests } = await openAlex({ papers: samplePapers(150), faults: [undefined, fault] });
    const graph = await search({ key });
    expect(requests.map((request) => request.api_key)).toEqual([key, key]);
    expectWarning(graph, cause);
    expectWarning(graph, /first 100 of 150/);
    expect(JSON.stringify(graph)).not.toMatch(/made.{1,3}up/);
  });
});

describe.each([
  ['DBLP', dblp],
  ['OpenAlex', openAlex],
])('%s', (_, mock) => {
  test('waits as long as a 429 asks, then goes on', async () => {
    const { search } = await mock({ faults: [{ status: 429, headers: { 'Retry-After': '1' } }] });
    const waits = [];
    expect((await search({ onWait: (seconds) => waits.push(seconds) })).nodes).toHaveLength(12);
    expect(waits).toEqual([1, 0]);
  });

  test.each([
    [{ papers: [] }, /no papers/],
    [{ faults: ['drop'] }, /could not be reached.*save the reply/],
    [{ faults: [{ status: 500 }] }, /error 500/],
    [{ faults: [{ body: '<html>' }] }, /not a whole \w+ search result/],
    [{ faults: [{ body: '{}' }] }, /not an? \w+ search result/],
    [{ faults: Array.from({ length: 4 }, () => ({ status: 429 })) }, /too many requests/],
  ])('explains %j', async (settings, cause) =>
    expect((await mock(settings)).search()).rejects.toThrow(cause),
  );

  test('can be cancelled in a request', async () => {
    const { search } = await mock({ faults: ['hang'] });
    await expect(search({ signal: AbortSignal.timeout(100) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});

describe('saved replies', () => {
  test("of DBLP's search have entities, authors without ids, and editors", async () => {
    const papers = [
      { title: 'Roots &amp; shoots.', authors: [ash, elm] },
      { title: 'Roots alone.', authors: [{ name: 'O&apos;Ak' }] },
      { title: 'Roots, proceedings.', type: 'Editorship', authors: [ash, oak] },
    ];
    const graph = await readGraph(JSON.stringify(dblpReply(papers)));
    expect(labelsOf(graph)).toEqual(['Ash', 'Elm', "O'Ak"]);
    expect(graph.edges).toEqual([{ source: '1', target: '2', weight: 1, label: 'Roots & shoots.' }]);
    expectWarning(graph, /no authors/);
  });

  test.each([dblpReply, sparqlReply, openAlexReply])('open, and merge (%#)', async (reply) => {
    const [few, all] = [10, 40].map((count) => JSON.stringify(reply(samplePapers(count))));
    const graph = await readGraph(all);
    expect([graph.nodes.length, graph.edges.length]).toEqual([12, 30]);
    const merged = await readFiles([few, all].map((bytes) => ({ name: 'reply.json', bytes })));
    expect(merged.edges).toEqual(graph.edges);
  });

  test('of other SPARQL queries are refused', () =>
    expectRefusal('{"head":{"vars":["s"]},"results":{"bindings":[]}}', /need the variables/));
});

test('finds the largest component', async () => {
  const graph = await readGraph('from,to\na,b\nc,d\ne,d');
  const part = await largestPart(graph);
  expect([labelsOf(part), edgesOf(part)]).toEqual([
    ['c', 'd', 'e'],
    ['c>d', 'e>d'],
  ]);
});
