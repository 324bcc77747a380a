// Names as search and cleaning compare them: without case, accents and punctuation.

/** Letters that Unicode does not take apart into a plain one and an accent. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

/** Only the accents of alphabets go. In Japanese and the scripts of India, a mark makes another syllable. */
export const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[ßæœøłđðþı]/g, (letter) => LETTERS[letter]);

/** Symbols count, as C is not C++, and so does a number's sign. An apostrophe does not end a word. */
export const wordsOf = (text: string): string[] =>
  plain(text)
    .replace(/['’]/g, '')
    .match(/(?:^-(?=\d))?[\p{L}\p{M}\p{N}\p{S}#]+/gu) ?? [];

/** As `wordsOf`, with initials that are run together taken apart: those of `MALDACENA, JM` and of `Maldacena JM`. */
export function nameWordsOf(text: string): string[] {
  const [, name, initials] = /^(.*(?:,\s*|\p{Ll}\s+))(?![IVX]+\b)(\p{Lu}{2,3})\s*$/u.exec(text) ?? [];
  return name ? [...wordsOf(name), ...plain(initials).split('')] : wordsOf(text);
}
