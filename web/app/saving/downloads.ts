import { INSIDE } from '../../element/inside.js';
import { toGml } from '../../export/networks/gml.js';
import { toHtml } from '../../export/documents/html.js';
import { toJson } from '../../export/documents/json.js';
import type { Page } from '../page.js';
import { download } from './save.js';

export function downloadGml(page: Page): void {
  const { model } = page.viewer[INSIDE].stage;
  if (model) download(page, 'gml', new Blob([toGml(model)]));
}

export async function downloadHtml(page: Page, signal?: AbortSignal, saved = page.snapshot()): Promise<void> {
  const json = await toJson(saved, signal);
  const name = String(saved.title);
  const response = await fetch('standalone.txt', { signal }).catch(() => signal?.throwIfAborted());
  if (!response?.ok)
    throw new Error('The viewer that goes into the HTML file could not be fetched. Check the connection.');
  download({ title: name }, 'html', await toHtml(await response.text(), name, json, signal));
}
