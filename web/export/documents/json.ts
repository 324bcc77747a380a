// A document's JSON text in parts, so that writing a large one never blocks the page for long.
import type { SavedDiagram } from '../../diagram/types.js';
import type { Graph } from '../../graph.js';
import { Pacer } from '../../pacer.js';

const ITEMS_A_PART = 2000;
/** A few megabytes. */
const PARTS_A_BLOB = 25;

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

/** The text of `JSON.stringify` for plain data. Lists that lie within `depth` objects come a few items at a time. */
function* piecesOf(value: unknown, depth: number): Generator<string> {
  if (Array.isArray(value) && value.length > 0) {
    // An item that is no number may be a whole cluster.
    const step = typeof value[0] === 'number' ? 10 * ITEMS_A_PART : 50;
    for (let at = 0; at < value.length; at += step)
      yield (at ? ',' : '[') + JSON.stringify(value.slice(at, at + step)).slice(1, -1);
    yield ']';
  } else if (depth > 0 && value?.constructor === Object) {
    const fields = Object.entries(value).filter(([, item]) => item !== undefined);
    yield '{';
    for (const [index, [name, item]] of fields.entries()) {
      yield `${index ? ',' : ''}${JSON.stringify(name)}:`;
      yield* piecesOf(item, depth - 1);
    }
    yield '}';
  } else yield JSON.stringify(value);
}

/** All that follows the head. */
export async function tailOf(
  { format: _format, version: _version, graph: _graph, ...rest }: SavedDiagram,
  signal?: AbortSignal,
): Promise<string[]> {
  const pacer = new Pacer(signal);
  const parts: string[] = [];
  for (const piece of piecesOf(rest, 2)) {
    parts.push(piece);
    if (pacer.due) await pacer.pause();
  }
  return [',', ...parts.slice(1)];
}

export async function toJson(saved: SavedDiagram, signal?: AbortSignal): Promise<Blob> {
  const parts = [...(await headOf(saved, signal)), ...(await tailOf(saved, signal))];
  const pacer = new Pacer(signal);
  // Encoding all the text at once would be a long task, and blobs are joined without a copy.
  const blobs: Blob[] = [];
  for (let at = 0; at < parts.length; at += PARTS_A_BLOB) {
    blobs.push(new Blob(parts.slice(at, at + PARTS_A_BLOB)));
    if (pacer.due) await pacer.pause();
  }
  return new Blob(blobs, { type: 'application/json' });
}
