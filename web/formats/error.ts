import type { Task } from '../slices.js';

/** Input that cannot be read. The message names the cause, and the file and line where they are known. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  /** The message without the file and line. */
  readonly reason: string;
  /** Counted from 1. */
  readonly line?: number;

  constructor(reason: string, line?: number, file?: string) {
    const place = file ? (line ? `${file}, line ${line}` : file) : line && `Line ${line}`;
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.line = line;
  }
}

const inFile = (file: string | undefined, error: unknown): unknown =>
  file && error instanceof ReadError ? new ReadError(error.reason, error.line, file) : error;

/** Runs a reader, and puts the file's name into any error of its own. */
export async function naming<T>(file: string | undefined, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw inFile(file, error);
  }
}

/** The same for a task. */
export function* named<T>(file: string | undefined, task: Task<T>): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    throw inFile(file, error);
  }
}

/** Some of the user's text, short enough for a message. */
export const quote = (text: string) => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** The formats that a message suggests. */
export const READABLE =
  'GML, GraphML, GEXF, Pajek, DOT, GDF, DL, SIF, CX, network JSON, an Excel workbook or an edge list';
