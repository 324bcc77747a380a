// Tells ChordLink's own documents from networks, however they were stored on the way.
import { naming } from './error.js';
import type { NamedFile } from './files.js';
import { Job } from './shared/job.js';
import { decode, isZip } from './text/decode.js';

const HEAD_BYTES = 512;

/** Looks at the top level only and builds nothing, so a document that was cut short is still known for one. */
function isSavedDocument(text: string): boolean {
  const mark = /"format"\s*:\s*"chordlink"/y;
  if (!text.includes('"chordlink"')) return false;
  for (let at = 0, depth = 0, inString = false; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '"') {
      mark.lastIndex = at;
      if (!inString && depth === 1 && mark.test(text)) return true;
      inString = !inString;
    } else if (!inString && char === '{') depth++;
    else if (!inString && char === '}') depth--;
  }
  return false;
}

/** The text of the first file that `Diagram.save` wrote, gzipped or not. */
export async function savedDocumentIn(files: NamedFile[], signal?: AbortSignal): Promise<string | undefined> {
  for (const { name, bytes } of files) {
    const textOf = (wanted?: number) => naming(name, () => decode(bytes, new Job({ signal }), wanted));
    if (isZip(bytes) || !/^\s*\{/.test(await textOf(HEAD_BYTES))) continue;
    const text = await textOf();
    if (isSavedDocument(text)) return text;
  }
  return undefined;
}
