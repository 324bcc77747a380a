import { measure } from '../diagram/columns/measure.js';
import { INSIDE } from '../element/inside.js';
import { metricsOfTable } from '../export/tables/table.js';
import { toXml, type XmlFormat } from '../export/networks/xml.js';
import type { Page } from './page.js';
import { download } from './saving/save.js';

export async function downloadXml(page: Page, format: XmlFormat): Promise<void> {
  const { encoding } = page.viewer[INSIDE].stage;
  if (!encoding) return;
  for (const metric of metricsOfTable(encoding, 'quick'))
    await measure(encoding, metric, { weightBy: encoding.display.weightBy, maySample: true });
  download(page, format, new Blob([toXml(encoding, format)]));
}
