// All that the command says goes to standard error, so that standard output holds only the result.
const CLEAR_LINE = '\r\x1b[K';

export function endProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

/** Gives the function that shows a step's progress. It shows on a terminal only. */
export function progressOf(step: string): (share: number) => void {
  return (share) => {
    if (process.stderr.isTTY) process.stderr.write(`${CLEAR_LINE}${step}… ${Math.round(100 * share)}%`);
  };
}

/** Messages quote the user's files, whose control characters a terminal would obey. */
export function say(message: string): void {
  endProgress();
  process.stderr.write(`chordlink: ${message.replace(/\p{Cc}/gu, ' ')}\n`);
}

export const warn = (message: string): void => say(`warning: ${message}`);

/** A wrong option, which ends the command with status 2. */
export class UsageError extends Error {}
