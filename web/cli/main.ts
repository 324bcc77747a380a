#!/usr/bin/env node
// The `chordlink` command. docs/command.md is its manual.
import { readFile } from 'node:fs/promises';
import type { Model } from '../diagram/model/model.js';
import { backboneOf } from '../diagram/network/backbone.js';
import { toHtml } from '../export/documents/html.js';
import { toJson } from '../export/documents/json.js';
import { modelToSvg } from '../export/figure/diagram-svg.js';
import { toGml, toXml } from '../export/networks.js';
import { toCsv } from '../export/tables/csv.js';
import { metricsOfTable, rowsOf, tableOf } from '../export/tables/table.js';
import { messageOf } from '../message.js';
import { Encoding } from '../render/encoding.js';
import { backboneNote } from '../render/keys/legend.js';
import { Scope } from '../state/scope/scope.js';
import type { Display } from '../state/settings/settings.js';
import { parseCommand, STANDARD_STREAM, type Command } from './arguments.js';
import { measureAll } from './display.js';
import { isSameFile, writeOutput } from './files.js';
import { HELP } from './help.js';
import { endProgress, say, UsageError, warn } from './messages.js';
import { areBibliographies, open, type Opened } from './open.js';

const readBeside = (path: string): Promise<string> => readFile(new URL(path, import.meta.url), 'utf8');

async function tableText(model: Model, display: Display, command: Command): Promise<string> {
  const { name = 'nodes', includesHidden, isRaw } = command.table;
  const scope = new Scope(model, { ...display, measure: command.display.measure ?? 'all' });
  if (name === 'nodes') await measureAll(scope, metricsOfTable(scope, 'all'), command);
  const table = tableOf(scope, name, includesHidden);
  return (await toCsv(table, rowsOf(table, includesHidden), isRaw)).join('');
}

async function render({ model, display, title, document }: Opened, command: Command): Promise<string> {
  const { format, svg } = command;
  if (format === 'csv') return tableText(model, display, command);
  const note = format === 'svg' && backboneOf(model.network) && backboneNote(new Scope(model, display));
  if (note) warn(`${note} Use --show-all-ties to draw all.`);
  if (format === 'svg') return modelToSvg(model, { ...svg, display });
  if (format === 'gml') return toGml(model);
  if (format === 'graphml' || format === 'gexf') {
    const scope = new Scope(model, display);
    await measureAll(scope, metricsOfTable(scope, 'all'), command);
    return toXml(new Encoding(scope), format);
  }
  const json = await toJson(document());
  return (format === 'json' ? json : await toHtml(await readBeside('standalone.txt'), title, json)).text();
}

async function run(args: string[]): Promise<void> {
  const command = parseCommand(args);
  if (command === 'help') return writeOutput(STANDARD_STREAM, HELP);
  if (command === 'version') {
    const { version } = JSON.parse(await readBeside('../package.json')) as { version: string };
    return writeOutput(STANDARD_STREAM, `${version}\n`);
  }
  if (command.inputs.length === 0) {
    if (process.stdin.isTTY) throw new UsageError('Name a network file.');
    command.inputs.push(STANDARD_STREAM);
  }
  const isTooMany = command.inputs.length > (command.nodeTable === undefined ? 2 : 1);
  if (isTooMany && (command.nodeTable !== undefined || !(await areBibliographies(command))))
    throw new UsageError(
      'One network opens at a time, with at most one node table. Only bibliographies merge.',
    );
  // Unlike a document, a table does not hold all that it was made from.
  for (const input of command.format === 'csv' ? command.inputs.concat(command.nodeTable ?? []) : [])
    if (await isSameFile(input, command.output))
      throw new UsageError(`The table would overwrite its input, ${input}.`);
  const text = await render(await open(command), command);
  endProgress();
  await writeOutput(command.output, text);
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') say(`Standard output could not be written: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

run(process.argv.slice(2)).catch((error: unknown) => {
  say(error instanceof UsageError ? `${error.message} See chordlink --help.` : messageOf(error));
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
