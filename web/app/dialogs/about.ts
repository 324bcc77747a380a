import { h } from '../../ui/dom.js';
import { SAMPLES } from '../opening/samples.js';
import { Dialog, link, note } from './dialog.js';

export function about(): void {
  const dialog = new Dialog('About ChordLink');
  dialog.fill(
    h(
      'p',
      {},
      'ChordLink draws each dense community of a network as a chord diagram, inside the whole picture. ' +
        'It runs in your browser, and your files are sent nowhere.',
    ),
    h('p', {}, 'It also fits into your own pages: see ', link('dashboard.html', 'an example dashboard'), '.'),
    h('h3', {}, 'The method'),
    h(
      'p',
      {},
      'Lorenzo Angori, Walter Didimo, Fabrizio Montecchiani, Daniele Pagliuca and Alessandra Tappini, ',
      h('cite', {}, 'ChordLink: A New Hybrid Visualization Model'),
      ', Graph Drawing and Network Visualization, 2019.',
    ),
    note('This is an independent implementation, written from the paper.'),
    h('h3', {}, 'Data'),
    h(
      'dl',
      {},
      ...SAMPLES.flatMap(({ name, credit }) => [h('dt', {}, name), h('dd', {}, credit)]),
      h('dt', {}, 'Co-authors'),
      h(
        'dd',
        {},
        link('https://dblp.org', 'The dblp computer science bibliography'),
        ' and ',
        link('https://openalex.org', 'OpenAlex'),
      ),
    ),
    h('h3', {}, 'Licences'),
    h(
      'p',
      {},
      'ChordLink is free software under the MIT licence. It is set in Inter and built on D3 and other libraries: ',
      link('licences.txt', 'read all licences'),
      '.',
    ),
  );
}
