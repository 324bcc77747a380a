import { h, refill } from '../element/dom.js';
import type { ChordLinkElement, Source } from '../element/index.js';
import { counted } from '../interact/describe.js';

/** The viewer on the page, and the name of what it shows. */
export class Page {
  readonly viewer: ChordLinkElement;
  readonly caption = h('p', { class: 'caption' });
  name = '';
  #asked = { name: '', credit: '' };

  constructor(viewer: ChordLinkElement) {
    this.viewer = viewer;
    viewer.addEventListener(
      'chordlink-change',
      ({ detail }) => detail.cause === 'open' && this.#showCaption(),
    );
  }

  /** Says whether it opened. If not, the viewer has said why, and still shows what it did. */
  async open(name: string, source: Source, credit = ''): Promise<boolean> {
    this.#asked = { name, credit };
    return this.viewer.open(source).then(
      () => true,
      () => false,
    );
  }

  #showCaption(): void {
    const { nodes = [], edges = [] } = this.viewer.data ?? {};
    const { name, credit } = this.#asked;
    const facts = [`${counted(nodes.length, 'node')}, ${counted(edges.length, 'edge')}`, credit]
      .filter(Boolean)
      .join(' · ');
    this.name = name;
    document.title = `${name} · ChordLink`;
    refill(this.caption, h('strong', {}, name), h('span', { class: 'muted' }, facts));
  }
}
