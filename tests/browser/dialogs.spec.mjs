import { samplePapers, sparqlReply } from '../support/dblp-mock.mjs';
import { groves, seeded } from '../support/networks.mjs';
import { violationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

/** Goes through the header's menus and every dialog, and calls `look` with the selector of each. */
async function tour(visit, look) {
  const { page, dialog } = visit;
  const lookAndClose = async (text) => {
    await expect(dialog).toContainText(text);
    await look('dialog');
    await page.keyboard.press('Escape');
    await expect(dialog).toHaveCount(0);
  };
  for (const menu of ['Open', 'Export']) {
    await visit.press(menu);
    await look('header');
    await page.keyboard.press('Escape');
  }

  await visit.choose('Open', 'Paste text');
  await visit.answer('Open');
  await lookAndClose('Paste some text first');
  await visit.pick({ name: 'finds.csv', text: 'tree,fungus,rings,depth\nAsh,Cep,3,4\nElm,Cep,5,6' });
  await lookAndClose('Please check');
  await page.route('https://sparql.dblp.org/**', (route) =>
    route.fulfill({ json: sparqlReply(samplePapers(10)) }),
  );
  await visit.choose('Open', 'Search papers');
  await expect(dialog).toBeVisible();
  await look('dialog');
  await dialog.getByLabel('Source').selectOption('DBLP');
  await dialog.getByLabel('Query').fill('network');
  await visit.answer('Search');
  await lookAndClose('largest component');
  await visit.press('Share');
  await lookAndClose('Copied');
  await visit.choose('Export', 'Picture');
  await visit.answer('PNG');
  await lookAndClose('pixels');
  await visit.press('About');
  await lookAndClose('Licences');

  await visit.edit('moveNode', 'Sun', 5, 5);
  const large = groves({ placed: true });
  large.nodes[0].attributes.noise = Array.from({ length: 6000 }, seeded(1)).join();
  await visit.pick({ name: 'large.json', text: JSON.stringify(large) });
  await expect(visit.notices).toContainText('is kept');
  await visit.press('Share');
  await lookAndClose('too large');
  await visit.choose('Open', 'Unsaved work');
  await lookAndClose('Restore');

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Storage is full.', 'QuotaExceededError');
    };
  });
  await visit.edit('moveNode', 'Hub', 5, 5);
  await visit.choose('Open', 'Les Misérables');
  await lookAndClose('Save your work first?');
}

async function expectAccessible(page, selector) {
  expect(await violationsIn(page, selector)).toEqual([]);
}

test('axe finds no violation in any menu or dialog', ({ visit, page }) =>
  tour(visit, (selector) => expectAccessible(page, selector)));

test.describe('on a phone, in the dark', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, colorScheme: 'dark' });

  test('every menu and dialog fits the screen, and axe finds no violation', ({ visit, page }) =>
    tour(visit, async (selector) => {
      for (const control of await page
        .locator(selector)
        .locator(':is(button, input, select):visible')
        .all()) {
        // The column dialog is longer than this screen, and its body scrolls. Nothing may need scrolling sideways.
        await control.evaluate((element) => {
          const body = element.closest('dialog:has(.shape) .body');
          body?.scrollBy(0, element.getBoundingClientRect().top - body.getBoundingClientRect().top - 20);
        });
        await expect(control).toBeInViewport({ ratio: 0.99 });
      }
      await expectAccessible(page, selector);
    }));
});
