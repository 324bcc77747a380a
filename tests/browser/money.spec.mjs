// What is planted in a ledger can be found with the mouse, without its name, in five actions or fewer.
import { ledgerCsv, PLANTED, plantedLedger } from '../support/ledger.mjs';
import { expect, test as base } from './visit.mjs';

const test = base.extend({
  async visit({ visit }, use) {
    await visit.pick({ name: 'ledger.csv', text: ledgerCsv(plantedLedger()) });
    await visit.shows('ledger.csv');
    await use(visit);
  },
});

const tab = ({ viewer }, name) => viewer.getByRole('tab', { name }).click();
const sortBy = ({ viewer }, name) => viewer.getByRole('columnheader', { name }).click();
const firstRow = ({ viewer }) => viewer.getByRole('row').nth(1);
const card = ({ viewer }) => viewer.getByRole('region', { name: 'Details' });

test('the round trips, with their dates and amounts', async ({ visit }) => {
  await visit.press('Table');
  await tab(visit, 'Round trips');
  const trips = visit.viewer.locator('.trips .item');
  await trips.first().click();
  await expect(trips.filter({ hasText: PLANTED.trip.join(' → ') })).toHaveCount(4);
  await expect(card(visit)).toContainText(
    /Round trip.*3 steps.*3 Sept? 2022 · 90,610.*7 Sept? 2022 · 89,610/,
  );

  await visit.viewer.evaluate((viewer, id) => viewer.select([id]), PLANTED.conduit);
  await visit.press('Round trips through it');
  await expect(visit.viewer.locator('.trips-status')).toContainText(`through ${PLANTED.conduit}`);
  await expect(trips.filter({ hasNotText: PLANTED.conduit })).toHaveCount(0);
});

test('the conduit, and where its money goes', async ({ visit }) => {
  await visit.press('Table');
  await sortBy(visit, 'Passed on');
  const row = visit.viewer.getByRole('row').filter({ hasText: PLANTED.conduit });
  await expect(row).toContainText('0.990');
  expect(Number(await row.getAttribute('aria-rowindex'))).toBeLessThan(6);
  await row.click();
  await expect(card(visit)).toContainText(/Total out.*Total in.*counterparties/);
  await expect(card(visit)).not.toContainText('PageRank');
  await card(visit).getByText('Metrics').click();
  await expect(card(visit)).toContainText('PageRank');

  await visit.press('Follow on');
  const trail = () => visit.viewer.evaluate((viewer) => viewer.ready.then(() => viewer.focusTrail));
  await expect
    .poll(trail)
    .toEqual([{ nodes: [PLANTED.conduit], steps: 2, way: 'onward', inOrder: true, days: 30 }]);
  await visit.press('Backwards');
  await visit.viewer.getByLabel('At most so many days').fill('3');
  await visit.page.keyboard.press('Enter');
  await expect.poll(trail).toMatchObject([{ way: 'back', days: 3 }]);
});

test('the new payer', async ({ visit }) => {
  await visit.press('Filter');
  await visit.press('2022');
  await tab(visit, 'Nodes');
  await sortBy(visit, 'Change');
  await expect(firstRow(visit)).toContainText(PLANTED.newcomer);
  await expect(visit.viewer.locator('.table-summary')).toContainText('2022 against 2021');
});

test('the name with two spellings', async ({ visit }) => {
  await visit.press('Table');
  await tab(visit, 'Clean up');
  for (const twin of PLANTED.twins) await expect(visit.viewer.getByRole('tabpanel')).toContainText(twin);
});

test('random payments are said to have no clear groups, and the first picture cannot be undone', async ({
  visit,
}) => {
  await expect(visit.notices).toContainText('no clearer than chance');
  await expect(visit.viewer.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('doubtful dates are pointed out at opening, with a switch', async ({ visit }) => {
  await visit.pick({ name: 'next.csv', text: ledgerCsv(plantedLedger().filter(({ day }) => day < 12)) });
  await expect(visit.notices).toContainText('could be read both ways');
  await visit.press('Put the day first');
  expect(await visit.viewer.evaluate((viewer) => viewer.save().display.dateOrder)).toBe('day');
});

test('restored work can still be read with other columns, and stays', async ({ visit, site }) => {
  await visit.viewer.evaluate((viewer) =>
    viewer.diagram.renameCluster(viewer.diagram.scene().clusters[0].id, 'Mine'),
  );
  const isStored = () =>
    new Promise((done) => {
      const request = indexedDB.open('chordlink');
      request.onsuccess = () => {
        const count = request.result.transaction('drafts').objectStore('drafts').count();
        count.onsuccess = () => done(count.result > 0);
      };
    });
  await expect.poll(() => visit.page.evaluate(isStored)).toBe(true);
  await visit.go(site);
  await visit.press('Restore');
  await visit.shows('ledger.csv');
  await visit.press('Columns');
  await visit.answer('Open');
  await expect(visit.dialog).toBeHidden();
  await visit.ready();
  expect((await visit.scene()).clusters.map(({ name }) => name)).toContain('Mine');
});
