// Stand-ins for DBLP's SPARQL endpoint and for OpenAlex, on 127.0.0.1.
import { createServer } from 'node:http';
import { Store } from 'oxigraph';
import { samplePapers } from './dblp-mock.mjs';

/**
 * `faults[n]` replaces the answer to request n: `{ status, headers, body }`, `'hang'` or `'drop'`.
 * `requests` records each one's parameters.
 */
async function startMock(answer, faults = []) {
  const requests = [];
  const server = createServer((request, response) => {
    const query = Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams);
    const fault = faults[requests.push(query) - 1];
    if (fault === 'hang') return;
    if (fault === 'drop') return request.socket.destroy();
    response.writeHead(fault?.status ?? 200, {
      'Content-Type': 'application/json',
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Expose-Headers': 'Retry-After',
      ...fault?.headers,
    });
    response.end(fault ? fault.body : answer(query));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    endpoint: `http://127.0.0.1:${server.address().port}/`,
    requests,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** The papers in DBLP's schema. */
function turtle(papers) {
  const records = papers.map(({ title, year, authors, editors = [], dois = [] }, at) => {
    const signed = (people, role, type) =>
      people.flatMap(({ pid, name }, place) => [
        `dblp:${role} <https://dblp.org/pid/${pid}>`,
        `dblp:hasSignature [ a dblp:${type} ; dblp:signatureCreator <https://dblp.org/pid/${pid}> ;
          dblp:signatureDblpName ${JSON.stringify(name)} ; dblp:signatureOrdinal ${place + 1} ]`,
      ]);
    const facts = [
      `dblp:title ${JSON.stringify(title)}`,
      ...(year ? [`dblp:yearOfPublication "${year}"^^<http://www.w3.org/2001/XMLSchema#gYear>`] : []),
      ...dois.map((doi) => `dblp:doi <https://doi.org/${doi}>`),
      ...signed(authors, 'authoredBy', 'AuthorSignature'),
      ...signed(editors, 'editedBy', 'EditorSignature'),
    ];
    return `<https://dblp.org/rec/journals/t/${at}> ${facts.join(' ; ')} .`;
  });
  return `@prefix dblp: <https://dblp.org/rdf/schema#> .\n${records.join('\n')}`;
}

/** Runs each query unchanged on Oxigraph. QLever's text index is imitated by triples for the terms asked for. */
export function startDblpMock({ papers = samplePapers(40), faults } = {}) {
  return startMock(({ query }) => {
    const terms = Array.from(query.matchAll(/ql:contains-word "(.*?)"/g), ([, term]) => term);
    const index = papers.flatMap(({ title }, at) =>
      terms
        .filter((term) => contains(title, term))
        .map(
          (term) => `_:text${at} ql:contains-word "${term}" ; ql:contains-entity ${JSON.stringify(title)} .`,
        ),
    );
    const store = new Store();
    const prefix = '@prefix ql: <http://qlever.cs.uni-freiburg.de/builtin-functions/> .';
    store.load([prefix, turtle(papers), ...index].join('\n'), { format: 'text/turtle' });
    return store.query(query, { results_format: 'json' });
  }, faults);
}

function contains(title, term) {
  const words = title.toLowerCase().split(/\W+/);
  const fits = (word, wanted) =>
    wanted.endsWith('*') ? word.startsWith(wanted.slice(0, -1)) : word === wanted;
  return term.split(' ').every((wanted) => words.some((word) => fits(word, wanted)));
}

export function openAlexReply(papers, { count = papers.length, first = 0, cursor = null } = {}) {
  const results = papers.map(({ title, year, authors, keywords = [] }, at) => ({
    id: `https://openalex.org/W${first + at}`,
    doi: null,
    title,
    publication_year: year,
    authorships: authors.map(({ pid, name }) => ({
      author: { id: pid ? `https://openalex.org/A${pid.replace(/\D/g, '')}` : null, display_name: name },
      raw_author_name: name,
    })),
    keywords: keywords.map((name) => ({ display_name: name })),
  }));
  return { meta: { count, next_cursor: cursor }, results };
}

export function startOpenAlexMock({ papers = samplePapers(40), faults } = {}) {
  return startMock(({ search, cursor, per_page: size }) => {
    const found = papers.filter(({ title }) => contains(title, search));
    const first = cursor === '*' ? 0 : Number(atob(cursor));
    const page = found.slice(first, first + Math.min(Number(size), 100));
    const next = page.length ? btoa(String(first + page.length)) : null;
    return JSON.stringify(openAlexReply(page, { count: found.length, first, cursor: next }));
  }, faults);
}
