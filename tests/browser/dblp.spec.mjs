import { dblpReply, samplePapers, startDblpMock } from '../support/dblp-mock.mjs';
import { expect, test as base } from './visit.mjs';

/** `search` asks through the dialog, and a mock answers in DBLP's place. */
const test = base.extend({
  async search({ visit, page }, use) {
    let mock;
    await page.route('https://dblp.org/search/publ/api?*', async (route) => {
      const url = mock.endpoint + new URL(route.request().url()).search;
      const response = await route.fetch({ url }).catch(() => undefined);
      await (response ? route.fulfill({ response }) : route.abort()).catch(() => {});
    });
    await use(async (query, settings) => {
      await mock?.close();
      mock = await startDblpMock(settings);
      if (!(await visit.dialog.count())) await visit.choose('Open', 'Search DBLP');
      await visit.dialog.getByLabel('Query').fill(query);
      await page.keyboard.press('Enter');
      return mock.requests;
    });
    await mock?.close();
  },
});

const tooMany = (seconds) => ({ status: 429, headers: { 'Retry-After': String(seconds) } });

test('a search outlasts a 429, and offers its largest component', async ({ visit, search }) => {
  const requests = await search('network AND visualization', { faults: [tooMany(1)] });
  await expect(visit.dialog).toContainText(
    'Found 12 authors and 30 edges. The largest component has 9 authors',
  );
  expect(requests).toEqual(Array(2).fill({ q: 'network visualization', format: 'json', h: '500', f: '0' }));
  await visit.answer('Open the largest component');
  await visit.shows('9 nodes, 27 edges');
  await expect(visit.caption).toContainText('DBLP: network AND visualization');
  expect((await visit.graph()).edges[0].label).toContain('Network visualization 1.');

  await search('network');
  await visit.answer('Open all');
  await visit.shows('12 nodes, 30 edges');
});

test('a search shows its progress and its waits, and can be cancelled', async ({ visit, search }) => {
  const bar = visit.dialog.getByRole('progressbar');
  await search('network', { pageSize: 10, faults: [undefined, 'hang'] });
  await expect(bar).toHaveJSProperty('value', 0.25);
  await visit.answer('Cancel');
  await expect(bar).toHaveCount(0);

  await search('network', { faults: [tooMany(100)] });
  await expect(visit.dialog.getByRole('status')).toContainText('DBLP asks for a wait of 100 s');
  await visit.answer('Cancel');
  await expect(bar).toHaveCount(0);
  await expect(visit.dialog.getByRole('alert')).toHaveCount(0);
  await expect(visit.caption).toContainText('Les Misérables');
});

test('a failure is explained, and a saved reply opens as a file', async ({ visit, search }) => {
  for (const [query, faults, cause] of [
    ['', [], /one or more words/],
    ['lichen', [], /no papers/i],
    ['network', [tooMany(600)], /too many requests. Try again in 10 min/],
    ['network', [{ status: 503 }], /error 503/],
    ['network', ['drop'], /could not be reached.*save the reply/],
  ]) {
    await search(query, { faults });
    await expect(visit.dialog.getByRole('alert')).toHaveText(cause);
  }
  await expect(visit.dialog.getByRole('alert').getByRole('link')).toHaveAttribute(
    'href',
    'https://dblp.org/search/publ/api?q=network&format=json&h=500&f=0',
  );
  await visit.answer('Close');
  await visit.drop({ name: 'api.json', text: JSON.stringify(dblpReply(samplePapers(40))) });
  await visit.shows('12 nodes, 30 edges');
});
