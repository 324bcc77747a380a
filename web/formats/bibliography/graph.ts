import type { Graph } from '../../graph.js';
import { tally } from '../../numbers.js';
import { each, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { GraphBuilder } from '../shared/builder.js';
import { addCoOccurrences, ALONE, PAPERS } from '../shared/co-occurrence.js';
import type { Job } from '../shared/job.js';
import { identifyAuthors, type Identity } from './authors.js';
import { distinctPapers } from './distinct.js';
import { isSomebody } from './names.js';
import type { Paper } from './paper.js';

/** Each of a paper's edges repeats its title. Real titles are shorter. */
const MAX_TITLE = 1000;

/** Authors or keywords as nodes, joined by the papers that they share. */
export function* paperGraph(records: Paper[], job: Job): Task<Graph> {
  const { network = 'authors' } = job.options;
  if (network !== 'authors' && network !== 'keywords')
    throw new ReadError('The option network must be "authors" or "keywords".');
  if (!records.length) throw new ReadError('The bibliography holds no papers.');
  yield* each(records, (record) => {
    record.authors = record.authors.filter(isSomebody);
    if (record.title.length > MAX_TITLE) record.title = `${record.title.slice(0, MAX_TITLE)}…`;
  });
  const papers = yield* distinctPapers(records, job);
  const teams = yield* (network === 'authors' ? identifyAuthors : identifyKeywords)(papers, job);
  if (!teams.some((team) => team.length))
    throw new ReadError(`None of the papers has ${network}. Export them again with that field.`);

  const alone = new Map<Identity, number[]>();
  yield* each(papers, ({ title, year, line }, at) => {
    const [first] = teams[at];
    if (teams[at].length === 1 && year !== undefined) alone.set(first, [...(alone.get(first) ?? []), year]);
    if (!teams[at].length) job.warn(`Skipped a paper that has no ${network}`, line, title);
  });
  const builder = new GraphBuilder(job);
  yield* each([...tally(teams.flat())], ([member, count]) =>
    builder.addNode({
      ...member,
      attributes: { [PAPERS]: count, ...(alone.has(member) && { [ALONE]: alone.get(member) }) },
    }),
  );
  const groups = papers.map(({ title, year, line }, at) => ({
    title,
    year,
    line,
    members: teams[at].map(({ id }) => id),
  }));
  yield* addCoOccurrences(builder, groups, job, 'paper');
  return yield* builder.finish();
}

/** A database's terms are broader and many more than the authors' own, so the two are never mixed. */
function* identifyKeywords(papers: Paper[], job: Job): Task<Identity[][]> {
  const field = papers.some(({ keywords }) => keywords?.length) ? 'keywords' : 'indexTerms';
  if (field === 'indexTerms')
    job.warn("Used the database's index terms, as no paper has keywords by its authors");
  const known = new Map<string, Identity>();
  const identify = (label: string): Identity => {
    // Other punctuation counts, or C and C++ would be one.
    const id = label
      .normalize()
      .toLowerCase()
      .replace(/(?<=\p{L})[-‐–](?=\p{L})/gu, ' ');
    const identity = known.get(id) ?? { id, label };
    known.set(id, identity);
    return identity;
  };
  const teams: Identity[][] = [];
  yield* each(papers, (paper) => teams.push([...new Set(paper[field]?.map(identify))]));
  return teams;
}
