// A link or an HTML file holds the whole network, whatever the picture hides, unless the user says otherwise.
import type { SavedDiagram } from '../../diagram/types.js';
import { shownWithViews } from '../../export/documents/shown-views.js';
import { counted } from '../../numbers.js';
import { countShown } from '../../state/scope/visibility.js';
import { h } from '../../ui/dom.js';
import { checkbox } from '../../ui/widgets.js';
import type { Page } from '../page.js';
import { downloadHtml } from '../saving/downloads.js';
import { Dialog } from './dialog.js';

export interface HiddenDataChoice {
  /** Says what is hidden, and offers to leave it out. There is none if the picture hides nothing. */
  element?: HTMLElement;
  /** The document, as the user has chosen. */
  document(signal: AbortSignal): Promise<SavedDiagram>;
}

export function hiddenDataChoice(page: Page, holder: string, onChange = (): void => {}): HiddenDataChoice {
  const { scope, trailAsSeen } = page.workspace.store;
  if (!scope?.isPartial) return { document: async () => page.snapshot() };
  const { nodes = [], edges = [] } = page.graph ?? {};
  const [nodeCount, edgeCount] = [scope.hiddenNodes, scope.hiddenEdges].map((hidden) =>
    countShown(hidden).toLocaleString('en'),
  );
  const shown = `This picture shows ${nodeCount} of ${counted(nodes.length, 'node')} and ${edgeCount} of ${counted(edges.length, 'edge')}.`;
  const words = h('p', { role: 'status' });
  const kept = page.viewer.views.length > 0 ? 'those, and all that any of its views shows' : 'only those';
  let leavesOut = false;
  const say = (): void => {
    words.className = leavesOut ? 'muted' : 'doubt';
    words.textContent = `${shown} ${holder} holds ${leavesOut ? kept : 'the hidden data too'}.`;
  };
  say();
  const offer = checkbox('Leave out the hidden data', false, (isChecked) => {
    leavesOut = isChecked;
    say();
    onChange();
  });
  const [{ title }, { credit }] = [page, page.subject];
  return {
    element: h('div', { class: 'hidden-data' }, words, offer),
    document: async (signal) =>
      leavesOut
        ? shownWithViews(page.workspace, { view: trailAsSeen.at(-1)?.view, title, credit }, signal)
        : page.snapshot(),
  };
}

/** Downloads the HTML file, and asks first if the picture hides anything. */
export async function exportHtml(page: Page): Promise<void> {
  const choice = hiddenDataChoice(page, 'The file');
  if (!choice.element) return downloadHtml(page);
  const dialog = new Dialog('Interactive HTML');
  const write = async (): Promise<void> => {
    await dialog.run('Writing the file', async ({ signal }) => {
      await downloadHtml(page, signal, await choice.document(signal));
      dialog.close();
    });
  };
  dialog.fill(choice.element);
  dialog.offer({ Download: write }).focus();
}
