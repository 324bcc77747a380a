// What every bibliography and every search is read into.
import { ReadError } from '../error.js';

export interface Author {
  /** As it is shown. */
  name: string;
  surname: string;
  /** Given names or initials. An organisation has none. */
  given: string;
  id?: string;
}

export interface Paper {
  /** By scheme, such as `doi` or `pubmed`. Empty where the record has none. */
  ids: Record<string, string>;
  title: string;
  year?: number;
  authors: Author[];
  /** Those that the authors chose. */
  keywords?: string[];
  /** Those that the database added. */
  indexTerms?: string[];
  line?: number;
}

/** The longest lists of authors, of some 15,000 names, take a quarter of this. */
const MAX_FIELD = 2_000_000;

function bounded(text: string): string {
  if (text.length <= MAX_FIELD) return text;
  throw new ReadError(
    `A field has more than ${MAX_FIELD.toLocaleString('en')} characters, which is the limit.`,
  );
}

export const tidy = (text: string): string => bounded(text).replace(/\s+/g, ' ').trim();

export const listIn = (text: string, separator: string | RegExp = ';'): string[] =>
  bounded(text).split(separator).map(tidy).filter(Boolean);

/** Commas part keywords only where no semicolon does. */
export const keywordsIn = (text: string): string[] => listIn(text, text.includes(';') ? ';' : /[,\n]/);

export function yearIn(text: string): number | undefined {
  // A spreadsheet may have grouped the thousands.
  const found =
    /(?<!\d)(1[,. ]?[4-9]|2[,. ]?[01])\d\d(?!\d)/.exec(text) ?? /^(?:19|20)\d\d(?=\d{4}$)/.exec(text);
  return found ? Number(found[0].replace(/\D/, '')) : undefined;
}

/** A DOI comes bare or in an address, and in any letter case. */
export const doiIn = (text: string): string => /\b10\.\d{4,9}\/\S+/.exec(text)?.[0].toLowerCase() ?? '';

const PLAIN: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe' };

/** Letters and digits alone, without case or Latin accents, in all of which databases differ. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '')
    .replace(/[øłđıßæœ]/g, (letter) => PLAIN[letter]);

export interface Reply {
  service: string;
  /** How many papers match, of which this reply may hold only some. */
  total: number;
  papers: Paper[];
}
