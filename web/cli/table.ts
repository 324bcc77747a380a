import type { Model } from '../diagram/model.js';
import { toCsv } from '../export/csv.js';
import { metricsOfTable, rowsOf, tableOf } from '../export/table.js';
import type { Display } from '../render/display.js';
import { Encoding } from '../render/encoding.js';
import type { Command } from './arguments.js';
import { measureAll } from './display.js';

export async function tableText(model: Model, display: Display, command: Command): Promise<string> {
  const { name = 'nodes', includesHidden, isRaw } = command.table;
  const encoding = new Encoding(model, display);
  if (name === 'nodes') await measureAll(encoding, metricsOfTable(encoding, 'all'), command);
  const table = tableOf(encoding, name, includesHidden);
  return (await toCsv(table, rowsOf(table, includesHidden), isRaw)).join('');
}
