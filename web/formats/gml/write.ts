import type { Attributes, Graph, GraphNode } from '../../graph.js';
import { EXTRAS } from './extras.js';

const NODE_KEYS = [
  'id',
  'label',
  'graphics',
  'labelgraphics',
  'gid',
  'isgroup',
  'originalid',
  'originallabel',
];
const EDGE_KEYS = [
  'id',
  'source',
  'target',
  'label',
  'labele',
  'weight',
  'key',
  'directed',
  'graphics',
  'labelgraphics',
  'edgeanchor',
];
/** Readers take these for structure or for a position, and networkx for arguments of its own. */
const OTHER_KEYS = [
  'node',
  'edge',
  'x',
  'y',
  'pos',
  'position',
  'self',
  'node_for_adding',
  'u_of_edge',
  'v_of_edge',
];

/** Gephi takes a column's type from one value and loses those of another, so each is written in its widest. */
const [INTEGER, REAL, TEXT] = [0, 1, 2];

/** GML's integers have 32 bits. */
function typeOf(value: unknown): number {
  if (typeof value === 'number') return (value | 0) === value ? INTEGER : REAL;
  return value === undefined || value === null || typeof value === 'boolean' ? INTEGER : TEXT;
}

/** igraph decodes only named entities, and networkx refuses all but ASCII. */
const NAMED: Partial<Record<string, string>> = { '"': '&quot;', '&': '&amp;' };

/**
 * The graph as GML that strict readers accept: ASCII, integer ids, distinct labels and plain keys.
 * Whatever had to change for that is recorded, and `readGraph` restores it.
 */
export function writeGml(graph: Graph): string {
  const nodeKeys = new Keys(graph.nodes, NODE_KEYS);
  // Gephi lets `value` override the weight.
  const isValueApart = graph.edges.some(({ weight, attributes }) => (attributes?.value ?? weight) !== weight);
  const edgeKeys = new Keys(graph.edges, isValueApart ? [...EDGE_KEYS, 'value'] : EDGE_KEYS);
  const weightType = graph.edges.reduce((type, { weight }) => Math.max(type, typeOf(weight)), INTEGER);
  const clusterKey = nodeKeys.claim('cluster');
  const groups = graph.groups ?? [];
  const clusterOf = new Map(
    groups.flatMap(({ members }, index) => members.map((id) => [id, index] as const)),
  );
  const keepsIds = graph.nodes.every(({ id }) => /^(?:0|[1-9]\d{0,8})$/.test(id));
  const numberOf = new Map(graph.nodes.map(({ id }, index) => [id, keepsIds ? Number(id) : index]));
  const labels = new Set<string>();

  const extras = [
    pair('clusterKey', clusterKey),
    ...groups.map(({ label }, id) => list('cluster', [pair('id', id), pair('label', label)])),
    ...nodeKeys.renamings('nodeKey'),
    ...edgeKeys.renamings('edgeKey'),
  ];
  const nodes = graph.nodes.map((node) =>
    list('node', [
      pair('id', numberOf.get(node.id)),
      ...labelPairs(node, labels),
      pair('originalId', keepsIds ? undefined : node.id),
      pair(clusterKey, clusterOf.get(node.id)),
      ...nodeKeys.pairs(node.attributes),
      node.x === undefined ? '' : list('graphics', [pair('x', node.x, REAL), pair('y', node.y, REAL)]),
    ]),
  );
  const edges = graph.edges.map(({ source, target, weight, label, attributes }) =>
    list('edge', [
      pair('source', numberOf.get(source)),
      pair('target', numberOf.get(target)),
      pair('weight', weight, weightType),
      pair('label', label),
      ...edgeKeys.pairs(attributes),
    ]),
  );
  const settings = [pair('directed', graph.directed), ...(hasParallelEdges(graph) ? ['multigraph 1'] : [])];
  const body = [...settings, list(EXTRAS, extras), ...nodes, ...edges].join('\n  ');
  return `Creator "ChordLink"\ngraph [\n  ${body}\n]\n`;
}

/** networkx names nodes by their labels, and refuses a file in which one is missing or repeated. */
function labelPairs({ id, label }: GraphNode, used: Set<string>): string[] {
  const wanted = label ?? id;
  let unique = wanted;
  while (used.has(unique)) unique += ` (${id})`;
  used.add(unique);
  return [pair('label', unique), pair('originalLabel', unique === wanted ? undefined : wanted)];
}

function hasParallelEdges({ directed, edges }: Graph): boolean {
  const ends = edges.map(({ source, target }) =>
    directed || source < target ? [source, target] : [target, source],
  );
  return new Set(ends.map((both) => both.join('\0'))).size < edges.length;
}

/** A legal and distinct GML key for each attribute name. */
class Keys {
  readonly #keyOf = new Map<string, string>();
  readonly #typeOf = new Map<string, number>();
  readonly #taken: Set<string>;

  constructor(owners: { attributes?: Attributes }[], reserved: string[]) {
    this.#taken = new Set([...reserved, ...OTHER_KEYS]);
    for (const { attributes } of owners)
      for (const name in attributes) {
        if (!this.#keyOf.has(name)) this.#keyOf.set(name, this.claim(name));
        this.#typeOf.set(name, Math.max(this.#typeOf.get(name) ?? INTEGER, typeOf(attributes[name])));
      }
  }

  claim(name: string): string {
    const plain = name.replace(/\W/g, '_').replace(/^(?![a-z])/i, 'a');
    let key = plain;
    for (let suffix = this.#taken.size; this.#taken.has(key.toLowerCase()); suffix++)
      key = `${plain}_${suffix}`;
    this.#taken.add(key.toLowerCase());
    return key;
  }

  pairs(attributes: Attributes = {}): string[] {
    return Object.entries(attributes).map(([name, value]) =>
      pair(this.#keyOf.get(name) ?? name, value, this.#typeOf.get(name)),
    );
  }

  renamings(listKey: string): string[] {
    const changed = [...this.#keyOf].filter(([name, key]) => name !== key);
    return changed.map(([name, key]) => list(listKey, [pair('key', key), pair('name', name)]));
  }
}

const list = (key: string, items: string[]) => `${key} [ ${items.filter(Boolean).join(' ')} ]`;

function pair(key: string, value: unknown, type = typeOf(value)): string {
  if (value === undefined || value === null) return '';
  if (type !== TEXT) return `${key} ${type === REAL ? real(Number(value)) : Number(value)}`;
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return `${key} "${text.replace(/["&\\]|[^ -~]/gu, (char) => NAMED[char] ?? `&#${char.codePointAt(0)};`)}"`;
}

/** GML's reals need a point. */
function real(number: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'NAN' : number > 0 ? '+INF' : '-INF';
  const text = String(number);
  return text.includes('.') ? text : text.replace(/(?=e)|$/, '.0');
}
