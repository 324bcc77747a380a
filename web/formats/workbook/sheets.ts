import { strFromU8, strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { inSlices, waitFor, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit, checkSize } from '../shared/limits.js';
import { surveySheet, type Survey } from './survey.js';
import { numberText, sheetText } from './text.js';
import { damaged, unzipWorkbook } from './unzip.js';

/** Plain data. */
export interface Sheet {
  name: string;
  /** Tab-separated, and blank for an empty sheet. */
  text: string;
  isHidden: boolean;
  warnings: string[];
}

const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';

const tagsIn = (xml: string, name: string) => xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<]*`, 'g')) ?? [];
const attributeOf = (tag: string, name: string) =>
  new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';

/** The worksheets of an .xlsx file, in the order of their tabs. */
export const readSheets = (bytes: Uint8Array, { options: { signal } }: Job): Promise<Sheet[]> =>
  inSlices(sheetsIn(bytes), { signal });

/** `readSheets` as a task. */
export function* sheetsIn(bytes: Uint8Array): Task<Sheet[]> {
  const parts = yield* unzipWorkbook(bytes);
  const textOf = (path: string) => strFromU8(parts.get(path) ?? new Uint8Array());
  const tabs = tabsOf(textOf(WORKBOOK), textOf(RELATIONS));
  const surveys: Survey[] = [];
  let area = 0;
  for (const { path } of tabs) {
    const xml = textOf(path);
    const survey = yield* surveySheet(xml);
    checkLimit('cells in its sheets', (area += survey.area));
    if (survey.xml !== xml) parts.set(path, strToU8(survey.xml));
    surveys.push({ ...survey, xml: '' });
  }
  // The library knows only the spelling "1", and LibreOffice writes the other.
  parts.set(WORKBOOK, strToU8(textOf(WORKBOOK).replace(/date1904=["']true["']/, 'date1904="1"')));
  const read = yield* cellsOf(
    parts,
    tabs.map(({ number }) => number),
  );
  const sheets: Sheet[] = [];
  let size = 0;
  for (const [at, { sheet: name, data }] of read.entries()) {
    const text = yield* sheetText(data, surveys[at]);
    checkSize((size += text.length));
    sheets.push({ name, text, isHidden: tabs[at].isHidden, warnings: warningsOf(name, surveys[at]) });
  }
  return sheets;
}

/** The tabs that are worksheets, and not charts. */
function tabsOf(workbook: string, relations: string) {
  const paths = new Map<string, string>();
  for (const tag of tagsIn(relations, 'Relationship')) {
    const target = attributeOf(tag, 'Target');
    if (attributeOf(tag, 'Type').endsWith('/worksheet'))
      paths.set(attributeOf(tag, 'Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  }
  const tabs = tagsIn(workbook, 'sheet').flatMap((tag, at) => {
    const path = paths.get(attributeOf(tag, 'id'));
    return path ? [{ path, number: at + 1, isHidden: /hidden/i.test(attributeOf(tag, 'state')) }] : [];
  });
  if (!tabs.length || new Set(tabs.map(({ path }) => path)).size < tabs.length) throw damaged();
  return tabs;
}

function* cellsOf(parts: Map<string, Uint8Array>, sheets: number[]) {
  // Stored without compression, so that the library starts no worker to unzip it.
  const archive = zipSync(Object.fromEntries(parts), { level: 0 });
  const options = { sheets, parseNumber: numberText };
  try {
    return yield* waitFor(readExcelFile(archive.buffer as ArrayBuffer, options));
  } catch (error) {
    const cause =
      error instanceof Error && error.name === 'InvalidSpreadsheetError' && error.message.slice(0, 100);
    throw cause ? new ReadError(`The Excel workbook is damaged: ${cause}`) : damaged();
  }
}

function warningsOf(name: string, { error, uncomputed, hasHiddenRows }: Survey): string[] {
  const sheet = `the sheet ${quote(name)}`;
  return [
    error && `Read cells that hold an error as empty (the first is ${error} of ${sheet}).`,
    uncomputed &&
      `Read formulas with no saved result as empty (the first is ${uncomputed} of ${sheet}). Open the workbook in Excel and save it.`,
    hasHiddenRows && `Also read the rows that are hidden or filtered out in ${sheet}.`,
  ].filter((warning) => typeof warning === 'string');
}
