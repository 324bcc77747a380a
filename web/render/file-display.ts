import { attributeOf } from '../diagram/network.js';
import type { Graph } from '../graph.js';
import { COLOR_NAME, colorsIn } from './attribute-values.js';
import type { Display } from './display.js';
import { sizeScale } from './size-scale.js';

/**
 * The display that shows the colours and sizes that a file gives its nodes. One colour or size for all is the
 * default of the program that wrote it, and says less than members' colours and nodes' degrees do.
 */
export function fileDisplay(graph: Graph): Pick<Display, 'colorBy' | 'sizeBy'> {
  const { nodes } = graph;
  const names = new Set<string>();
  for (const { attributes } of nodes) for (const name in attributes) names.add(name);
  const hasColors = (name: string): boolean => {
    const values = nodes.map((node) => attributeOf(node, name));
    return new Set(colorsIn(values, name)).size > 1;
  };
  const hasSizes = (name: string): boolean => {
    const sizes = sizeScale(nodes.map((node) => attributeOf(node, name)))?.filter((size) => size >= 0) ?? [];
    return 2 * sizes.length > nodes.length && new Set(sizes).size > 1;
  };
  return {
    colorBy: [...names].find((name) => COLOR_NAME.test(name) && hasColors(name)) ?? '',
    sizeBy: [...names].find((name) => /^size$/i.test(name) && hasSizes(name)) ?? '',
  };
}
