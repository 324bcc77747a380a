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

/**
 * The graph as GML that strict readers accept: ASCII, integer ids, distinct labels and plain keys.
 * Whatever had to change for that is recorded, and `readGraph` restores it.
 */
export function writeGml(graph: Graph): string {
  const nodeKeys = new Keys(graph.nodes, NODE_KEYS);
  const edgeKeys = new Keys(graph.edges, EDGE_KEYS);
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
      node.x === undefined ? '' : list('graphics', [pair('x', node.x), pair('y', node.y)]),
    ]),
  );
  const edges = graph.edges.map(({ source, target, weight, label, attributes }) =>
    list('edge', [
      pair('source', numberOf.get(source)),
      pair('target', numberOf.get(target)),
      pair('weight', weight),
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
  readonly #taken: Set<string>;

  constructor(owners: { attributes?: Attributes }[], reserved: string[]) {
    this.#taken = new Set([...reserved, ...OTHER_KEYS]);
    for (const { attributes } of owners)
      for (const name in attributes) if (!this.#keyOf.has(name)) this.#keyOf.set(name, this.claim(name));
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
    return Object.entries(attributes).map(([name, value]) => pair(this.#keyOf.get(name) ?? name, value));
  }

  renamings(listKey: string): string[] {
    const changed = [...this.#keyOf].filter(([name, key]) => name !== key);
    return changed.map(([name, key]) => list(listKey, [pair('key', key), pair('name', name)]));
  }
}

const list = (key: string, items: string[]) => `${key} [ ${items.filter(Boolean).join(' ')} ]`;

function pair(key: string, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return `${key} ${numeral(Number(value))}`;
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return `${key} "${text.replace(/["&\\]|[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`)}"`;
}

/** GML's integers have 32 bits, and its reals need a point. */
function numeral(number: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'NAN' : number > 0 ? '+INF' : '-INF';
  const text = String(number);
  return (number | 0) === number || text.includes('.') ? text : text.replace(/(?=e)|$/, '.0');
}
