// Attributes that say where a node is or what it is called, in any format.
import type { Graph, GraphNode } from '../../graph.js';
import { quote } from '../error.js';
import { placeByDegrees } from './geography.js';
import type { Job } from './job.js';

const NAME_WORD = /name|label|title|titre|titel|nom\b|nombre|nome\b|symbol|caption/i;
/** Addresses, colours, dates and codes tell nodes apart without naming them. */
const NO_NAME = /^(?:https?:|www\.|#|rgba?\(|[[{])|^\S*\d\S*\d\S*$|^\P{L}*$/u;
/** Longer text is a description, unless its column says otherwise. */
const MAX_NAME_LENGTH = 60;

export function useRoles({ nodes }: Graph, job: Job): void {
  const names = new Set<string>();
  for (const { attributes } of nodes) for (const name in attributes) names.add(name);
  placeByDegrees(nodes, [...names], job);
  labelOpaqueIds(nodes, [...names], job);
}

/** Where ids are numbers or codes and nothing is called a label, a column of distinct words names the nodes. */
function labelOpaqueIds(nodes: GraphNode[], names: string[], job: Job): void {
  if (nodes.some(({ label }) => label) || !nodes.every(({ id }) => /\d/.test(id) && !/\s/.test(id))) return;
  const texts = new Map(names.map((name) => [name, [] as string[]]));
  for (const { attributes } of nodes)
    for (const name in attributes) {
      const value = attributes[name];
      if (typeof value === 'string' && value) texts.get(name)?.push(value);
    }
  const holdsNames = (name: string): boolean => {
    const isCalledSo = NAME_WORD.test(name);
    // A few words differ by chance.
    if (/colou?r|fill|shape/i.test(name) || (!isCalledSo && nodes.length < 4)) return false;
    const values = texts.get(name) ?? [];
    const fit = isCalledSo
      ? values
      : values.filter((text) => text.length <= MAX_NAME_LENGTH && !NO_NAME.test(text));
    // Namesakes and gaps are allowed for, but a column of kinds repeats far more.
    return new Set(fit).size >= nodes.length * (isCalledSo ? 0.7 : 0.9);
  };
  const column = [...names.filter((name) => NAME_WORD.test(name)), ...names].find(holdsNames);
  if (column === undefined) return;
  job.warn(`Took ${quote(column)} to hold the labels`);
  for (const node of nodes) {
    const value = node.attributes?.[column];
    if (typeof value === 'string' && value) node.label = value;
  }
}
