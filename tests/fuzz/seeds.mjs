// One small sound input of each kind that we parse, for the fuzzer to damage.
import { readdirSync, readFileSync } from 'node:fs';
import { gmlOf, groves } from '../support/networks.mjs';
import { writeCsv, writeGexf, writeGraphml, writeJson, writePajek } from '../support/write-formats.mjs';

const plain = groves({ groups: 1, size: 3 });
const graph = { ...plain, nodes: plain.nodes.map(({ id }) => ({ id, label: id })) };
const lines = (...all) => `${all.join('\n')}\n`;

export const FILES = {
  gml: gmlOf(graph),
  graphml: writeGraphml(graph),
  gexf: writeGexf(graph),
  'dynamic gexf':
    '<gexf><graph mode="dynamic"><nodes><node id="a" start="1"/><node id="b"><spells><spell start="1" end="2"/></spells></node></nodes>' +
    '<edges><edge source="a" target="b" type="mutual" intervals="&lt;[1, 2]&gt;"><attvalues><attvalue for="weight" value="2" start="1"/></attvalues></edge></edges></graph></gexf>',
  json: writeJson(graph),
  pajek: writePajek(graph),
  'pajek lists': lines(
    '*Vertices 3',
    '1 "a" 0.1 0.2',
    '*Arcs :2 "likes"',
    '2: 2 3 1',
    '*Edgeslist',
    '1 2 3',
    '*Matrix',
    '0 1 0',
    '1 0 2',
    '0 0 0',
  ),
  csv: writeCsv(graph),
  'dated csv': lines(
    'from;to;amount;date;type',
    '"a";NA;1,5;2013-03-04;Directed',
    '2;2.0;-3;2014-01-01;Directed',
  ),
  'matrix market': lines(
    '%%MatrixMarket matrix coordinate real symmetric',
    '% note',
    '4 4 2',
    '1 2 0.5',
    '3 1 2',
  ),
  konect: lines('% bip unweighted', '% 3 2 2', '1 1', '1 2', '2 2'),
  matrix: lines('from/to,Oak,Elm,Yew,Total', 'Oak,0,2,NA,2', 'Elm,1,,4,5', 'Yew,3,0,0,3', 'Total,4,2,4,10'),
  'bare matrix': lines('0 1 2 0', '1 0 3 1', '2 3 0 0', '0 1 0 0'),
  'adjacency list': lines('fig,lime,plum,date', 'lime,plum', 'plum,fig,date', 'date'),
  papers: lines('title,year,authors', 'One,2001,"Ash A.; Elm B.; Yew C."', 'Two,2003,"Ash A.; Elm B."'),
  sif: lines('a\tpp\tb\tc', 'b\tpd\tc', 'd'),
  dot: 'strict digraph "g" { node [color=red]; a [label=<<b>A</b>>, pos="1,2!"]; subgraph cluster_x { label="X"; b; c } a:p -> {b c} -> d [weight=2]; /* c */ }',
  gdf: lines(
    'nodedef>name VARCHAR,label VARCHAR,x DOUBLE,y DOUBLE',
    "a,'A, a',1,2",
    'b,B,3,4',
    'edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE,directed BOOLEAN',
    'a,b,2,true',
  ),
  'dl matrix': lines('dl n=3 format=fullmatrix', 'labels:', 'a,b,c', 'data:', '0 1 0', '1 0 2', '0 2 0'),
  'dl list': lines('DL N=3 format = edgelist1', 'labels embedded', 'data:', 'a b 1', 'b "c d" 2'),
  vosviewer: JSON.stringify({
    network: {
      items: [1, 2].map((id) => ({ id, label: `n${id}`, x: id, y: 0, cluster: 1, weights: { Links: 1 } })),
      links: [{ source_id: 1, target_id: 2, strength: 3 }],
    },
  }),
  cx: JSON.stringify([
    { numberVerification: [{ longNumber: 1 }] },
    {
      nodes: [
        { '@id': 0, n: 'a' },
        { '@id': 1, n: 'b' },
      ],
    },
    { edges: [{ '@id': 2, s: 0, t: 1, i: 'binds' }] },
    { nodeAttributes: [{ po: 0, n: 'mass', v: '2', d: 'double' }] },
    { cartesianLayout: [{ node: 0, x: 1, y: 2 }] },
  ]),
  cx2: JSON.stringify([
    { CXVersion: '2.0', hasFragments: false },
    { attributeDeclarations: [{ nodes: { name: { d: 'string', a: 'n', v: 'none' } } }] },
    { nodes: [{ id: 0, v: { n: 'a' }, x: 0, y: 1 }, { id: 1 }] },
    { edges: [{ id: 0, s: 0, t: 1, v: { weight: 2 } }] },
  ]),
  ris: lines(
    'TY  - JOUR',
    'AU  - Ash, A.',
    'AU  - Elm, B.',
    'TI  - One',
    'PY  - 2001',
    'KW  - trees',
    'DO  - 10.1/a',
    'ER  - ',
  ),
  bibtex: lines(
    '@string{j = "Trees"}',
    '@article{k, author = {Ash, A. and {\\"E}lm, B. and others},',
    ' title = "One " # j, year = 2001, keywords = {a, b}}',
  ),
  medline: lines(
    'PMID- 1',
    'TI  - One',
    '      more',
    'DP  - 2001 Mar',
    'FAU - Ash, Ann',
    'AU  - Ash A',
    'FAU - Elm, Bo',
    'AU  - Elm B',
    'MH  - Trees/*growth',
  ),
  'web of science': lines(
    'FN Clarivate Analytics Web of Science',
    'VR 1.0',
    'PT J',
    'AU Ash, A',
    '   Elm, B',
    'TI One',
    'PY 2001',
    'UT WOS:1',
    'ER',
    '',
    'EF',
  ),
  scopus: lines(
    'Authors,Author full names,Author(s) ID,Title,Year,DOI,EID',
    '"Ash A.; Elm B.","Ash, Ann (1); Elm, Bo (2)","1; 2",One,2001,10.1/a,2-s2.0-1',
  ),
  openalex: JSON.stringify({
    meta: { count: 1 },
    results: [
      {
        id: 'W1',
        title: 'One',
        publication_year: 2001,
        authorships: ['Ash', 'Elm'].map((id) => ({ author: { id, display_name: id } })),
      },
    ],
  }),
};

const fixtures = new URL('../fixtures/', import.meta.url);

/** A stored document of each version. */
export const DOCUMENTS = Object.fromEntries(
  readdirSync(fixtures)
    .filter((name) => /^v\d/.test(name))
    .map((name) => [name, readFileSync(new URL(`${name}/document.json`, fixtures), 'utf8')]),
);
