import { workbook } from '../support/workbook.mjs';
import { violationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

const HEADER = ['Source', 'Target', 'Weight'];
const May = [HEADER, [1, 2, 3]];
const June = [HEADER, [2, 3, 5]];
const Trees = [
  ['Id', 'Label'],
  [1, 'Ash'],
  [2, 'Elm'],
  [3, 'Yew'],
];

test('a workbook opens at once, and asks for its sheet only if that is in doubt', async ({ visit, page }) => {
  await visit.pick({ name: 'one.xlsx', text: workbook({ Trees, May }) });
  await visit.shows('May in one.xlsx');
  expect((await visit.graph()).nodes.map(({ label }) => label)).toEqual(['Ash', 'Elm', 'Yew']);

  // Large enough to be read in the worker.
  const Noise = Array.from({ length: 8000 }, (_, row) => [Math.sin(row)]);
  await visit.pick({ name: 'two.xlsx', text: workbook({ May, June, Trees, Noise }) });
  const dialog = page.getByRole('dialog', { name: 'Sheets of two.xlsx' });
  await dialog.getByRole('combobox', { name: 'Network' }).selectOption('June');
  await expect(dialog.getByRole('row').last()).toHaveText('235');
  expect(await violationsIn(page, 'dialog')).toEqual([]);
  await dialog.getByRole('button', { name: 'Open' }).click();
  await visit.shows('June in two.xlsx');
  expect((await visit.graph()).edges).toMatchObject([{ source: '2', target: '3', weight: 5 }]);
});
