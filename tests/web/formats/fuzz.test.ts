import { expect, test } from 'vitest';
import * as product from '../../../web/index.js';
import { DOCUMENTS, FILES } from '../../fuzz/seeds.mjs';
import { tryDocument, tryFile } from '../../fuzz/trials.mjs';

async function outcomesOf(trial, input, count) {
  const outcomes = new Set();
  for (let seed = 1; seed <= count; seed++)
    outcomes.add(await trial(product, input, seed).catch((error) => `seed ${seed}: ${error.stack}`));
  return [...outcomes].sort();
}

test.each(Object.entries(FILES))('damaged %s gives a sound graph or a ReadError', async (_, input) => {
  expect((await product.readGraph(input)).edges.length).toBeGreaterThan(0);
  expect(await outcomesOf(tryFile, input, 120)).toEqual(['read', 'refused']);
});

test.each(Object.entries(DOCUMENTS))(
  'a damaged document of %s is drawn, or gives a ReadError',
  async (_, input) => {
    expect(await outcomesOf(tryDocument, input, 20)).toEqual(['read', 'refused']);
  },
);
