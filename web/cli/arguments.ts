// The command line, checked and turned into the library's own options.
import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { LINK_STYLES } from '../diagram/model/automatic.js';
import type { LinkStyle } from '../diagram/types.js';
import type { SvgOptions } from '../export/figure/options.js';
import { SIZE_NAMES } from '../export/figure/sizes.js';
import { TABLE_NAMES, type TableName } from '../export/tables/table-types.js';
import { PROJECTIONS, TABLE_SHAPES, type Columns, type ReadOptions } from '../formats/options.js';
import { messageOf } from '../message.js';
import { SETTING_ROWS } from '../state/settings/display.js';
import type { Display, Setting } from '../state/settings/settings.js';
import { parseCondition, type Condition } from './conditions.js';
import { UsageError } from './messages.js';

export const STANDARD_STREAM = '-';
const FORMATS = ['svg', 'html', 'json', 'graphml', 'gexf', 'gml', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

export interface Command {
  inputs: string[];
  nodeTable?: string;
  output: string;
  format: Format;
  title?: string;
  reading: Pick<
    ReadOptions,
    'directed' | 'encoding' | 'shape' | 'projection' | 'separator' | 'sheet' | 'nodeSheet' | 'network'
  > & {
    columns: Columns;
  };
  layout: { isAfresh: boolean; makesClusters: boolean; seed?: number; links?: LinkStyle };
  /** Only the fields that were given, so that a document keeps its others. */
  display: Partial<Display>;
  /** These become filters once the network is known. */
  conditions: Condition[];
  /** No metric may be an estimate. */
  isExact: boolean;
  table: { name?: TableName; includesHidden: boolean; isRaw: boolean };
  svg: Omit<SvgOptions, 'display'>;
}

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;
const OPTIONS = {
  output: { ...text, short: 'o' },
  format: { ...text, short: 'f' },
  width: text,
  height: text,
  theme: text,
  size: text,
  'no-legend': flag,
  table: text,
  'include-hidden': flag,
  raw: flag,
  nodes: text,
  sheet: text,
  'node-sheet': text,
  'no-node-sheet': flag,
  source: text,
  target: text,
  weight: text,
  label: text,
  'no-weight': flag,
  'no-label': flag,
  header: flag,
  'no-header': flag,
  decimal: text,
  shape: text,
  projection: text,
  separator: text,
  'no-separator': flag,
  directed: flag,
  undirected: flag,
  encoding: text,
  keywords: flag,
  afresh: flag,
  'no-clusters': flag,
  seed: text,
  links: text,
  exact: flag,
  filter: { ...text, multiple: true },
  from: text,
  to: text,
  'time-by': text,
  'no-filter': flag,
  help: { ...flag, short: 'h' },
  version: { ...flag, short: 'v' },
} as const;

type Name = keyof typeof OPTIONS;

/** Those of the display's settings. */
const SETTING_OPTIONS = Object.fromEntries(
  SETTING_ROWS.flatMap(([, { flag: own, initial }]) => [
    ...(own ? [[own.name, own.argument ? { ...text, multiple: Array.isArray(initial) } : flag]] : []),
    ...(own?.off ? [[own.off, flag]] : []),
  ]),
) as object;

function parse(args: string[]) {
  // parseArgs would take a negative number for an option.
  const joined = args.join('\0').replace(/(--(?:min-weight|seed|from|to))\0(?=-[\d.])/g, '$1=');
  try {
    return parseArgs({
      args: joined ? joined.split('\0') : [],
      options: { ...SETTING_OPTIONS, ...OPTIONS },
      allowPositionals: true,
    });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0].replace(/\.$/, '')}.`);
  }
}

const given = <T extends object>(fields: T): Partial<T> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;

function formatOf(output: string, isTable: boolean): Format {
  if (output === STANDARD_STREAM) return isTable ? 'csv' : 'svg';
  const ending = extname(output).slice(1).toLowerCase();
  const format = FORMATS.find((each) => each === ({ htm: 'html', chordlink: 'json' }[ending] ?? ending));
  if (format) return format;
  throw new UsageError(
    `The name "${output}" gives no format. End it in .svg, .html, .json, .graphml, .gexf, .gml or .csv, or use --format.`,
  );
}

export function parseCommand(args: string[]): Command | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help || values.version) return values.help ? 'help' : 'version';

  const number = (name: Name): number | undefined => {
    const value = values[name] === undefined ? undefined : Number(String(values[name]).trim() || NaN);
    if (value === undefined || Number.isFinite(value)) return value;
    throw new UsageError(`--${name} takes a number, not "${values[name]}".`);
  };
  const oneOf = <T extends string>(name: Name, choices: readonly T[]): T | undefined => {
    const choice = choices.find((each) => each === values[name]);
    if (choice !== undefined || values[name] === undefined) return choice;
    throw new UsageError(`--${name} takes ${choices.join(' or ')}, not "${values[name]}".`);
  };
  /** The value of the first, unless the second is given in its place. */
  const unless = <N extends Name, T>(name: N, opposite: Name, otherwise: T): (typeof values)[N] | T => {
    if (values[opposite] === undefined) return values[name];
    if (values[name] === undefined) return otherwise;
    throw new UsageError(`--${name} and --${opposite} contradict each other.`);
  };

  const settingOf = ({ flag: own, initial, check, choices }: Setting): unknown => {
    if (!own) return undefined;
    const [name, off] = [own.name, own.off] as Name[];
    if (choices) return oneOf(name, choices);
    if (check(0) !== undefined) return number(name);
    return off ? unless(name, off, initial) : values[name];
  };

  const { output = STANDARD_STREAM, source, target, encoding, from, to } = values;
  const table = oneOf('table', TABLE_NAMES);
  const format = oneOf('format', FORMATS) ?? formatOf(output, table !== undefined);
  if (format === 'csv' && !table) throw new UsageError('For CSV, add --table with nodes, edges or clusters.');
  const ofTables = (['table', 'include-hidden', 'raw'] as const).find((name) => values[name]);
  if (format !== 'csv' && ofTables)
    throw new UsageError(`--${ofTables} is for CSV, but the output is ${format.toUpperCase()}.`);
  const time = given({ by: values['time-by'], from, to });
  if (time.by !== undefined && (from ?? to) === undefined)
    throw new UsageError('--time-by needs --from or --to.');
  return {
    inputs: positionals,
    nodeTable: values.nodes,
    output,
    format,
    title: (values as { title?: string }).title,
    reading: {
      ...(values.keywords && { network: 'keywords' as const }),
      ...given({ directed: unless('directed', 'undirected', false), encoding }),
      ...given({ sheet: values.sheet, nodeSheet: unless('node-sheet', 'no-node-sheet', null) }),
      ...given({
        shape: oneOf('shape', TABLE_SHAPES),
        projection: oneOf('projection', PROJECTIONS),
        separator: unless('separator', 'no-separator', null),
      }),
      columns: given({
        source,
        target,
        weight: unless('weight', 'no-weight', null),
        label: unless('label', 'no-label', null),
        header: unless('header', 'no-header', false),
        decimal: oneOf('decimal', ['.', ',']),
      }),
    },
    layout: {
      isAfresh: Boolean(values.afresh),
      makesClusters: !values['no-clusters'],
      seed: number('seed'),
      links: oneOf('links', LINK_STYLES),
    },
    display: given({
      ...Object.fromEntries(SETTING_ROWS.map(([name, setting]) => [name, settingOf(setting)])),
      filters: values.filter || values['no-filter'] ? [] : undefined,
      time: (from ?? to) === undefined ? (values['no-filter'] ? null : undefined) : time,
    }),
    conditions: (values.filter ?? []).map(parseCondition),
    isExact: Boolean(values.exact),
    table: { name: table, includesHidden: Boolean(values['include-hidden']), isRaw: Boolean(values.raw) },
    svg: {
      size: oneOf('size', SIZE_NAMES),
      legend: !values['no-legend'],
      width: number('width'),
      height: number('height'),
      theme: oneOf('theme', ['light', 'dark']),
    },
  };
}
