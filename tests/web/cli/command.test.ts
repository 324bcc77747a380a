// The built command, run as a user runs it.
import { spawnSync } from 'node:child_process';
import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { openDiagram, readGraph } from '../../../web/index.js';
import { gmlOf, groves, tangle } from '../../support/networks.mjs';
import { keptOf } from '../../support/stored.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
let folder;
const write = (name, text) => writeFileSync(join(folder, name), text);
const read = (name) => readFileSync(join(folder, name), 'utf8');
const run = (args, input = '') =>
  spawnSync(process.execPath, [fromRoot('dist/cli.js'), ...args.split(' ')], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
const labelsIn = (svg) => Array.from(svg.matchAll(/class="label"[^>]*>([^<]*)</g), ([, text]) => text);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'chordlink-'));
  write('groves.gml', gmlOf(groves()));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('the output’s name chooses the format, and each but the SVG opens again as the same picture', async () => {
  for (const name of ['a.svg', 'a.html', 'a.json', 'a.gml'])
    expect(run(`groves.gml -o ${name}`)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(labelsIn(read('a.svg')).sort()).toEqual(
    groves()
      .nodes.map(({ id }) => id)
      .sort(),
  );
  expect(read('a.html')).toContain('<title>groves.gml · ChordLink</title>');
  expect((await openDiagram(read('a.json'))).scene().clusters).toHaveLength(3);
  expect((await readGraph(read('a.gml'))).groups).toHaveLength(3);
  for (const name of ['a.json', 'a.html']) expect(run(name).stdout).toBe(read('a.svg'));
});

test('it reads standard input with the reader’s options, and warns on standard error', () => {
  const table = 'x;amount;to;from\n1;1,5;b;a\n2;2,5;c;b\n3;;;a\n';
  const { stdout, stderr } = run(
    '- -f json --source from --target 3 --weight amount --decimal , --directed',
    table,
  );
  const { graph } = JSON.parse(stdout);
  expect(graph.directed).toBe(true);
  expect(graph.edges).toMatchObject([
    { source: 'a', target: 'b', weight: 1.5 },
    { source: 'b', target: 'c', weight: 2.5 },
  ]);
  expect(stderr).toMatch(/^chordlink: warning: .*4/);
});

test('display options shape the picture, are kept in a document, and win over a document’s', () => {
  write('edges.csv', 'source,target,weight\na,b,1\nb,c,-3\n');
  write('nodes.csv', 'id,team\na,red\nb,red\nc,blue\n');
  run('edges.csv --nodes nodes.csv --color-by team --hide-label a --min-weight -1 -o a.json');
  expect(JSON.parse(read('a.json')).display).toMatchObject({ colorBy: 'team', minWeight: -1 });
  const svg = run('a.json --width 400 --height 300 --theme dark').stdout;
  expect(svg).toMatch(/width="400" height="300".*fill="#14161b".*>blue</s);
  expect(labelsIn(svg).sort()).toEqual(['b', 'c']);
  expect(labelsIn(run('a.json --labels none').stdout)).toEqual([]);
});

test('a file’s colours and sizes are used unless turned off, and a document keeps its own choice', () => {
  write('edges.csv', 'source,target\na,b\n');
  write('nodes.csv', 'id,color,size,age\na,#dc1400,9,1\nb,#0014dc,1,2\n');
  const displayOf = (args) => JSON.parse(run(`${args} -f json`).stdout).display;
  expect(run('edges.csv nodes.csv').stdout).toMatch(/class="node"[^>]* fill="#dc1400"/);
  expect(displayOf('edges.csv nodes.csv')).toMatchObject({ colorBy: 'color', sizeBy: 'size' });
  run('edges.csv nodes.csv --no-color-by --no-size-by -o a.json');
  expect(displayOf('a.json --size-by age')).toMatchObject({ colorBy: '', sizeBy: 'age' });
  expect(run('a.json --size-by color')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no number/),
  });
});

test('a file’s own positions are kept unless it is laid out afresh', () => {
  const graph = groves({ placed: true });
  write('placed.json', JSON.stringify(graph));
  const hubOf = (args) => JSON.parse(run(`placed.json -f json ${args}`).stdout).drawing;
  expect(hubOf('--seed 1')).toMatchObject({ clusters: { length: 3 }, positions: { 0: 0, 1: 0 } });
  expect(hubOf('--no-clusters').positions).toEqual(graph.nodes.flatMap(({ x, y }) => [x, y + 0]));
  expect(hubOf('--afresh').positions.slice(0, 2)).not.toEqual([0, 0]);
});

