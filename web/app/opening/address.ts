// What an address asks a page to open: a share link's `#doc=`, or `?src=`.
import { fetchFile } from '../../state/opening/sources.js';
import type { NamedFile } from '../../formats/files.js';

export const linkIn = (hash: string): string | null => new URLSearchParams(hash.slice(1)).get('doc');
export const sourceIn = (search: string): string | null => new URLSearchParams(search).get('src') || null;

export async function loadLink(doc: string, signal: AbortSignal) {
  return (await import('../../export/documents/link.js')).fromLink(doc, signal);
}

export async function fetchSource(src: string, signal: AbortSignal): Promise<NamedFile> {
  // A link reads any address without throwing. `URL.canParse` would need Safari 17.
  const url = Object.assign(document.createElement('a'), { href: src });
  if (!['http:', 'https:'].includes(url.protocol))
    throw new Error('The address after ?src= must be that of a file on the web, starting with https://.');
  const { name, bytes } = await fetchFile(src, signal);
  return { name: readable(name) || url.host, bytes };
}

function readable(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
