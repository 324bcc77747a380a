/** Gives the line of an offset. Offsets must not decrease, which keeps a whole pass linear. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    return line;
  };
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** Each line that is not blank, with its number and the share of the text that it completes. */
export function* linesOf(text: string): Generator<{ content: string; line: number; share: number }> {
  for (let offset = 0, line = 1; offset < text.length; line++) {
    const content = text.slice(offset, endOfLine(text, offset));
    offset += content.length + 1;
    if (content.trim()) yield { content, line, share: offset / text.length };
  }
}

/** The words of a line. Double quotes hold a word with spaces together. */
export function splitWords(line: string): string[] {
  const words = line.match(/"[^"]*"(?!\S)|\S+/g) ?? [];
  return line.includes('"') ? words.map((word) => /^"([^]*)"$/.exec(word)?.[1] ?? word) : words;
}

// A drive letter, a backslash before anything but n, or TeX.
const BACKSLASH_IS_MEANT = /\b[a-zA-Z]:\\|\\[^n]|\$\\/;

/** Turns each literal `\n` in a label into a line break, unless the label looks like a path or a formula. */
export function breakLines(label: string): string {
  if (!label.includes('\\n') || BACKSLASH_IS_MEANT.test(label)) return label;
  if (!label.includes(' ') && /\\n[a-z]/.test(label)) return label;
  const lines = label.split('\\n').map((line) => line.trim());
  return lines.join('\n');
}
