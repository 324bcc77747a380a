import { stepCounter, type Task } from '../../slices.js';
import { endOfLine } from '../text/lines.js';

/** Visits each line that is not blank, without holding them all at once. */
export function* scanLines(
  text: string,
  { offset, line }: { offset: number; line: number },
  visit: (row: string, line: number) => void,
): Task {
  const due = stepCounter();
  for (; offset < text.length; line++) {
    const row = text.slice(offset, endOfLine(text, offset));
    offset += row.length + 1;
    // An accent typed in two ways must not make two nodes.
    if (row.trim()) visit(row.normalize(), line);
    if (due()) yield { share: (0.8 * offset) / text.length };
  }
}
