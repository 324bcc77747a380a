// Numbers as spreadsheets and people write them.
import { each } from '../../slices.js';
import { quote } from '../error.js';
import type { Job } from '../shared/job.js';
import { isWideInteger, toNumber } from '../shared/values.js';
import type { Delimiter } from './rows.js';

export type DecimalMark = '.' | ',';

const MISSING = /^(?:|NA|N\/A|#N\/A|NaN|null|NULL|-)$/;
const GROUPED = {
  '.': /^[+-]?(?:[1-9]\d{0,2}(?:[,\s'’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?:,\d*)?$/,
};
/** The usual decimals, whose point cannot group thousands. */
const ONLY_WITH_POINT = /^-?\d{1,15}\.(?:\d\d?|\d{4,})$/;

export const isMissing = (cell: string) => cell.length < 5 && MISSING.test(cell);

/** Takes grouped thousands, a currency or percent sign, full-width digits, and the minus of typesetters and accountants. */
export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  if (mark === '.' || !cell.includes('.')) {
    const plain = toNumber(cell);
    if (plain !== undefined) return plain;
  }
  let text = cell
    .replace(/[，－．０-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^\((.*)\)$|^(\d.*)-$/, '-$1$2')
    .replace(/^[−–]/, '-')
    .replace(/^(-?)\p{Sc}\s?|\s?[\p{Sc}%]$/u, '$1');
  if (GROUPED[mark].test(text)) text = text.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '');
  if (mark === ',') return text.includes('.') ? undefined : toNumber(text.replace(',', '.'));
  return toNumber(text);
}

export const isNumber = (cell: string) => (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined;

/** Finds a column's decimal mark from the cells that can be read in only one way. */
export class MarkFinder {
  #lead = 0;
  #unclear?: { cell: string; line: number };

  constructor(private readonly delimiter: Delimiter) {}

  see(cell: string, line: number): void {
    if (!cell.includes(',') && !cell.includes('.')) return;
    if (ONLY_WITH_POINT.test(cell)) return void this.#lead++;
    const withPoint = parseNumber(cell, '.');
    const withComma = parseNumber(cell, ',');
    if (withPoint !== undefined && withComma !== undefined) {
      // Only files from the lands of the decimal comma, which use semicolons, make 1.234 doubtful.
      if (cell.includes(',') || this.delimiter === ';') this.#unclear ??= { cell, line };
    } else this.#lead += Number(withPoint !== undefined) - Number(withComma !== undefined);
  }

  /** A cell such as 1,234, when no other tells what it means. */
  get doubt(): { cell: string; line: number } | undefined {
    return this.#lead ? undefined : this.#unclear;
  }

  get mark(): DecimalMark {
    if (this.#lead) return this.#lead > 0 ? '.' : ',';
    return this.delimiter === ';' && this.#unclear?.cell.includes(',') ? ',' : '.';
  }
}

/** A column's cells and the lines that they came from. */
export interface Cells {
  name: string;
  cells: string[];
  lines: number[];
  delimiter: Delimiter;
}

/** Decides how to read a column: its decimal mark, and whether all of it is numbers. */
export function* surveyColumn({ name, cells, lines, delimiter }: Cells, job: Job, chosen?: DecimalMark) {
  const finder = new MarkFinder(delimiter);
  if (!chosen) yield* each(cells, (cell, row) => finder.see(cell, lines[row]));
  const mark = chosen ?? finder.mark;
  let numbers = 0;
  let texts = 0;
  yield* each(cells, (cell) => {
    if (texts || isMissing(cell)) return;
    // Postcodes and long ids only look like numbers.
    if (/^0\d/.test(cell) || isWideInteger(cell) || parseNumber(cell, mark) === undefined) texts++;
    else numbers++;
  });
  const isNumeric = numbers > 0 && !texts;
  return {
    mark,
    /** The attribute that a cell gives, if any. */
    valueOf: (cell: string) => (isNumeric ? parseNumber(cell, mark) : cell || undefined),
    warnOfDoubt(isWeight = false) {
      const { doubt } = finder;
      if (!doubt || !(isNumeric || isWeight)) return;
      const reading = `took ${quote(doubt.cell)} to be ${parseNumber(doubt.cell, mark)}`;
      job.warn(
        `The decimal mark in ${quote(name)} is unclear: ${reading}. Choose the mark if that is wrong`,
        doubt.line,
      );
    },
  };
}
