// BibTeX's syntax: entries, their fields, and the strings that those may name.
import { stepCounter, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { LIMITS } from '../shared/limits.js';
import { endOfLine, lineCounter } from '../text/lines.js';

export interface Entry {
  key: string;
  /** By name in lower case. The values are still LaTeX. */
  fields: Map<string, string>;
  line: number;
}

/** Strings can name strings, so a small file could otherwise grow without bound. Real ones hardly double. */
const MAX_GROWTH = 20;
const FIELDS_THAT_MATTER = /^(?:author|title|year|keywords)$/;

export function* scanEntries(text: string, job: Job): Task<Entry[]> {
  const entries: Entry[] = [];
  const strings = new Map<string, string>();
  const lineAt = lineCounter(text);
  let budget = Math.min(MAX_GROWTH * text.length, LIMITS.megabytes * 2 ** 20 - text.length);
  let at = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  function skipSpace(): void {
    for (take(/\s*/y); text[at] === '%'; take(/\s*/y)) at = endOfLine(text, at);
  }

  /** What lies between the opening mark that is next and its closing one. */
  function enclosed(closer: string): string {
    const start = ++at;
    for (let depth = 0; at < text.length; at++) {
      const mark = text[at];
      if (mark === closer && !depth) return text.slice(start, at++);
      // BibTeX counts escaped braces too, but people expect \" not to end a value.
      if (mark === '\\' && text[at + 1] === '"') at++;
      else if (mark === '{') depth++;
      else if (mark === '}') depth--;
    }
    throw new ReadError(`A ${closer === '"' ? 'quotation mark' : 'bracket'} is never closed.`, lineAt(start));
  }

  function value(field: string): string {
    let joined = '';
    do {
      skipSpace();
      if (text[at] === '{' || text[at] === '"') joined += enclosed(text[at] === '{' ? '}' : '"');
      else {
        const word = take(/[^\s,#{}()"]*/y);
        const meaning = strings.get(word.toLowerCase());
        if (meaning === undefined && /^\D/.test(word) && FIELDS_THAT_MATTER.test(field))
          job.warn('Kept the name of a string that the file does not define', lineAt(at), word);
        if ((budget -= meaning?.length ?? 0) < 0)
          throw new ReadError('The strings of this file expand to too much text.', lineAt(at));
        joined += meaning ?? word;
      }
      skipSpace();
    } while (take(/#/y));
    return joined;
  }

  function readFields(fields: Map<string, string>, closer: string, line: number): void {
    for (skipSpace(); text[at] !== closer; skipSpace()) {
      if (take(/,/y)) continue;
      if (at >= text.length || text[at] === '@') throw new ReadError('An entry is never closed.', line);
      const name = take(/[^=,{}"@\n]*/y)
        .trim()
        .toLowerCase();
      skipSpace();
      if (!take(/=/y))
        throw new ReadError(
          `Expected a field such as title = {…}, but found ${quote(name || text.charAt(at))}.`,
          lineAt(at),
        );
      const content = value(name);
      if (fields === strings || !fields.has(name)) fields.set(name, content);
      else if (name === 'keywords') fields.set(name, `${fields.get(name)};${content}`);
      else if (name === 'author') job.warn("Ignored an entry's second author field, as BibTeX does", line);
    }
    at++;
  }

  // Whatever stands between entries is a comment.
  const next = /%.*|@([a-z]{1,30})\s{0,9}([{(])/gi;
  const due = stepCounter();
  for (let found; (found = next.exec(text)); next.lastIndex = at) {
    at = next.lastIndex;
    if (!found[1]) continue;
    const [type, closer, line] = [found[1].toLowerCase(), found[2] === '{' ? '}' : ')', lineAt(found.index)];
    if (type === 'comment' || type === 'preamble') {
      at--;
      enclosed(closer);
    } else if (type === 'string') readFields(strings, closer, line);
    else {
      const key = take(closer === '}' ? /[^,={}]*(?=[,}])/y : /[^,=)]*(?=[,)])/y).trim();
      const fields = new Map<string, string>();
      readFields(fields, closer, line);
      entries.push({ key, fields, line });
    }
    if (due()) yield { share: (0.6 * at) / text.length };
  }
  return entries;
}
