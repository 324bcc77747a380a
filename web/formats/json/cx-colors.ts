// The colours that a CX or CX2 style gives: to single elements, or to each value of an attribute.
import type { Attributes } from '../../graph.js';
import { toList, toRecord, toText } from '../shared/values.js';

export type Kind = 'node' | 'edge';
/** All the elements of an aspect. */
export type Aspect = (name: string) => Attributes[];

const PROPERTIES = {
  node: { cx: 'NODE_FILL_COLOR', cx2: 'NODE_BACKGROUND_COLOR' },
  edge: { cx: 'EDGE_STROKE_UNSELECTED_PAINT', cx2: 'EDGE_LINE_COLOR' },
};

interface Mapping {
  attribute: string;
  colors: Map<string, unknown>;
}

export function colorsOf(kind: Kind, aspect: Aspect): (id: string, fields: Attributes) => unknown {
  const { cx, cx2 } = PROPERTIES[kind];
  const own = new Map<string, unknown>();
  let mapping: Mapping | undefined;
  for (const style of [...aspect('cyVisualProperties'), ...aspect('visualProperties')]) {
    if (style.properties_of === `${kind}s`) own.set(toText(style.applies_to), toRecord(style.properties)[cx]);
    const { type, definition } = toRecord(
      toRecord(style.mappings)[cx] ?? toRecord(style[`${kind}Mapping`])[cx2],
    );
    if (type === 'DISCRETE')
      mapping = typeof definition === 'string' ? parseMapping(definition) : toMapping(toRecord(definition));
  }
  for (const { id, v: values } of aspect(`${kind}Bypasses`)) own.set(toText(id), toRecord(values)[cx2]);
  return (id, fields) => own.get(id) ?? mapping?.colors.get(toText(fields[mapping.attribute]));
}

function toMapping({ attribute, map }: Attributes): Mapping {
  const pairs = toList(map).map(toRecord);
  return { attribute: toText(attribute), colors: new Map(pairs.map(({ v, vp }) => [toText(v), vp])) };
}

/** Reads `COL=type,T=string,K=0=gene,V=0=#FF0000`, in which a comma that is meant is written twice. */
function parseMapping(definition: string): Mapping {
  const parts = new Map<string, string>();
  for (const part of definition.replaceAll(',,', '\0').split(',')) {
    const [, key, value] = /^(COL|[KV]=\d+)=(.*)/.exec(part) ?? [];
    if (key) parts.set(key, value.replaceAll('\0', ','));
  }
  const colors = new Map<string, unknown>();
  for (const [key, value] of parts) if (key[0] === 'K') colors.set(value, parts.get(`V${key.slice(1)}`));
  return { attribute: parts.get('COL') ?? '', colors };
}
