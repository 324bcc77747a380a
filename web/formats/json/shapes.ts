// Where each tool keeps its nodes and edges, and their fields.
import type { Attributes } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { hexOfParts } from '../shared/records.js';
import { isRecord, toList, toRecord, toText } from '../shared/values.js';
import type { Json } from './parse.js';

export const SOURCE = ['source', 'from', 'src', 'Source', 'From'];
export const TARGET = ['target', 'to', 'dst', 'Target', 'To'];

export interface Items {
  values: unknown[];
  lines: number[];
}

export interface Shape {
  nodes: Items;
  edges: Items;
  directed: boolean;
}

export const keyIn = (fields: Attributes, keys: string[]) => keys.find((key) => fields[key] !== undefined);

export function* findShape({ value, lines }: Json, job: Job): Task<Shape> {
  const items = (values: unknown[]) => ({ values, lines: lines.get(values) ?? [] });
  const top = toRecord(value);
  const graphs = toList(top.graphs);
  if (graphs.length > 1) job.warn('Skipped a further graph in the file');
  const holder = [top, top.elements, top.graph, graphs[0], top.data, top.network]
    .map(toRecord)
    .find(hasLists);
  // The JSON Graph Format wraps its graph, and is directed unless it says otherwise.
  const isJsonGraph = holder?.edges !== undefined && (holder === top.graph || holder === graphs[0]);
  const settings = { ...top, ...holder };
  const isAssumed = isJsonGraph && settings.directed === undefined && !settings.options;
  if (isAssumed && Array.isArray(holder.nodes) && job.options.directed === undefined)
    job.warn('Read the edges as directed, which is the default of the JSON Graph Format');
  const directed = isAssumed || isDirected(settings);
  if (holder) {
    if (holder.adjacency)
      throw new ReadError('This is adjacency JSON. Write it with node_link_data instead.');
    const edges = [holder.links, holder.edges].find((list) => toList(list).length);
    if (!holder.links && !holder.edges) job.warn('Found no list called "links" or "edges"');
    return { nodes: items(asList(holder.nodes)), edges: items(asList(edges)), directed };
  }
  const elements = top.elements ?? (keyIn(top, SOURCE) ? [top] : value);
  if (Array.isArray(elements)) return { ...(yield* sort(items(elements))), directed };
  throw new ReadError('This JSON is not a network: it has no "nodes", "links", "edges" or "elements".');
}

const hasLists = ({ nodes, links, edges }: Attributes) =>
  [nodes, links, edges].some((list) => list && typeof list === 'object');

function isDirected({ directed, options, attributes }: Attributes): boolean {
  if (directed !== undefined) return /^(?:true|1)$/i.test(toText(directed));
  // graphology always writes one of these two, and its edges are directed unless they say otherwise.
  const { type = isRecord(attributes) ? 'mixed' : '' } = toRecord(options);
  return type === 'mixed' || type === 'directed';
}

/** The JSON Graph Format keeps its nodes in an object, by id. */
function asList(list: unknown): unknown[] {
  if (Array.isArray(list)) return list;
  return Object.entries(toRecord(list)).map(([id, fields]) => ({ id, ...toRecord(fields) }));
}

/** Splits a mixed list, as Cytoscape.js writes, into nodes and edges. */
function* sort({ values, lines }: Items): Task<Omit<Shape, 'directed'>> {
  const nodes: Items = { values: [], lines: [] };
  const edges: Items = { values: [], lines: [] };
  yield* each(values, (value, index) => {
    const item = toRecord(value);
    const fields = isRecord(item.data) ? item.data : item;
    const hasEnd = keyIn(fields, SOURCE) ?? keyIn(fields, TARGET);
    const isEdge = Array.isArray(value) || item.group === 'edges' || (hasEnd && item.group !== 'nodes');
    const list = isEdge ? edges : nodes;
    list.values.push(value);
    list.lines.push(lines[index]);
  });
  if (!edges.values.length && !isRecord(toRecord(values[0]).data))
    throw new ReadError('This JSON list is not a network: no item has a "source" and a "target".');
  return { nodes, edges };
}

/** vis.js nests colours, and networkx keeps what GEXF gave it under `viz`. */
function withStyle(fields: Attributes): Attributes {
  if (!isRecord(fields.viz) && !isRecord(fields.color)) return fields;
  const { color, size } = { ...toRecord(fields.viz), ...fields };
  const plain = hexOfParts(toRecord(color)) ?? toRecord(color).background ?? toRecord(color).color ?? color;
  return { ...fields, color: plain, size };
}

export function nodeFields(item: unknown): Attributes {
  if (isRecord(item)) return withStyle(flatten(item));
  // networkx writes list(G.nodes(data=True)) as pairs.
  return Array.isArray(item) && isRecord(item[1]) ? withStyle({ ...item[1], id: item[0] }) : { id: item };
}

export function edgeFields(item: unknown): Attributes {
  if (!Array.isArray(item)) return withStyle(flatten(toRecord(item)));
  const [source, target, rest] = item;
  return { ...(isRecord(rest) ? rest : { weight: rest }), source, target };
}

function flatten(item: Attributes): Attributes {
  // Beside its data, a Cytoscape.js element holds only its position and the state of the editor.
  if (isRecord(item.data) && item.id === undefined && !keyIn(item, SOURCE))
    return toRecord(item.position).x === undefined ? item.data : { ...item.data, position: item.position };
  const key = ['attributes', 'metadata'].find((name) => isRecord(item[name]));
  const fields = key ? { ...toRecord(item[key]), ...item, [key]: undefined } : item;
  // graphology calls the id `key`. Beside an id, that is an attribute like any other.
  return item.id === undefined && item.key !== undefined
    ? { ...fields, key: undefined, id: item.key }
    : fields;
}
