// A graph as typed columns, which is how GraphML and GEXF hold it.
import type { Graph, GraphEdge, GraphNode } from '../../graph.js';
import { CLUSTER, CLUSTER_NAME, columnId, WEIGHT } from './own.js';

export interface Column {
  id: string;
  name: string;
  type: 'boolean' | 'long' | 'double' | 'string';
  /** By node or edge, escaped. */
  cells: (string | undefined)[];
}

/** What was worked out for the picture, by node or edge. */
export interface Derived {
  metrics?: Record<string, unknown[]>;
  /** As `#rrggbb`. */
  nodeColors?: string[];
  edgeColors?: string[];
}

/** Other readers, or ours, give these names a meaning of their own. */
const RESERVED = {
  nodes: ['id', 'label', 'x', 'y', 'r', 'g', 'b', 'pid', 'viz', 'parents', 'self', 'node_for_adding'],
  edges: ['id', 'label', 'weight', 'key', 'r', 'g', 'b', 'viz', 'self', 'u_of_edge', 'v_of_edge'],
};

/** XML 1.0 cannot hold most control characters or half a surrogate pair, not even as references. */
const legal = (text: string) =>
  text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');

export const escape = (text: string) =>
  legal(text).replace(/[&<>"\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Each node's id, escaped. Two that differ only in illegal characters stay apart. */
export function idsOf({ nodes }: Graph): Map<string, string> {
  const taken = new Set(nodes.map(({ id }) => id));
  return new Map(
    nodes.map(({ id }, at) => {
      let written = legal(id);
      if (written !== id) while (taken.has(written)) written += ` (${at})`;
      taken.add(written);
      return [id, escape(written)];
    }),
  );
}

export const partsOf = (color = ''): number[] | undefined =>
  /^#(\w\w)(\w\w)(\w\w)/
    .exec(color)
    ?.slice(1)
    .map((part) => parseInt(part, 16));

const isGiven = (value: unknown) => value !== undefined && value !== null && !Number.isNaN(value);

/** A column has one type, so numbers beside text become text. */
export function column(id: string, name: string, values: unknown[], type = typeOf(values)): Column {
  // Written in full, a huge number would be taken for an id.
  const textOf = (value: unknown) =>
    type === 'double' && Math.abs(Number(value)) >= 2 ** 53 ? Number(value).toExponential() : String(value);
  const cells = values.map((value) => (isGiven(value) ? escape(textOf(value)) : undefined));
  return { id, name: escape(name), type, cells };
}

function typeOf(values: unknown[]): Column['type'] {
  const given = values.filter(isGiven);
  if (given.every((value) => typeof value === 'boolean')) return 'boolean';
  if (given.every(Number.isSafeInteger)) return 'long';
  return given.every((value) => typeof value === 'number') ? 'double' : 'string';
}

export const isUsed = ({ cells }: Column) => cells.some((cell) => cell !== undefined);

/** Gathers columns under distinct names. The file's own attributes have first choice. */
class Columns {
  readonly list: Column[] = [];
  readonly #taken: Set<string>;

  constructor(
    private readonly of: keyof typeof RESERVED,
    items: (GraphNode | GraphEdge)[],
  ) {
    this.#taken = new Set(RESERVED[of]);
    const columns = new Map<string, unknown[]>();
    items.forEach(({ attributes }, at) => {
      for (const name in attributes) {
        if (!isGiven(attributes[name])) continue;
        const values = columns.get(name) ?? [];
        values[at] = attributes[name];
        columns.set(name, values);
      }
    });
    for (const [name, values] of columns) {
      const isJson = values.some((value) => typeof value === 'object');
      const written = this.#claim(name, 'attribute');
      const id = columnId(`${of[0]}${this.list.length}`, isJson, written === name ? undefined : legal(name));
      this.list.push(column(id, written, isJson ? values.map((value) => JSON.stringify(value)) : values));
    }
  }

  add(name: string, values: unknown[], id = `${this.of[0]}${this.list.length}`): void {
    if (values.some(isGiven)) this.list.push(column(id, this.#claim(name, 'ChordLink'), values));
  }

  #claim(name: string, note: string): string {
    let free = legal(name).trim() || note;
    for (let count = 1; this.#taken.has(free.toLowerCase()); count++)
      free = `${legal(name)} (${note}${count > 1 ? ` ${count}` : ''})`;
    this.#taken.add(free.toLowerCase());
    return free;
  }
}

export function nodeColumns({ nodes, groups = [] }: Graph, { metrics = {} }: Derived): Columns {
  const columns = new Columns('nodes', nodes);
  const groupOf = new Map(groups.flatMap(({ members }, at) => members.map((id) => [id, at] as const)));
  const clusters = nodes.map(({ id }) => groupOf.get(id));
  columns.add('cluster', clusters, CLUSTER);
  columns.add(
    'cluster_name',
    clusters.map((at) => groups[at ?? -1]?.label),
    CLUSTER_NAME,
  );
  for (const [name, values] of Object.entries(metrics)) columns.add(name, values);
  return columns;
}

export const edgeColumns = ({ edges }: Graph): Columns => new Columns('edges', edges);

/** Beside stated weights an unstated one is written as 1, which igraph would not assume. An empty one is left out. */
export function weightColumn({ edges }: Graph): Column {
  const usual = edges.some(({ weight }) => weight !== undefined) ? 1 : undefined;
  const weights = edges.map(
    ({ weight, attributes }) => weight ?? (attributes?.weight === undefined ? usual : undefined),
  );
  return column(WEIGHT, 'weight', weights, 'double');
}
