import { COLOR_NAME, colorsIn, meaningOf } from '../../diagram/columns/attributes.js';
import { createModel } from '../../diagram/model/create.js';
import { attributeOf } from '../../diagram/network/network.js';
import type { Graph, Items } from '../../graph.js';
import type { Picture } from '../picture.js';
import { sizeScale } from '../scales/size-scale.js';
import { PLAIN_DISPLAY } from '../settings/display.js';
import type { Display } from '../settings/settings.js';

function namesIn(items: Graph[Items]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name in attributes) names.add(name);
  return [...names];
}

function colorColumnOf(items: Graph[Items]): string {
  const hasColors = (name: string): boolean => {
    const values = items.map((item) => attributeOf(item, name));
    return meaningOf(values, name) === 'colors' && new Set(colorsIn(values)).size > 1;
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

/** A graph's first picture. See `createModel` for `laysOut`. */
export async function pictureOf(
  graph: Graph,
  { laysOut, measure = 'all' }: { laysOut?: boolean; measure?: Display['measure'] } = {},
): Promise<Picture> {
  const model = await createModel(graph, { laysOut });
  const dateOrder = model.columns.dateOrder()?.order ?? '';
  return { model, display: { ...PLAIN_DISPLAY, ...fileDisplay(model.network.graph), measure, dateOrder } };
}
