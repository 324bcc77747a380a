import { waitFor, type Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { lineCounter } from './lines.js';

export type Unescape = (text: string) => string;

const BASIC: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};
const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|[a-z][a-z\d]{1,31});/gi;
const NEEDS_TABLE = /&(?!(?:amp|lt|gt|quot|apos);)[a-zA-Z][a-zA-Z\d]{1,31};|&#1[2-5]\d;/;

/** A decoder for the character entities in a file. HTML's large table is loaded only if the file needs it. */
export function* loadUnescape(file: string): Task<Unescape> {
  const fromTable = NEEDS_TABLE.test(file)
    ? (yield* waitFor(import('./html-entities.js'))).decodeHTMLStrict
    : undefined;
  const replace = (entity: string, decimal?: string, hex?: string) => {
    if (fromTable) return fromTable(entity);
    const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (BASIC[entity] ?? entity);
  };
  return (text) => (text.includes('&') ? text.replace(ENTITY, replace) : text);
}

/** Tables and JSON have no entities, so there `&amp;` may well be meant. */
export function warnOfEntities(file: string, job: Job): void {
  const found =
    /&(?:#\d+|#x[\da-f]+|amp|lt|gt|quot|apos|nbsp|[a-z](?:acute|grave|circ|uml|tilde|cedil));/i.exec(file);
  if (found)
    job.warn('Left character entities as they are written', lineCounter(file)(found.index), found[0]);
}
