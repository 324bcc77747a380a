import type { Job } from '../shared/job.js';
import { endOfLine } from '../text/lines.js';

/** Visits each line that is not blank, without holding them all at once. */
export async function scanLines(
  text: string,
  { offset, line }: { offset: number; line: number },
  job: Job,
  visit: (row: string, line: number) => void,
): Promise<void> {
  for (; offset < text.length; line++) {
    const row = text.slice(offset, endOfLine(text, offset));
    offset += row.length + 1;
    // An accent typed in two ways must not make two nodes.
    if (row.trim()) visit(row.normalize(), line);
    if (job.due()) await job.pause((0.8 * offset) / text.length);
  }
}
