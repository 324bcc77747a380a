import type { Attributes, GraphEdge } from '../../graph.js';
import type { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { describeEdge, hexOfParts, placeAt, toEdge, toNode } from '../shared/records.js';
import { setAttribute, toNumber, toText } from '../shared/values.js';
import { presenceOf, spellOf, TIME_KEYS } from './gexf-times.js';
import { childNamed, childrenNamed, type Element, enclosingNodeId, type Visitor } from './parse.js';
import { Schema } from './schema.js';

const NODE_KEYS = new Set(['id', 'pid', ...TIME_KEYS]);
const EDGE_KEYS = new Set(['id', 'source', 'target', 'type', ...TIME_KEYS]);

export class GexfReader implements Visitor {
  readonly #nodeSchema: Schema;
  readonly #edgeSchema: Schema;
  #defaultType = '';
  #hasWeights = false;
  #isOurs = false;
  /** Edges that state no weight, though a `value` may have given them one. */
  readonly #unweighted: GraphEdge[] = [];

  constructor(
    private readonly builder: GraphBuilder,
    private readonly job: Job,
  ) {
    this.#nodeSchema = new Schema(job);
    this.#edgeSchema = new Schema(job);
    // GEXF is Gephi's format, and its other readers follow Gephi's axes.
    builder.yGrowsUpwards = true;
  }

  open({ name, attributes }: Element): void {
    if (name !== 'graph') return;
    this.#defaultType = attributes.defaultedgetype?.toLowerCase() ?? '';
    this.builder.directed = /^(?:directed|mutual)$/.test(this.#defaultType);
  }

  close(element: Element): boolean {
    const { name, parent, attributes } = element;
    if (name === 'node') this.#addNode(element);
    else if (name === 'edge') this.#addEdge(element);
    else if (name === 'graph' && this.#hasWeights) this.#settleWeights();
    else if (name === 'creator') this.#isOurs = element.text === 'ChordLink';
    else if (name === 'attribute') {
      const schema = parent?.attributes.class === 'edge' ? this.#edgeSchema : this.#nodeSchema;
      schema.declare(element, attributes.title, attributes.type);
    } else return false;
    return true;
  }

  /** Gephi leaves out each weight that is 1. We leave out only those that are missing. */
  #settleWeights(): void {
    for (const edge of this.#unweighted) {
      if (this.#isOurs) {
        delete edge.weight;
        setAttribute(edge, 'weight', null);
      } else if (edge.weight !== undefined) edge.weight = 1;
    }
  }

  #addNode(element: Element): void {
    const node = toNode(element.attributes.id, fieldsOf(element, this.#nodeSchema, NODE_KEYS, this.job));
    placeAt(node, childNamed(element, 'position')?.attributes);
    this.#nodeSchema.own.restoreNode(node, this.builder);
    this.builder.addNode(node, element.line);
    const parents = childrenNamed(childNamed(element, 'parents'), 'parent');
    if (parents.length > 1)
      this.job.warn('Kept a node in the first of its groups only', element.line, node.id);
    const parentId = toText(element.attributes.pid ?? parents[0]?.attributes.for);
    this.builder.addToGroup(node.id, parentId || enclosingNodeId(element));
  }

  #addEdge(element: Element): void {
    const { source, target, type } = element.attributes;
    const fields = fieldsOf(element, this.#edgeSchema, EDGE_KEYS, this.job);
    const edge = describeEdge(toEdge(source, target), fields, this.job, element.line);
    const statesWeight = Object.keys(fields).some(
      (key) => /^weight$/i.test(key) && fields[key] !== undefined,
    );
    this.#hasWeights ||= statesWeight;
    this.#edgeSchema.own.restoreEdge(edge);
    const edges = [edge];
    // A mutual edge points both ways. Among undirected edges it is one more of them.
    const isDirected = this.job.options.directed ?? this.builder.directed;
    const kind = type?.toLowerCase() || this.#defaultType;
    const isMutual = kind === 'mutual' && isDirected;
    if (isMutual && edge.source !== edge.target)
      edges.push({ ...structuredClone(edge), source: edge.target, target: edge.source });
    for (const each of edges) this.builder.addEdge(each, element.line, isMutual || kind === 'directed');
    if (!statesWeight) this.#unweighted.push(...edges);
  }
}

function fieldsOf(element: Element, schema: Schema, structural: ReadonlySet<string>, job: Job): Attributes {
  const fields = Object.assign(schema.fieldsOf(element, structural), presenceOf(element));
  if (!element.children.length) return fields;
  const weights: { value: number }[] = [];
  const dated = new Set<string>();
  for (const { attributes, line } of childrenNamed(childNamed(element, 'attvalues'), 'attvalue')) {
    const id = attributes.for ?? attributes.id ?? '';
    const [spell, value] = [spellOf(attributes), toNumber(attributes.value)];
    const isWeight =
      element.name === 'edge' && [id, schema.nameOf(id)].some((name) => /^weight$/i.test(name));
    if (spell && isWeight && value !== undefined) {
      weights.push({ ...spell, value });
      continue;
    }
    if (dated.has(id))
      job.warn('Kept only the last value of an attribute that changes over time', line, schema.nameOf(id));
    if (spell) dated.add(id);
    schema.assign(fields, id, attributes.value ?? '', line);
  }
  // The same as the timeline gives for a window over all times.
  if (weights.length > 0)
    Object.assign(fields, {
      weights,
      weight: weights.reduce((sum, { value }) => sum + value, 0) / weights.length,
    });
  const color = childNamed(element, 'color');
  if (color) fields.color ??= color.attributes.hex || hexOfParts(color.attributes);
  fields.size ??= toNumber(childNamed(element, 'size')?.attributes.value);
  return fields;
}
