import { readdirSync, readFileSync } from 'node:fs';
import { App, expect, test } from './app.mjs';

/** What Safari 16.4 lacks and one might well reach for. */
const TOO_NEW =
  /light-dark\(|AbortSignal\.any\b|URL\.(?:canParse|parse)\b|Promise\.(?:withResolvers|try)\b|(?:Object|Map)\.groupBy|Array\.fromAsync|\.checkVisibility\(|\.showPopover\(|\.(?:isSubsetOf|isDisjointFrom|symmetricDifference)\(|\.(?:keys|values|entries)\(\)\.(?:map|filter|find|some|every|toArray)\(|@starting-style|field-sizing/;

test('the site uses nothing that is newer than the oldest browsers it names', () => {
  const files = readdirSync('site').filter((name) => /\.(?:js|css|html|txt)$/.test(name));
  expect(files).toContain('app.css');
  expect(
    files.flatMap(
      (name) => TOO_NEW.exec(readFileSync(`site/${name}`, 'utf8'))?.[0].concat(` in ${name}`) ?? [],
    ),
  ).toEqual([]);
});

test('the picture follows the colour scheme from its first frame, and when that changes', async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(site);
  const app = new App(page);
  await app.ready();
  const disc = app.viewer.locator('.picture .disc').first();
  expect(await disc.getAttribute('fill')).toBe('rgb(29, 32, 39)');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(20, 22, 27)');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(disc).toHaveAttribute('fill', 'rgb(245, 246, 249)');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('a browser below the floor is told so in a sentence', async ({ page, site }) => {
  await page.addInitScript(() => (CSS.supports = () => false));
  for (const path of ['', 'embed.html']) {
    await page.goto(site + path);
    await expect
      .poll(() => page.locator('chord-link').evaluate((viewer) => viewer.shadowRoot?.textContent))
      .toMatch(/^This browser is too old .* Safari 16\.4/);
  }
});
