// Cytoscape's and NDEx's CX and CX2: a list of fragments, each with some elements of one aspect, such as "nodes".
import type { Attributes, Graph } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { describeEdge, place, toEdge, toNode } from '../shared/records.js';
import { numberOrText, setField, toList, toRecord, toText } from '../shared/values.js';
import { colorsOf, type Aspect, type Kind } from './cx-colors.js';
import type { Json } from './parse.js';

/** A node's or an edge's id, which CX calls `@id`. */
const idOf = (element: Attributes) => toText(element['@id'] ?? element.id);

export function* readCx({ value, lines }: Json, job: Job): Task<Graph> {
  const fragments = toList(value).map(toRecord);
  const aspect: Aspect = (name) => fragments.flatMap((fragment) => toList(fragment[name])).map(toRecord);
  const linesIn = (name: string) =>
    fragments.flatMap((fragment) =>
      toList(fragment[name]).map((_, at) => lines.get(toList(fragment[name]))?.[at]),
    );
  const failure = aspect('status').find(({ success }) => success === false);
  if (failure)
    throw new ReadError(
      `The program that wrote this CX file reports a failure: ${quote(toText(failure.error))}.`,
    );
  if (aspect('cySubNetworks').length > 1)
    job.warn('The file holds a collection of networks, which were read as one');

  const builder = new GraphBuilder(job);
  const positions = new Map(aspect('cartesianLayout').map((point) => [toText(point.node), point]));
  const [nodeFields, edgeFields] = [yield* fieldsOf('node', aspect), yield* fieldsOf('edge', aspect)];
  const [nodeLines, edgeLines] = [linesIn('nodes'), linesIn('edges')];
  builder.directed = true;
  yield* each(aspect('nodes'), (element, at) => {
    const node = toNode(idOf(element), nodeFields(element, { name: element.n, represents: element.r }));
    const { x, y } = positions.get(node.id) ?? element;
    place(node, x, y);
    builder.addNode(node, nodeLines[at]);
  });
  const addEdge = (element: Attributes, at: number): void => {
    const fields = edgeFields(element, { interaction: element.i });
    const edge = describeEdge(toEdge(element.s, element.t), fields, job, edgeLines[at]);
    builder.addEdge(edge, edgeLines[at], typeof fields.directed === 'boolean' ? fields.directed : undefined);
  };
  yield* each(aspect('edges'), addEdge, 0.8);
  for (const group of aspect('cyGroups')) {
    builder.nameGroup(idOf(group), toText(group.n ?? group.name) || undefined);
    for (const member of toList(group.nodes)) builder.addToGroup(toText(member), idOf(group));
  }
  return yield* builder.finish();
}

/** Gives an element's fields. CX lists them in an aspect of their own. CX2 declares their defaults and short names. */
function* fieldsOf(kind: Kind, aspect: Aspect) {
  const listed = new Map<string, Attributes>();
  yield* each(aspect(`${kind}Attributes`), ({ po: owners, n: name, v: value, d: type }) => {
    for (const owner of toList(owners).map(toText)) {
      const fields = listed.get(owner) ?? {};
      listed.set(owner, fields);
      setField(fields, toText(name), typed(value, toText(type)));
    }
  });
  const names = new Map<string, string>();
  const defaults: Attributes = {};
  for (const declarations of aspect('attributeDeclarations'))
    for (const [name, declaration] of Object.entries(toRecord(declarations[`${kind}s`]))) {
      const { a: alias, v: fallback } = toRecord(declaration);
      if (typeof alias === 'string') names.set(alias, name);
      if (fallback !== undefined) setField(defaults, name, fallback);
    }
  checkLimit('attributes with a default value', Object.keys(defaults).length);
  const colorOf = colorsOf(kind, aspect);
  return (element: Attributes, own: Attributes): Attributes => {
    const fields = { ...own, ...defaults, ...listed.get(idOf(element)) };
    // An id that comes again must not copy them again.
    listed.delete(idOf(element));
    for (const [key, value] of Object.entries(toRecord(element.v)))
      setField(fields, names.get(key) ?? key, value);
    fields.color = colorOf(idOf(element), fields) ?? fields.color;
    return fields;
  };
}

/** CX may write any value as text, beside its type. */
function typed(value: unknown, type: string): unknown {
  if (typeof value !== 'string') return value;
  if (type === 'boolean') return value.toLowerCase() === 'true';
  return /^(?:double|float|integer|long)$/.test(type) ? numberOrText(value) : value;
}
