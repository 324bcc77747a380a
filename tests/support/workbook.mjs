// Writes small .xlsx files, so that tests need no binary fixtures.
import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** Text, a number, `null`, or `{ xml }` with all that follows the cell's address. Style 1 is a date. @param {any} cell */
function cellXml(cell) {
  if (typeof cell === 'number') return `><v>${cell}</v>`;
  return cell.xml ?? ` t="inlineStr"><is><t>${cell}</t></is>`;
}

/** @param {any[][]} rows */
function rowsXml(rows) {
  const lines = rows.map((cells, row) => {
    const filled = cells.map((cell, column) =>
      cell === null ? '' : `<c r="${String.fromCharCode(65 + column)}${row + 1}"${cellXml(cell)}</c>`,
    );
    return `<row r="${row + 1}">${filled.join('')}</row>`;
  });
  return `<sheetData>${lines.join('')}</sheetData>`;
}

/** @param {Record<string, any[][] | string>} sheets Each sheet's rows, or its XML. */
export function workbook(sheets, { hidden = '', settings = '' } = {}) {
  const names = Object.keys(sheets);
  const tabs = names.map(
    (name, at) =>
      `<sheet name="${name}" sheetId="${at + 1}"${name === hidden ? ' state="hidden"' : ''} r:id="s${at}"/>`,
  );
  const relations = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="${RELATION}/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const parts = [
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${RELATION}"><workbookPr ${settings}/><sheets>${tabs.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${relations.join('')}</Relationships>`],
    ['xl/styles.xml', '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'],
    ...Object.values(sheets).map((rows, at) => [
      `xl/worksheets/${at}.xml`,
      `<worksheet>${typeof rows === 'string' ? rows : rowsXml(rows)}</worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])));
}
