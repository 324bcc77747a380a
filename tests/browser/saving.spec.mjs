import { gzipSync } from 'node:zlib';
import { mutated, REFUSAL } from '../support/mutate.mjs';
import { expect, test, Visit } from './visit.mjs';

/** The names of the drafts in the browser's storage. */
const keptNames = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('chordlink'));
    const drafts = await done(database.transaction('drafts').objectStore('drafts').getAll());
    database.close();
    return drafts.map(({ name }) => name);
  });

async function moveSun(visit, y) {
  await visit.edit('moveNode', 'Sun', 0, y);
  await expect(visit.caption).toContainText('Unsaved');
  return visit.picture();
}

test('a saved document opens as the same picture, gzipped too', async ({ visit, page }) => {
  await visit.showEveryView();
  const picture = await visit.picture();
  const saved = await visit.download(() => page.keyboard.press('ControlOrMeta+s'));
  expect(saved.name).toBe('Untitled.chordlink.json');
  await expect(visit.caption).not.toContainText('Unsaved');

  for (const text of [saved.text, gzipSync(saved.text)]) {
    await visit.choose('Open', 'Les Misérables');
    await visit.shows('2 nodes');
    await visit.drop({ name: 'notes.csv', text: 'from,to\na,b' }, { name: 'kept', text });
    await visit.shows('Untitled');
    expect(await visit.picture()).toEqual(picture);
    await expect(visit.notices).toContainText('the other files were skipped');
  }

  const document = JSON.parse(saved.text);
  for (const [text, cause] of [
    [JSON.stringify({ ...document, version: 99 }), /newer ChordLink \(format 99/],
    [saved.text.slice(0, 900), /damaged: it is not whole JSON/],
    [JSON.stringify({ ...document, drawing: { ...document.drawing, positions: [] } }), /does not fit/],
  ]) {
    await visit.pick({ name: 'bad.json', text });
    await expect(visit.error).toHaveText(cause);
    expect(await visit.picture()).toEqual(picture);
  }
});

// In three parts, so that no worker is left with it at the end.
for (const first of [0, 70, 140]) {
  test(`a mutated document is refused, or is drawn and described without a fault, from seed ${first}`, async ({
    visit,
  }) => {
    // It opens, draws and exports 70 documents.
    test.slow();
    await visit.showEveryView();
    await visit.press('Zoom in');
    const text = await visit.viewer.evaluate((viewer) => JSON.stringify(viewer.save()));
    const parts = ['graph', 'graph', 'graph', 'drawing', 'drawing', 'display', 'view'];
    const documents = Array.from({ length: 70 }, (_, at) =>
      mutated(text, parts[at % parts.length], first + at),
    );
    const refusals = await visit.viewer.evaluate(async (viewer, all) => {
      const messages = [];
      for (const saved of all) {
        viewer.document = saved;
        await viewer.ready.catch(({ message }) => messages.push(message));
        for (const { id } of viewer.data.nodes) viewer.select([id]);
        for (const sheet of ['Display', 'Clusters'])
          viewer.shadowRoot.querySelector(`button[aria-label=${sheet}]`).click();
        if (/NaN|Infinity/.test(await viewer.toSVG())) messages.push(`Not drawn: ${all.indexOf(saved)}`);
      }
      return messages;
    }, documents);
    expect(refusals.filter((message) => !REFUSAL.test(message))).toEqual([]);
    expect(refusals.length).toBeGreaterThan(10);
    expect(refusals.length).toBeLessThan(documents.length - 10);
  });
}

test('saving works when the server has gone, and what needs it says so', async ({ visit, context }) => {
  await context.route('**/*', (route) => route.abort());
  expect(JSON.parse((await visit.download(() => visit.press('Save'))).text).format).toBe('chordlink');
  await visit.press('Share');
  await expect(visit.error).toContainText('This part of the page could not be loaded');
});

test('a reload offers unsaved work back, until it is saved', async ({ visit, page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  const picture = await moveSun(visit, 70);
  await expect.poll(() => keptNames(page)).toEqual(['Les Misérables']);
  await page.reload();
  await visit.ready();
  await expect(visit.notices).toContainText('You have unsaved work on "Les Misérables"');
  expect(await visit.picture()).not.toEqual(picture);
  await visit.press('Restore');
  await visit.shows('Unsaved');
  expect(await visit.picture()).toEqual(picture);

  await visit.download(() => visit.press('Save'));
  await expect.poll(() => keptNames(page)).toEqual([]);
});

test('opening something else loses no work, and tabs keep theirs apart', async ({ visit, page, site }) => {
  const first = await moveSun(visit, 70);
  const other = new Visit(await page.context().newPage());
  await other.go(site);
  await moveSun(other, -70);
  await expect.poll(() => keptNames(page)).toHaveLength(2);

  await page.bringToFront();
  await visit.pick({ name: 'next.gml', text: 'graph [ node [ id 1 ] ]' });
  await expect(visit.notices).toContainText('"Les Misérables" is kept under Open');
  await visit.choose('Open', 'Unsaved work');
  await expect(visit.dialog.getByRole('listitem')).toHaveCount(1);
  await visit.answer('Restore');
  await visit.shows('Unsaved');
  expect(await visit.picture()).toEqual(first);

  await visit.choose('Open', 'Les Misérables');
  await expect(visit.notices).toContainText('is kept under Open');
  await visit.choose('Open', 'Unsaved work');
  await visit.answer('Discard');
  await expect(visit.dialog).toHaveCount(0);
  await expect.poll(() => keptNames(page)).toHaveLength(1);
});

test('without storage, the page asks before it replaces unsaved work', async ({ page, site }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Storage is off.', 'SecurityError');
    };
  });
  const visit = new Visit(page);
  await visit.go(site);
  const picture = await moveSun(visit, 70);
  const next = { name: 'next.gml', text: 'graph [ node [ id 1 ] ]' };
  await visit.pick(next);
  await expect(visit.dialog).toContainText('Save your work first?');
  await visit.answer('Close');
  await expect(visit.dialog).toHaveCount(0);
  expect(await visit.picture()).toEqual(picture);

  await visit.pick(next);
  const saved = await visit.download(() => visit.answer('Save as a file'));
  expect(JSON.parse(saved.text).drawing.positions.slice(0, 2)).toEqual([0, 70]);
  await visit.shows('next.gml');
});

test('an open tab does not hold up a later release’s storage', async ({ visit, page }) => {
  await moveSun(visit, 70);
  await expect.poll(() => keptNames(page)).toHaveLength(1);
  const upgrade = () =>
    new Promise((resolve) => {
      const request = indexedDB.open('chordlink', 99);
      request.onsuccess = request.onblocked = ({ type }) => resolve(type);
    });
  expect(await page.evaluate(upgrade)).toBe('success');
});
