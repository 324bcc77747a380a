// The page's side of files: what goes in by drop and paste, and what comes out as downloads and links.
import { readFile } from 'node:fs/promises';
import { groves, membersOf } from '../support/networks.mjs';
import { App, expect, shrinkFirstSample, test as base } from './app.mjs';

export class Visit extends App {
  constructor(page) {
    super(page);
    this.dialog = page.locator('dialog');
    this.caption = page.locator('header .caption');
    this.notices = this.viewer.locator('.notices');
    this.error = this.viewer.getByRole('alert');
  }

  /** Loads an address afresh, even if only its fragment differs. */
  async go(address) {
    await this.page.goto('about:blank');
    await this.page.goto(address);
    await this.ready();
  }

  async choose(menu, entry) {
    const header = this.page.locator('header');
    await header.getByRole('button', { name: menu, exact: true }).click();
    await header.locator('.sheet').getByRole('button', { name: entry }).click();
  }

  /** Presses a button of the open dialog. */
  async answer(name) {
    await this.dialog.getByRole('button', { name, exact: true }).click();
  }

  /** Waits until the header names a picture, and that is drawn. */
  async shows(text) {
    await expect(this.caption).toContainText(text);
    await this.ready();
    await this.settle();
  }

  /** Drags files, each `{ name, text }`, over the picture and lets go. */
  async drop(...files) {
    const given = files.map(({ name, text }) => ({ name, bytes: [...Buffer.from(text)] }));
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of all) transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    }, given);
    await this.viewer.dispatchEvent('dragover', { dataTransfer });
    await expect(this.page.getByText('Drop to open')).toBeVisible();
    await this.viewer.dispatchEvent('drop', { dataTransfer });
    await expect(this.page.getByText('Drop to open')).toBeHidden();
  }

  async paste(text) {
    await this.page.evaluate((given) => navigator.clipboard.writeText(given), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** The file that an action downloads. */
  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** Downloads a picture, after pressing some of its dialog's choices. */
  async exportPicture(...choices) {
    await this.choose('Export', 'Picture');
    for (const choice of choices) await this.answer(choice);
    return this.download(() => this.answer('Download'));
  }

  /** Opens the Share dialog, and gives what it has copied. */
  async share() {
    await this.press('Share');
    await expect(this.dialog.getByRole('button', { name: 'Copy link' })).toBeVisible();
    if (await this.dialog.locator('.hidden-data').count()) {
      await expect(this.dialog).not.toContainText('Copied');
      await this.dialog.getByRole('button', { name: 'Copy link' }).click();
    }
    await expect(this.dialog).toContainText('Copied');
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  graph() {
    return this.viewer.evaluate((viewer) => JSON.stringify(viewer.data)).then(JSON.parse);
  }

  /** All that makes a picture the same one. */
  picture() {
    return this.viewer.evaluate((viewer) => ({ scene: viewer.diagram.scene(), display: viewer.display }));
  }

  /** Makes a directed picture with a cluster in each view, and a legend. */
  async showEveryView() {
    await this.show(groves({ placed: true, directed: true }));
    for (const [tree, view] of Object.entries({ Ash: 'chord', Birch: 'matrix', Cedar: 'collapsed' }))
      await this.edit('cluster', membersOf(tree), { view, name: `${tree} wood` });
    await this.viewer.evaluate((viewer) => (viewer.display = { colorBy: 'kind' }));
    await this.viewer.evaluate((viewer) => viewer.fit());
    await this.settle();
  }
}

/** `visit` is the page, open on a tiny sample. No request leaves the machine. */
export const test = base.extend({
  async context({ context }, use) {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await context.route(
      ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await shrinkFirstSample(context);
    await use(context);
  },
  async visit({ page, site }, use) {
    const visit = new Visit(page);
    await page.goto(site);
    await visit.ready();
    await use(visit);
  },
});

export { expect };
