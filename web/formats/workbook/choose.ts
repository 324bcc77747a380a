// Which of a workbook's sheets holds the network, and which its nodes.
import { quote, ReadError } from '../error.js';
import type { NamedFile, ReadOptions } from '../options.js';
import { findLayout } from '../table/layout.js';
import { edgeListScore, previewTable } from '../table/preview.js';
import type { Sheet } from './sheets.js';

export interface SheetChoice {
  edges: Sheet;
  nodes?: Sheet;
  /** Other sheets that could as well hold the network. */
  rivals: Sheet[];
}

type Wishes = Pick<ReadOptions, 'sheet' | 'nodeSheet'>;

/** The score of a table whose header names the two ends of an edge. */
const NAMES_ENDS = 4;
/** The score of a sheet that is no table, such as a page of notes. */
const NO_TABLE = -8;
const HEAD = 2 ** 19;
const MAX_NAMED = 8;

export const isFilled = ({ text }: Sheet): boolean => /\S/.test(text);

const listOf = (sheets: Sheet[]): string =>
  sheets
    .slice(0, MAX_NAMED)
    .map(({ name }) => quote(name))
    .join(', ') + (sheets.length > MAX_NAMED ? ', …' : '');

/** Text that is no sheet's name but a number counts the tabs from 1, for the command. */
function sheetCalled(wish: string | number, sheets: Sheet[]): Sheet {
  const simple = (name: string) => name.trim().toLowerCase();
  const sheet =
    typeof wish === 'number'
      ? sheets[wish]
      : (sheets.find(({ name }) => simple(name) === simple(wish)) ?? sheets[Number(wish) - 1]);
  if (!sheet)
    throw new ReadError(`There is no sheet ${quote(String(wish))}. The sheets are ${listOf(sheets)}.`);
  if (!isFilled(sheet)) throw new ReadError(`The sheet ${quote(sheet.name)} is empty.`);
  return sheet;
}

function judge(sheet: Sheet) {
  const head = sheet.text.slice(0, HEAD);
  try {
    const score =
      head.includes('\t') || /node|vert/i.test(sheet.name) ? edgeListScore(head, sheet.name) : NO_TABLE;
    const rows = findLayout(head).sample.map(({ cells }) => cells);
    return { sheet, score, rows, isNetwork: score >= 0 && seemsNetwork(head) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { sheet, score: NO_TABLE, rows: [], isNetwork: false };
  }
}

function seemsNetwork(head: string): boolean {
  try {
    return !previewTable(head, {}).objection;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return false;
  }
}

type Judged = ReturnType<typeof judge>;

/** A node table says so in its header or name, or else lists once each the names that an edge list uses. */
function describes({ score, rows, sheet }: Judged, edges: Judged, names: Set<string>): boolean {
  const body = rows.slice(1);
  const isKnown = (cell: string) => cell !== '' && names.has(cell);
  if (score < 0)
    return (score > NO_TABLE || /node|vert/i.test(sheet.name)) && body.some((cells) => cells.some(isKnown));
  const ids = body.map(([id]) => id);
  const isMostlyKnown = (cells: string[]) => 2 * cells.filter(isKnown).length > cells.length;
  return (
    score < NAMES_ENDS &&
    edges.score >= NAMES_ENDS &&
    new Set(ids).size === ids.length &&
    isMostlyKnown(ids) &&
    // A matrix has the names along its top too, and a second edge list in its second column.
    !isMostlyKnown(rows[0]) &&
    !isMostlyKnown(body.map((cells) => cells[1]))
  );
}

export function chooseSheets(sheets: Sheet[], { sheet, nodeSheet }: Wishes = {}): SheetChoice {
  const filled = sheets.filter(isFilled);
  if (!filled.length)
    throw new ReadError(['The workbook is empty.', ...sheets.flatMap(({ warnings }) => warnings)].join(' '));
  const wished = nodeSheet === undefined || nodeSheet === null ? undefined : sheetCalled(nodeSheet, sheets);
  const visible = filled.filter(({ isHidden }) => !isHidden);
  // A score of 1 for names that repeat is too weak a reason to pass over an earlier tab.
  const rank = ({ isNetwork, score }: Judged) => 100 * Number(isNetwork) + Math.floor(score / 2);
  const judged = (visible.length ? visible : filled)
    .filter((each) => each !== wished)
    .map(judge)
    .sort((a, b) => rank(b) - rank(a));
  const edges = sheet === undefined ? judged[0] : judge(sheetCalled(sheet, sheets));
  if (!edges) throw new ReadError('The workbook has no sheet of edges beside that of the nodes.');
  const others = judged.filter((each) => each.sheet !== edges.sheet);
  const names = new Set(others.length ? edges.sheet.text.slice(0, HEAD).split(/[\t\n]/) : []);
  const nodes =
    nodeSheet === undefined ? others.find((each) => describes(each, edges, names))?.sheet : wished;
  const rivals = others.filter(
    (each) =>
      sheet === undefined &&
      each.sheet !== nodes &&
      each.isNetwork &&
      (each.score >= NAMES_ENDS || edges.score < NAMES_ENDS),
  );
  return { edges: edges.sheet, nodes, rivals: rivals.map((each) => each.sheet) };
}

/** The sheet of a workbook that was given as a node table. */
export function chooseNodeSheet(sheets: Sheet[], { nodeSheet }: Wishes): Sheet {
  if (nodeSheet !== undefined && nodeSheet !== null) return sheetCalled(nodeSheet, sheets);
  const { edges, nodes } = chooseSheets(sheets);
  return nodes ?? edges;
}

/** The chosen sheets as text files, the network's first. `isGuess` adds a note of the sheets that are left out. */
export function filesOf(
  name: string,
  sheets: Sheet[],
  { edges, nodes, rivals }: SheetChoice,
  isGuess: boolean,
): NamedFile[] {
  const filled = sheets.filter(isFilled);
  const nameOf = (sheet: Sheet) =>
    filled.length < 2 ? name : name ? `${sheet.name} in ${name}` : sheet.name;
  const skipped = filled.filter((sheet) => sheet !== edges && sheet !== nodes);
  const advice = rivals.length ? ' Another may hold the network: name the sheet to read it.' : '';
  const notes =
    isGuess && skipped.length
      ? [`Read the sheet ${quote(edges.name)}, and skipped ${listOf(skipped)}.${advice}`]
      : [];
  const main = { name: nameOf(edges), bytes: edges.text, notes: [...notes, ...edges.warnings] };
  return nodes
    ? [main, { name: nameOf(nodes), bytes: nodes.text, notes: nodes.warnings, isNodeTable: true }]
    : [main];
}
