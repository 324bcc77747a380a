import type { Model } from '../diagram/model/model.js';
import { toCsv } from '../export/tables/csv.js';
import { metricsOfTable, rowsOf, tableOf } from '../export/tables/table.js';
import type { Display } from '../state/settings.js';
import { Encoding } from '../render/encoding/encoding.js';
import type { Command } from './arguments.js';
import { measureAll } from './display.js';

export async function tableText(model: Model, display: Display, command: Command): Promise<string> {
  const { name = 'nodes', includesHidden, isRaw } = command.table;
  const encoding = new Encoding(model, display);
  if (name === 'nodes') await measureAll(encoding, metricsOfTable(encoding, 'all'), command);
  const table = tableOf(encoding, name, includesHidden);
  return (await toCsv(table, rowsOf(table, includesHidden), isRaw)).join('');
}
