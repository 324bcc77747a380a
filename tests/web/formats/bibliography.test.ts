import { expect, test } from 'vitest';
import { fromLatex } from '../../../web/formats/bibliography/latex.js';
import { namesIn } from '../../../web/formats/bibliography/names.js';
import { readFiles } from '../../../web/formats/files.js';
import { expectRefusal, expectWarning, labelsOf, ReadError, readGraph } from './support.js';

// In each, Ashtree and Élmwood write two papers, and Oakleaf joins the second. Yewbark only edits.
const FILES = {
  scopus: `"Authors","Author full names","Author(s) ID","Title","Year","DOI","Author Keywords","EID"
"Ashtree I.; Élmwood O.P.","Ashtree, Ida (11); Élmwood, Otto Per (12)","11; 12","Roots of moss","2019","10.5555/A","Moss; Roots","2-s2.0-1"
"Élmwood O.; Ashtree I.; Oakleaf U.","Élmwood, Otto Per (12); Ashtree, Ida (11); Oakleaf, Una (13)","12; 11; 13","Ferns","2021","","moss; Ferns","2-s2.0-2"`,
  oldScopus: `Authors,Author(s) ID,Title,Year,Author Keywords
"Ashtree, I., Élmwood, O.P.",11;12;,Roots of moss,2019,Moss; Roots
"Élmwood O.P., Ashtree I., Oakleaf U.",12;11;13;,Ferns,2021,moss; Ferns
[No author name available],[No author id available],Preface,2021,`,
  wosTabs: `PT\tAU\tBE\tTI\tDE\tPY\tUT
J\tAshtree, I; Elmwood, OP\tYewbark, E\t"Roots" of moss\tMoss; Roots\t2019\tWOS:1
J\tELMWOOD, OP; ASHTREE, I; Oakleaf, U\t\tFerns\tmoss; Ferns\t2021\tWOS:2`,
  wosTagged: `FN Made-up export\nVR 1.0
PT J\nAU Ashtree, I\n   Elmwood, OP\nBE Yewbark, E\nTI Roots of\n   moss\nDE Moss;\n   Roots\nPY 2019\nER\n
PT J\nAU Elmwood, OP\n   Ashtree, I\n   Oakleaf, U\nTI Ferns\nDE moss; Ferns\nEA JAN 2021\nER\n\nEF`,
  ris: `Provider: A made-up press\n
TY  - CHAP\nAU  - Ashtree, Ida\nAU  - Élmwood, Otto Per\nA2  - Yewbark, Ed\nTI  - Roots of moss\nPY  - 2019/03/01/\nKW  - Moss\nRoots\nER  -\n
TY  - JOUR\nA1  - Élmwood, Otto Per\nA1  - Ashtree, Ida\nA1  - Oakleaf, Una\nT1  - Ferns\nY1  - 2021\nKW  - moss\nKW  - Ferns\nER  - `,
  bibtex: String.raw`% @article{not, author = {Me}}
@String{ida = "Ashtree, Ida"} @comment{ @book{nor, author = {Me}} }
@inproceedings{a, author = ida # " and {\'E}lmwood, Otto Per", title = {{R}oots of \emph{moss}}, crossref = {c}, keywords = {Moss, Roots}}
@Article(b, AUTHOR = "Otto Per \'{E}lmwood AND Ida Ashtree and
  Una Oakleaf and others", title = "Ferns", year = 2021, keywords = {moss; Ferns},)
@proceedings{c, editor = {Yewbark, Ed and Ashtree, Ida}, title = {Woods}, year = {2019}}`,
  medline: `PMID- 1\nDP  - 2019 Mar\nTI  - Roots of\n      moss.\nFAU - Ashtree, Ida\nAU  - Ashtree I\nAUID- ORCID: 0000-0000-0000-0001
FAU - Élmwood, Otto Per\nAU  - Élmwood OP\nFED - Yewbark, Ed\nED  - Yewbark E\nOT  - *Moss\nOT  - Roots\nAID - 10.5555/a [doi]\n
PMID- 2\nDP  - 2021\nTI  - Ferns.\nAU  - Élmwood OP\nAU  - Ashtree I\nAU  - Oakleaf U\nOT  - moss\nOT  - Ferns`,
  pubmedCsv: `PMID,Title,Authors,Citation,Publication Year,DOI
1,Roots of moss,"Ashtree I, Élmwood OP.",Woods 1,2019,10.5555/a
2,Ferns,"Élmwood OP, Ashtree I, Oakleaf U.",Woods 2,2021,`,
};

