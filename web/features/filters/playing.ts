// The windows that playing a timeline goes through.
import type { Run } from './brush.js';

export type PlayMode = 'steps' | 'adding' | 'sliding';

/**
 * Single steps and adding up go through the chosen window. Where that is one bar, they go on from it to the end.
 * Sliding keeps the window's width. At the end, or with no window, all start from the beginning.
 */
export function framesOf(mode: PlayMode, chosen: Run | undefined, count: number): Run[] {
  const [first, last] = chosen ?? [0, count - 1];
  const through = (from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, at) => from + at);
  if (mode === 'sliding') {
    const width = last - first < count - 1 ? last - first : Math.floor(count / 5);
    return through(last < count - 1 ? first : 0, count - 1 - width).map((start) => [start, start + width]);
  }
  const [from, to] = first < last ? [first, last] : [last < count - 1 ? first : 0, count - 1];
  return through(from, to).map((bar) => [mode === 'adding' ? from : bar, bar]);
}

/** Long enough to read a picture, unless the whole would then take over half a minute. */
export const frameMs = (frameCount: number): number => Math.max(120, Math.min(900, 30_000 / frameCount));
