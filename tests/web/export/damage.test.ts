import { expect, test } from 'vitest';
import { createDiagram, openDiagram } from '../../../web/index.js';
import { mutated, REFUSAL } from '../../support/mutate.mjs';
import { groves, membersOf } from '../../support/networks.mjs';

const original = await createDiagram(groves({ placed: true, directed: true, size: 4 }));
for (const [tree, view] of Object.entries({ Ash: 'chord', Birch: 'matrix', Cedar: 'collapsed' }))
  original.cluster(membersOf(tree, 4), { view, name: tree });
const text = JSON.stringify(original.save());

/** An edit may be refused in a sentence of ours, but the core must not trap. */
function workOn(diagram) {
  const edits = diagram
    .scene()
    .clusters.flatMap(({ id, x, y, members }) => [
      () => diagram.moveCluster(id, x + 40, y),
      () => diagram.setView(id, 'chord'),
      () => diagram.addToCluster(id, 'Hub'),
      () => diagram.setView(id, 'matrix'),
      () => diagram.removeFromCluster(id, members[0]),
      () => diagram.undo(),
      () => diagram.dissolve(id),
    ]);
  for (const edit of edits) {
    try {
      edit();
    } catch (error) {
      expect(error.message).toMatch(/^(?:A position must|There is no|A circle needs)/);
    }
    expect(JSON.stringify(diagram.scene())).not.toContain(':null');
  }
}

test('a mutated document is refused in plain words, or opens and can be worked on', async () => {
  const outcomes = { refused: 0, opened: 0 };
  for (let seed = 1; seed <= 300; seed++) {
    const diagram = await openDiagram(mutated(text, 'drawing', seed)).catch(({ message }) => {
      expect(message, `seed ${seed}`).toMatch(REFUSAL);
    });
    outcomes[diagram ? 'opened' : 'refused']++;
    if (!diagram) continue;
    workOn(diagram);
    (await openDiagram(diagram.save())).dispose();
    diagram.dispose();
  }
  expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(50);
  expect((await openDiagram(text)).scene()).toEqual(original.scene());
});
