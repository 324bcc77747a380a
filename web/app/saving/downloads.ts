import { toHtml } from '../../export/documents/html.js';
import { toJson } from '../../export/documents/json.js';
import { toGml, toXml, type XmlFormat } from '../../export/networks.js';
import { csvBlob } from '../../export/tables/csv.js';
import type { TableName } from '../../export/tables/table-types.js';
import { metricsOfTable, rowsOf, spokenTableOf } from '../../export/tables/table.js';
import { counted, formatNumber } from '../../numbers.js';
import { Encoding } from '../../render/encoding.js';
import type { Scope } from '../../state/scope/scope.js';
import type { Page } from '../page.js';
import { download } from './save.js';

/** The picture's scope, with the metrics that are quickly had. */
async function measuredScope({ workspace: { store } }: Page): Promise<Scope | undefined> {
  const { scope } = store;
  for (const metric of scope ? metricsOfTable(scope, 'quick') : [])
    await scope?.measure(metric, { maySample: true });
  return scope;
}

export async function downloadNetwork(page: Page, format: XmlFormat | 'gml'): Promise<void> {
  const { model } = page.workspace.store;
  if (format === 'gml') return model && download(page, format, new Blob([toGml(model)]));
  const scope = await measuredScope(page);
  if (scope) download(page, format, new Blob([toXml(new Encoding(scope), format)]));
}

/** Downloads the rows that the picture shows, and says if that is not all. */
export async function downloadTable(page: Page, name: TableName): Promise<void> {
  const { store } = page.workspace;
  const scope = name === 'nodes' ? await measuredScope(page) : store.scope;
  if (!scope) return;
  const table = spokenTableOf(scope, name);
  const [rows, size] = [rowsOf(table), table.hidden.length];
  if (size === 0) return store.report(`There are no ${name}.`);
  download(page, `${name}.csv`, await csvBlob(table, rows));
  if (rows.length < size)
    store.report(
      `The file lists what is shown: ${formatNumber(rows.length)} of ${counted(size, name.slice(0, -1))}. The table can include the hidden ones.`,
    );
}

export async function downloadHtml(page: Page, signal?: AbortSignal, saved = page.snapshot()): Promise<void> {
  const json = await toJson(saved, signal);
  const name = String(saved.title);
  const response = await fetch('standalone.txt', { signal }).catch(() => signal?.throwIfAborted());
  if (!response?.ok)
    throw new Error('The viewer that goes into the HTML file could not be fetched. Check the connection.');
  download({ title: name }, 'html', await toHtml(await response.text(), name, json, signal));
}
