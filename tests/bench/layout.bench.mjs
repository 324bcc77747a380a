// Usage: npm run bench -- layout [--no-peer | --no-d3] [FILE | EDGE_COUNT | star:NODE_COUNT]...
// Times layout() beside Graphviz's sfdp and 300 ticks of plain d3-force, then communities() and autoCluster(), and
// measures what they give. A number stands for a generated network. Times are processor time.
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { forceCenter, forceLink, forceManyBody, forceSimulation } from 'd3-force';
import { createDiagram } from '../../dist/index.js';
import { neighbourhoodQuality, range } from '../support/topologies.mjs';
import { openUnplaced, shareOverDiscs, timed } from './support.mjs';

const MAX_PEER_NODES = 30_000;
const round = (value, digits) => Number(value.toFixed(digits));

function plainD3(nodeCount, edges) {
  const nodes = range(nodeCount).map(() => ({}));
  forceSimulation(nodes)
    .stop()
    .force('link', forceLink(edges.map(([source, target]) => ({ source, target }))))
    .force('charge', forceManyBody())
    .force('centre', forceCenter())
    .tick(300);
  return nodes;
}

/** The processor time and the points. The time of reading and writing, which is found in a run without layout, is left out. */
function sfdp(nodeCount, edges) {
  const run = (command, place) => {
    const nodes = range(nodeCount).map((node) => `${node}${place(node)};`);
    const links = edges.map(([source, target]) => `${source}--${target};`);
    // Points, without overlap removal or routed edges, are the least work that sfdp can be given.
    const input = `graph{overlap=true;splines=false;node[shape=point];${nodes.join('')}${links.join('')}}`;
    // Node cannot read a child's processor time. The last line of the shell's `times` has it.
    const output = execFileSync('sh', ['-c', `${command} -Tplain && times`], { input, maxBuffer: 2 ** 30 });
    const lines = String(output).trim().split('\n');
    const times = [...lines.at(-1).matchAll(/(\d+)m([\d.]+)s/g)];
    return [times.reduce((sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds), 0), lines];
  };
  const [seconds, lines] = run('sfdp', () => '');
  const points = [];
  for (const [kind, node, x, y] of lines.map((line) => line.split(' ')))
    if (kind === 'node') points[node] = { x: Number(x), y: Number(y) };
  const [idle] = run('neato -n2', (node) => `[pos="${72 * points[node].x},${72 * points[node].y}"]`);
  return [seconds - idle, points];
}

function modularity({ edges }, communities) {
  const homeOf = new Map(communities.flatMap((members, home) => members.map((id) => [id, home])));
  const ends = communities.map(() => 0);
  let inside = 0;
  for (const { source, target } of edges) {
    ends[homeOf.get(source)]++;
    ends[homeOf.get(target)]++;
    if (homeOf.get(source) === homeOf.get(target)) inside++;
  }
  return ends.reduce((sum, count) => sum - (count / 2 / edges.length) ** 2, inside / edges.length);
}

async function measure(graph, withPeer) {
  const indexOf = new Map(graph.nodes.map(({ id }, index) => [id, index]));
  const edges = graph.edges.map(({ source, target }) => [indexOf.get(source), indexOf.get(target)]);
  const diagram = await createDiagram(graph);
  const [seconds] = await timed(() => diagram.layout());
  const points = (await diagram.scene()).nodes.toSorted((a, b) => indexOf.get(a.id) - indexOf.get(b.id));
  const layout = {
    edges: edges.length,
    'layout s': round(seconds, 2),
    quality: round(neighbourhoodQuality(edges, points), 2),
  };
  if (withPeer && points.length <= MAX_PEER_NODES) {
    const peers = { sfdp: sfdp(points.length, edges) };
    if (!process.argv.includes('--no-d3'))
      peers['d3-force'] = await timed(() => plainD3(points.length, edges));
    for (const [peer, [peerSeconds, peerPoints]] of Object.entries(peers)) {
      layout[`${peer} s`] = round(peerSeconds, 2);
      layout[`${peer} quality`] = round(neighbourhoodQuality(edges, peerPoints), 2);
      layout[`times as fast as ${peer}`] = round(peerSeconds / seconds, 1);
    }
  }
  const [leidenSeconds, communities] = await timed(() => diagram.communities({ weighted: false }));
  const [autoSeconds] = await timed(() => diagram.autoCluster());
  const scene = await diagram.scene();
  diagram.dispose();
  const clusters = {
    'communities s': round(leidenSeconds, 2),
    modularity: round(modularity(graph, communities), 4),
    'autoCluster s': round(autoSeconds, 2),
    clusters: scene.clusters.length,
    '% of links over a disc': round(100 * shareOverDiscs(graph, scene), 1),
  };
  return [layout, clusters];
}

function starOf(nodeCount) {
  const nodes = range(nodeCount).map((node) => ({ id: String(node) }));
  return { directed: false, nodes, edges: nodes.slice(1).map(({ id }) => ({ source: '0', target: id })) };
}

const inputs = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const [layouts, clusterings] = [{}, {}];
for (const input of inputs.length > 0 ? inputs : ['1000', '20000']) {
  const name = basename(input);
  [layouts[name], clusterings[name]] = await measure(
    input.startsWith('star:') ? starOf(Number(input.slice(5))) : await openUnplaced(input),
    !process.argv.includes('--no-peer'),
  );
}
console.table(layouts);
console.table(clusterings);
