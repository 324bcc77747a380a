import type { SavedDiagram } from '../../diagram/types.js';
import { toJson } from '../../export/documents/json.js';
import type { SettingName } from '../../state/settings/display.js';
import { SETTINGS } from '../../state/settings/settings.js';
import { downloadFile } from '../../ui/dom.js';
import type { Page } from '../page.js';
import { ClusterCopier, clustersIn, drawingWith } from './cluster-copies.js';

const KNOWN_ENDINGS =
  /(?:\.(?:chordlink|json|gml|graphml|gexf|xml|net|paj|csv|tsv|txt|edges|mtx|html|gz))+$/i;

/** Downloads a file that is named after the picture. */
export function download({ title }: Pick<Page, 'title'>, ending: string, content: Blob): void {
  const words = title.replace(KNOWN_ENDINGS, '').match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['network'];
  downloadFile(`${[...words.join('-')].slice(0, 60).join('')}.${ending}`, content);
}

/** Opening on the first named view would close a focus, and edits in one that no view holds would be out of reach. */
function withWorkInSight(saved: SavedDiagram): SavedDiagram {
  const drawn = ({ focus }: Record<string, unknown>): string =>
    JSON.stringify(focus, (key, value: unknown) =>
      (key === 'view' && typeof value === 'object') || SETTINGS[key as SettingName]?.role === 'writing'
        ? null
        : value,
    );
  const views = (saved.views ?? []) as Record<string, unknown>[];
  const isApart = saved.focus && views.length > 0 && !views.map(drawn).includes(drawn(saved));
  return isApart ? { ...saved, resume: true } : saved;
}

/** `page.snapshot`, without blocking the page for a large network. */
async function snapshotInSlices(page: Page): Promise<SavedDiagram> {
  const model = page.workspace.store.whole;
  if (!model) return page.snapshot();
  const copier = new ClusterCopier(model);
  try {
    await copier.catchUp();
    if (model.isDisposed) throw new Error('Another network was opened before this one could be saved.');
    return page.snapshot(drawingWith(model, clustersIn(copier.take().blocks)));
  } finally {
    copier.end();
  }
}

export async function saveDocument(page: Page): Promise<void> {
  const saved = await snapshotInSlices(page);
  let hasChanged = false;
  const writing = new AbortController();
  page.viewer.addEventListener('chordlink-change', () => (hasChanged = true), { signal: writing.signal });
  const json = await toJson(withWorkInSight(saved)).finally(() => writing.abort());
  download(page, 'chordlink.json', json);
  if (!hasChanged) page.markSaved();
}
