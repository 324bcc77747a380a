import { DOOR } from '../../element/door.js';
import { toJson } from '../../export/documents/json.js';
import { toFragment } from '../../export/documents/link.js';
import { formatNumber } from '../../numbers.js';
import { h } from '../../ui/dom.js';
import { button, checkbox } from '../../ui/widgets.js';
import type { Page } from '../page.js';
import { downloadHtml } from '../saving/downloads.js';
import { Dialog, note } from './dialog.js';
import { hiddenDataChoice, type HiddenDataChoice } from './hidden-data.js';

/** Mail programs and chats seldom pass a longer link on whole. */
const LONGEST_PRACTICAL = 32_000;
const LOCAL_HOST = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

const here = (file: string): string => new URL(file, location.origin + location.pathname).href;
const sizeOf = (link: string): string => `${formatNumber(Math.round(link.length / 100) / 10)} kB`;

function snippetOf(fragment: string, isReadOnly: boolean): string {
  const src = `${here('embed.html')}${isReadOnly ? '?readonly' : ''}#${fragment}`;
  return `<iframe title="Network" width="100%" height="600" style="border: 0" src="${src.replaceAll('&', '&amp;')}"></iframe>`;
}

/** Text with a button that copies it. Where the browser refuses, the text is left selected. */
function copyable(label: string, action: string, text: string) {
  const input: HTMLInputElement = h('input', {
    type: 'text',
    readonly: true,
    'aria-label': label,
    onclick: () => input.select(),
  });
  input.value = text;
  const outcome = h('span', { class: 'outcome', role: 'status' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(input.value);
      outcome.textContent = 'Copied';
    } catch {
      input.focus();
      input.select();
      outcome.textContent = 'Press Ctrl+C to copy';
    }
  };
  const setText = (changed: string): void => {
    input.value = changed;
    outcome.textContent = '';
  };
  const parts = [
    h('div', { class: 'beside' }, h('h3', {}, label), outcome),
    h('div', { class: 'beside' }, input, button(action, copy)),
  ];
  return { parts, copy, setText };
}

/** Says how the link opens, and leads to the form for named views. */
function aboutViews(page: Page, dialog: Dialog): HTMLElement {
  const { length } = page.viewer.views;
  return h(
    'div',
    { class: 'beside' },
    note(
      length > 0
        ? `Readers start at the first view, and step through ${length > 1 ? `all ${length}` : 'any that you add'}.`
        : 'Guide your readers with a few views, each with a caption.',
    ),
    page.workspace.store.editable &&
      button(length > 0 ? 'Edit views' : 'Add views', () => {
        dialog.close();
        page.viewer[DOOR].run('editViews');
      }),
  );
}

function showLink(
  page: Page,
  dialog: Dialog,
  fragment: string,
  offerHtml: () => unknown,
  choice?: HTMLElement,
): void {
  const address = `${here('')}#${fragment}`;
  const link = copyable('Link', 'Copy link', address);
  const frame = copyable('Embed in a page', 'Copy code', snippetOf(fragment, true));
  dialog.fill(
    choice,
    ...link.parts,
    note(
      `It opens this very picture. The data is in the link itself (${sizeOf(address)}) and goes to no server.`,
    ),
    LOCAL_HOST.test(location.hostname) &&
      h(
        'p',
        { class: 'doubt' },
        'This page runs on your own computer, so the link opens only here. Send others the HTML file.',
      ),
    aboutViews(page, dialog),
    ...frame.parts,
    checkbox('Let readers edit their copy', false, (edits) => frame.setText(snippetOf(fragment, !edits))),
  );
  dialog.offer({ 'Download as HTML': offerHtml, Done: () => dialog.close() }).focus();
  // While there is a choice to leave data out, the link that holds it is copied only on request.
  if (!choice || choice.querySelector(':checked')) void link.copy();
}

export async function share(page: Page): Promise<void> {
  let attempts = 0;
  const choice = hiddenDataChoice(page, 'What you share', () => void remake());
  const dialog = new Dialog('Share');
  const remake = async (): Promise<void> => {
    const attempt = ++attempts;
    // The last link must not stay on offer, as it may hold what is now to be left out.
    dialog.fill(choice.element);
    if (attempt > 1) dialog.offer({ Done: () => dialog.close() });
    const made = await dialog.run('Making the link', async ({ signal }) => ({
      fragment: await toFragment(await toJson(await choice.document(signal), signal), signal),
    }));
    if (made) showResult(page, dialog, choice, made.fragment);
    else if (!dialog.hasProblem && attempt === attempts) dialog.close();
  };
  await remake();
}

function showResult(page: Page, dialog: Dialog, choice: HiddenDataChoice, fragment?: string): void {
  const offerHtml = (): unknown =>
    dialog.run('Writing the file', async ({ signal }) =>
      downloadHtml(page, signal, await choice.document(signal)),
    );
  if (fragment && fragment.length <= LONGEST_PRACTICAL)
    return showLink(page, dialog, fragment, offerHtml, choice.element);

  const verdict = fragment
    ? `Its link would be ${sizeOf(fragment)} long, and mail programs and chats cut such links off.`
    : 'It holds more than a browser takes in an address.';
  dialog.fill(
    choice.element,
    h('p', {}, h('strong', {}, 'This picture is too large for a practical link. '), verdict),
    h(
      'p',
      {},
      'Send it as one HTML file instead. It opens in any browser, also offline, and stays interactive.',
    ),
    note(
      'Or save the document, put it on a web server, and share ',
      h('code', {}, `${here('')}?src=`),
      ' followed by its address.',
    ),
    aboutViews(page, dialog),
  );
  const anyway = fragment && {
    'Make the link anyway': () => showLink(page, dialog, fragment, offerHtml, choice.element),
  };
  dialog.offer({ ...anyway, 'Download as HTML': offerHtml }).focus();
}
