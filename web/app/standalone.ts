// The entry of an exported HTML file. The core and the document are in the file, and nothing is fetched.
import '../element/index.js';
import { isTooOld } from '../element/browser-floor.js';
import { fromPacked } from '../export/documents/html.js';
import { unpackBytes } from '../export/documents/packing.js';
import { compileCore } from '../wasm/load.js';
import { caption } from './header/caption.js';
import { headerButton, ICONS } from './header/menu.js';
import { themeSwitch } from './header/theme-switch.js';
import { Page, titled } from './page.js';
import { saveDocument } from './saving/save.js';

const textOf = (id: string): string => document.getElementById(id)?.textContent ?? '';

const viewer = document.querySelector('chord-link');
if (viewer && !isTooOld()) {
  const page = new Page(viewer);
  const save = headerButton(ICONS.save, 'Save', () => page.attempt(() => saveDocument(page)));
  document.querySelector('header')?.append(caption(page), save, themeSwitch(page));
  addEventListener('beforeunload', (event) => page.isUnsaved && event.preventDefault());
  const subject = { name: 'Network', isShared: true };
  void page.open(subject, async ({ signal }) => {
    await compileCore(new Uint8Array(await unpackBytes(textOf('chordlink-core'))));
    return titled(subject, await fromPacked(textOf('chordlink-document'), signal));
  });
}
