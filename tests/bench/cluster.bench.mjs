// Usage: npm run bench -- cluster [NETWORK | CASES.json]...
// Times cluster() with both solvers: on 10, 20 and 40 nodes of a network, or on each of a list of cases
// ({ nodes, edges, members, circle }), whose readability it also compares.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createDiagram, readGraph } from '../../dist/index.js';

const SOLVERS = ['paper', 'refined'];
const SIZES = [10, 20, 40];
const SAMPLES = 9;
const REPEATS = 3;
const DEGREE = Math.PI / 180;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value, digits) => Number(value.toFixed(digits));

/** Twelve communities of ten, with four or five edges a node inside and two outside. */
function generate() {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const nodes = Array.from({ length: 120 }, (_, i) => ({ id: String(i) }));
  const edges = nodes.flatMap((node, i) =>
    nodes
      .slice(0, i)
      .filter((_, j) => random() < (i % 12 === j % 12 ? 0.5 : 0.02))
      .map((other) => ({ source: node.id, target: other.id })),
  );
  return { directed: false, nodes, edges };
}

function readability({ arcs, chords }) {
  const spans = chords.map((chord) => [chord.sourceAngle, chord.targetAngle].toSorted((a, b) => a - b));
  const crossings = sum(spans.map(([a, b]) => spans.filter(([c, d]) => a < c && c < b && b < d).length));
  const ends = arcs.map(() => 0);
  for (const chord of chords) for (const arc of [chord.sourceArc, chord.targetArc]) ends[arc]++;
  const lengths = arcs.map((arc) => (arc.end - arc.start) / DEGREE);
  return {
    arcs: arcs.length,
    crossings,
    slivers: lengths.filter((length) => length < 2).length,
    ends: sum(ends),
    cramped: sum(ends.filter((count, i) => lengths[i] < count / 2)),
  };
}

/** The best time of a few, since other work on the machine only ever adds to it. */
async function measure(diagram, members, options) {
  const times = [];
  let cluster;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const started = performance.now();
    await diagram.cluster(members, options);
    [cluster] = (await diagram.scene()).clusters;
    times.push(performance.now() - started);
    await diagram.undo();
  }
  return { ms: Math.min(...times), ...readability(cluster) };
}

const timing = (rows) => ({
  'median ms': round(median(rows.map((row) => row.ms)), 1),
  'worst ms': round(Math.max(...rows.map((row) => row.ms)), 1),
});

async function benchNetwork(graph) {
  const diagram = await createDiagram(graph);
  await diagram.layout();
  const { nodes } = await diagram.scene();
  const table = {};
  for (const size of SIZES.filter((each) => each <= nodes.length)) {
    for (const solver of SOLVERS) {
      const rows = [];
      for (let sample = 0; sample < SAMPLES; sample++) {
        const centre = nodes[Math.floor((sample * nodes.length) / SAMPLES)];
        const away = ({ x, y }) => Math.hypot(x - centre.x, y - centre.y);
        const nearest = nodes.toSorted((a, b) => away(a) - away(b)).slice(0, size);
        rows.push(
          await measure(
            diagram,
            nearest.map(({ id }) => id),
            { solver },
          ),
        );
      }
      table[`${size} nodes, ${solver}`] = {
        ...timing(rows),
        crossings: median(rows.map((row) => row.crossings)),
      };
    }
  }
  await diagram.dispose();
  console.table(table);
}

async function benchCases(cases) {
  const results = { paper: [], refined: [] };
  for (const { nodes, edges, members, circle } of cases) {
    const diagram = await createDiagram({ directed: false, nodes, edges });
    for (const solver of SOLVERS) results[solver].push(await measure(diagram, members, { circle, solver }));
    await diagram.dispose();
  }
  const summary = (rows) => {
    const total = (key) => sum(rows.map((row) => row[key]));
    const ratios = rows.map((row, i) => Math.log((row.crossings + 1) / (results.paper[i].crossings + 1)));
    return {
      ...timing(rows),
      arcs: total('arcs'),
      'crossings ratio': round(Math.exp(sum(ratios) / rows.length), 3),
      'slivers %': round((100 * total('slivers')) / total('arcs'), 1),
      'cramped ends %': round((100 * total('cramped')) / total('ends'), 1),
    };
  };
  console.table({ paper: summary(results.paper), refined: summary(results.refined) });
}

const files = process.argv.slice(2);
if (files.length === 0) await benchNetwork(generate());
for (const file of files) {
  console.log(basename(file));
  const bytes = readFileSync(file);
  const parsed = file.endsWith('.json') ? JSON.parse(bytes.toString()) : undefined;
  if (parsed?.[0]?.members) await benchCases(parsed);
  else await benchNetwork(await readGraph(new Uint8Array(bytes), { name: file }));
}
