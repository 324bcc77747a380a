import { measure } from '../diagram/columns/measure.js';
import { INSIDE } from '../element/inside.js';
import { csvBlob } from '../export/tables/csv.js';
import type { TableName } from '../export/tables/table-types.js';
import { metricsOfTable, rowsOf, tableOf } from '../export/tables/table.js';
import { counted, formatNumber } from '../numbers.js';
import type { Page } from './page.js';
import { download } from './saving/save.js';

/** Downloads the rows that the picture shows, and says if that is not all. */
export async function downloadTable(page: Page, title: Capitalize<TableName>): Promise<void> {
  const name = title.toLowerCase() as TableName;
  const { stage } = page.viewer[INSIDE];
  const { encoding } = stage;
  if (!encoding) return;
  for (const metric of name === 'nodes' ? metricsOfTable(encoding, 'quick') : [])
    await measure(encoding, metric, { weightBy: encoding.display.weightBy, maySample: true });
  const table = tableOf(encoding, name);
  const [rows, size] = [rowsOf(table), table.hidden.length];
  if (size === 0) return stage.report(`There are no ${name}.`);
  download(page, `${name}.csv`, await csvBlob(table, rows));
  if (rows.length < size)
    stage.report(
      `The file lists what is shown: ${formatNumber(rows.length)} of ${counted(size, name.slice(0, -1))}. The table can include the hidden ones.`,
    );
}
