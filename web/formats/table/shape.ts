// Decides which shape a table has, from the user's choice and the first rows.
import { quote, ReadError } from '../error.js';
import {
  type Columns,
  type Projection,
  PROJECTIONS,
  type ReadOptions,
  TABLE_SHAPES,
  type TableShape,
} from '../options.js';
import { findLists, guessLists, listKinds, type Lists } from './adjacency.js';
import { findFrame, type Frame } from './grid.js';
import { columnNames, holdsNumbers } from './header.js';
import type { Layout } from './layout.js';
import { GROUP, MEMBERS, ONE_MEMBER, TITLE } from './kinds.js';
import { guessMatrix, type MatrixGuess } from './matrix-shape.js';
import { findSeparator, namesIn } from './name-lists.js';
import { findColumn, findEnds, namesNodeTable } from './names.js';
import { type Plan, planColumns } from './plan.js';

interface Guesses {
  /** Sentences for what was guessed. */
  guesses: string[];
  /** Whether the user should be asked. */
  ambiguous: boolean;
  /** Only for two kinds of node. */
  projection?: Projection;
}

export type Reading = Guesses &
  (
    | { shape: 'matrix' | 'two-mode-matrix'; frame: Frame; listDoubt?: string }
    | { shape: 'adjacency-list'; lists: Lists }
    | { shape: 'edge-list' | 'two-mode-list'; plan: Plan; separator: string | null }
  );

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new ReadError(`The option ${name} takes ${choices.join(' or ')}, not ${quote(String(value))}.`);
}

export function findReading(text: string, layout: Layout, options: ReadOptions): Reading {
  const { shape, projection, columns = {} } = options;
  checkChoice('shape', shape, TABLE_SHAPES);
  checkChoice('projection', projection, PROJECTIONS);
  // Matrix Market and KONECT files are lists of numbers that may happen to be square.
  const isList =
    (columns.source ?? columns.target ?? columns.weight ?? columns.label ?? undefined) !== undefined ||
    /^\s*%(?:%?MatrixMarket|\s*(?:a?sym|bip)\b)/i.test(text);
  const mayBe = (...shapes: TableShape[]) => (shape ? shapes.includes(shape) : !isList);

  if (mayBe('matrix', 'two-mode-matrix')) {
    const frame = findFrame(text, layout, columns.header);
    const guess: MatrixGuess | undefined =
      shape === 'matrix' || shape === 'two-mode-matrix' ? { shape } : guessMatrix(frame);
    if (guess) {
      const isTwoMode = guess.shape !== 'matrix' || (projection ?? 'none') !== 'none';
      return {
        frame,
        shape: isTwoMode ? 'two-mode-matrix' : 'matrix',
        projection: isTwoMode ? (projection ?? 'none') : undefined,
        listDoubt: guess.listDoubt,
        guesses: [guess.listDoubt ?? [], guess.doubt ?? []].flat(),
        ambiguous: Boolean(guess.doubt ?? guess.listDoubt),
      };
    }
  }
  if (mayBe('adjacency-list')) {
    const lists = findLists(text, layout, columns.header);
    const guess = shape ? { isSure: true } : guessLists(lists);
    if (guess) {
      const guesses = shape
        ? []
        : [
            'Took each row to link its first name to the others. If each row is one edge, choose the shape "edge-list"',
          ];
      const [first, others] = listKinds(lists);
      const isOfGroups =
        lists.isAllMembers ||
        (findColumn([first], [GROUP, TITLE]) === 0 && findColumn([others], [ONE_MEMBER]) === 0);
      if (isOfGroups && !projection) guesses.splice(0, 1, linkedBy(others));
      return {
        shape: 'adjacency-list',
        lists,
        projection: projection ?? (isOfGroups ? 'target' : undefined),
        guesses,
        ambiguous: !guess.isSure,
      };
    }
  }
  return listReading(layout, options);
}

const linkedBy = (column: string) =>
  `Linked the names in ${quote(column)} that share a row. Choose another projection to see the rows too`;

