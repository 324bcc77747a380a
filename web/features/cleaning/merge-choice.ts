import { counted } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { dropdown } from '../../ui/widgets.js';

/** A longer list helps nobody to choose. */
const MAX_CHOICES = 50;

/** A choice of the node that the others are merged into, and the nodes with that one first. */
export function mergeChoice(
  encoding: Encoding,
  nodes: number[],
): { select: HTMLSelectElement; ordered(this: void): number[] } {
  const offered = nodes.slice(0, MAX_CHOICES);
  const names = offered.map((node) => encoding.labelOf(node).trim());
  const choices = offered.map((node, at): [string, string] => {
    const isShared = names.indexOf(names[at]) !== names.lastIndexOf(names[at]);
    const note = isShared ? ` (${counted(encoding.network.degree(node), 'neighbour')})` : '';
    return [String(node), names[at] + note];
  });
  const select = dropdown(choices, choices[0][0], () => {});
  return { select, ordered: () => [...new Set([Number(select.value), ...nodes])] };
}
