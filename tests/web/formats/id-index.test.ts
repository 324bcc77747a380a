import { expect, test } from 'vitest';
import { IdIndex } from '../../../web/formats/shared/id-index.js';

test('ids that spell one number in different ways stay apart', () => {
  const ids = [
    '7',
    '07',
    '7.0',
    '+7',
    ' 7',
    '0',
    '00',
    '-0',
    '',
    '4194303',
    '4194304',
    '9'.repeat(400),
    'a',
    '70',
  ];
  const index = new IdIndex();
  for (const [at, id] of ids.entries()) {
    expect(index.indexOf(id), id).toBe(-1);
    expect(index.add(id)).toBe(at);
  }
  expect(ids.map((id) => index.indexOf(id))).toEqual([...ids.keys()]);
  expect(index.ids).toEqual(ids);
});
