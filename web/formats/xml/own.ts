// What our own GraphML and GEXF say in the ids of their columns, which other readers pass over for the names.
import type { GraphEdge, GraphNode } from '../../graph.js';
import type { GraphBuilder } from '../shared/builder.js';
import { setAttribute, toText } from '../shared/values.js';

export const CLUSTER = 'chordlink.cluster';
export const CLUSTER_NAME = 'chordlink.clusterName';
export const WEIGHT = 'chordlink.weight';
export const UPWARD_Y = 'chordlink.y';
/** Starts the ids of columns that only repeat another for some reader's sake. */
export const REPEAT = 'chordlink.repeat';

const CHANGED = /^chordlink\.[ne]\d+(\.json)?(?:\.was((?:-[\da-f]{1,4})*))?$/;

/** An id that says if the values are JSON, and what the column was called if it had to be renamed. */
export function columnId(plain: string, isJson: boolean, formerName?: string): string {
  if (!isJson && formerName === undefined) return plain;
  const codes = formerName?.split('').map((char) => `-${char.charCodeAt(0).toString(16)}`);
  return `chordlink.${plain}${isJson ? '.json' : ''}${codes ? `.was${codes.join('')}` : ''}`;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Another program may have edited the value.
    return text;
  }
}

/** Undoes what the writers changed. */
export class OwnColumns {
  /** By name. */
  readonly #ids = new Map<string, string>();
  #hasWeights = false;

  declare(id: string, name: string): void {
    if (id === WEIGHT) this.#hasWeights = true;
    else if (id.startsWith('chordlink.')) this.#ids.set(name, id);
  }

  restoreNode(node: GraphNode, builder: GraphBuilder): void {
    const taken = this.#restore(node);
    const cluster = toText(taken?.get(CLUSTER));
    if (!cluster) return;
    builder.addToGroup(node.id, cluster);
    builder.nameGroup(cluster, toText(taken?.get(CLUSTER_NAME)));
  }

  restoreEdge(edge: GraphEdge): void {
    this.#restore(edge);
    if (this.#hasWeights && edge.weight === undefined && edge.attributes?.weight === undefined)
      setAttribute(edge, 'weight', null);
  }

  /** Returns the values that are no attributes, by id. */
  #restore(owner: GraphNode | GraphEdge): Map<string, unknown> | undefined {
    if (!this.#ids.size) return undefined;
    const taken = new Map<string, unknown>();
    const { attributes } = owner;
    delete owner.attributes;
    for (const name in attributes) {
      const [id, value] = [this.#ids.get(name), attributes[name]];
      const [isChanged, isJson, codes] = CHANGED.exec(id ?? '') ?? [];
      const former = codes?.replace(/-(\w+)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
      if (id && !isChanged) taken.set(id, value);
      else setAttribute(owner, former ?? name, isJson ? parse(toText(value)) : value);
    }
    return taken;
  }
}
