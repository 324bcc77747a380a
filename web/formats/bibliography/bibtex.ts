import { each, type Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { scanEntries } from './bibtex-entries.js';
import { fromLatex } from './latex.js';
import { organisation, person } from './names.js';
import { type Author, doiIn, keywordsIn, type Paper, tidy, yearIn } from './paper.js';

export function* readBibtex(text: string, job: Job): Task<Paper[]> {
  const entries = yield* scanEntries(text, job);
  const yearOf = (fields: Map<string, string>) => yearIn(fields.get('year') ?? fields.get('date') ?? '');
  const years = new Map(entries.map(({ key, fields }) => [key.toLowerCase(), yearOf(fields)]));
  const papers: Paper[] = [];
  yield* each(entries, ({ fields, line }) => {
    const field = (name: string) => fromLatex(fields.get(name) ?? '');
    const names = splitAuthors(tidy(fields.get('author') ?? ''));
    if (names.includes('others'))
      job.warn(
        'A paper ends its authors with "and others", who are not in the network',
        line,
        field('title'),
      );
    // Scopus keeps its own terms under `keywords`.
    const isScopus = fields.has('author_keywords') || field('source') === 'Scopus';
    papers.push({
      ids: { doi: doiIn(field('doi')), pubmed: field('pmid'), wos: field('unique-id') },
      title: field('title'),
      year:
        yearOf(fields) ?? (fields.has('crossref') ? years.get(field('crossref').toLowerCase()) : undefined),
      authors: names.map(toAuthor),
      keywords: keywordsIn(isScopus ? field('author_keywords') : field('keywords') || field('keyword')),
      indexTerms: keywordsIn(field(isScopus ? 'keywords' : 'keywords-plus')),
      line,
    });
  });
  return papers;
}

/** Splits at each "and" that no braces protect. */
function splitAuthors(list: string): string[] {
  const names: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/[{}]| and(?= )/gi)) {
    if (mark.length === 1) depth += mark === '{' ? 1 : -1;
    else if (!depth) {
      names.push(list.slice(start, index).trim());
      start = index + mark.length;
    }
  }
  names.push(list.slice(start).trim());
  // Older exports of Web of Science put a second pair of braces round every value.
  const inner = list.slice(1, -1);
  const isWrapped =
    names.length === 1 &&
    /^\{[^{}]*\}$/.test(list) &&
    inner.split(/ and /i).every((name) => name.split(',').length === 2);
  return isWrapped ? inner.split(/ and /i) : names;
}

/** Braces round a whole name mark an organisation. */
function toAuthor(name: string): Author {
  let depth = 0;
  const firstGroup = name
    .split('')
    .findIndex((mark) => !(depth += Number(mark === '{') - Number(mark === '}')));
  return (name[0] === '{' && firstGroup === name.length - 1 ? organisation : person)(fromLatex(name));
}