/** The columns of a table such as "Title, Authors" or "Person, Event", if it is one. */
function findTwoModes(layout: Layout, isChosen: boolean): (Columns & { isOfLists: boolean }) | undefined {
  const names = columnNames(layout, true);
  if (findEnds(names) || names.length < 2) return undefined;
  const rows = layout.sample.slice(1).map((row) => row.cells);
  const cellsOf = (column: number) => rows.map((cells) => cells[column] ?? '');
  const separatorOf = (column: number) => findSeparator(cellsOf(column), new Set(), true);
  const listed = findColumn(names, [/^authors?$/, MEMBERS, ONE_MEMBER], (column) =>
    /s$|^(?:cast|people)$/i.test(names[column]) ? Boolean(separatorOf(column)) : separatorOf(column) === ';',
  );
  if (listed !== undefined) {
    const isFree = (column: number) => column !== listed;
    const texts = [...names.keys()].filter((column) => isFree(column) && !holdsNumbers(rows, column));
    const source = findColumn(names, [TITLE, GROUP], isFree) ?? texts[0] ?? Number(listed === 0);
    const owners = new Set(cellsOf(source));
    const members = cellsOf(listed).flatMap((cell) => namesIn(cell, separatorOf(listed) ?? null));
    // "Name, Co-authors" has one kind of node.
    const isOneMode = !isChosen && members.filter((name) => owners.has(name)).length * 4 > members.length;
    return isOneMode ? undefined : { header: true, source, target: listed, isOfLists: true };
  }
  const [source, target] = [findColumn(names, [ONE_MEMBER]), findColumn(names, [GROUP, /^papertitle$/])];
  if (source === undefined || target === undefined || namesNodeTable(names)) return undefined;
  return { header: true, source, target, isOfLists: false };
}

function listReading(layout: Layout, options: ReadOptions): Reading {
  const { shape: chosen, columns = {} } = options;
  const hasEnds = (columns.source ?? columns.target) !== undefined;
  const isChosen = chosen === 'two-mode-list' || (!chosen && options.projection !== undefined);
  const mayHaveTwo =
    !hasEnds && chosen !== 'edge-list' && columns.header !== false && layout.sample.length > 1;
  const { isOfLists, ...found } = (mayHaveTwo && findTwoModes(layout, isChosen)) || { isOfLists: undefined };
  const given = Object.fromEntries(Object.entries(columns).filter(([, value]) => value !== undefined));
  // A paper's number of pages or citations is no weight of its authors' ties.
  const plan = planColumns(layout, { ...found, ...(isOfLists && { weight: null }), ...given });
  const { names, rows, source, target } = plan;
  if (chosen) plan.objection = undefined;
  const isTwoMode = isChosen || isOfLists !== undefined;

  let { separator } = options;
  const guesses: string[] = [];
  let ambiguous = false;
  if (separator === undefined && (isTwoMode || !hasEnds)) {
    const [sources, targets] = [source, target].map((column) => rows.map((cells) => cells[column] ?? ''));
    const isPlural = isOfLists || (plan.header && /[^s]s$/i.test(names[target]));
    const known = new Set([...sources, ...targets]);
    separator =
      findSeparator(targets, known, isPlural) ??
      (isTwoMode ? undefined : findSeparator(sources, known, false));
    if (separator) guesses.push(`Took ${JSON.stringify(separator)} to part several names in one cell`);
    ambiguous = separator === ',';
  }
  separator ||= null;
  if (!isTwoMode) return { shape: 'edge-list', plan, separator, guesses, ambiguous };

  const projection = options.projection ?? (isOfLists ? 'target' : 'none');
  if (isOfLists && !options.projection) guesses.push(linkedBy(names[target]));
  else if (!isChosen) {
    guesses.push(
      `Took ${quote(names[source])} and ${quote(names[target])} to be two kinds of node. Choose a projection to link one kind by what they share`,
    );
    ambiguous = true;
  }
  return { shape: 'two-mode-list', plan, separator, projection, guesses, ambiguous };
}

/** Two papers may both be called "Editorial", so there each row is a node. Two rows about one person are not. */
export const rowsAreGroups = ({ names, source }: Plan, projection?: Projection): boolean =>
  projection === 'target' || findColumn([names[source]], [TITLE]) === 0;
