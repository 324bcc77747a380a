import type { Graph, GraphEdge, GraphGroup, GraphNode } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { IdIndex } from './id-index.js';
import type { Job } from './job.js';
import { checkLimit } from './limits.js';

/** Gathers nodes, edges and groups in any order, and makes a consistent graph of them. */
export class GraphBuilder {
  /** The direction of edges that do not state their own. */
  directed = false;
  yGrowsUpwards = false;
  /** False for a bare edge list, where it is no surprise that an edge brings a new node. */
  declaresNodes = true;
  readonly edges: GraphEdge[] = [];

  readonly #job: Job;
  readonly #index = new IdIndex();
  /** By index: the node or, until it is declared, the line that first named it. */
  readonly #known: (GraphNode | number | undefined)[] = [];
  readonly #nodes: GraphNode[] = [];
  readonly #groupOf = new Map<string, string>();
  readonly #groupLabels = new Map<string, string | undefined>();
  readonly #stated = { directed: 0, undirected: 0 };

  constructor(job: Job) {
    this.#job = job;
  }

  addNode(node: GraphNode, line?: number): void {
    if (!node.id) return this.#job.warn('Skipped a node that has no id', line);
    if (this.#nodeWith(node.id)) return this.#job.warn('Skipped a node whose id is taken', line, node.id);
    const index = this.#index.indexOf(node.id);
    this.#known[index < 0 ? this.#add(node.id, line) : index] = node;
    this.#nodes.push(node);
  }

  addEdge(edge: GraphEdge, line?: number, directed?: boolean): void {
    if (!edge.source) return this.#job.warn('Skipped an edge that has no source', line);
    if (!edge.target) return this.#job.warn('Skipped an edge that has no target', line);
    edge.source = this.#sharedId(edge.source, line);
    edge.target = this.#sharedId(edge.target, line);
    checkLimit('edges', this.edges.push(edge), line);
    if (directed !== undefined) this.#stated[directed ? 'directed' : 'undirected']++;
  }

  /** Keeps a node that an edge list names without an edge. */
  mention(id: string, line?: number): void {
    this.#sharedId(id, line);
  }

  /** Puts a node in a group. Unless `nameGroup` says otherwise, a group is named after the node with its id. */
  addToGroup(nodeId: string, groupId: string): void {
    if (groupId && !this.#groupOf.has(nodeId)) this.#groupOf.set(nodeId, groupId);
  }

  nameGroup(groupId: string, label: string | undefined): void {
    this.#groupLabels.set(groupId, label);
  }

  *finish(): Task<Graph> {
    const nodes = this.#nodes;
    yield* each(this.#known, (line, index) => {
      if (typeof line === 'object') return;
      const id = this.#index.ids[index];
      this.#job.warn('Added a node that an edge names but the file does not declare', line, id);
      nodes.push({ id });
    });
    if (!nodes.length) {
      const causes = this.#job.warnings;
      throw new ReadError(['The file holds no nodes and no edges.', ...causes].join(' '));
    }
    this.#settlePositions(nodes);
    const graph: Graph = { directed: this.#isDirected(), nodes, edges: this.edges };
    const groups = this.#groups();
    if (groups.length) graph.groups = groups;
    return graph;
  }

  /** The one copy of an id that all of a node's edges share. */
  #sharedId(id: string, line?: number): string {
    const index = this.#index.indexOf(id);
    if (index >= 0) return this.#index.ids[index];
    if (this.declaresNodes) this.#known[this.#add(id, line)] = line;
    else this.#nodes.push((this.#known[this.#add(id, line)] = { id }));
    return id;
  }

  #add(id: string, line?: number): number {
    checkLimit('nodes', this.#known.length + 1, line);
    return this.#index.add(id);
  }

  /** Only one that was declared. */
  #nodeWith(id: string): GraphNode | undefined {
    const index = this.#index.indexOf(id);
    const known = index < 0 ? undefined : this.#known[index];
    return typeof known === 'object' ? known : undefined;
  }

  #isDirected(): boolean {
    if (this.#job.options.directed !== undefined) return this.#job.options.directed;
    const total = this.edges.length;
    const directed = this.directed ? total - this.#stated.undirected : this.#stated.directed;
    if (directed > 0 && directed < total)
      this.#job.warn(
        `Only ${directed} of ${total} edges are directed in the file; all were read as directed`,
      );
    return total ? directed > 0 : this.directed;
  }

  #settlePositions(nodes: GraphNode[]): void {
    const placed = nodes.filter((node) => node.x !== undefined);
    const coincide = placed.length > 1 && placed.every(({ x, y }) => x === placed[0].x && y === placed[0].y);
    if (coincide) this.#job.warn('Ignored the positions, which are all the same');
    for (const node of placed) {
      if (coincide) {
        delete node.x;
        delete node.y;
      } else if (this.yGrowsUpwards && node.y) node.y = -node.y;
    }
  }

  #groups(): GraphGroup[] {
    const members = new Map<string, string[]>([...this.#groupLabels.keys()].map((id) => [id, []]));
    for (const [nodeId, groupId] of this.#groupOf) {
      if (!this.#nodeWith(nodeId)) continue;
      if (!members.has(groupId)) members.set(groupId, []);
      members.get(groupId)?.push(nodeId);
    }
    const groups = [...members].map(([id, members]) => {
      const label = this.#groupLabels.has(id) ? this.#groupLabels.get(id) : (this.#nodeWith(id)?.label ?? id);
      return label ? { label, members } : { members };
    });
    return groups.filter((group) => group.members.length);
  }
}
