import { person } from '../../bibliography/names.js';
import { type Author, doiIn, type Paper, type Reply, yearIn } from '../../bibliography/paper.js';
import { ReadError } from '../../error.js';
import { isRecord, toList, toNumber, toRecord, toText } from '../../shared/values.js';

const service = 'DBLP';

/** Namesakes have different ids. Their names also end in a number, which the label keeps. */
const toAuthor = (name: string, id: string): Author => ({
  ...person(id ? name.replace(/ \d{4}$/, '') : name),
  name,
  id: id || undefined,
});

/** Reads the results of the query that `toSparql` writes, or gives nothing if the value is no SPARQL result. */
export function parseSparqlReply(value: unknown): Reply | undefined {
  const { head, results } = toRecord(value);
  const { bindings } = toRecord(results);
  if (!Array.isArray(bindings)) return undefined;
  const variables = toList(toRecord(head).vars);
  if (!variables.includes('paper') || !variables.includes('name'))
    throw new ReadError(
      'These SPARQL results need the variables ?paper and ?name, and may have ?author, ?title and ?year. ' +
        'Save any other results as CSV.',
    );
  const papers = new Map<string, Paper>();
  const credits = new Set<string>();
  let total = 0;
  for (const row of bindings) {
    const cell = (name: string) => toText(toRecord(toRecord(row)[name]).value);
    const key = cell('paper').replace('https://dblp.org/rec/', '');
    if (!key) continue;
    const ids = { dblp: key, doi: doiIn(cell('doi')) };
    const paper: Paper = papers.get(key) ?? {
      ids,
      title: cell('title'),
      year: yearIn(cell('year')),
      authors: [],
    };
    papers.set(key, paper);
    total = toNumber(cell('total')) ?? total;
    // A paper with two DOIs has each author twice.
    const credit = JSON.stringify([key, cell('author'), cell('name')]);
    if (!credits.has(credit))
      paper.authors.push(toAuthor(cell('name'), cell('author').replace('https://dblp.org/pid/', '')));
    credits.add(credit);
  }
  return { service, total, papers: [...papers.values()] };
}

/** Reads a saved page of DBLP's publication search, or gives nothing if the value is not one. */
export function parseSearchReply(value: unknown): Reply | undefined {
  const { hits } = toRecord(toRecord(value).result);
  if (!isRecord(hits)) return undefined;
  const papers = toList(hits.hit).map(toPaper);
  return { service, total: toNumber(hits['@total']) ?? papers.length, papers };
}

function toPaper(hit: unknown): Paper {
  const { info, '@id': id } = toRecord(hit);
  const { key, title, authors, year, doi, type } = toRecord(info);
  // This reply lists a volume's editors as its authors.
  const credited = type === 'Editorship' ? [] : toList(toRecord(authors).author);
  return {
    ids: { dblp: toText(key ?? id), doi: doiIn(toText(doi)) },
    title: textOf(title),
    year: yearIn(toText(year)),
    authors: credited.map((author) => toAuthor(textOf(author), toText(toRecord(author)['@pid']))),
  };
}

/** The JSON is made from XML: an element is a string, or an object with `text` if it had attributes. */
const textOf = (element: unknown) => toText(isRecord(element) ? element.text : element);
