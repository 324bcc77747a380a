import { ReadError } from './error.js';
import { endOfLine } from './text.js';

export type Format = 'gml' | 'xml' | 'json' | 'pajek' | 'table';

const HEAD = 16_384;

const FORMATS: [Format, RegExp][] = [
  ['xml', /^<(?:\?xml|!--|!doctype|(?:\w+:)?(?:graphml|gexf|graph|html|svg)[\s>/]|[\w:]+\s+[\w:]+=)/i],
  ['json', /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"/]|$)|\/\*)/],
  ['pajek', /^[ \t]*\*(?:vertices[ \t]+\d|(?:network|arcs|edges)(?:list)?(?:\s|$))/im],
  ['gml', /^[ \t]*(?:\w+[ \t]+(?:"[^"\n]*"|[\w.]+)[ \t]+){0,9}graph\s*(?:#.*\n\s*)?\[/im],
];

const OTHER_FORMATS: [string, RegExp][] = [
  ['Graphviz DOT', /^(?:strict\s+)?(?:di)?graph(?:\s+(?:\w+|"[^"]*"))?\s*\{/i],
  ['GDF', /^nodedef>/i],
  ['UCINET DL', /^dl[\s,]+(?:n|nr|format)\s*=/i],
  ['Tulip', /^\(tlp\s/],
  ['LEDA', /^LEDA\.GRAPH/],
  ['Netdraw VNA', /^\*(?:node|tie) data/i],
];

export const READABLE = 'GML, GraphML, GEXF, Pajek, node-link JSON or an edge list';

/** Recognises a format by content. Text that is nothing else may still be a table. */
export function detect(text: string): Format {
  if (!/\S/.test(text)) throw new ReadError('The file is empty.');
  const head = afterComments(text);
  // A table's cells may hold anything, so a first line such as `from,to` settles it.
  if (/^"?\w*"?[,;]/.test(head)) return 'table';
  const other = OTHER_FORMATS.find(([, pattern]) => pattern.test(head));
  if (other) throw new ReadError(`This is a ${other[0]} file, which is not supported. Export ${READABLE}.`);
  return FORMATS.find(([, pattern]) => pattern.test(head))?.[0] ?? 'table';
}

function afterComments(text: string): string {
  const visible = /\S/g;
  while (visible.test(text)) {
    const start = visible.lastIndex - 1;
    if (!/^(?:[#%]|\/\/)/.test(text.slice(start, start + 2))) return text.slice(start, start + HEAD);
    visible.lastIndex = endOfLine(text, start);
  }
  return '';
}
