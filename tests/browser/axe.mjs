import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * What axe's default rules find in a page, or in a part of it: a selector, or a list that leads through shadow roots.
 * Playwright's wrapper would send axe twice for each run, open a second page, and describe each check that passed.
 */
export async function violationsIn(page, part) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${SOURCE};undefined`);
  return page.evaluate(async (selector) => {
    const context = selector ? { include: [{ fromShadowDom: [selector].flat() }] } : document;
    const { violations, passes } = await window.axe.run(context, { resultTypes: ['violations'] });
    if (violations.length + passes.length === 0) throw new Error(`axe had nothing to check in ${selector}.`);
    return violations.map(({ id, impact, nodes }) => ({ id, impact, html: nodes[0].html }));
  }, part);
}

export const seriousViolationsIn = async (page) =>
  (await violationsIn(page)).filter(({ impact }) => impact === 'serious' || impact === 'critical');
