// What a ledger's figures should be, by a plain count of its rows. It shares no code with the product.
import { timeOf } from '../../support/ledger.mjs';

export const total = (rows) => rows.reduce((sum, { cents }) => sum + cents, 0);
export const endsOf = (rows) => new Set(rows.flatMap(({ payer, payee }) => [payer, payee]));
export const monthOf = (day) => {
  const date = new Date(timeOf(day));
  return 12 * (date.getUTCFullYear() - 2021) + date.getUTCMonth();
};

export function merged(rows, merges) {
  for (const [into, from] of merges) {
    const heir = (id) => (id === from ? into : id);
    rows = rows.map((row) => ({ ...row, payer: heir(row.payer), payee: heir(row.payee) }));
    rows = rows.filter(({ payer, payee }) => payer !== payee);
  }
  return rows;
}

/** `asked` has any of `months` (first and last), `least`, `kind`, `sectors` and `leastTotal`. */
export function passing(rows, { months, least = 0, kind, sectors, leastTotal = 0 }, sectorOf) {
  const left = rows.filter(
    (row) =>
      (!months || (monthOf(row.day) >= months[0] && monthOf(row.day) <= months[1])) &&
      row.cents >= 100 * least &&
      (!kind || row.kind === kind) &&
      (!sectors || [row.payer, row.payee].every((id) => sectors.includes(sectorOf(id)))),
  );
  return left.filter((row) => total(alike(left, row)) >= 100 * leastTotal);
}

export const alike = (rows, { payer, payee }) =>
  rows.filter((row) => row.payer === payer && row.payee === payee);

function chained(rows, start, steps, days, [from, to, sign]) {
  const follows = (row, last) =>
    row[from] === last[to] &&
    (days === undefined || (sign * (row.day - last.day) >= 0 && sign * (row.day - last.day) <= days));
  let taken = rows.filter((row) => row[from] === start);
  for (let step = 1; step < steps; step++) {
    const before = taken;
    taken = rows.filter((row) => before.some((last) => last === row || follows(row, last)));
  }
  return taken;
}

/** The rows of a focus on one node. */
export function focused(rows, { nodes: [start], steps, way, days }) {
  if (way || days !== undefined) {
    const onward = way === 'back' ? [] : chained(rows, start, steps, days, ['payer', 'payee', 1]);
    const back = way === 'onward' ? [] : chained(rows, start, steps, days, ['payee', 'payer', -1]);
    return rows.filter((row) => onward.includes(row) || back.includes(row));
  }
  let inside = new Set([start]);
  for (let step = 0; step < steps; step++) {
    const before = inside;
    inside = endsOf(rows.filter(({ payer, payee }) => before.has(payer) || before.has(payee)));
  }
  return rows.filter(({ payer, payee }) => inside.has(payer) && inside.has(payee));
}

/** Among some nodes, out of them and into them. */
export function round(rows, ids) {
  const sum = (isPayer, isPayee) =>
    total(
      rows.filter(({ payer, payee }) => ids.includes(payer) === isPayer && ids.includes(payee) === isPayee),
    );
  return { inside: sum(true, true), out: sum(true, false), in: sum(false, true) };
}

/** The fewest steps from one node to another in the order of time, or Infinity. */
export function fewestSteps(rows, from, to, days) {
  for (let steps = 1, size = -1; ; steps++) {
    const taken = chained(rows, from, steps, days, ['payer', 'payee', 1]);
    if (taken.some(({ payee }) => payee === to)) return steps;
    if (taken.length === size) return Infinity;
    size = taken.length;
  }
}
