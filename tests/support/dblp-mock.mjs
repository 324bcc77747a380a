// A stand-in for DBLP's publication search, on 127.0.0.1.
import { createServer } from 'node:http';

const TREES = [
  'Alder',
  'Birch',
  'Cedar',
  'Elm',
  'Fir',
  'Hazel',
  'Larch',
  'Maple',
  'Oak',
  'Pine',
  'Rowan',
  'Yew',
];

/** Papers by two teams that never write together: nine authors and three. */
export function samplePapers(count) {
  const author = (index) => ({ pid: `t/${index}`, name: TREES[index] });
  return Array.from({ length: count }, (_, at) => ({
    title: `Network visualization ${at + 1}.`,
    authors: (at % 5 === 4 ? [9, 10, 11] : [at % 9, (at + 1) % 9, (at + 3) % 9]).map(author),
  }));
}

/** A reply as DBLP words it: counts are strings, a lone author is no list, and empty parts are left out. */
export function dblpReply(papers, { total = papers.length, first = 0 } = {}) {
  const hit = papers.map(({ title, authors }, at) => {
    const author = authors.map(({ pid, name }) => (pid ? { '@pid': pid, text: name } : name));
    const credit = author.length ? { authors: { author: author.length > 1 ? author : author[0] } } : {};
    return { '@id': String(first + at), info: { ...credit, title, key: `journals/t/${first + at}` } };
  });
  const counts = { '@total': String(total), '@sent': String(hit.length), '@first': String(first) };
  return {
    result: { status: { '@code': '200', text: 'OK' }, hits: hit.length ? { ...counts, hit } : counts },
  };
}

/**
 * Serves the papers whose titles match the query, at most `pageSize` at a time. `faults[n]` replaces the
 * answer to request n: `{ status, headers, body }`, `'hang'` or `'drop'`. `requests` records each query.
 */
export async function startDblpMock({ papers = samplePapers(40), pageSize = 1000, faults = [] } = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const query = Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams);
    const fault = faults[requests.push(query) - 1];
    if (fault === 'hang') return;
    if (fault === 'drop') return request.socket.destroy();
    const found = papers.filter(({ title }) => matches(title, query.q ?? ''));
    const first = Number(query.f ?? 0);
    const page = found.slice(first, first + Math.min(Number(query.h ?? 30), pageSize));
    response.writeHead(fault?.status ?? 200, {
      'Content-Type': 'application/json',
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Expose-Headers': 'Retry-After',
      ...fault?.headers,
    });
    response.end(fault ? fault.body : JSON.stringify(dblpReply(page, { total: found.length, first })));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    endpoint: `http://127.0.0.1:${server.address().port}/search/publ/api`,
    requests,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** A space means "and", a bar means "or", and each term is the start of a word. */
function matches(title, query) {
  const words = title.toLowerCase().split(/\W+/);
  const terms = query.toLowerCase().split(' ');
  return terms.every((term) => term.split('|').some((start) => words.some((word) => word.startsWith(start))));
}
