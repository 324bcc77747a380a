// What the library does not tell of a sheet: its extent before it is read, its merged cells, and the cells that it leaves empty.
import { stepCounter, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { checkLimit } from '../shared/limits.js';
import { damaged } from './unzip.js';

/** Counted from 0. */
export type Address = [row: number, column: number];

export interface Survey {
  /** With an address on each cell, which the standard does not demand but the library does. */
  xml: string;
  /** The cells from A1 to the last row and column that hold a value. */
  area: number;
  merged: [Address, Address][];
  hasHiddenRows: boolean;
  /** The first cell that holds an error such as #N/A. */
  error?: string;
  /** The first formula whose result was not saved. */
  uncomputed?: string;
}

const MAX_ROW = 1_048_576;
const TAG = /<(?:\w+:)?(row|c|mergeCell)(?=[\s/>])([^<]*)/g;
const REFERENCE = /[\s:]r\s*=\s*["']([^"']*)/;
const UNCOMPUTED =
  /<(?:\w+:)?f\b[^<]*(?:<\/(?:\w+:)?f>\s*)?(?:<(?:\w+:)?v\s*(?:\/>|><\/(?:\w+:)?v>)\s*)?<\/(?:\w+:)?c>/y;

function addressOf(reference: string): Address {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,10})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  return [Number(row) - 1, [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export function* surveySheet(xml: string): Task<Survey> {
  const survey: Survey = { xml, area: 0, merged: [], hasHiddenRows: false };
  const pieces: string[] = [];
  let [copied, row, column, height, width] = [0, -1, -1, 0, 0];
  const due = stepCounter();
  for (const { 0: tag, 1: name, 2: rest, index } of xml.matchAll(TAG)) {
    if (due()) yield;
    const stated = REFERENCE.exec(rest)?.[1];
    if (name === 'mergeCell') {
      const [, from, to] = /ref=["'](\w+):(\w+)/.exec(rest) ?? [];
      if (from) survey.merged.push([addressOf(from), addressOf(to)]);
    } else if (name === 'row') {
      [row, column] = [stated ? Number(stated) - 1 : row + 1, -1];
      survey.hasHiddenRows ||= /hidden=["'][1t]/.test(rest);
    } else {
      const [ownRow, ownColumn] = stated ? addressOf(stated) : [row, column + 1];
      [row, column] = [Math.max(row, ownRow), ownColumn];
      const reference = stated ?? `${lettersOf(column)}${row + 1}`;
      const end = index + tag.length;
      if (stated === undefined)
        pieces.push(xml.slice(copied, (copied = end - rest.length)), ` r="${reference}"`);
      if (!rest.trimEnd().endsWith('/>'))
        [height, width] = [Math.max(height, row + 1), Math.max(width, column + 1)];
      if (/\st=["']e["']/.test(rest)) survey.error ??= reference;
      UNCOMPUTED.lastIndex = end;
      if (!/\st=["']str["']/.test(rest) && UNCOMPUTED.test(xml)) survey.uncomputed ??= reference;
    }
    if (!(row < MAX_ROW))
      throw new ReadError(
        `A sheet has more than ${MAX_ROW.toLocaleString('en')} rows, which is Excel's limit.`,
      );
    checkLimit('cells in its sheets', (survey.area = height * width));
  }
  return { ...survey, xml: pieces.join('') + xml.slice(copied) };
}
