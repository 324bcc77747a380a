// What a UCINET DL file says before "data:".
import { stepCounter, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import { checkLimit } from '../shared/limits.js';
import { lineCounter } from '../text/lines.js';

const LAYOUTS = {
  fullmatrix: /^(?:full(?:matrix)?|fm)$/,
  upperhalf: /^(?:upper(?:half)?|uh)$/,
  lowerhalf: /^(?:lower(?:half)?|lh)$/,
  edgelist: /^(?:edgelist|el)[12]?$/,
  nodelist: /^(?:nodelist|nl)[12]?$/,
};

type Labelled = 'row' | 'column' | 'matrix';

export interface Header {
  rows?: number;
  columns?: number;
  matrices: number;
  layout: keyof typeof LAYOUTS;
  /** Whether the file gives its rows and columns apart, by NR and NC or by a format that ends in 2. */
  hasTwoSides: boolean;
  hasDiagonal: boolean;
  labels: Record<Labelled, string[]>;
  embeds: { row: boolean; column: boolean };
  /** Where the data start. */
  offset: number;
  line: number;
}

/** Words are parted by spaces or commas, unless they are quoted. */
export const wordsOf = (text: string): string[] =>
  (text.match(/"[^"\n]*"|'[^'\n]*'(?![^\s,])|[^\s,]+/g) ?? []).map(
    (word) => /^(["'])(.*)\1$/.exec(word)?.[2].trim() ?? word,
  );

const PHRASE =
  /\b(?:(n[rcm]?)(?:\s*=\s*|[ \t]+)(\d+)|format[\s=:]+(\w+)|diagonal[\s=:]+(\w+)|(?:(row|col|column|matrix|level)\s+)?labels?(?:\s*:?\s*(embedded)\b:?|\s*:)|(embedded)\b:?|(data)\s*:|(data)[ \t]*$)/gim;

export function* readHeader(text: string): Task<Header> {
  const header: Header = {
    matrices: 1,
    layout: 'fullmatrix',
    hasTwoSides: false,
    hasDiagonal: true,
    labels: { row: [], column: [], matrix: [] },
    embeds: { row: false, column: false },
    offset: 0,
    line: 1,
  };
  const lineAt = lineCounter(text);
  let list: { start: number; of: Labelled[] } | undefined;
  const due = stepCounter();
  for (const match of text.matchAll(PHRASE)) {
    const [phrase, size, count, format, diagonal, side, embedded, bare, data, dataAlone] = match.map((part) =>
      part?.toLowerCase(),
    );
    // Among labels, only a phrase with its colon or equals sign is no label.
    if (
      list &&
      !/[:=]|labels/.test(phrase) &&
      !(dataAlone && !/data\s*:/i.test(text.slice(match.index, match.index + 4096)))
    )
      continue;
    const line = lineAt(match.index);
    const end = match.index + phrase.length;
    for (const each of list?.of ?? []) header.labels[each] = wordsOf(text.slice(list?.start, match.index));
    list = undefined;
    if (data ?? dataAlone) return { ...header, offset: end, line: lineAt(end) };
    const sides: ('row' | 'column')[] = side === 'row' ? ['row'] : side ? ['column'] : ['row', 'column'];
    if (size) setSize(header, size, Number(count), line);
    else if (format) setLayout(header, format, line);
    else if (diagonal) header.hasDiagonal = !/^(?:a|n)/.test(diagonal);
    else if (side === 'matrix' || side === 'level') list = { start: end, of: ['matrix'] };
    else if (embedded ?? bare) for (const each of sides) header.embeds[each] = true;
    else list = { start: end, of: sides };
    if (due()) yield;
  }
  throw new ReadError('This DL file has no "data:" line. It may be cut short.', lineAt(text.length));
}

function setSize(header: Header, name: string, count: number, line: number): void {
  checkLimit('nodes', count, line);
  if (name === 'nm') header.matrices = count;
  if (name === 'n' || name === 'nr') header.rows = count;
  if (name === 'n' || name === 'nc') header.columns = count;
  header.hasTwoSides ||= name === 'nr' || name === 'nc';
}

function setLayout(header: Header, format: string, line: number): void {
  const layout = (Object.keys(LAYOUTS) as Header['layout'][]).find((name) => LAYOUTS[name].test(format));
  if (!layout)
    throw new ReadError(
      `The DL format ${quote(format)} is not supported. Export fullmatrix or edgelist1.`,
      line,
    );
  header.layout = layout;
  header.hasTwoSides ||= format.endsWith('2');
}
