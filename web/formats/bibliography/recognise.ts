// Tells bibliographies by their start. It holds no reader, so that other files load little.
import type { Start } from '../table/rows.js';
import { endOfLine, lineCounter } from '../text/lines.js';

export type Kind = 'ris' | 'wos' | 'medline' | 'bibtex' | 'table';

const HEAD = 16_384;
/** A title or a note may stand above the header. */
const HEADER_LINES = 8;

const TAGGED: [Kind, RegExp][] = [
  ['ris', /^[ \t]{0,9}TY\s{1,3}[-–—]\s?\w[\w ]{0,30}\s{1,19}[A-Z][A-Z\d]\s{1,3}[-–—]/m],
  ['medline', /^PMID[-–—]\s?\d+[^\S\n]*$/m],
  ['wos', /^(?:FN .*\nVR \d|PT [A-Z] *\n[A-Z]{2} )/m],
  ['bibtex', /^[ \t]*@[a-z]{3,30}[ \t]*[{(]/im],
];

/** Columns that, beside one of authors, only a database's export has. */
const MARKS = [
  ['author(s) id'],
  ['author full names'],
  ['eid', 'title'],
  ['source title', 'doi'],
  ['pmid', 'title'],
  ['article title', 'publication year'],
  ['item type', 'publication year'],
  ['pt', 'ti'],
  ['ut', 'ti'],
];

/** R and pandas users save "Author(s) ID" as "Author.s..ID" or "author_s_id". */
export const columnKey = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** A BibTeX file may open with pages of comments. */
function startOf(text: string): number {
  const visible = /\S/g;
  for (let found; (found = visible.exec(text)); visible.lastIndex = endOfLine(text, found.index))
    if (!/^(?:[#%]|\/\/)/.test(text.slice(found.index, found.index + 2)))
      return text.lastIndexOf('\n', found.index) + 1;
  return text.length;
}

const headOf = (text: string): string => text.slice(startOf(text)).slice(0, HEAD);

/** Where the header of an exported table of papers is. */
export function findHeader(text: string): Start | undefined {
  let offset = startOf(text);
  for (const row of headOf(text).split('\n', HEADER_LINES)) {
    for (const delimiter of ['\t', ',', ';', '|'] as const) {
      const names = new Set(row.split(delimiter).map(columnKey));
      const has = (name: string) => names.has(columnKey(name));
      // An edge list or a node table may describe papers too.
      if (has('target') || (has('id') && has('label'))) return undefined;
      if (['authors', 'author', 'au', 'author full names'].some(has) && MARKS.some((mark) => mark.every(has)))
        return { delimiter, offset, line: lineCounter(text)(offset) };
    }
    offset += row.length + 1;
  }
  return undefined;
}

export function kindOf(text: string): Kind | undefined {
  const head = headOf(text);
  if (/^\s*[<{[]/.test(head)) return undefined;
  if (findHeader(head)) return 'table';
  const found = TAGGED.map(([kind, pattern]) => ({ kind, at: head.search(pattern) }));
  const [first] = found.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
  // After an odd quotation mark or in GML, it is the text of another format's cell or label.
  const before = head.slice(0, first?.at).replace(/^[ \t]*[%#].*/gm, '');
  return before.split('"').length % 2 && !/graph\s*[[{]/i.test(before) ? first?.kind : undefined;
}

/** Whether this is a reply of DBLP or OpenAlex, as a browser saves it. */
export const isSavedReply = (text: string): boolean =>
  /^\s*\{\s*"(?:result|head|meta|results)"/.test(text.slice(0, HEAD)) &&
  /"@total"|"bindings"|"authorships"/.test(text.slice(0, HEAD));

export const isBibliography = (head: string): boolean => kindOf(head) !== undefined || isSavedReply(head);
