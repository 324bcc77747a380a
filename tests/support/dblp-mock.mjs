// Made-up papers, and DBLP's replies for them. search-mocks.mjs serves them.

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
    year: 2001 + (at % 20),
    authors: (at % 5 === 4 ? [9, 10, 11] : [at % 9, (at + 1) % 9, (at + 3) % 9]).map(author),
  }));
}

/** A reply as DBLP words it: counts are strings, a lone author is no list, and empty parts are left out. */
export function dblpReply(papers, { total = papers.length, first = 0 } = {}) {
  const hit = papers.map(({ title, authors, type }, at) => {
    const author = authors.map(({ pid, name }) => (pid ? { '@pid': pid, text: name } : name));
    const credit = author.length ? { authors: { author: author.length > 1 ? author : author[0] } } : {};
    return { '@id': String(first + at), info: { ...credit, title, type, key: `journals/t/${first + at}` } };
  });
  const counts = { '@total': String(total), '@sent': String(hit.length), '@first': String(first) };
  return {
    result: { status: { '@code': '200', text: 'OK' }, hits: hit.length ? { ...counts, hit } : counts },
  };
}

/** Results of the product's SPARQL query, as a browser would save them. */
export function sparqlReply(papers) {
  const bindings = papers.flatMap(({ title, authors }, at) =>
    authors.map(({ pid, name }) => ({
      paper: { type: 'uri', value: `https://dblp.org/rec/journals/t/${at}` },
      title: { type: 'literal', value: title },
      author: { type: 'uri', value: `https://dblp.org/pid/${pid}` },
      name: { type: 'literal', value: name },
    })),
  );
  return { head: { vars: ['paper', 'title', 'author', 'name'] }, results: { bindings } };
}
