import { ReadError } from '../../error.js';

/** QLever's text index is in blocks by the first four letters, so it may refuse a shorter prefix. */
const MIN_PREFIX = 4;

/**
 * A title must match every clause, and a clause matches by any of its terms. A term is what `ql:contains-word` takes:
 * words of letters and digits alone, so that nothing typed can change the query round it.
 */
export function toClauses(query: string, warn: (sentence: string) => void): string[][] {
  if (/(?:^|\s)(?:NOT(?:\s|$)|-\S)/.test(query))
    throw new ReadError('A DBLP search cannot exclude words. Remove NOT or the minus sign.');
  if (/["“”]/.test(query)) warn('DBLP has no phrase search, so the quoted words were searched separately');
  if (/\w:\S/.test(query))
    warn('Only titles are searched, so a field such as "author:" was taken for a word');
  const words = query.replace(/["“”()]/g, ' ').split(/\s+/);
  const terms = words.filter((word) => word && word !== 'AND').map((word) => (word === 'OR' ? '|' : word));
  const rewritten = terms
    .join(' ')
    .replace(/ ?\|[ |]*/g, '|')
    .replace(/^\||\|$/g, '');
  const clauses = rewritten
    .split(' ')
    .map((clause) => clause.split('|').map(toTerm).filter(Boolean))
    .filter((clause) => clause.length);
  if (!clauses.length) throw new ReadError('Type one or more words to search DBLP for.');
  if (rewritten.includes('|') && rewritten.includes(' '))
    warn(`In DBLP, OR joins only the words next to it, so the search was "${rewritten}"`);
  return clauses;
}

function toTerm(typed: string): string {
  const words =
    typed
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.map((word) => (typed.endsWith('$') || word.length < MIN_PREFIX ? word : `${word}*`)).join(' ');
}

/**
 * One query for the newest `limit` papers, with a row for each of their authors, as a second would wait ten seconds.
 * Editors sign with another type. Each OPTIONAL holds one triple, because QLever is slow with more.
 */
export function toSparql(clauses: string[][], limit: number): string {
  const required = clauses.filter((clause) => clause.length === 1).join(' ');
  const choices = clauses.filter((clause) => clause.length > 1);
  let texts = 0;
  const contains = (term: string) =>
    `{ ?text${++texts} ql:contains-word "${term}" ; ql:contains-entity ?title }`;
  const titles = (required ? [[required], ...choices] : choices).map((clause) =>
    clause.map(contains).join(' UNION '),
  );
  const matching = `${titles.join(' ')} ?paper dblp:title ?title ; dblp:authoredBy ?anyone .`;
  return `PREFIX dblp: <https://dblp.org/rdf/schema#>
PREFIX ql: <http://qlever.cs.uni-freiburg.de/builtin-functions/>
SELECT ?paper ?title ?year ?doi ?author ?name ?total WHERE {
{ SELECT DISTINCT ?paper ?title ?year WHERE { ${matching} OPTIONAL { ?paper dblp:yearOfPublication ?year } }
ORDER BY DESC(?year) ?paper LIMIT ${limit} }
?paper dblp:hasSignature ?signature .
?signature a dblp:AuthorSignature ; dblp:signatureDblpName ?name ; dblp:signatureOrdinal ?ordinal .
OPTIONAL { ?signature dblp:signatureCreator ?author }
OPTIONAL { ?paper dblp:doi ?doi }
{ SELECT (COUNT(DISTINCT ?paper) AS ?total) WHERE { ${matching} } }
} ORDER BY DESC(?year) ?paper ?ordinal`;
}
