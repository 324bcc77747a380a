/** A column's name in the header, in any case, or its index from 0. */
export type Column = string | number;

/** How to read an edge list. Whatever is left out is guessed. */
export interface Columns {
  source?: Column;
  target?: Column;
  /** `null` for none. */
  weight?: Column | null;
  /** `null` for none. */
  label?: Column | null;
  /** Whether the first row names the columns. */
  header?: boolean;
  /** The decimal mark. The other one is then taken to group thousands. */
  decimal?: '.' | ',';
}

export interface NamedFile {
  name: string;
  /** Pasted text may be given as it is. */
  bytes: Uint8Array | string;
  /** For a workbook's sheet: the warnings that came with its text. */
  notes?: string[];
  isNodeTable?: boolean;
}
/** How a table holds its network. In the two-mode shapes, sources and targets are different kinds of node. */
export const TABLE_SHAPES = [
  'edge-list',
  'adjacency-list',
  'matrix',
  'two-mode-list',
  'two-mode-matrix',
] as const;
export type TableShape = (typeof TABLE_SHAPES)[number];

/** The kind of node to keep, linked by what they share. A matrix's rows are its sources. `none` keeps both kinds. */
export const PROJECTIONS = ['none', 'source', 'target'] as const;
export type Projection = (typeof PROJECTIONS)[number];

export interface ReadOptions {
  /** The file's name, for messages. The format is recognised by content, but a name in `.sif` settles that one. */
  name?: string;
  /** A table with a row for each node, whose columns become labels, positions and attributes. */
  nodeTable?: Uint8Array | string;
  columns?: Columns;
  /** The sheet of a workbook that holds the network: its name, or its index from 0. Guessed if left out. */
  sheet?: string | number;
  /** The sheet that is the node table, or `null` for none. */
  nodeSheet?: string | number | null;
  /** What the nodes of a bibliography are. Authors by default. */
  network?: 'authors' | 'keywords';
  /** Guessed if left out, unless `columns` names an edge list's columns. */
  shape?: TableShape;
  projection?: Projection;
  /** What parts several names in one cell. `null` for nothing. */
  separator?: string | null;
  /** Overrides what the file says. */
  directed?: boolean;
  /** A `TextDecoder` label such as `windows-1251`, for a file with no byte-order mark. */
  encoding?: string;
  signal?: AbortSignal;
  onProgress?(share: number): void;
}
