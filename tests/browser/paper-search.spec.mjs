import { dblpReply, samplePapers } from '../support/dblp-mock.mjs';
import { startDblpMock, startOpenAlexMock } from '../support/search-mocks.mjs';
import { expect, test as base } from './visit.mjs';

/** `search` asks through the dialog, and a mock answers in the service's place. Visits block all other hosts. */
const test = base.extend({
  async search({ visit, page }, use) {
    let mock;
    await page.route(/^https:\/\/(sparql\.dblp|api\.openalex)\.org\//, async (route) => {
      const url = mock.endpoint + new URL(route.request().url()).search;
      const response = await route.fetch({ url }).catch(() => undefined);
      await (response ? route.fulfill({ response }) : route.abort()).catch(() => {});
    });
    await use(async (service, query, settings) => {
      await mock?.close();
      mock = await (service === 'DBLP' ? startDblpMock : startOpenAlexMock)(settings);
      if (!(await visit.dialog.count())) await visit.choose('Open', 'Search papers');
      await visit.dialog.getByLabel('Source').selectOption(service);
      if (settings?.key) await visit.dialog.getByLabel('Key', { exact: true }).fill(settings.key);
      await visit.dialog.getByLabel('Query').fill(query);
      await page.keyboard.press('Enter');
      return mock.requests;
    });
    await mock?.close();
  },
});

const tooMany = (seconds) => ({ status: 429, headers: { 'Retry-After': String(seconds) } });

test('a DBLP search offers its largest component', async ({ visit, search }) => {
  await search('DBLP', 'network AND visualization');
  await expect(visit.dialog).toContainText(
    'Found 12 authors and 30 edges. The largest component has 9 authors',
  );
  await visit.answer('Open the largest component');
  await visit.shows('9 nodes, 27 edges');
  await expect(visit.caption).toContainText('DBLP: network AND visualization');
  expect((await visit.graph()).edges[0].label).toContain('Network visualization');
});

test('an OpenAlex search outlasts a 429, and its key is kept nowhere', async ({ visit, page, search }) => {
  const requests = await search('OpenAlex', 'network', { key: 'madeupkey', faults: [tooMany(1)] });
  await visit.answer('Open all');
  await visit.shows('12 nodes, 30 edges');
  expect(requests.map((request) => request.api_key)).toEqual(['madeupkey', 'madeupkey']);
  const kept = [await page.context().storageState({ indexedDB: true }), await visit.graph(), page.url()];
  expect(JSON.stringify([kept, await page.content()])).not.toContain('madeupkey');
});

test('a search shows its progress and its waits, and can be cancelled', async ({ visit, search }) => {
  const bar = visit.dialog.getByRole('progressbar');
  await search('OpenAlex', 'network', { papers: samplePapers(400), faults: [undefined, 'hang'] });
  await expect(bar).toHaveJSProperty('value', 0.25);
  await visit.answer('Cancel');
  await expect(bar).toHaveCount(0);

  await search('DBLP', 'network', { faults: [tooMany(100)] });
  await expect(visit.dialog.getByRole('status')).toContainText('DBLP asks for a wait of 100 s');
  await visit.answer('Cancel');
  await expect(bar).toHaveCount(0);
  await expect(visit.dialog.getByRole('alert')).toHaveCount(0);
  await expect(visit.caption).toContainText('Les Misérables');
});

test('a failure is explained, and a saved reply opens as a file', async ({ visit, search }) => {
  for (const [service, query, faults, cause] of [
    ['DBLP', '', [], /one or more words/],
    ['DBLP', 'network', [{ body: '<html>Show that you are not a bot' }], /check for bots/],
    ['OpenAlex', 'lichen', [], /no papers/i],
    ['OpenAlex', 'network', [tooMany(600)], /allowance for today/],
    ['OpenAlex', 'network', [{ status: 503 }], /error 503/],
    ['OpenAlex', 'network', ['drop'], /could not be reached.*save the reply/],
  ]) {
    await search(service, query, { faults });
    await expect(visit.dialog.getByRole('alert')).toHaveText(cause);
  }
  await expect(visit.dialog.getByRole('alert').getByRole('link')).toHaveAttribute(
    'href',
    /^https:\/\/api\.openalex\.org\/works\?search=network&/,
  );
  await visit.answer('Close');
  await visit.drop({ name: 'api.json', text: JSON.stringify(dblpReply(samplePapers(40))) });
  await visit.shows('12 nodes, 30 edges');
});

test('a bibliography offers its keywords, and the way back', async ({ visit, page }) => {
  const text = '@misc{a, author = {Ash, I. and Elm, O.}, keywords = {moss, fern, bark}}';
  await visit.drop({ name: 'woods.bib', text });
  await visit.shows('2 nodes, 1 edge');
  await page.getByRole('button', { name: 'Link keywords instead' }).click();
  await visit.shows('3 nodes, 3 edges');
  await page.getByRole('button', { name: 'Link authors instead' }).click();
  await visit.shows('2 nodes, 1 edge');
});
