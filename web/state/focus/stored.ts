// The `focus` of a document: the pictures that were opened from the whole network's. docs/documents.md describes it.
import { messageOf } from '../../message.js';
import { damaged, documentOf, isRecord, openDocument } from '../../diagram/model/document.js';
import { checkedFocus, markAsPart, subgraph } from './extent.js';
import type { Model } from '../../diagram/model/model.js';
import { parts } from '../../diagram/network/part.js';
import type { SavedDiagram } from '../../diagram/types.js';

export interface SavedPicture {
  model: Model;
  display: unknown;
  view?: unknown;
}

/** One entry of `focus`. Its nodes and edges are named by index, so the data is in the document once. */
export function savedFocus({ model, display, view }: SavedPicture): Record<string, unknown> {
  const { format: _format, version: _version, graph: _graph, ...drawn } = documentOf(model);
  const { focus, nodes, edges, outside } = parts.get(model.network) ?? {};
  return { ...focus, part: { nodes, edges, outside }, ...drawn, display, view: view ?? null };
}

const areBelow = (list: unknown, limit: number): list is number[] =>
  Array.isArray(list) && list.every((each) => Number.isInteger(each) && each >= 0 && each < limit);

async function openFocus(whole: Model, document: SavedDiagram, entry: unknown): Promise<SavedPicture> {
  const { graph, nodeCount } = whole.network;
  if (!isRecord(entry) || !isRecord(entry.part)) throw damaged('a focus has no part of the network.');
  const { nodes, edges, outside } = entry.part;
  const fits =
    areBelow(nodes, nodeCount) && areBelow(edges, graph.edges.length) && areBelow(outside, nodeCount);
  if (!fits || outside.length !== nodes.length) throw damaged('a focus does not fit the network.');
  const focus = await Promise.resolve(entry)
    .then(checkedFocus)
    .catch((error: unknown) => Promise.reject(damaged(messageOf(error))));
  const { format, version } = document;
  const model = await openDocument({ ...entry, format, version, graph: subgraph(graph, { nodes, edges }) });
  markAsPart(model, { whole, focus, nodes, edges, outside });
  return { model, display: entry.display, view: entry.view };
}

/** The pictures below a document's whole network, from the top down. If one is damaged, none is opened. */
export async function openFoci(whole: Model, document: SavedDiagram): Promise<SavedPicture[]> {
  const entries = document.focus ?? [];
  if (!Array.isArray(entries)) throw damaged('its focus is not a list.');
  const pictures: SavedPicture[] = [];
  try {
    for (const entry of entries) pictures.push(await openFocus(whole, document, entry));
  } catch (error) {
    for (const { model } of pictures) model.dispose();
    throw error;
  }
  return pictures;
}