test('a document in a focus is drawn as it was seen, and written whole', () => {
  write('focus.json', readFileSync(fromRoot('tests/fixtures/v3/document.json')));
  const { graph, drawing, display, focus } = JSON.parse(read('focus.json'));
  const inView = focus.at(-1).part.nodes.map((node) => graph.nodes[node].id);
  expect(new Set(labelsIn(run('focus.json').stdout))).toEqual(new Set(inView));
  const written = JSON.parse(run('focus.json -f json').stdout);
  expect(written).toMatchObject({ version: 3, graph, drawing, display, focus });
});

test('a version 1 document keeps its scene', async () => {
  write('old.json', readFileSync(fromRoot('tests/fixtures/v1/document.json')));
  const scene = (await openDiagram(run('old.json -f json').stdout)).scene();
  expect(keptOf(scene)).toEqual(
    keptOf(JSON.parse(readFileSync(fromRoot('tests/fixtures/v1/scene.json'), 'utf8'))),
  );
});

test.each([
  ['broken.gml', 1, /broken\.gml, line 2: /],
  ['missing.gml', 1, /missing\.gml could not be read: no such file/],
  ['groves.gml --color-by nothing', 1, /No node has an attribute "nothing"/],
  ['groves.gml --width 0', 1, /width must be/],
  ['groves.gml --width wide', 2, /--width takes a number/],
  ['groves.gml --labels some', 2, /auto or all or none/],
  ['groves.gml --directed --undirected', 2, /contradict/],
  ['groves.gml --frobnicate', 2, /--frobnicate/],
])('%s fails with its cause, and leaves the output alone', (args, status, message) => {
  write('broken.gml', 'graph [\nnode [ id "a');
  write('out.svg', 'precious');
  expect(run(`${args} -o out.svg`)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(read('out.svg')).toBe('precious');
  expect(readdirSync(folder).sort()).toEqual(['broken.gml', 'groves.gml', 'out.svg']);
});

test('it writes through a link, and names an output that it cannot write', () => {
  write('real.svg', '');
  symlinkSync('real.svg', join(folder, 'link.svg'));
  run('groves.gml -o link.svg');
  expect(lstatSync(join(folder, 'link.svg')).isSymbolicLink()).toBe(true);
  expect(read('real.svg')).toContain('<svg');
  expect(run('groves.gml -o no/a.svg').stderr).toContain('no/a.svg could not be written');
  expect(run('groves.gml -o a.png')).toMatchObject({ status: 2, stderr: expect.stringContaining('.svg') });
});

test('--version is the package’s, and --help names every option that the manual does', () => {
  expect(run('--version').stdout.trim()).toBe(
    JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).version,
  );
  const optionsIn = (text) => new Set(text.match(/(?<![-\w])--[a-z][a-z-]+/g));
  expect(optionsIn(run('--help').stdout)).toEqual(
    optionsIn(readFileSync(fromRoot('docs/command.md'), 'utf8')),
  );
});

test('--links names the style, which is otherwise chosen for a network and kept for a document', async () => {
  write('tangle.gml', gmlOf(tangle()));
  const styleOf = async (args) => (await openDiagram(JSON.parse(run(`${args} -f json`).stdout))).links;
  expect(await styleOf('tangle.gml')).toBe('routed');
  run('tangle.gml --links straight -o straight.json');
  expect(await styleOf('straight.json')).toBe('straight');
  expect(await styleOf('straight.json --afresh')).toBe('straight');
  expect(await styleOf('straight.json --links routed')).toBe('routed');
  expect(run('tangle.gml --links curved')).toMatchObject({ status: 2, stdout: '' });
});

const LEDGER = [
  'from,to,amount,kind,time',
  'Ann,Bob,5,loan,1365984000',
  'Bob,Cy,-0.5,gift,1365984000',
  'Cy,Ann,-2,loan,1397520000',
  'Ann,Di,9,"fee, late",1397520000',
].join('\n');
const runOnLedger = (args) => run(`- --directed --weight amount ${args}`, LEDGER);

