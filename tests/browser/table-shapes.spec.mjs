import { violationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

test('a pasted matrix opens at once, and the dialog previews its other readings', async ({ visit, page }) => {
  await visit.paste('\tAsh\tElm\tOak\nAsh\t\t2\t\nElm\t1\t\t3\nOak\t\t5\t\n');
  await visit.shows('3 nodes, 4 directed edges');

  await visit.press('Columns');
  const shape = visit.dialog.getByRole('combobox', { name: 'Shape' });
  const network = visit.dialog.getByRole('group', { name: 'The resulting network' });
  await expect(shape).toHaveValue('matrix');
  await expect(network).toContainText('3 nodes and 4 directed edges');
  await expect(network).toContainText('Ash → Elm: 2');
  await expect(visit.dialog.getByLabel('Directed')).toBeChecked();

  await shape.selectOption('two-mode-matrix');
  await expect(network).toContainText('6 nodes and 4 undirected edges');
  expect(await violationsIn(page, 'dialog')).toEqual([]);

  await visit.dialog.getByRole('combobox', { name: 'Projection' }).selectOption('source');
  await expect(network).toContainText('3 nodes and 1 undirected edge');
  await visit.answer('Open');
  await visit.shows('3 nodes, 1 edge');
  expect((await visit.graph()).edges).toMatchObject([{ source: 'Ash', target: 'Oak', label: 'Elm' }]);
});
