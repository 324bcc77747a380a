import type { Attributes, GraphNode } from '../../graph.js';
import type { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { describeEdge, hexOfParts, place, takeSize, toEdge, toNode } from '../shared/records.js';
import { setAttribute, toNumber } from '../shared/values.js';
import { UPWARD_Y } from './own.js';
import { childNamed, type Element, enclosingNodeId, findIn, type Visitor } from './parse.js';
import { Schema } from './schema.js';

const NODE_KEYS = new Set(['id']);
const EDGE_KEYS = new Set(['id', 'source', 'target', 'directed', 'sourceport', 'targetport']);
/** Gephi does not sign its GraphML, but it alone writes all of these. */
const GEPHI_KEYS = ['x', 'y', 'size', 'r', 'g', 'b'];

export class GraphmlReader implements Visitor {
  readonly #nodeSchema: Schema;
  readonly #edgeSchema: Schema;
  #graphs = 0;
  /** Our own y grows upwards, and so does that of OSMnx, which names a coordinate reference system. */
  #isUpright = false;

  constructor(
    private readonly builder: GraphBuilder,
    private readonly job: Job,
  ) {
    this.#nodeSchema = new Schema(job);
    this.#edgeSchema = new Schema(job);
  }

  open({ name, parent, attributes, line }: Element): void {
    if (name !== 'graph' || parent?.parent) return;
    if (this.#graphs++) return this.job.warn('Skipped a further graph in the file', line);
    this.builder.directed = attributes.edgedefault?.toLowerCase() === 'directed';
    this.builder.yGrowsUpwards = this.#isUpright || GEPHI_KEYS.every((key) => this.#nodeSchema.has(key));
  }

  close(element: Element): boolean {
    const { name, parent, line } = element;
    if (name === 'key') this.#declare(element);
    else if (parent?.name !== 'graph') return false;
    else if (this.#graphs > 1) return true;
    else if (name === 'node') this.#addNode(element);
    else if (name === 'edge') this.#addEdge(element, parent);
    else if (name === 'hyperedge') this.job.warn('Skipped a hyperedge', line);
    return true;
  }

  #declare(key: Element): void {
    const { for: owner = 'all', 'attr.name': name, 'attr.type': type } = key.attributes;
    this.#isUpright ||= key.attributes.id === UPWARD_Y || (owner === 'graph' && name === 'crs');
    if (owner === 'node' || owner === 'all') this.#nodeSchema.declare(key, name, type);
    if (owner === 'edge' || owner === 'all') this.#edgeSchema.declare(key, name, type);
  }

  #addNode(element: Element): void {
    const fields = fieldsOf(element, this.#nodeSchema, NODE_KEYS);
    // Gephi writes a colour as three attributes.
    fields.color ??= hexOfParts(fields);
    const node = toNode(element.attributes.id, fields);
    addYedStyle(node, element);
    this.#nodeSchema.own.restoreNode(node, this.builder);
    this.builder.addNode(node, element.line);
    this.builder.addToGroup(node.id, enclosingNodeId(element));
  }

  #addEdge(element: Element, graph: Element): void {
    const { source, target, directed = graph.attributes.edgedefault } = element.attributes;
    const fields = fieldsOf(element, this.#edgeSchema, EDGE_KEYS);
    fields.color ??=
      hexOfParts(fields) ?? findIn(element, ({ name }) => name === 'LineStyle')?.attributes.color;
    const edge = describeEdge(toEdge(source, target), fields, this.job, element.line);
    this.#edgeSchema.own.restoreEdge(edge);
    this.builder.addEdge(edge, element.line, directed ? /^(?:true|1|directed)$/i.test(directed) : undefined);
  }
}

function fieldsOf(element: Element, schema: Schema, structural: ReadonlySet<string>): Attributes {
  const fields = schema.fieldsOf(element, structural);
  for (const { name, attributes, children, text, line } of element.children) {
    if (name === 'data' && !children.length) schema.assign(fields, attributes.key ?? '', text, line);
    else if (name === 'desc' && text.trim()) fields.description = text.trim();
  }
  const drawnLabel = findIn(element, (part) => yedText(part) !== '');
  if (drawnLabel) fields.label ??= yedText(drawnLabel);
  return fields;
}

/** The first two are yEd's, the others yEd Live's. */
function yedText({ name, text, attributes }: Element): string {
  if (name === 'NodeLabel' || name === 'EdgeLabel' || name === 'Label.Text') return text.trim();
  return name === 'Label' ? (attributes.Text?.trim() ?? '') : '';
}

function addYedStyle(node: GraphNode, element: Element): void {
  const box = findIn(element, ({ name }) => name === 'Geometry' || name === 'RectD');
  if (!box) return;
  const { X, Y, Width, Height, x = X, y = Y, width = Width, height = Height } = box.attributes;
  const middle = (start?: string, size?: string) => (toNumber(start) ?? NaN) + (toNumber(size) ?? 0) / 2;
  place(node, middle(x, width), middle(y, height));
  takeSize(node, width, height);
  const color = box.parent && childNamed(box.parent, 'Fill')?.attributes.color;
  if (color && node.attributes?.color === undefined) setAttribute(node, 'color', color);
}
