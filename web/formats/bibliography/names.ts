// The ways in which databases write a person's name.
import { type Author, fold, listIn, tidy } from './paper.js';

const SUFFIX = /^(?:Jr|Sr|II|III|2nd|3rd|4th)\.?$/;
/** "J.P.", "J.-P.", "Yu.A." or "JP". */
const INITIALS = /^(?:(?:-?\p{Lu}\p{Ll}?\.){1,8}\p{Lu}?|\p{Lu}(?:-?\p{Lu}){0,4})$/u;
const NOBODY = /^(?:\[?anon(?:ymous|\.)?\]?|\[no authors? .*\]|others|et\.? al\.?|n\/a)$/i;

export const isSomebody = ({ name }: Author): boolean => /[\p{L}\p{N}]/u.test(name) && !NOBODY.test(name);

export const organisation = (name: string): Author => ({ name: tidy(name), surname: tidy(name), given: '' });

/** Reads "Ash, Ida B.", "Ash, Jr., Ida", "Ash I.B.", "Ash IB" and "Ida B. van Ash". */
export function person(written: string): Author {
  const name = tidy(written);
  const parts = listIn(name, ',').map((part) => part.split(' '));
  // In "Ash II" the numeral is more likely two initials.
  const all = parts.flat();
  const isSuffix = (word: string) => SUFFIX.test(word) && (!word.startsWith('I') || all.length > 2);
  const suffix = all.find(isSuffix);
  const [words = [], ...rest] = parts
    .map((part) => part.filter((word) => word !== suffix))
    .filter((part) => part.length);
  const named = (surname: string[], given: string[]): Author => ({
    name,
    surname: (suffix ? [...surname, suffix] : surname).join(' '),
    given: given.join(' '),
  });
  if (rest.length) return named(words, rest.flat());
  const last = words.findLastIndex((word) => !INITIALS.test(word));
  if (last >= 0 && last < words.length - 1) return named(words.slice(0, last + 1), words.slice(last + 1));
  if (last < 0 && !words[0]?.includes('.')) return named(words.slice(0, 1), words.slice(1));
  const particle = words.findIndex((word) => /^\p{Ll}/u.test(word));
  const start = particle < 0 ? words.length - 1 : particle;
  return named(words.slice(start), words.slice(0, start));
}

/** Splits "Ash I.; Elm O.", and the older "Ash I., Elm O." and "Ash, I., Elm, O.". */
export function namesIn(cell: string): string[] {
  if (cell.includes(';')) return listIn(cell);
  // A sole author with a given name in full.
  if (/^[^\s,]+, ?\p{Lu}\p{Ll}[^,]*$/u.test(tidy(cell))) return [cell];
  const names: string[] = [];
  let isComplete = true;
  for (const part of listIn(cell, ',')) {
    const words = part.split(' ');
    const last = words[words.length - 1];
    const isGiven: boolean = !isComplete && words.every((word) => INITIALS.test(word));
    if (names.length && (isGiven || SUFFIX.test(part))) names[names.length - 1] += `, ${part}`;
    else names.push(part);
    if (isGiven || !SUFFIX.test(part))
      isComplete = isGiven || (words.length > 1 && INITIALS.test(last) && !SUFFIX.test(last));
  }
  return names;
}

/** Two spellings of a name: as fully as it is written, and with initials alone. */
export function spellings({ name, surname, given }: Author): { full: string; short: string } {
  const words = listIn(given, /[\s.\-‐]/);
  // Where all is in capitals, "IDA" may be a name. Four capitals with a vowel most likely are.
  const isRun = (word: string) =>
    INITIALS.test(word) && (word.length < 4 || surname !== surname.toUpperCase() || !/[AEIOU]/.test(word));
  const initials = words.map((word) => (isRun(word) ? word : word[0])).join('');
  const family = fold(surname) || name;
  return { full: `${family} ${fold(given)}`, short: `${family} ${fold(initials)}` };
}
