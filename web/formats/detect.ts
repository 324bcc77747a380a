// The table of formats. A new format is one entry here, and a module that exports `read`.
import type { Graph } from '../graph.js';
import type { Task } from '../slices.js';
import { isBibliography } from './bibliography/recognise.js';
import { READABLE, ReadError } from './error.js';
import { readGml } from './gml/read.js';
import type { ReadOptions } from './options.js';
import type { Job } from './shared/job.js';
import { isSif, readSif } from './sif.js';
import { endOfLine } from './text/lines.js';

export interface Reader {
  read(text: string, job: Job): Task<Graph>;
  /** Makes one network of several files. It gets all that were given together and whose entries have one `name`. */
  merge?(files: { name: string; text: string }[], job: Job): Task<Graph>;
}

interface Format {
  name: string;
  /** Tried on the start of the text, after any comments. */
  start: { test(head: string, options: ReadOptions): boolean };
  /** Left out for a format that we know only to refuse it by name. */
  load?(): Promise<Reader>;
}

const HEAD = 16_384;

const DOT =
  /^\s*(?:strict\s+)?(?:di)?graph\b\s*(?:(?:[\w.\u00a1-\uffff-]+|"(?:[^"\\]|\\.)*"|<[^<>]*>)\s*)?\{/i;
const DOT_COMMENT = /\/\*[^]*?\*\/|(?<!\S)(?:\/\/|#)[^"\n{]*\n|^(?:\/\/|#).*/gm;

/** The usual start of GML. It settles the format, whatever the labels further on look like. */
const PLAIN_GML = /^(?:\s|#.*\n)*(?:\w+[ \t]+(?:"[^"\n]*"|[\w.]+)\s+){0,9}graph\s*\[/;

const GML = { name: 'gml', load: async (): Promise<Reader> => ({ read: readGml }) };
const TABLE = { name: 'table', load: (): Promise<Reader> => import('./table/read.js') };

/** The first that fits is taken. */
const FORMATS: Format[] = [
  {
    name: 'dl',
    start:
      /^dl[\s,:]+(?:(?:n[rcm]?|format)\s*=|n[rcm]? +\d+\s[^]*\bdata\s*:|(?:format +\w+|labels(?: +embedded)?)\b[^]*\bdata\s*:)/i,
    load: () => import('./dl/read.js'),
  },
  // A table whose ends the caller names is an edge list, whatever else it could be.
  {
    name: 'bibliography',
    start: { test: (head, { columns }) => columns?.source === undefined && isBibliography(head) },
    load: () => import('./bibliography/read.js'),
  },
  // A table's cells may hold anything, so a first line such as `from,to` settles it.
  { ...TABLE, start: /^"?\w*"?[,;]/ },
  {
    name: 'dot',
    start: { test: (head) => DOT.test(head.replace(DOT_COMMENT, ' ')) },
    load: () => import('./dot/read.js'),
  },
  { name: 'gdf', start: /^(?:node|edge)def\s*>/i, load: () => import('./gdf.js') },
  { name: 'Tulip', start: /^\(tlp\s/ },
  { name: 'LEDA', start: /^LEDA\.GRAPH/ },
  { name: 'Netdraw VNA', start: /^\*(?:node|tie) data/i },
  {
    name: 'xml',
    start: /^<(?:\?xml|!--|!doctype|(?:\w+:)?(?:graphml|gexf|graph|html|svg)[\s>/]|[\w:]+\s+[\w:]+=)/i,
    load: () => import('./xml/read.js'),
  },
  {
    name: 'json',
    start: /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"/]|$)|\/\*)/,
    load: () => import('./json/read.js'),
  },
  {
    name: 'pajek',
    start: /^[ \t]*\*(?:vertices[ \t]+\d|(?:network|arcs|edges)(?:list)?(?:\s|$))/im,
    load: () => import('./pajek.js'),
  },
  {
    ...GML,
    start: /^[ \t]*(?:\w+[ \t]+(?:"[^"\n]*"|[\w.]+)[ \t]+){0,9}graph\s*(?:#.*\n\s*)?\[/im,
  },
  { name: 'sif', start: { test: isSif }, load: async () => ({ read: readSif }) },
];

/** Recognises a format by content. Text that is nothing else may still be a table. */
export function formatOf(text: string, options: ReadOptions = {}): { name: string; load(): Promise<Reader> } {
  if (!/\S/.test(text)) throw new ReadError('The file is empty.');
  if (PLAIN_GML.test(text.slice(0, 4096))) return GML;
  // Its banner looks like a comment.
  if (/^\s*%+ ?MatrixMarket/i.test(text))
    return { name: 'Matrix Market', load: () => import('./matrix-market.js') };
  const head = afterComments(text);
  const { name, load } = FORMATS.find(({ start }) => start.test(head, options)) ?? TABLE;
  if (!load) throw new ReadError(`This is a ${name} file, which is not supported. Export ${READABLE}.`);
  return { name, load };
}

export const detect = (text: string): string => formatOf(text).name;

function afterComments(text: string): string {
  const visible = /\S/g;
  while (visible.test(text)) {
    const start = visible.lastIndex - 1;
    if (!/^(?:[#%]|\/\/)/.test(text.slice(start, start + 2))) return text.slice(start, start + HEAD);
    visible.lastIndex = endOfLine(text, start);
  }
  return '';
}
