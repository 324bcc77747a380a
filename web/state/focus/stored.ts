// The `focus` of a document: the pictures that were opened from the whole network's. docs/documents.md describes it.
import { damaged, documentOf, openDocument } from '../../diagram/model/document.js';
import { orFree, type Model } from '../../diagram/model/model.js';
import type { SavedDiagram } from '../../diagram/types.js';
import { isRecord } from '../../formats/shared/values.js';
import { messageOf } from '../../message.js';
import { viewOf, type Picture } from '../picture.js';
import { savedDisplay } from '../settings/display.js';
import { checkedFocus, subgraph } from './extent.js';

/** One entry of `focus`. Its nodes and edges are named by index, so the data is in the document once. */
export function savedFocus({ model, display, view }: Picture): Record<string, unknown> {
  const { format: _format, version: _version, graph: _graph, ...drawn } = documentOf(model);
  const { focus, nodes, edges, outside, hasOwnScales } = model.columns.part ?? {};
  const part = { nodes, edges, outside, ...(!hasOwnScales && { sharesTypes: true }) };
  return { ...focus, part, ...drawn, display, view: view ?? null };
}

const areBelow = (list: unknown, limit: number): list is number[] =>
  Array.isArray(list) && list.every((each) => Number.isInteger(each) && each >= 0 && each < limit);

async function openFocus(whole: Model, document: SavedDiagram, entry: unknown): Promise<Picture> {
  const { graph, nodeCount } = whole.network;
  if (!isRecord(entry) || !isRecord(entry.part)) throw damaged('a focus has no part of the network.');
  const { nodes, edges, outside, sharesTypes } = entry.part;
  const fits =
    areBelow(nodes, nodeCount) && areBelow(edges, graph.edges.length) && areBelow(outside, nodeCount);
  if (!fits || outside.length !== nodes.length) throw damaged('a focus does not fit the network.');
  const focus = await Promise.resolve(entry)
    .then(checkedFocus)
    .catch((error: unknown) => Promise.reject(damaged(messageOf(error))));
  const { format, version } = document;
  const model = await openDocument({ ...entry, format, version, graph: subgraph(graph, { nodes, edges }) });
  model.drawPart({ whole: whole.columns, focus, nodes, edges, outside, hasOwnScales: sharesTypes !== true });
  return { model, display: savedDisplay(entry.display), view: viewOf(entry.view) };
}

/** The pictures below a document's whole network, from the top down. If one is damaged, none is opened. */
export async function openFoci(whole: Model, document: SavedDiagram): Promise<Picture[]> {
  const entries = document.focus ?? [];
  if (!Array.isArray(entries)) throw damaged('its focus is not a list.');
  const pictures: Picture[] = [];
  for (const entry of entries) pictures.push(await orFree(pictures, () => openFocus(whole, document, entry)));
  return pictures;
}