function expectTheTeam(graph) {
  expect(graph.directed).toBe(false);
  expect(labelsOf(graph)).toEqual(
    [/Ashtree/, /lmwood/, /Oakleaf/].map((name) => expect.stringMatching(name)),
  );
  expect(graph.nodes.map((node) => node.attributes.papers)).toEqual([2, 2, 1]);
  expect(graph.edges.map((edge) => edge.weight)).toEqual([2, 1, 1]);
  expect(graph.edges[0].attributes.years).toEqual([2019, 2021]);
  expect(graph.edges[0].label).toMatch(/^"?Roots"? of moss\.?\nFerns\.?$/);
}

const together = (...texts) => readFiles(texts.map((bytes, at) => ({ name: `part ${at}`, bytes })));
const bib = (...papers) =>
  papers.map((author, at) => `@misc{k${at}, author = {${author}}, title = {T${at}}}`).join('\n');

test.each(Object.keys(FILES))('%s gives co-authors', async (kind) => {
  expectTheTeam(await readGraph(FILES[kind]));
  expectTheTeam(await readGraph(`\ufeff${FILES[kind].replaceAll('\n', '\r\n')}`));
});

test.each(Object.keys(FILES).slice(0, -1))('%s gives keywords', async (kind) => {
  const graph = await readGraph(FILES[kind], { network: 'keywords' });
  expect([labelsOf(graph), graph.edges.length]).toEqual([['Moss', 'Roots', 'Ferns'], 2]);
});

test('index terms stand in for keywords, with a warning, and without either the file is refused', async () => {
  const graph = await readGraph('PMID- 1\nMH  - *Moss/growth\nMH  - Ferns', { network: 'keywords' });
  expect(labelsOf(graph)).toEqual(['Moss', 'Ferns']);
  expectWarning(graph, /index terms/);
  await expectRefusal(FILES.pubmedCsv, /None of the papers has keywords/, undefined, { network: 'keywords' });
});

test('files of all kinds merge, in either order, and count each paper and author once', async () => {
  expectTheTeam(await together(...Object.values(FILES)));
  expectTheTeam(await together(...Object.values(FILES).reverse()));
});

test('papers with one title are two if their DOIs, years or first authors differ', async () => {
  const entry = (more, author = 'Ash, I. and Elm, O.') =>
    `@misc{k, author = {${author}}, title = {Preface}, ${more}}`;
  const weight = async (...entries) => (await together(...entries)).edges[0].weight;
  expect(await weight(entry('doi = {10.5555/a}'), entry('doi = {10.5555/b}'))).toBe(2);
  expect(await weight(entry('year = 2001'), entry('year = 2002'))).toBe(2);
  expect(await weight(entry(''), entry('', 'Elm, O. and Ash, I.'))).toBe(2);
  expect(
    await weight(entry('year = 2001, doi = {10.5555/A}'), entry('doi = {https://doi.org/10.5555/a}')),
  ).toBe(1);
});

test('ids part namesakes, and are not guessed where they do not line up', async () => {
  const graph = await readGraph('Authors,Author(s) ID,Title\n"Ash I., Ash I.",1;2;,A\n"Elm O., Oak U.",3;,B');
  expect(graph.nodes.map(({ id }) => id)).toEqual(['1', '2', 'Elm O.', 'Oak U.']);
  expectWarning(graph, /ids do not match.*line 3/);
});

