import { attributeOf } from '../../diagram/network/network.js';
import type { Graph } from '../../graph.js';
import { COLOR_NAME, colorsIn } from '../../diagram/columns/attribute-values.js';
import type { Display, Items } from '../settings.js';
import { sizeScale } from '../scales/size-scale.js';

function namesIn(items: Graph[Items]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name in attributes) names.add(name);
  return [...names];
}

function colorColumnOf(items: Graph[Items]): string {
  const hasColors = (name: string): boolean => {
    const values = items.map((item) => attributeOf(item, name));
    return new Set(colorsIn(values, name)).size > 1;
  };
  return namesIn(items).find((name) => COLOR_NAME.test(name) && hasColors(name)) ?? '';
}

/**
 * The display that shows the colours and sizes that a file gives its nodes and edges. One colour or size for all is the
 * default of the program that wrote it, and says less than members' colours and nodes' degrees do.
 */
export function fileDisplay(graph: Graph): Pick<Display, 'colorBy' | 'sizeBy' | 'edgeColorBy'> {
  const { nodes, edges } = graph;
  const hasSizes = (name: string): boolean => {
    const sizes = sizeScale(nodes.map((node) => attributeOf(node, name)))?.filter((size) => size >= 0) ?? [];
    return 2 * sizes.length > nodes.length && new Set(sizes).size > 1;
  };
  return {
    colorBy: colorColumnOf(nodes),
    edgeColorBy: colorColumnOf(edges),
    sizeBy: namesIn(nodes).find((name) => /^size$/i.test(name) && hasSizes(name)) ?? '',
  };
}
