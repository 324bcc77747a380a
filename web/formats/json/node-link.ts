import type { Attributes, Graph } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { describeEdge, toEdge, toNode } from '../shared/records.js';
import { isRecord, toText } from '../shared/values.js';
import { edgeFields, keyIn, nodeFields, type Shape, SOURCE, TARGET } from './shapes.js';

const ID = ['id', 'key', 'Id', 'ID'];
const NAME = ['name', 'label', 'Name', 'Label'];
/** What a d3-force simulation leaves on its nodes and links. */
const SIMULATION = ['index', 'vx', 'vy'];

export function* readNodeLink({ nodes, edges, directed }: Shape, job: Job): Task<Graph> {
  const builder = new GraphBuilder(job);
  builder.directed = directed;
  builder.declaresNodes = nodes.values.length > 0;
  yield* each(nodes.values, (item, index) => (nodes.values[index] = nodeFields(item)));
  yield* each(edges.values, (item, index) => (edges.values[index] = edgeFields(item)));
  const nodeList = nodes.values as Attributes[];
  const edgeList = edges.values as Attributes[];
  const { ids, byIndex } = yield* identify(nodeList, edgeList, job);

  const nodeKeys = new Set([keyIn(nodeList[0] ?? {}, ID) ?? 'id', 'parent', ...SIMULATION]);
  yield* each(nodeList, (fields, index) => {
    const node = toNode(ids[index], fields, nodeKeys);
    builder.addNode(node, nodes.lines[index]);
    builder.addToGroup(node.id, idText(fields.parent));
  });

  const endId = (end: unknown) => (byIndex && typeof end === 'number' ? (ids[end] ?? end) : idText(end));
  const taken = new Set(['id', 'key', 'index', 'directed', 'undirected', ...endKeys(edgeList[0] ?? {})]);
  const addEdge = (fields: Attributes, index: number) => {
    const [source, target] = endKeys(fields).map((key) => endId(fields[key]));
    const edge = describeEdge(toEdge(source, target), fields, job, edges.lines[index], taken);
    builder.addEdge(edge, edges.lines[index], ownDirection(fields));
  };
  yield* each(edgeList, addEdge, 0.8);
  return yield* builder.finish();
}

const endKeys = (fields: Attributes) => [
  keyIn(fields, SOURCE) ?? 'source',
  keyIn(fields, TARGET) ?? 'target',
];

function ownDirection({ directed, undirected }: Attributes): boolean | undefined {
  if (undirected === true) return false;
  return typeof directed === 'boolean' ? directed : undefined;
}

/** An id may be a tuple (networkx), and an end may be the node itself (d3-force, once it has run). */
function idText(value: unknown): string {
  if (Array.isArray(value)) return JSON.stringify(value);
  return isRecord(value) ? idText(value[keyIn(value, ID) ?? keyIn(value, NAME) ?? 'index']) : toText(value);
}

/** Gives each node an id, and decides whether a number at an edge's end is an id or a place in the list. */
function* identify(nodes: Attributes[], edges: Attributes[], job: Job) {
  const hasIds = nodes.some((fields) => keyIn(fields, ID));
  const ids = nodes.map((fields) => idText(fields[keyIn(fields, hasIds ? ID : NAME) ?? 'id']));
  const known = new Set(ids);
  const ends = { all: 0, ids: 0, indices: 0 };
  yield* each(edges, (fields) => {
    for (const key of endKeys(fields)) {
      const end = fields[key];
      ends.all++;
      if (known.has(idText(end))) ends.ids++;
      if (typeof end === 'number' && nodes[end]) ends.indices++;
    }
  });
  if (!hasIds) {
    const namesAreIds = known.size === ids.length && !known.has('');
    const byIndex = ends.indices >= ends.ids;
    return { ids: namesAreIds || !byIndex ? ids : ids.map((_, index) => String(index)), byIndex };
  }
  const byIndex = ends.indices > ends.ids && (ends.indices === ends.all || ends.ids === 0);
  if (byIndex)
    job.warn('Read the ends of edges as places in the node list, because they do not match the ids');
  return { ids, byIndex };
}
