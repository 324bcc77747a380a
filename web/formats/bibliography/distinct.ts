import { each, type Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { fold, type Paper } from './paper.js';

/** A title of fewer letters, such as "Introduction", may well be used twice in a year. */
const TELLING_TITLE = 30;
/** Bounds the work where thousands of papers have one title. */
const MAX_RIVALS = 8;

/** Each paper once. Records are one paper if they share an id, or a title and year while no id differs. */
export function* distinctPapers(records: Paper[], job: Job): Task<Paper[]> {
  const papers: Paper[] = [];
  const byId = new Map<string, Paper>();
  const byTitle = new Map<string, Paper[]>();
  yield* each(records, (record) => {
    const ids = Object.entries(record.ids).filter(([, id]) => id);
    const title = titleKey(record);
    const rivals = byTitle.get(title) ?? [];
    const agrees = (rival: Paper) => ids.every(([scheme, id]) => (rival.ids[scheme] || id) === id);
    // Some books give all their chapters one DOI, but a database still numbers them apart.
    const isChapter = (other: Paper) => !agrees(other) && titleKey(other) !== title;
    const known =
      ids
        .map(([scheme, id]) => ({ scheme, other: byId.get(`${scheme} ${id}`) }))
        .find(({ scheme, other }) => other && (scheme !== 'doi' || !isChapter(other)))?.other ??
      rivals.find(agrees);
    const paper = known ?? record;
    if (known) {
      job.warn('Counted a repeated paper once', undefined, record.title);
      complete(known, record);
    } else papers.push(record);
    for (const [scheme, id] of ids) byId.set(`${scheme} ${id}`, paper);
    if (title && !rivals.includes(paper)) byTitle.set(title, [paper, ...rivals].slice(0, MAX_RIVALS));
  });
  return papers;
}

function titleKey({ title, year, authors }: Paper): string {
  const letters = fold(title);
  const writer = letters.length < TELLING_TITLE ? fold(authors[0]?.surname.split(' ').at(-1) ?? '') : '';
  return letters && `${letters} ${year} ${writer}`;
}

/** Takes from a second record what the first lacks. */
function complete(paper: Paper, record: Paper): void {
  for (const [scheme, id] of Object.entries(record.ids)) paper.ids[scheme] ||= id;
  paper.title ||= record.title;
  paper.year ??= record.year;
  if (!paper.keywords?.length) paper.keywords = record.keywords;
  if (!paper.indexTerms?.length) paper.indexTerms = record.indexTerms;
  const [mine, theirs] = [paper.authors, record.authors];
  if (theirs.length > mine.length || (theirs.length === mine.length && countIds(record) > countIds(paper)))
    paper.authors = theirs;
}

const countIds = ({ authors }: Paper): number => authors.filter(({ id }) => id).length;
