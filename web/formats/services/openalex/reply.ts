import { person } from '../../bibliography/names.js';
import { type Author, doiIn, type Paper, type Reply, tidy } from '../../bibliography/paper.js';
import type { Job } from '../../shared/job.js';
import { toList, toNumber, toRecord, toText } from '../../shared/values.js';

/** A list of works names no more of each one's authors. */
const LISTED_AUTHORS = 100;
/** These stand for all unknown authors and all deleted ones. */
const NOBODY = new Set(['', 'A9999999999', 'A5317838346']);

const lastPart = (address: unknown): string => toText(address).split('/').at(-1) ?? '';

/** Reads a page of works, or a bare list of them as clients save it. Gives nothing if the value is neither. */
export function parseWorks(value: unknown, job: Job): Reply | undefined {
  const { meta, results = value } = toRecord(value);
  const total = toNumber(toRecord(meta).count);
  if (!Array.isArray(results)) return undefined;
  if (results.length ? !('authorships' in toRecord(results[0])) : total === undefined) return undefined;
  return { service: 'OpenAlex', total: total ?? 0, papers: results.map((work) => toPaper(work, job)) };
}

function toPaper(work: unknown, job: Job): Paper {
  const { id, doi, title, display_name, publication_year, authorships, keywords } = toRecord(work);
  const plainTitle = tidy(toText(title ?? display_name).replace(/<\/?(?:i|b|em|su[bp]|scp)>/g, ''));
  const authors = toList(authorships).map(toAuthor);
  if (authors.length === LISTED_AUTHORS)
    job.warn(`OpenAlex lists only the first ${LISTED_AUTHORS} authors of a paper`, undefined, plainTitle);
  return {
    ids: { openalex: lastPart(id), doi: doiIn(toText(doi)) },
    title: plainTitle,
    year: toNumber(publication_year),
    authors,
    keywords: toList(keywords)
      .map((keyword) => toText(toRecord(keyword).display_name))
      .filter(Boolean),
  };
}

function toAuthor(authorship: unknown): Author {
  const { author, raw_author_name: written } = toRecord(authorship);
  const { id, display_name: name } = toRecord(author);
  if (NOBODY.has(lastPart(id))) return person(toText(written) || (id ? '' : toText(name)));
  return { ...person(toText(name) || toText(written)), id: lastPart(id) };
}
