// A document's JSON text in parts, so that writing a large one never blocks the page for long.
import type { SavedDiagram } from '../diagram/types.js';
import type { Graph } from '../graph.js';
import { Pacer } from '../pacer.js';

const ITEMS_A_PART = 2000;

/** The start of a document, up to the end of its graph. Only cleaning changes that. */
export async function headOf(
  { format, version, graph }: SavedDiagram,
  signal?: AbortSignal,
): Promise<string[]> {
  const { nodes, edges, ...rest } = graph as Graph;
  const pacer = new Pacer(signal);
  const parts = [JSON.stringify({ format, version, graph: rest }).slice(0, -2)];
  for (const [name, items] of Object.entries({ nodes, edges })) {
    parts.push(`,"${name}":[`);
    for (let at = 0; at < items.length; at += ITEMS_A_PART) {
      parts.push((at ? ',' : '') + JSON.stringify(items.slice(at, at + ITEMS_A_PART)).slice(1, -1));
      if (pacer.due) await pacer.pause();
    }
    parts.push(']');
  }
  return [...parts, '}'];
}

/** All that follows the head. */
export function tailOf({ format: _format, version: _version, graph: _graph, ...rest }: SavedDiagram): string {
  return `,${JSON.stringify(rest).slice(1)}`;
}

export async function toJson(saved: SavedDiagram, signal?: AbortSignal): Promise<Blob> {
  return new Blob([...(await headOf(saved, signal)), tailOf(saved)], { type: 'application/json' });
}
