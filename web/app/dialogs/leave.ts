import { h } from '../../ui/dom.js';
import { quote } from '../../formats/error.js';
import type { Page } from '../page.js';
import { saveDocument } from '../saving/save.js';
import { Dialog } from './dialog.js';

/** Asks before unsaved work is replaced, where the browser cannot keep it. Says whether to go on. */
export async function askToLeave(page: Page): Promise<boolean> {
  const dialog = new Dialog('Save your work first?');
  let goesOn = false;
  const goOn = (): void => {
    goesOn = true;
    dialog.close();
  };
  const save = async (): Promise<unknown> =>
    (await dialog.run('Saving', () => saveDocument(page).then(() => true))) && goOn();
  const text = `This browser's storage is full or turned off, so it cannot keep your work on ${quote(page.subject.name)}.`;
  dialog.fill(h('p', {}, text));
  dialog.offer({ Discard: goOn, 'Save as a file': save }).focus();
  await dialog.closed;
  return goesOn;
}
