import type { Graph } from '../graph.js';
import { stepCounter, type Task } from '../slices.js';
import { quote, ReadError } from './error.js';
import { GraphBuilder } from './shared/builder.js';
import type { Job } from './shared/job.js';
import { checkLimit } from './shared/limits.js';
import { sideNode, takeWeight, toEdge } from './shared/records.js';
import { toNumber } from './shared/values.js';
import { endOfLine } from './text/lines.js';

/** Reads a Matrix Market file, sparse or dense. Rows and columns are the same nodes only if the matrix is square. */
export function* read(text: string, job: Job): Task<Graph> {
  let matrix: Matrix | undefined;
  const banner = /MatrixMarket(.*)/i.exec(text)?.[1].toLowerCase() ?? '';
  const due = stepCounter();
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const words = text.slice(start, end).match(/[^\s,]+/g);
    if (words && !/^[%#]/.test(words[0])) {
      if (matrix) matrix.take(words, line);
      else yield* (matrix = new Matrix(banner, words, line, job)).addNodes();
    }
    start = end + 1;
    if (due()) yield { share: start / text.length };
  }
  if (!matrix) throw new ReadError('The file holds only comments.');
  return yield* matrix.finish();
}

class Matrix {
  readonly #builder: GraphBuilder;
  readonly #rows: number;
  readonly #columns: number;
  readonly #isDense: boolean;
  /** Only the lower triangle is stored. */
  readonly #isHalf: boolean;
  readonly #isSkew: boolean;
  readonly #promised: number;
  #entries = 0;
  /** Where a dense matrix's next value goes. It is listed column by column. */
  #next: [row: number, column: number];

  constructor(
    banner: string,
    size: string[],
    private readonly sizeLine: number,
    private readonly job: Job,
  ) {
    this.#isDense = /\barray\b/.test(banner);
    this.#isHalf = /symmetric|hermitian/.test(banner);
    this.#isSkew = banner.includes('skew');
    if (size.length !== (this.#isDense ? 2 : 3) || !size.every((word) => /^\d+$/.test(word))) {
      const wanted = this.#isDense ? 'rows and columns' : 'rows, columns and entries';
      throw new ReadError(`Expected the numbers of ${wanted} but found ${quote(size.join(' '))}.`, sizeLine);
    }
    const [rows, columns, entries] = size.map(Number);
    checkLimit('nodes', rows === columns ? rows : rows + columns, sizeLine);
    [this.#rows, this.#columns, this.#next] = [rows, columns, [this.#isSkew ? 2 : 1, 1]];
    this.#promised =
      entries ?? (this.#isHalf ? (rows * (rows + (this.#isSkew ? -1 : 1))) / 2 : rows * columns);
    this.#builder = new GraphBuilder(job);
    this.#builder.directed = rows === columns && (this.#isSkew || !this.#isHalf);
    if (banner.includes('complex')) job.warn('Took the real part of each complex value to be the weight');
    if (this.#isSkew) job.warn('Read only the stored half of a skew-symmetric matrix');
  }

  *addNodes(): Task {
    const isSquare = this.#rows === this.#columns;
    const due = stepCounter();
    for (const [side, count] of Object.entries({ row: this.#rows, column: isSquare ? 0 : this.#columns }))
      for (let number = 1; number <= count; number++) {
        this.#builder.addNode(isSquare ? { id: String(number) } : sideNode(side, String(number)));
        if (due()) yield;
      }
  }

  take(words: string[], line: number): void {
    this.#entries++;
    if (!this.#isDense) return this.#add(Number(words[0]), Number(words[1]), words[2], line);
    const [row, column] = this.#next;
    const top = this.#isHalf ? column + (this.#isSkew ? 2 : 1) : 1;
    this.#next = row < this.#rows ? [row + 1, column] : [top, column + 1];
    if (toNumber(words[0]) !== 0) this.#add(row, column, words[0], line);
  }

  *finish(): Task<Graph> {
    if (this.#entries !== this.#promised)
      this.job.warn(`The file promises ${this.#promised} entries but holds ${this.#entries}`, this.sizeLine);
    return yield* this.#builder.finish();
  }

  #add(row: number, column: number, value: string | undefined, line: number): void {
    const isWithin = (index: number, count: number) => Number.isInteger(index) && index > 0 && index <= count;
    if (!isWithin(row, this.#rows) || !isWithin(column, this.#columns))
      throw new ReadError(
        `Expected a row from 1 to ${this.#rows} and a column from 1 to ${this.#columns}.`,
        line,
      );
    const edge =
      this.#rows === this.#columns
        ? toEdge(row, column)
        : toEdge(sideNode('row', String(row)).id, sideNode('column', String(column)).id);
    if (value !== undefined && this.job.options.columns?.weight !== null)
      takeWeight(edge, value, this.job, line);
    this.#builder.addEdge(edge, line);
  }
}
