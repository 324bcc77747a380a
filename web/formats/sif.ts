// Cytoscape's simple interaction format: a source, a kind of interaction, and any number of targets.
import type { Graph } from '../graph.js';
import { stepCounter, type Task } from '../slices.js';
import { quote, ReadError } from './error.js';
import type { ReadOptions } from './options.js';
import { GraphBuilder } from './shared/builder.js';
import type { Job } from './shared/job.js';
import { toNumber } from './shared/values.js';
import { findEnds } from './table/names.js';
import { linesOf, splitWords } from './text/lines.js';

/** Interactions that have no direction. */
const MUTUAL = /^(?:pp|ppi|binds|interacts(?:[ _-]with)?|in-complex-with|neighbor-of|reacts-with)$/i;

/** The kinds of interaction that Cytoscape's manual and Pathway Commons use. */
const INTERACTION =
  /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts(?:[ _-]with)?|activates|inhibits|binds|in-complex-with|neighbor-of|reacts-with|catalysis-precedes|used-to-produce|chemical-affects|consumption-controlled-by|controls-[a-z-]+)$/;

/** Tabs part the names if there are any, and names may then hold spaces. */
const sifCells = (line: string, hasTabs: boolean): string[] =>
  hasTabs
    ? line
        .split('\t')
        .map((cell) => cell.trim())
        .filter(Boolean)
    : splitWords(line);

const isNamedSif = ({ name = '' }: ReadOptions): boolean => /\.sif(?:\.gz|\.txt)?$/i.test(name);

/** SIF has no mark of its own: it is a table without a header, whose second column names the kind of each edge. */
export function isSif(head: string, options: ReadOptions): boolean {
  if (Object.values(options.columns ?? {}).some((choice) => choice !== undefined)) return false;
  const lines = head.split('\n', 200);
  const hasTabs = head.includes('\t');
  // The last line may be cut.
  const rows = (lines.length > 20 ? lines.slice(0, -1) : lines)
    .map((line) => sifCells(line, hasTabs))
    .filter((cells) => cells.length > 1);
  if (isNamedSif(options))
    return !rows.length || (rows.some((cells) => cells.length > 2) && !findEnds(rows[0]));
  if (!rows.length || rows.some((cells) => cells.length < 3) || findEnds(rows[0])) return false;
  const kinds = new Set(rows.map((cells) => cells[1]));
  const sources = new Set(rows.map((cells) => cells[0]));
  if (rows.some(([source, , target]) => kinds.has(source) || kinds.has(target))) return false;
  if ([...kinds].every((kind) => INTERACTION.test(kind))) return true;
  // Otherwise a few words must recur between two columns that share names.
  const isWord = (cell: string) => /\p{L}/u.test(cell) && toNumber(cell) === undefined && !/[,;]/.test(cell);
  return (
    rows.every((cells) => cells.length === 3 && cells.every(isWord)) &&
    2 * kinds.size <= rows.length &&
    rows.slice(1).some((cells) => cells[1] === rows[0][1]) &&
    rows.some((cells) => sources.has(cells[2]))
  );
}

export function* readSif(text: string, job: Job): Task<Graph> {
  const builder = new GraphBuilder(job);
  const hasTabs = text.includes('\t');
  const declared = new Set<string>();
  if (!isNamedSif(job.options))
    job.warn('Read the file as SIF: a source, a kind of interaction, then targets');
  const due = stepCounter();
  for (const { content, line, share } of linesOf(text)) {
    if (due()) yield { share };
    if (content.startsWith('#')) continue;
    const [source, interaction, ...targets] = sifCells(content.normalize(), hasTabs);
    if (interaction !== undefined && !targets.length)
      throw new ReadError(
        `Expected a source, a kind of interaction and a target, but found ${quote(content)}.`,
        line,
      );
    if (interaction === undefined && /\S \S+ \S/.test(source))
      job.warn('Took a line without tabs for the name of one node', line, source);
    // SIF has no weights, but people add a column of them.
    const weight =
      targets.length === 2 && toNumber(targets[0]) === undefined ? toNumber(targets[1]) : undefined;
    if (weight !== undefined) job.warn('Took a number after the target for a weight', line, targets.pop());
    for (const id of [source, ...targets]) {
      if (!declared.has(id)) builder.addNode({ id }, line);
      declared.add(id);
    }
    for (const target of targets) {
      const edge = { source, target, ...(weight !== undefined && { weight }), attributes: { interaction } };
      builder.addEdge(edge, line, !MUTUAL.test(interaction));
    }
  }
  return yield* builder.finish();
}
