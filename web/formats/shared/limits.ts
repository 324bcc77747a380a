import { ReadError } from '../error.js';

export const LIMITS = {
  megabytes: 256,
  nodes: 5_000_000,
  edges: 10_000_000,
  columns: 20_000,
  // From A1 to the last value, empty ones included, since each takes memory. A matrix of 5,000 nodes fits.
  'cells in its sheets': 30_000_000,
  'levels of nesting': 200,
  // Each is copied to every node or edge, so many of them would make a small file huge.
  'attributes with a default value': 256,
};

export function checkLimit(what: keyof typeof LIMITS, count: number, line?: number): void {
  if (count <= LIMITS[what]) return;
  const limit = LIMITS[what].toLocaleString('en');
  throw new ReadError(`The file has more than ${limit} ${what}, which is the limit.`, line);
}

export const checkSize = (bytes: number) => checkLimit('megabytes', bytes / 2 ** 20);
