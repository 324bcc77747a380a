// Tables with a row for each paper, as Scopus, Web of Science, PubMed and Zotero export them.
import type { Task } from '../../slices.js';
import { ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit, LIMITS } from '../shared/limits.js';
import { type Row, scanRows, type Start } from '../table/rows.js';
import { scanLines } from './lines.js';
import { namesIn, organisation, person } from './names.js';
import { type Author, doiIn, listIn, type Paper, tidy, yearIn } from './paper.js';
import { columnKey } from './recognise.js';

/** Each field's names, as `columnKey` writes them. */
const COLUMNS = {
  authors: ['authors', 'author', 'au'],
  fullNames: ['authorfullnames'],
  authorIds: ['authorsid', 'authorids'],
  groups: ['ca', 'groupauthors'],
  title: ['title', 'ti', 'articletitle'],
  year: ['year', 'py', 'publicationyear'],
  earlyAccess: ['ea', 'earlyaccessdate'],
  keywords: ['authorkeywords', 'de', 'manualtags'],
  indexTerms: ['indexkeywords', 'keywordsplus', 'automatictags'],
  doi: ['doi', 'di'],
  scopus: ['eid'],
  wos: ['ut', 'utuniquewosid'],
  pubmed: ['pmid', 'pubmedid', 'pm'],
};

type Split = (cell: string) => string[];
type Cell = (field: keyof typeof COLUMNS) => string;

export function* readTable(text: string, start: Start, job: Job): Task<Paper[]> {
  const papers: Paper[] = [];
  let header: string[] | undefined;
  let columns: Record<string, number> = {};
  let split: Split = namesIn;
  const visit = ({ cells, line }: Row): void => {
    if (!header) {
      checkLimit('columns', cells.length, line);
      const keys = (header = cells.map(columnKey));
      columns = Object.fromEntries(
        Object.entries(COLUMNS).map(([field, names]) => [
          field,
          keys.findIndex((key) => names.includes(key)),
        ]),
      );
      // In Web of Science's tags, ID holds the index terms.
      if (keys.includes('au')) columns.indexTerms = keys.indexOf('id');
      split = splitFor(keys);
      return;
    }
    const cell: Cell = (field) => cells[columns[field]] ?? '';
    // Exports that were joined into one file repeat the header.
    if (columnKey(cell('authors')) === header[columns.authors]) return;
    if (cells.slice(header.length).some(Boolean))
      return job.warn('Skipped a row that has more cells than the header', line);
    if (cells.filter(Boolean).length === 1 && header.length > 2)
      return job.warn('Skipped a row that has only one cell', line, cells.find(Boolean));
    papers.push(toPaper(cell, split, line, job));
  };
  yield* start.delimiter === '\t' && /^(?:PT|AU)\t/.test(text.slice(start.offset, start.offset + 3))
    ? scanTabs(text, start, visit)
    : scanRows(text, start, visit);
  if (!papers.length) throw new ReadError(['The table holds no papers.', ...job.warnings].join(' '));
  return papers;
}

/** Web of Science quotes no cell, so a title may open with a quotation mark. A spreadsheet quotes whole cells. */
function* scanTabs(text: string, start: Start, visit: (row: Row) => void): Task {
  const unquoted = (cell: string): string => {
    const inner = cell.slice(1, -1);
    const isWhole =
      cell.length > 1 && cell[0] === '"' && cell.endsWith('"') && !inner.replaceAll('""', '').includes('"');
    return isWhole ? inner.replaceAll('""', '"') : cell;
  };
  yield* scanLines(text, start, (row, line) => {
    const cells = row.split('\t', LIMITS.columns + 1).map((cell) => unquoted(cell.trim()));
    visit({ cells, line, isQuoted: false });
  });
}

/** How the database that has these columns parts its authors. */
function splitFor(keys: string[]): Split {
  // Web of Science and Zotero always use semicolons, so "Ash, Ida" is one author.
  if (['au', 'articletitle', 'itemtype'].some((key) => keys.includes(key))) return listIn;
  // PubMed ends its list with a full stop, and sets a group off with a semicolon.
  if (keys.includes('pmid')) return (cell) => listIn(cell.replace(/\.$/, '')).flatMap(namesIn);
  return namesIn;
}

function toPaper(cell: Cell, split: Split, line: number, job: Job): Paper {
  const authors = authorsOf(cell, split, line, job);
  const year = yearIn(cell('year') || cell('earlyAccess'));
  if (year === undefined && cell('year'))
    job.warn('Ignored a year that could not be read', line, cell('year'));
  const matching = (field: 'scopus' | 'wos' | 'pubmed', pattern: RegExp) =>
    pattern.exec(cell(field))?.[0] ?? '';
  return {
    ids: {
      doi: doiIn(cell('doi')),
      scopus: matching('scopus', /^2-s2\.0-\d+$/),
      wos: matching('wos', /^\w+:\S+$/),
      pubmed: matching('pubmed', /^\d+(?=(?:\.0)?$)/),
    },
    title: tidy(cell('title')),
    year,
    authors: authors.length ? authors : listIn(cell('groups')).map(organisation),
    keywords: listIn(cell('keywords')),
    indexTerms: listIn(cell('indexTerms')),
    line,
  };
}

function authorsOf(cell: Cell, split: Split, line: number, job: Job): Author[] {
  const names = split(cell('authors'));
  // Scopus writes "Ash, Ida (57001)", which keeps each id with its name.
  const full = listIn(cell('fullNames')).map((entry) => /^(.*)\((\d+)\)$/.exec(entry));
  if (full.length && full.every((entry) => entry !== null) && full.length >= listIn(cell('authorIds')).length)
    return full.map(([, name, id], at) => ({
      ...person(name),
      name: full.length === names.length ? names[at] : tidy(name),
      id,
    }));
  const authors = (names.length ? names : listIn(cell('fullNames'))).map(person);
  const ids = listIn(cell('authorIds'), /[;,]/).filter((id) => !id.startsWith('['));
  if (ids.length === authors.length && ids.every((id) => /^\d+(?:\.0)?$/.test(id)))
    return authors.map((author, at) => ({ ...author, id: ids[at].replace('.0', '') }));
  if (ids.length)
    job.warn(
      "Told a paper's authors apart by name, as its author ids do not match them",
      line,
      cell('title'),
    );
  return authors;
}
