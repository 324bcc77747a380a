// Usage: npm run bench -- metrics [NETWORK | EDGE_COUNT]...
// Times each metric, and exact betweenness beside graphology-metrics, in processor time.
import { basename } from 'node:path';
import Graph from 'graphology';
import betweenness from 'graphology-metrics/centrality/betweenness.js';
import { createDiagram } from '../../dist/index.js';
import { openUnplaced, timed } from './support.mjs';

const OTHERS = ['degree', 'strength', 'pageRank', 'core'];

function peerOf({ nodes, edges, directed }) {
  const peer = new Graph({ type: directed ? 'directed' : 'undirected' });
  for (const { id } of nodes) peer.addNode(id);
  for (const { source, target } of edges) if (source !== target) peer.mergeEdge(source, target);
  return peer;
}

const table = {};
for (const input of process.argv.length > 2 ? process.argv.slice(2) : ['15000']) {
  const graph = await openUnplaced(input);
  const diagram = await createDiagram(graph);
  const peer = peerOf(graph);
  const [ours, values] = await timed(() => diagram.metric('betweenness'));
  const [theirs, wanted] = await timed(() => betweenness(peer, { getEdgeWeight: null }));
  const gap = graph.nodes.reduce(
    (most, { id }, node) => Math.max(most, Math.abs(values[node] - wanted[id])),
    0,
  );
  if (!(gap < 1e-9)) throw new Error(`Betweenness on ${input} differs from graphology's by ${gap}.`);
  const row = {
    'betweenness ms': Math.round(1000 * ours),
    'graphology ms': Math.round(1000 * theirs),
    'times as fast': Number((theirs / ours).toFixed(1)),
  };
  for (const name of OTHERS)
    row[`${name} ms`] = Math.round(1000 * (await timed(() => diagram.metric(name)))[0]);
  table[basename(input)] = row;
  diagram.dispose();
}
console.table(table);
