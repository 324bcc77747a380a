import { h } from '../../ui/dom.js';
import { dropdown, field } from '../../ui/widgets.js';
import { chooseSheets, isFilled, type SheetChoice } from '../../formats/workbook/choose.js';
import type { Sheet } from '../../formats/workbook/sheets.js';
import { Dialog, note } from './dialog.js';

const ROWS_SHOWN = 5;
const COLUMNS_SHOWN = 8;

const rowsOf = ({ text }: Sheet): string[][] =>
  text
    .slice(0, 65_536)
    .split('\n')
    .filter(Boolean)
    .slice(0, ROWS_SHOWN)
    .map((line) => line.split('\t', COLUMNS_SHOWN));

function firstRows(sheet: Sheet): HTMLElement {
  const rows = rowsOf(sheet).map((cells) => h('tr', {}, ...cells.map((cell) => h('td', {}, cell))));
  const properties = {
    class: 'rows',
    tabindex: 0,
    role: 'group',
    'aria-label': `First rows of ${sheet.name}`,
  };
  return h('div', properties, h('table', {}, h('tbody', {}, ...rows)));
}

/** Asks which sheets of a workbook to open. Gives nothing if the user declines. */
export async function askForSheets(
  name: string,
  sheets: Sheet[],
  guess: SheetChoice,
): Promise<SheetChoice | undefined> {
  const dialog = new Dialog(`Sheets of ${name}`, { isWide: true });
  let choice = guess;
  let isAccepted = false;
  const placeOf = (sheet?: Sheet): string => (sheet ? String(sheets.indexOf(sheet)) : '');
  const entriesBut = (taken?: Sheet): [string, string][] =>
    sheets
      .filter((sheet) => isFilled(sheet) && sheet !== taken)
      .map((sheet) => [placeOf(sheet), sheet.isHidden ? `${sheet.name} (hidden)` : sheet.name]);
  function fill(): void {
    const edges = dropdown(entriesBut(), placeOf(choice.edges), (place) => {
      choice = chooseSheets(sheets, { sheet: Number(place) });
      fill();
    });
    const nodes = dropdown([['', 'None'], ...entriesBut(choice.edges)], placeOf(choice.nodes), (place) => {
      choice = { ...choice, nodes: place ? sheets[Number(place)] : undefined };
    });
    dialog.fill(
      note('More than one sheet could hold the network.'),
      h('div', { class: 'pairs' }, field('Network', edges), field('Node table', nodes)),
      firstRows(choice.edges),
    );
  }
  const open = (): void => {
    isAccepted = true;
    dialog.close();
  };
  fill();
  dialog.offer({ Open: open }).focus();
  await dialog.closed;
  return isAccepted ? choice : undefined;
}
