// What GML cannot hold while other readers still accept it: any id, a repeated label, any attribute name,
// and groups that are not nodes. writeGml describes these in one list at the top of the graph.
import type { Attributes, GraphEdge, GraphNode } from '../../graph.js';
import type { GraphBuilder } from '../shared/builder.js';
import { setAttribute, toList, toRecord, toText } from '../shared/values.js';

export const EXTRAS = 'chordlink';

/** Undoes the changes that writeGml made to nodes and edges. */
export class Extras {
  readonly #builder: GraphBuilder;
  readonly #clusterKey: string;
  readonly #nodeNames: Map<string, string>;
  readonly #edgeNames: Map<string, string>;
  readonly #ids = new Map<string, string>();

  constructor(fields: Attributes, builder: GraphBuilder) {
    this.#builder = builder;
    this.#clusterKey = toText(fields.clusterKey);
    this.#nodeNames = names(fields.nodeKey);
    this.#edgeNames = names(fields.edgeKey);
    for (const { id, label } of toList(fields.cluster).map(toRecord))
      builder.nameGroup(toText(id), toText(label));
  }

  restoreNode(node: GraphNode): void {
    const clusterKey = this.#clusterKey;
    const { originalId, originalLabel, [clusterKey]: cluster, ...rest } = node.attributes ?? {};
    if (typeof originalId === 'string') {
      this.#ids.set(node.id, originalId);
      node.id = originalId;
    }
    if (originalLabel !== undefined) node.label = toText(originalLabel);
    this.#builder.addToGroup(node.id, toText(cluster));
    rename(node, rest, this.#nodeNames);
  }

  restoreEdge(edge: GraphEdge): void {
    edge.source = this.#ids.get(edge.source) ?? edge.source;
    edge.target = this.#ids.get(edge.target) ?? edge.target;
    if (edge.attributes && this.#edgeNames.size) rename(edge, edge.attributes, this.#edgeNames);
  }
}

function names(lists: unknown): Map<string, string> {
  const pairs = toList(lists).map(toRecord);
  return new Map(pairs.map(({ key, name }) => [toText(key), typeof name === 'string' ? name : toText(key)]));
}

function rename(owner: GraphNode | GraphEdge, attributes: Attributes, names: Map<string, string>): void {
  delete owner.attributes;
  for (const key in attributes) setAttribute(owner, names.get(key) ?? key, attributes[key]);
}
