// What the two cells at an edge's ends mean: a name, a missing value, or a number on one side of a two-mode network.
import type { GraphEdge } from '../../graph.js';
import type { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { sideNode } from '../shared/records.js';
import { toNumber } from '../shared/values.js';
import type { Layout } from './layout.js';
import type { Plan } from './plan.js';
import { isBare, type Row } from './rows.js';

/** What R, pandas, Excel and databases write for no value. */
const NO_VALUE = /^(?:NA|<NA>|#?N\/A|NaN|NULL|\\N)$/;
/** The same, or ordinary words. */
const DOUBTFUL = /^(?:nan|null|None|undefined)$/;
const SUMMARY = /^(?:grand )?(?:totals?|sum|source|notes?)\b/i;

/** A Matrix Market file that has lost its banner starts `n n entries`, above pairs of numbers up to n. */
function sizeLineOf([first, ...rest]: Row[]): number | undefined {
  const [rows, columns, entries] = first?.cells.map(Number) ?? [];
  const isPair = ({ cells }: Row) => cells.length === 2 && cells.every((cell) => Number(cell) <= rows);
  return rows === columns && entries >= rest.length && rest.length > 1 && rest.every(isPair)
    ? first.line
    : undefined;
}

export class Ends {
  readonly #columns: number[];
  readonly #isTwoMode: boolean;
  /** R quotes every name, so that a bare NA is none. */
  readonly #quotesNames: boolean;
  /** Among codes such as ZA and BW, NA is one more. */
  readonly #hasCodes: boolean;
  /** A single NA that starts an edge makes no hub, and joins leave their gaps at the other end. */
  readonly #isLoneSource: boolean;
  readonly #sizeLine?: number;
  readonly #added = new Set<string>();

  constructor(
    plan: Plan,
    private readonly layout: Layout,
    private readonly builder: GraphBuilder,
    private readonly job: Job,
  ) {
    this.#columns = [plan.source, plan.target];
    this.#isTwoMode = layout.preamble.some(({ text }) => /^%\s*bip\b/.test(text));
    const names = layout.sample
      .slice(Number(plan.header))
      .flatMap((row) => this.#columns.map((column) => ({ row, column, cell: row.cells[column] ?? '' })))
      .filter(({ cell }) => cell && !NO_VALUE.test(cell) && toNumber(cell) === undefined);
    this.#quotesNames =
      names.length > 0 && !names.some(({ row, column }) => isBare(row, column, layout.delimiter));
    const rows = plan.rows.filter((cells) => this.#columns.some((column) => cells[column] === 'NA'));
    this.#isLoneSource = rows.length === 1 && !NO_VALUE.test(rows[0][plan.target] || 'NA');
    this.#sizeLine = plan.header ? undefined : sizeLineOf(layout.sample);
    const codes = names.filter(({ cell }) => /^[A-Z][A-Z\d]{1,3}$/.test(cell));
    this.#hasCodes = codes.length * 2 >= names.length && codes.some(({ cell }) => cell.length === 2);
  }

  /** A row's edge. A row with one end gives none, but its node is kept. */
  edgeOf(row: Row): GraphEdge | undefined {
    if (row.line === this.#sizeLine)
      return void this.job.warn('Took the first row to be the size of a matrix', row.line);
    const source = this.#idAt(row, this.#columns[0], 0);
    const target = this.#idAt(row, this.#columns[1], 1);
    if (source && target) return { source, target };
    this.job.warn(`Skipped an edge that has no ${source ? 'target' : 'source'}`, row.line);
    const lone = source || target;
    if (lone && row.cells.length > Math.max(...this.#columns) && !SUMMARY.test(lone))
      this.builder.mention(lone, row.line);
    return undefined;
  }

  #idAt(row: Row, column: number, side: number): string {
    const cell = row.cells[column] ?? '';
    if (!cell || this.#isMissing(cell, row, column)) return '';
    if (!this.#isTwoMode) return cell;
    const node = sideNode(side ? 'right' : 'left', cell);
    if (!this.#added.has(node.id)) this.builder.addNode(node, row.line);
    this.#added.add(node.id);
    return node.id;
  }

  #isMissing(cell: string, row: Row, column: number): boolean {
    // No such word starts with a digit, as most ids in large files do.
    if (cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57) return false;
    const isUsual = NO_VALUE.test(cell);
    if (!isUsual && !DOUBTFUL.test(cell)) return false;
    const isUnquoted = isBare(row, column, this.layout.delimiter);
    const mayBeCode = cell === 'NA' && (this.#hasCodes || this.#isLoneSource);
    const isMissing = isUnquoted && (this.#quotesNames || (isUsual && !mayBeCode));
    this.job.warn(
      isMissing
        ? 'Took an end to be a missing value. Put it in quotation marks if it is a name'
        : 'Took an end to be a name, though it could mean a missing value',
      row.line,
      cell,
    );
    return isMissing;
  }
}
