// A document's JSON text in parts, so that writing a large one never blocks the page for long.
import type { SavedDiagram } from '../../diagram/types.js';
import type { Graph } from '../../graph.js';
import { inSlices, type Task } from '../../slices.js';

const ITEMS_A_PART = 2000;
/** A few megabytes. */
const PARTS_A_BLOB = 25;

/** The start of a document, up to the end of its graph. Only cleaning changes that. */
export const headOf = (saved: SavedDiagram, signal?: AbortSignal) => inSlices(head(saved), { signal });
/** All that follows the head. */
export const tailOf = (saved: SavedDiagram, signal?: AbortSignal) => inSlices(tail(saved), { signal });
export const toJson = (saved: SavedDiagram, signal?: AbortSignal) => inSlices(whole(saved), { signal });

function* head({ format, version, graph }: SavedDiagram): Task<string[]> {
  const { nodes, edges, ...rest } = graph as Graph;
  const parts = [JSON.stringify({ format, version, graph: rest }).slice(0, -2)];
  for (const [name, items] of Object.entries({ nodes, edges })) {
    parts.push(`,"${name}":[`);
    for (let at = 0; at < items.length; at += ITEMS_A_PART) {
      parts.push((at ? ',' : '') + JSON.stringify(items.slice(at, at + ITEMS_A_PART)).slice(1, -1));
      yield;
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

function* tail({ format: _format, version: _version, graph: _graph, ...rest }: SavedDiagram): Task<string[]> {
  const parts: string[] = [];
  for (const piece of piecesOf(rest, 2)) {
    parts.push(piece);
    yield;
  }
  return [',', ...parts.slice(1)];
}

function* whole(saved: SavedDiagram): Task<Blob> {
  const parts = [...(yield* head(saved)), ...(yield* tail(saved))];
  // Encoding all the text at once would be a long task, and blobs are joined without a copy.
  const blobs: Blob[] = [];
  for (let at = 0; at < parts.length; at += PARTS_A_BLOB) {
    blobs.push(new Blob(parts.slice(at, at + PARTS_A_BLOB)));
    yield;
  }
  return new Blob(blobs, { type: 'application/json' });
}
