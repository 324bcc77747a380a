// Decides what an edge list's columns mean, from the user's choice and the first rows.
import { quote, READABLE, ReadError } from '../error.js';
import type { Column, Columns } from '../options.js';
import { columnNames, guessHeader, holdsNumbers } from './header.js';
import { countsUp, type Layout } from './layout.js';
import {
  EDGE_LABEL,
  findColumn,
  findEnds,
  namesNodeTable,
  NO_QUANTITY,
  OF_PAPERS,
  simplify,
  WEIGHT,
  wordsOf,
} from './names.js';
import { isMissing } from './numbers.js';
import { findObjection } from './objection.js';

/** Unix times, years, and dates such as 20140808. */
const TIMES = [/^(?:9\d{8}|1\d{9})(?:\d{3})?$/, /^(?:1[89]|20)\d\d(?:\.0)?$/, /^(?:19|20)\d\d[01]\d[0-3]\d$/];

export interface Plan {
  names: string[];
  header: boolean;
  source: number;
  target: number;
  weight: number | null;
  label: number | null;
  /** The first rows of data. */
  rows: string[][];
  /** Sentences for what was guessed. */
  guesses: string[];
  /** Whether the user should be asked. */
  ambiguous: boolean;
  /** Why this is probably no edge list at all. */
  objection?: string;
}

export function planColumns(layout: Layout, chosen: Columns = {}): Plan {
  if ((layout.sample[0]?.cells.length ?? 0) < 2)
    throw new ReadError(
      `Expected two columns, a source and a target. The file is not ${READABLE}.`,
      layout.line,
    );
  const { header, isSure } = decideHeader(layout, chosen);
  const names = columnNames(layout, header);
  const rows = layout.sample.slice(Number(header)).map((row) => row.cells);
  const plan: Plan = {
    names,
    header,
    rows,
    source: 0,
    target: 1,
    weight: null,
    label: null,
    guesses: [],
    ambiguous: !isSure,
  };
  if (!isSure)
    plan.guesses.push(`Took line ${layout.line} to be ${header ? 'a header' : 'an edge, not a header'}`);
  chooseEnds(plan, chosen);
  chooseWeight(plan, chosen.weight);
  const isFree = (column: number) => ![plan.source, plan.target, plan.weight].includes(column);
  plan.label =
    chosen.label === null
      ? null
      : (locate(chosen.label, names) ?? findColumn(names, EDGE_LABEL, isFree) ?? null);
  if (chosen.source === undefined && chosen.target === undefined)
    plan.objection = findObjection(layout, header ? names : undefined);
  return plan;
}

function decideHeader(layout: Layout, { header, source, target, weight, label }: Columns) {
  if (header !== undefined) return { header, isSure: true };
  const first = layout.sample[0].cells.map(simplify);
  const isNamed = [source, target, weight, label].some(
    (name) => typeof name === 'string' && first.includes(simplify(name)),
  );
  return isNamed ? { header: true, isSure: true } : guessHeader(layout);
}

function locate(column: Column | undefined, names: string[]): number | undefined {
  if (column === undefined) return undefined;
  const loosely = (name: string) => names.map(simplify).indexOf(simplify(name));
  const index =
    typeof column === 'number' ? column : names.includes(column) ? names.indexOf(column) : loosely(column);
  if (names[index] !== undefined) return index;
  const known = names.filter(Boolean).slice(0, 20).map(quote).join(', ');
  throw new ReadError(`There is no column ${quote(String(column))}. The columns are ${known}.`);
}

function chooseEnds(plan: Plan, chosen: Columns): void {
  const { names, rows } = plan;
  const given = [locate(chosen.source, names), locate(chosen.target, names)];
  const named = findEnds(names);
  const hasSerial =
    names[0] === '' || (plan.header && countsUp(rows) && (rows.length > 2 || namesNodeTable(names)));
  const unnamed = hasSerial && names.length > 2 ? [1, 2] : [0, 1];
  const free = (named ?? unnamed).filter((column) => !given.includes(column));
  plan.source = given[0] ?? free[0];
  plan.target = given[1] ?? free[free.length - 1];
  if (names[0] === '' && plan.source > 0 && plan.target > 0) {
    plan.guesses.push('Skipped the first column, which numbers the rows');
    plan.ambiguous ||= !countsUp(rows);
  }
  if (plan.source === plan.target)
    throw new ReadError('The source and the target must be different columns.');
  if (named || !given.includes(undefined) || names.filter(Boolean).length === 2) return;
  plan.guesses.push(
    `Took ${quote(names[plan.source])} and ${quote(names[plan.target])} to be source and target`,
  );
  // Source, target and weight is the usual order when there are no names.
  plan.ambiguous ||=
    plan.header || !(names.length === 3 && (holdsNumbers(rows, 2) || rows[0][2]?.[0] === '{'));
}

function chooseWeight(plan: Plan, chosen: Columns['weight']): void {
  const { names, rows } = plan;
  if (chosen === null) return;
  const isFree = (column: number) => column !== plan.source && column !== plan.target && names[column] !== '';
  const isCode = (column: number) => NO_QUANTITY.test(wordsOf(names[column]));
  const isOfPapers = findColumn(names, OF_PAPERS) !== undefined;
  const isCandidate = (column: number) =>
    isFree(column) && !(isOfPapers && /^vol(?:ume)?$/i.test(names[column])) && holdsNumbers(rows, column);
  plan.weight =
    locate(chosen, names) ??
    findColumn(names, WEIGHT.slice(0, 1), isFree) ??
    findColumn(names, WEIGHT, isCandidate) ??
    null;
  if (plan.weight !== null) {
    // It may as well number the books of a series.
    if (chosen === undefined && /^volume$/i.test(names[plan.weight]))
      plan.guesses.push(`Took ${quote(names[plan.weight])} to be the weight`);
    return;
  }
  const numeric = [...names.keys()]
    .filter((column) => !/id$/i.test(names[column]) || !isCode(column))
    .filter(isCandidate);
  const candidates = numeric.filter((column) => !isCode(column));
  if (!candidates.length) {
    if (numeric.length)
      plan.guesses.push(`Found no weight column; ${quote(names[numeric[0]])} seems to be no amount`);
    return;
  }
  const isTime = (column: number) =>
    /time|date|year/i.test(names[column]) ||
    TIMES.some((time) => rows.every(({ [column]: cell = '' }) => isMissing(cell) || time.test(cell)));
  if ((candidates.length === 1 || !plan.header) && !isTime(candidates[0])) plan.weight = candidates[0];
  const name = quote(names[candidates[0]]);
  plan.guesses.push(
    plan.weight === null ? `Found no weight column; ${name} could be one` : `Took ${name} to be the weight`,
  );
  plan.ambiguous ||= plan.header || plan.weight === null;
}
