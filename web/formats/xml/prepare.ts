import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { loadUnescape } from '../text/entities.js';
import { lineCounter } from '../text/lines.js';

const BARE_AMPERSAND = /&(?!#?[\w.-]{1,64};)/;
const SKIPPED_OR_AMPERSAND = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&(?!#?[\w.-]{1,64};)/g;
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g;

/** Mends what strict parsers refuse although its meaning is plain. Lines keep their numbers. */
export function mend(raw: string, job: Job): string {
  // The declaration has done its work in decoding, and is refused after so much as an empty line.
  const text = raw.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ''));
  if (!BARE_AMPERSAND.test(text)) return text;
  const lineAt = lineCounter(text);
  return text.replace(SKIPPED_OR_AMPERSAND, (match, offset: number) => {
    if (match !== '&') return match;
    job.warn('Read an "&" that starts no entity as text', lineAt(offset));
    return '&amp;';
  });
}

/**
 * Looks up entities: HTML's, and those that the file's DOCTYPE gives as plain text. One that refers to
 * another or to an address is refused, and together they may add no more text than the file already has.
 */
export function* loadEntities(text: string, currentLine: () => number) {
  const unescape = yield* loadUnescape(text);
  const declared = new Map<string, string>();
  let allowance = text.length + 2 ** 20;
  const refuse = (reason: string) => new ReadError(reason, currentLine());

  function lookUp(name: string): string {
    const entity = `&${name};`;
    const source = declared.get(name) ?? entity;
    if ((allowance -= source.length) < 0) throw refuse('The entities in this file expand to too much text.');
    if (source !== entity && /&(?!#|(?:amp|lt|gt|quot|apos);)/.test(source))
      throw refuse(`The entity ${quote(entity)} is made of other entities, which are never expanded.`);
    const value = unescape(source);
    if (value === entity) throw refuse(`The entity ${quote(entity)} is not defined as text in this file.`);
    return value;
  }

  return {
    table: new Proxy<Record<string, string>>({}, { get: (_, name) => lookUp(String(name)) }),
    declare(doctype: string) {
      for (const [, name, double, single] of doctype.matchAll(ENTITY_DECLARATION))
        declared.set(name, double ?? single);
    },
  };
}
