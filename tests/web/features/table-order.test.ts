import { expect, test } from 'vitest';
import { Sorter } from '../../../web/features/table/order.js';

test.each([50, 30_000])(
  '%i texts sort in natural order, whatever their case, with the missing last',
  (size) => {
    const numbers = Array.from({ length: size }, (_, row) => (row * 7919) % size);
    const read = (row: number) =>
      numbers[row] === 0 ? undefined : `${row % 2 ? 'Étage' : 'etage'} ${numbers[row]}`;
    const table = {
      hidden: new Uint8Array(size),
      columns: [{ name: 'a', title: 'a', isNumeric: false, read }],
    };
    const order = new Sorter().order(table, { by: 'a', isDescending: false }, { display: {} });
    expect(Array.from(order, (row) => numbers[row])).toEqual(numbers.map((_, at) => (at + 1) % size));
  },
);
