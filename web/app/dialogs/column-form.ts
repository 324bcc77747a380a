import { h } from '../../ui/dom.js';
import { checkbox, dropdown, field } from '../../ui/widgets.js';
import type { FileOptions, TablePreview } from '../../formats/files.js';
import type { Projection, TableShape } from '../../formats/options.js';

const ROLES = { source: 'Source', target: 'Target', weight: 'Weight', label: 'Edge label' };
const MAX_COLUMNS_SHOWN = 40;

const SHAPES: [TableShape, string][] = [
  ['edge-list', 'Edge list'],
  ['adjacency-list', 'Adjacency list'],
  ['matrix', 'Matrix'],
  ['two-mode-list', 'List of two kinds of node'],
  ['two-mode-matrix', 'Matrix of two kinds of node'],
];
const MEANINGS: Record<TableShape, string> = {
  'edge-list': 'Each row links a source to a target.',
  'adjacency-list': 'Each row links its first name to all the others.',
  matrix: 'Each cell links its row to its column.',
  'two-mode-list': 'Each row ties two kinds of thing, such as a person and an event.',
  'two-mode-matrix': 'The rows are one kind of thing, and the columns another.',
};
const SEPARATORS: [string, string][] = [
  ['', 'One name'],
  [';', 'Several, parted by ;'],
  [',', 'Several, parted by ,'],
  ['|', 'Several, parted by |'],
  ['/', 'Several, parted by /'],
  [' and ', 'Several, parted by “and”'],
  [' ', 'Several, parted by spaces'],
  ['\n', 'Several, one a line'],
];
const DECIMAL_MARKS: [string, string][] = [
  ['.', 'Point: 1,234.5'],
  [',', 'Comma: 1.234,5'],
];
const ENCODINGS: [string, string][] = [
  ['', 'Automatic'],
  ['utf-8', 'UTF-8'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['macintosh', 'Western (Mac Roman)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['iso-8859-2', 'Central European (ISO 8859-2)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['koi8-r', 'Cyrillic (KOI8-R)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['gb18030', 'Chinese, simplified (GB 18030)'],
  ['big5', 'Chinese, traditional (Big5)'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['euc-kr', 'Korean (EUC-KR)'],
];

type Role = keyof typeof ROLES;
const roles = Object.keys(ROLES) as Role[];

const shortened = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
const nameOf = ({ names }: TablePreview, column: number): string => shortened(names[column]) || 'Row number';

/** Whether the columns have roles to choose. */
export const hasRoles = ({ shape }: TablePreview): boolean =>
  shape === 'edge-list' || shape === 'two-mode-list';

/** The first rows, with each column's role above it. */
export function previewTable(preview: TablePreview): HTMLElement {
  const isList = hasRoles(preview);
  const roleOf = (column: number): Role | undefined =>
    roles.find((role) => isList && preview.columns[role] === column);
  const namesRows = preview.hasRowNames ?? !isList;
  const isChosen = (column: number): boolean => Boolean(roleOf(column)) || (namesRows && column === 0);
  const shown = [...preview.names.keys()].filter((column) => column < MAX_COLUMNS_SHOWN || roleOf(column));
  const head = shown.map((column) => {
    const role = roleOf(column);
    const name = shortened(preview.names[column]);
    if (!isList) return h(name ? 'th' : 'td', { scope: name ? 'col' : undefined, class: 'chosen' }, name);
    const tag = h('small', {}, role ? ROLES[role] : 'Attribute');
    return h('th', { scope: 'col', class: role && 'chosen' }, tag, nameOf(preview, column));
  });
  const rows = preview.rows.map((cells) =>
    h(
      'tr',
      {},
      ...shown.map((column) => h('td', { class: isChosen(column) && 'chosen' }, shortened(cells[column]))),
    ),
  );
  const table = h('table', {}, h('thead', {}, h('tr', {}, ...head)), h('tbody', {}, ...rows));
  return h('div', { class: 'rows', tabindex: 0, role: 'group', 'aria-label': 'The first rows' }, table);
}

/** A column has one role. An end that loses its column takes the one that is given up, and anything else none. */
function withRole(
  columns: TablePreview['columns'],
  role: Role,
  column: number | null,
): TablePreview['columns'] {
  const loser = roles.find((other) => other !== role && column !== null && columns[other] === column);
  const isEnd = (each?: Role): boolean => each === 'source' || each === 'target';
  const swap =
    loser && (isEnd(role) || !isEnd(loser)) ? { [loser]: isEnd(loser) ? columns[role] : null } : {};
  return { ...columns, ...swap, [role]: column };
}

function projectionField(
  { shape, kinds, projection }: TablePreview,
  change: (changes: FileOptions) => void,
): HTMLElement {
  const [source, target] =
    shape === 'two-mode-matrix' && kinds[0] === 'row'
      ? ['Rows', 'Columns']
      : kinds.map((kind) => `“${shortened(kind)}”`);
  const choices: [Projection, string][] = [
    ['none', 'None: both kinds of node'],
    ['source', `${source}, linked by what they share`],
    ['target', `${target}, linked by what they share`],
  ];
  return field(
    'Projection',
    dropdown(choices, projection ?? 'none', (kept) => change({ projection: kept as Projection })),
  );
}

/** The shape that the table is taken to have. Another shape starts from its own guesses. */
export function shapeForm(
  preview: TablePreview,
  options: FileOptions,
  change: (changes: FileOptions) => void,
): HTMLElement {
  const decimal = options.columns?.decimal;
  const fresh = {
    columns: decimal && { decimal },
    projection: undefined,
    separator: undefined,
    directed: undefined,
  };
  const shapes = dropdown(SHAPES, preview.shape, (shape) => change({ ...fresh, shape: shape as TableShape }));
  return h(
    'div',
    { class: 'pairs shape' },
    field('Shape', shapes),
    h('p', { class: 'muted' }, MEANINGS[preview.shape]),
  );
}

/** The controls for how a table is read. */
export function columnForm(
  preview: TablePreview,
  options: FileOptions,
  isText: boolean,
  isDirected: boolean,
  change: (changes: FileOptions) => void,
): HTMLElement {
  const { columns, projection, separator } = preview;
  const isList = hasRoles(preview);
  const named = preview.names.map((_, column): [string, string] => [String(column), nameOf(preview, column)]);
  const roleFields = roles.map((role) => {
    const choices =
      role === 'weight' || role === 'label' ? [['', 'None'] as [string, string], ...named] : named;
    const choose = (value: string): void =>
      change({ columns: withRole(columns, role, value ? Number(value) : null) });
    return field(ROLES[role], dropdown(choices, String(columns[role] ?? ''), choose));
  });
  const chooseMark = (mark: string): void =>
    change({ columns: { ...(isList ? columns : options.columns), decimal: mark === ',' ? ',' : '.' } });
  const encodings = dropdown(ENCODINGS, options.encoding ?? '', (label) =>
    change({ encoding: label || undefined }),
  );
  encodings.disabled = isText;
  return h(
    'div',
    { class: 'pairs' },
    ...(isList ? roleFields : []),
    projection && projectionField(preview, change),
    isList &&
      field(
        'In a cell',
        dropdown(SEPARATORS, separator ?? '', (mark) => change({ separator: mark || null })),
      ),
    preview.shape !== 'adjacency-list' &&
      field('Decimal mark', dropdown(DECIMAL_MARKS, preview.decimal, chooseMark)),
    field('Encoding', encodings),
    (projection ?? 'none') === 'none' &&
      checkbox(
        preview.shape.endsWith('matrix') ? 'Directed, from row to column' : 'Directed, from source to target',
        isDirected,
        (directed) => change({ directed }),
      ),
    checkbox('The first row names the columns', columns.header, (header) =>
      change({ columns: { ...options.columns, header } }),
    ),
  );
}