test('it writes the three tables, with metrics, and never over its input', () => {
  expect(run('groves.gml --table nodes -o nodes.csv')).toMatchObject({ status: 0, stderr: '' });
  expect(read('nodes.csv')).toMatch(/^\uFEFF.*Cluster,Degree,.*Betweenness,PageRank/);
  expect(read('nodes.csv').trim().split('\r\n')).toHaveLength(groves().nodes.length + 1);
  expect(run('groves.gml --table clusters').stdout.trim().split('\r\n')).toHaveLength(4);
  expect(runOnLedger('--table edges').stdout).toContain('\r\nBob,Cy,-0.5,gift,2013-04-15 00:00:00\r\n');
  write('ledger.csv', LEDGER);
  expect(run('ledger.csv --table nodes -o ./ledger.csv').status).toBe(2);
  expect(read('ledger.csv')).toBe(LEDGER);
});

test.each([
  ['--filter @weight<0', [-0.5, -2]],
  ['--filter @weight>5', [9]],
  ['--filter @weight=-2..5 --filter kind=loan', [5, -2]],
  ['--filter edge:kind!=loan,gift', [9]],
  ['--filter @degree>=2', [5, -0.5, -2]],
  ['--from 2013 --to 2013', [5, -0.5]],
  ['--from 2014-04 --include-hidden', [5, -0.5, -2, 9]],
  ['--filter @weight>9', []],
])('%s lists the edges that pass', (args, weights) => {
  const { stdout, stderr } = runOnLedger(`--table edges --raw ${args}`);
  const rows = stdout.trim().split('\r\n').slice(1);
  expect(rows.map((row) => Number(row.split(',')[2]))).toEqual(weights);
  expect(stderr.includes('Nothing passes')).toBe(weights.length === 0);
});

test('metrics and filters reach the picture, and a document keeps them until told otherwise', () => {
  const args = '--size-by @degree --edge-color-by kind --filter @degree>1 --to 2014';
  expect(labelsIn(runOnLedger(args).stdout).sort()).toEqual(['Ann', 'Bob', 'Cy']);
  expect(runOnLedger('--color-by @pageRank').stdout).not.toBe(runOnLedger('--no-color-by').stdout);
  runOnLedger(`${args} -o a.json`);
  expect(JSON.parse(read('a.json')).display).toMatchObject({
    sizeBy: '@degree',
    edgeColorBy: 'kind',
    filters: [{ of: 'nodes', by: '@degree', min: 2 }],
    time: { to: '2014' },
  });
  expect(labelsIn(run('a.json').stdout)).toHaveLength(3);
  expect(labelsIn(run('a.json --no-filter').stdout)).toHaveLength(4);
});

test.each([
  ['-o a.csv', 2, 'add --table'],
  ['--table nodes -o a.svg', 2, '--table is for CSV'],
  ['--filter kind', 2, 'takes a condition'],
  ['--filter time>May', 2, 'needs a number'],
  ['--color-by @pagerank', 1, 'Did you mean @pageRank?'],
  ['--filter price>1', 1, 'No node or edge has an attribute "price"'],
  ['--filter kind=laon', 1, 'It holds "loan", "gift"'],
  ['--filter kind>1', 1, 'holds no numbers'],
  ['--from soon', 1, '--from takes a time'],
  ['--from 2014 --to 2013', 1, 'is after'],
  ['--from 2013 --time-by kind', 1, '"kind" holds no times. These do: time.'],
])('%s is refused with its cause', (args, status, cause) => {
  expect(runOnLedger(args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
});

test('the words go into a document, and from there into a slide', () => {
  expect(run('groves.gml --title Woods --subtitle Three --source-line Survey --key -o a.json').status).toBe(
    0,
  );
  expect(JSON.parse(read('a.json')).title).toBe('Woods');
  const { stdout } = run('a.json --size slide');
  expect(stdout).toContain('width="1920" height="1080"');
  for (const text of ['Woods', 'Three', 'Survey', 'How to read this']) expect(stdout).toContain(`>${text}<`);
  expect(run('a.json --no-title --no-key').stdout).not.toMatch(/>(?:Woods|Three|Survey|How to read this)</);
});

test('a table’s metrics are of the whole network, unless it is to measure what is shown', () => {
  write('ledger.csv', 'Date,Payer,Payee,Amount\n02/01/2021,a,b,10\n01/02/2021,a,b,5\n01/02/2021,b,c,1');
  const table = (flags) =>
    run(`ledger.csv --table nodes --raw --from 2021-02 --to 2021-02 --date-order day ${flags}`).stdout;
  expect(table('--directed')).toMatch(/^Id,Degree,Strength,.*\r\na,1,15,/);
  expect(table('--measure shown')).toMatch(/^Id,.*,In strength \(Feb 2021\),.*\r\na,1,5,5,0,.*,-5\r\n/);
  expect(run('ledger.csv --color-by @change')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--from'),
  });
});
