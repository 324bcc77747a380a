// One HTML file with the viewer and a document in it. scripts/lib/standalone.mjs builds the template.
import { parseDocument } from '../../diagram/model/document.js';
import type { SavedDiagram } from '../../diagram/types.js';
import { LIMITS } from '../../formats/shared/limits.js';
import { pack, unpack } from './packing.js';

const SLOT = '<script id="chordlink-document" type="text/plain">';

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The document goes in packed, so no text of the user's but the title ever meets the HTML parser. */
export async function toHtml(
  template: string,
  title: string,
  json: Blob,
  signal?: AbortSignal,
): Promise<Blob> {
  if (!template.includes(SLOT)) throw new Error("This site's template for HTML files is damaged.");
  const at = template.indexOf(SLOT) + SLOT.length;
  const head = template.slice(0, at).replace('<title>', () => `<title>${escapeHtml(title)} · `);
  return new Blob([head, await pack(json, signal), template.slice(at)], { type: 'text/html' });
}

/** The packed document in such a file, if it is one. Nothing in the file is run. */
export function packedIn(html: string): string | undefined {
  const at = html.indexOf(SLOT);
  return at < 0 ? undefined : html.slice(at + SLOT.length).split('<', 1)[0];
}

/** The same for a file of any kind. Only HTML is decoded. */
export function packedInFile({ bytes }: { bytes: Uint8Array | string }): string | undefined {
  const asText = (part: Uint8Array | string): string =>
    typeof part === 'string' ? part : new TextDecoder().decode(part);
  return /^<!doctype html/i.test(asText(bytes.slice(0, 20))) ? packedIn(asText(bytes)) : undefined;
}

export async function fromPacked(packed: string, signal?: AbortSignal): Promise<SavedDiagram> {
  const json = await unpack(packed, LIMITS.megabytes * 2 ** 20, signal).catch(() => signal?.throwIfAborted());
  if (!json) throw new Error('The picture in this HTML file is damaged, cut short or too large.');
  return parseDocument(json);
}
