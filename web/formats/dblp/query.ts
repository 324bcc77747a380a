import { ReadError } from '../error.js';

/** Rewrites AND and OR in DBLP's syntax, where a space means "and", `|` means "or", and both words are terms. */
export function toDblpQuery(query: string, warn: (sentence: string) => void): string {
  if (/(?:^|\s)(?:NOT(?:\s|$)|-\S)/.test(query))
    throw new ReadError('DBLP cannot exclude words: it would search for them. Remove NOT or the minus sign.');
  if (/["“”]/.test(query)) warn('DBLP has no phrase search, so the quoted words were searched separately');
  const words = query.replace(/["“”()]/g, ' ').split(/\s+/);
  const terms = words.filter((word) => word && word !== 'AND').map((word) => (word === 'OR' ? '|' : word));
  const rewritten = terms
    .join(' ')
    .replace(/ ?\|[ |]*/g, '|')
    .replace(/^\||\|$/g, '');
  if (!rewritten) throw new ReadError('Type one or more words to search DBLP for.');
  if (rewritten.includes('|') && rewritten.includes(' '))
    warn(`In DBLP, OR joins only the words next to it, so the search was "${rewritten}"`);
  return rewritten;
}
