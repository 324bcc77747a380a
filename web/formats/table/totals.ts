// Rows and columns of totals, which would otherwise be a matrix's greatest hubs.
import type { Grid } from './grid.js';
import { simplify } from './names.js';

const TOTAL =
  /^(?:grand|row|col|column|sub)?(?:totals?|totale|totaal|totalgeneral|sums?|summe|somme|suma|gesamt|gesamtergebnis|insgesamt|итого|всего|合计|合計|总计|σ)(?:in|out|from|to|sent|received|exports|imports)?$/;
/** These may as well name a node, so the numbers must add up too. */
const PERHAPS_TOTAL = /^(?:|all|overall|world|margin|(?:in|out)?degree)$|total/;

type Axis = 'row' | 'column';

function addsUp({ entries }: Grid, axis: Axis, index: number): boolean {
  const sums = new Map<number, { parts: number; total: number }>();
  for (const entry of entries) {
    const across = axis === 'row' ? entry.column : entry.row;
    const sum = sums.get(across) ?? { parts: 0, total: 0 };
    sum[entry[axis] === index ? 'total' : 'parts'] += entry.value;
    sums.set(across, sum);
  }
  const stated = [...sums.values()].filter(({ total }) => total);
  // The corner of the totals may be left empty, and published figures are rounded.
  const agree = stated.every(({ parts, total }) => Math.abs(parts - total) <= 0.005 * Math.abs(total));
  return agree && stated.length > 1 && stated.length >= sums.size - 1;
}

function totalsOn(grid: Grid, axis: Axis): Set<number> {
  const [names, others] = (axis === 'row' ? [grid.side, grid.top] : [grid.top, grid.side]).map((each) =>
    each.map(simplify),
  );
  const last = names.length - 1;
  // A stranger after the names of a square matrix.
  const isExtra =
    last > 1 &&
    names[last] !== others[last] &&
    names.slice(0, last).every((name, at) => name === others[at]) &&
    !/^\d+$/.test(names[last]);
  const isTotal = (at: number) =>
    TOTAL.test(names[at]) ||
    ((at === 0 || at === last) &&
      (PERHAPS_TOTAL.test(names[at]) || (isExtra && at === last)) &&
      addsUp(grid, axis, at));
  return new Set([...names.keys()].filter(isTotal));
}

export function withoutTotals(grid: Grid, warn: (sentence: string) => void = () => {}): Grid {
  const [rows, columns] = [totalsOn(grid, 'row'), totalsOn(grid, 'column')];
  if (!rows.size && !columns.size) return grid;
  const keep = (names: string[], totals: Set<number>, axis: Axis) => {
    const kept: string[] = [];
    for (const at of totals)
      warn(`Skipped the ${axis} of totals${names[at] && ` named "${names[at].slice(0, 40)}"`}`);
    return { kept, places: names.map((name, at) => (totals.has(at) ? -1 : kept.push(name) - 1)) };
  };
  const [side, top] = [keep(grid.side, rows, 'row'), keep(grid.top, columns, 'column')];
  const entries = grid.entries
    .filter(({ row, column }) => !rows.has(row) && !columns.has(column))
    .map(({ row, column, value }) => ({ row: side.places[row], column: top.places[column], value }));
  return { ...grid, side: side.kept, top: top.kept, entries };
}