test('initials join the one name that they fit, and no other', async () => {
  const joined = await readGraph(bib('Ida van Ash', 'van Ash, I.'));
  expect(joined.nodes).toHaveLength(1);
  expectWarning(joined, /for one author/);
  const apart = await readGraph(bib('Ash, Ida', 'Ash, Ivo', 'Ash, I.', 'Ash, Jr., Ivo'));
  expect(apart.nodes).toHaveLength(4);
  expectWarning(apart, /fits several/);
  expect((await readGraph(bib('Ash, Ida and Ash, I.'))).edges).toHaveLength(1);
});

test('braces keep an organisation whole', async () => {
  const graph = await readGraph(bib('{Moss and Fern, Ltd.} and {Ash} {Elm} and others'));
  expect(labelsOf(graph)).toEqual(['Moss and Fern, Ltd.', 'Ash Elm']);
  expectWarning(graph, /and others/);
});

test.each([
  [String.raw`M{\"u}ll\"{e}r \c{C}a\v sek`, 'Müllër Çašek'],
  [String.raw`Garc{\'{\i}}a Mart\'\i n`, 'García Martín'],
  [String.raw`{\O}st\ss{} \& {\L}o~\LaTeX`, 'Østß & Ło LaTeX'],
])('reads the LaTeX %s', (source, text) => expect(fromLatex(source)).toBe(text));

test('splits old lists of authors', () =>
  expect(namesIn('Ash Jr., I., de Elm, O.-P., Oak U., Jr., Yew E.')).toEqual([
    'Ash Jr., I.',
    'de Elm, O.-P.',
    'Oak U., Jr.',
    'Yew E.',
  ]));

test('leaves other formats that mention papers alone', async () => {
  expect(labelsOf(await readGraph('source,target,authors,title,pmid\na,b,Ash I,T,1'))).toEqual(['a', 'b']);
  expect(labelsOf(await readGraph('from,to,note\na,b,"See\n@book{k, author={Ash}}"'))).toEqual(['a', 'b']);
});

test('RIS survives a word processor, and a line without a tag is named', async () => {
  expectTheTeam(await readGraph(FILES.ris.replaceAll('  - ', '\u00a0 – ')));
  expectWarning(await readGraph('TY  - JOUR\nAU  - Ash, I.\nElm, O.\nER  -'), /no tag.*line 3/);
});

test('names what is broken or too much', async () => {
  await expectRefusal('@misc{a,\n title = {Open', /never closed/, 2);
  await expectRefusal(bib('a'.repeat(2_000_001)), /field has more than/);
  const doubling = Array.from({ length: 60 }, () => '@string{a = a # a}').join('');
  await expectRefusal(`@string{a = "moss"}${doubling}`, /expand to too much/, 1);
  expectWarning(await readGraph('TY  - JOUR\nAU  - Ash, I.'), /cut short/);
  const crowd = await readGraph(bib(Array.from({ length: 600 }, (_, at) => `Ash${at}, I.`).join(' and ')));
  expect(crowd.edges).toEqual([]);
  expectWarning(crowd, /more than 500/);
});

test.each(Object.keys(FILES))('%s, cut or holed anywhere, gives a graph or a ReadError', async (kind) => {
  const text = FILES[kind];
  for (let at = 0; at < text.length; at += 3)
    for (const damaged of [text.slice(0, at), text.slice(0, at) + text.slice(at + 4)])
      await readGraph(damaged).catch((error) => expect(error).toBeInstanceOf(ReadError));
});

test('an export whose ends the caller names is an edge list', async () => {
  const text = 'Authors,Author(s) ID,Title,Source title\n"Ash A.; Elm B.",1; 2,One,Trees\n';
  const { edges } = await readGraph(text, { columns: { source: 'Title', target: 'Source title' } });
  expect(edges).toMatchObject([{ source: 'One', target: 'Trees' }]);
});
