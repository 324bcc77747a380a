import type { Column, Reader } from '../../diagram/columns/attributes.js';
import type { Cluster } from '../../diagram/scene/flat-scene.js';

export const TABLE_NAMES = ['nodes', 'edges', 'clusters', 'regions'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface TableColumn extends Column {
  /** Missing for a metric that is yet to be worked out. */
  read?: Reader;
  /** A display can colour or filter by its name. */
  isMappable?: boolean;
  /** What its figures cover, if that is not the whole network. */
  covers?: string;
  /** It stands after the attributes. */
  isLast?: boolean;
  /** Its numbers were worked out here, so nobody would search for one. */
  isDerived?: boolean;
}

export interface Table {
  columns: TableColumn[];
  /** For every row, 1 if the display hides it. */
  hidden: Uint8Array;
  /** By row, in the table of clusters. */
  clusters?: Cluster[];
  /** By row, in the table of regions. */
  regions?: number[];
}

/** A column of numbers that were worked out for its table. */
export const figureColumn = (
  name: string,
  title: string,
  explanation: string,
  read: Reader,
): TableColumn => ({ name, title, explanation, read, isNumeric: true, isDerived: true });
