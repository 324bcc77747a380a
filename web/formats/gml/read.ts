import type { Attributes, Graph } from '../../graph.js';
import type { Task } from '../../slices.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { describeEdge, placeAt, takeSize, toEdge, toNode } from '../shared/records.js';
import { setAttribute, toList, toRecord, toText } from '../shared/values.js';
import { EXTRAS, Extras } from './extras.js';
import { type List, parseGml } from './parse.js';

const STYLE_KEYS = ['graphics', 'LabelGraphics'];
const NODE_KEYS = new Set(['id', 'gid', 'isGroup', ...STYLE_KEYS]);
const EDGE_KEYS = new Set(['id', 'source', 'target', 'edgeAnchor', ...STYLE_KEYS]);

export function* readGml(text: string, job: Job): Task<Graph> {
  const reader = new GmlReader(job);
  return yield* reader.finish(yield* parseGml(text, job, (list, open) => reader.consume(list, open)));
}

class GmlReader {
  readonly #job: Job;
  readonly #builder: GraphBuilder;
  #graph?: Attributes;
  #extras?: Extras;

  constructor(job: Job) {
    this.#job = job;
    this.#builder = new GraphBuilder(job);
  }

  consume(list: List, open: readonly List[]): boolean {
    const { key, line, fields } = list;
    const inGraph = open.length === 2 && open[1].key === 'graph';
    if (key === 'graph' && open.length === 1) {
      if (this.#graph) this.#job.warn('Skipped a further graph in the file', line);
      this.#graph ??= fields;
    } else if (key === 'node' || key === 'edge') {
      if (!inGraph) this.#job.warn('Skipped a node or an edge that is not directly inside the graph', line);
      else if (this.#graph) return true;
      else if (key === 'node') this.#addNode(list);
      else this.#addEdge(list);
    } else if (key === EXTRAS && inGraph) this.#extras = new Extras(fields, this.#builder);
    else return false;
    return true;
  }

  *finish(top: Attributes): Task<Graph> {
    const settings = { ...top, ...this.#graph };
    this.#builder.directed = /^(?:1|true)$/i.test(toText(toList(settings.directed)[0]));
    this.#builder.yGrowsUpwards = /gephi/i.test(toText(settings.Creator));
    this.#addOgdfClusters(toRecord(settings.rootcluster));
    return yield* this.#builder.finish();
  }

  #addNode({ fields, line }: List): void {
    // networkx and igraph repeat the key when an attribute is itself called "id".
    const node = toNode(toList(fields.id)[0] ?? fields.label ?? fields.name, fields, NODE_KEYS);
    if (fields.graphics) {
      const graphics = toRecord(fields.graphics);
      placeAt(node, graphics.center ?? graphics);
      if (graphics.fill && fields.color === undefined) setAttribute(node, 'color', graphics.fill);
      takeSize(node, graphics.w ?? graphics.width, graphics.h ?? graphics.height);
    }
    addDrawnLabel(node, fields);
    this.#extras?.restoreNode(node);
    this.#builder.addNode(node, line);
    this.#builder.addToGroup(node.id, toText(fields.gid));
  }

  #addEdge({ fields, line }: List): void {
    // Gephi marks each edge of a mixed graph with 0 or 1; any other value is the user's own attribute.
    const directed = fields.directed === 0 || fields.directed === 1 ? fields.directed === 1 : undefined;
    if (directed !== undefined) fields.directed = undefined;
    const edge = describeEdge(toEdge(fields.source, fields.target), fields, this.#job, line, EDGE_KEYS);
    const { fill } = toRecord(fields.graphics);
    if (fill && fields.color === undefined) setAttribute(edge, 'color', fill);
    addDrawnLabel(edge, fields);
    this.#extras?.restoreEdge(edge);
    this.#builder.addEdge(edge, line, directed);
  }

  #addOgdfClusters(parent: Attributes): void {
    for (const cluster of toList(parent.cluster).map(toRecord)) {
      const groupId = `cluster ${toText(cluster.id)}`;
      this.#builder.nameGroup(groupId, toText(cluster.label));
      for (const vertex of toList(cluster.vertex))
        this.#builder.addToGroup(toText(vertex).replace(/^v/, ''), groupId);
      this.#addOgdfClusters(cluster);
    }
  }
}

/** yEd may keep a label only where it says how to draw it. */
function addDrawnLabel(owner: { label?: string }, fields: Attributes): void {
  if (owner.label !== undefined || !fields.LabelGraphics) return;
  const text = toText(toRecord(toList(fields.LabelGraphics)[0]).text);
  if (text) owner.label = text;
}
