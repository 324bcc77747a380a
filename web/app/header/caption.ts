import { DOOR } from '../../element/door.js';
import { counted } from '../../numbers.js';
import { h, refill } from '../../ui/dom.js';
import type { Page } from '../page.js';

/** Names the picture, in the header and on the tab. A click on the name edits the title. */
export function caption(page: Page): HTMLElement {
  const element = h('p', { class: 'caption' });
  const onclick = (): unknown => page.viewer[DOOR].run('editTitle');
  page.watch(() => {
    const { nodes = [], edges = [], directed } = page.graph ?? {};
    const [{ title: name }, { credit }] = [page, page.subject];
    const size = `${counted(nodes.length, 'node')}, ${counted(edges.length, directed ? 'directed edge' : 'edge')}`;
    const facts = [size, credit].filter(Boolean).join(' · ');
    document.title = `${name} · ChordLink`;
    element.title = `${name} · ${facts}`;
    refill(
      element,
      h(
        'button',
        { type: 'button', class: 'name', title: 'Edit the title', onclick },
        h('strong', {}, h('bdi', {}, name)),
      ),
      page.isUnsaved && h('span', { class: 'badge' }, 'Unsaved'),
      h('span', { class: 'muted' }, facts),
    );
  });
  return element;
}
