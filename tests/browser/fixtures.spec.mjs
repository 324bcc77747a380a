// Each folder in tests/fixtures holds one picture in every form that a release has stored, and its scene.
import { readdirSync, readFileSync } from 'node:fs';
import { keptOf } from '../support/stored.mjs';
import { expect, test } from './visit.mjs';

const FIXTURES = new URL('../fixtures/', import.meta.url);

/** Runs in the page, and writes the stores as the first release did. */
function storeDraft(records) {
  return new Promise((stored) => {
    const request = indexedDB.open('chordlink', 1);
    request.onupgradeneeded = () => {
      for (const [name, record] of Object.entries(records))
        request.result.createObjectStore(name).put(record, records.drafts.id);
    };
    request.onsuccess = () => stored(request.result.close());
  });
}

for (const version of readdirSync(FIXTURES)) {
  const read = (name) => readFileSync(new URL(`${version}/${name}`, FIXTURES), 'utf8');
  const saved = JSON.parse(read('document.json'));
  const { graph } = saved;
  const { display } = saved.focus?.at(-1) ?? saved;
  const ways = {
    document: ({ visit }) => visit.pick({ name: 'old.json', text: read('document.json') }),
    'HTML file': ({ visit }) => visit.pick({ name: 'old.html', text: read('picture.html') }),
    link: ({ visit, site }) => visit.go(site + read('link.txt').trim()),
    async draft({ visit, site }) {
      await visit.page.goto(`${site}logo.svg`);
      await visit.page.evaluate(
        () => new Promise((done) => (indexedDB.deleteDatabase('chordlink').onsuccess = () => done())),
      );
      await visit.page.evaluate(storeDraft, JSON.parse(read('draft.json')));
      await visit.go(site);
      await visit.press('Restore');
    },
  };
  for (const [name, open] of Object.entries(ways)) {
    test(`a ${version} ${name} opens whole`, async ({ visit, site }) => {
      await open({ visit, site });
      await visit.shows(`${graph.nodes.length} nodes`);
      const picture = await visit.picture();
      expect(keptOf(picture.scene)).toMatchObject(keptOf(JSON.parse(read('scene.json'))));
      expect(picture.display).toMatchObject(display);
      expect(await visit.graph()).toMatchObject(graph);
      const seen = await visit.viewer.evaluate((viewer) => viewer.save());
      expect([seen.selection, seen.views]).toEqual([saved.selection, saved.views]);
      if (saved.hues) expect(seen.hues).toEqual(saved.hues);
      // A named view frames its part of the drawing anew for each window.
      if (saved.views) return;
      const viewsOf = ({ view, focus = [] }) => [view, ...focus.map((each) => each.view)];
      viewsOf(saved).forEach((view, depth) => {
        for (const part of ['x', 'y', 'radius'])
          expect(viewsOf(seen)[depth]?.[part]).toEqual(view ? expect.closeTo(view[part], 2) : undefined);
      });
    });
  }
}
