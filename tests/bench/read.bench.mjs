// Usage: npm run bench -- read [FILE...]. Times readGraph, and networkx on the same file if Python has it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { readGraph } from '../../dist/index.js';
import { writeCsv, writeGexf, writeGraphml, writeJson, writePajek } from '../support/write-formats.mjs';

const EDGE_COUNTS = [50_000, 500_000];
const LARGEST_FOR_PEER = 100_000;
const PEER_CALLS = {
  '.gml': 'nx.read_gml(path, label="id")',
  '.graphml': 'nx.read_graphml(path)',
  '.gexf': 'nx.read_gexf(path)',
  '.net': 'nx.read_pajek(path)',
  '.json': 'nx.node_link_graph(json.load(open(path)), edges="links")',
  '.csv': 'nx.parse_edgelist(list(open(path))[1:], delimiter=",", data=[("weight", float)])',
};

const writeGml = ({ nodes, edges }) =>
  [
    'graph [',
    ...nodes.map(({ id, label }) => `  node [\n    id ${id}\n    label "${label}"\n  ]`),
    ...edges.map(
      (edge) =>
        `  edge [\n    source ${edge.source}\n    target ${edge.target}\n    weight ${edge.weight}\n  ]`,
    ),
    ']',
  ].join('\n');
const WRITERS = {
  gml: writeGml,
  graphml: writeGraphml,
  gexf: writeGexf,
  net: writePajek,
  json: writeJson,
  csv: writeCsv,
};

/** Two edges a node, to near and far neighbours, none repeated. */
function generate(edgeCount) {
  const count = edgeCount / 2;
  const nodes = Array.from({ length: count }, (_, id) => ({ id: String(id), label: `Tree ${id}` }));
  const edges = Array.from({ length: edgeCount }, (_, at) => ({
    source: String(at >> 1),
    target: String(((at >> 1) + (at % 2 ? 1 : 2 + ((at * 7919) % (count / 4)))) % count),
    weight: 1 + (at % 9) / 2,
  }));
  return { directed: false, nodes, edges };
}

/** The CPU time of one read, and the longest that a timer had to wait meanwhile. */
async function timeRead(bytes) {
  let last = performance.now();
  let stall = 0;
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const before = process.cpuUsage();
  const { edges } = await readGraph(bytes);
  const { user, system } = process.cpuUsage(before);
  tick();
  clearInterval(timer);
  return { edges: edges.length, cpu: (user + system) / 1000, stall };
}

function timePeer(path) {
  const call = PEER_CALLS[extname(path)];
  const script = `import json, sys, time, networkx as nx
path = sys.argv[1]; start = time.process_time(); ${call}; print(round(1000 * (time.process_time() - start)))`;
  const run = call && spawnSync('python3', ['-c', script, path], { encoding: 'utf8' });
  return run?.status === 0 ? Number(run.stdout) : '-';
}

async function measure(path) {
  const bytes = readFileSync(path);
  const runs = [await timeRead(bytes), await timeRead(bytes), await timeRead(bytes)];
  const { edges, cpu, stall } = runs.sort((a, b) => a.cpu - b.cpu)[1];
  return {
    file: basename(path),
    MB: Number((bytes.length / 1e6).toFixed(1)),
    edges,
    'CPU ms': Math.round(cpu),
    'longest stall ms': Math.round(stall),
    'networkx CPU ms': edges <= LARGEST_FOR_PEER ? timePeer(path) : '-',
  };
}

function writeSamples(folder) {
  return EDGE_COUNTS.flatMap((count) => {
    const graph = generate(count);
    return Object.entries(WRITERS).map(([ending, write]) => {
      const path = join(folder, `${count}.${ending}`);
      writeFileSync(path, write(graph));
      return path;
    });
  });
}

const folder = mkdtempSync(join(tmpdir(), 'chordlink-read-'));
try {
  const rows = [];
  for (const path of process.argv.length > 2 ? process.argv.slice(2) : writeSamples(folder))
    rows.push(await measure(path));
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
