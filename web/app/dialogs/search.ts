import { h } from '../../ui/dom.js';
import { dropdown, field } from '../../ui/widgets.js';
import { searchDblp } from '../../formats/services/dblp/search.js';
import { MAX_PAPERS } from '../../formats/services/request.js';
import { searchOpenAlex } from '../../formats/services/openalex/search.js';
import type { Graph } from '../../graph.js';
import { counted } from '../../numbers.js';
import { largestPart } from '../opening/largest-part.js';
import type { Page } from '../page.js';
import { Dialog, link, note, type Progress } from './dialog.js';

const SERVICES = {
  OpenAlex: {
    choice: 'OpenAlex: all fields',
    credit: 'OpenAlex',
    search: searchOpenAlex,
    help: 'Searches titles, abstracts and texts. Use AND, OR, NOT and "quoted phrases". The query goes to openalex.org.',
  },
  DBLP: {
    choice: 'DBLP: computer science',
    credit: 'The dblp computer science bibliography',
    search: searchDblp,
    help: 'Searches titles, newest first. Join words with AND or OR. “graph” also finds “graphics”, and “graph$” does not. The query goes to dblp.org.',
  },
};

/** Kept for the next search, but only in memory, so that the key is gone with the page. */
const last = { service: 'OpenAlex' as keyof typeof SERVICES, key: '' };

const sizeOf = ({ nodes, edges }: Graph, noun: string): string =>
  `${counted(nodes.length, noun)} and ${counted(edges.length, 'edge')}`;

/** A failed search names the address at which the reply can be saved by hand. */
const withLink = (message: string): (string | HTMLElement)[] =>
  message
    .split(/(https:\/\/(?:sparql\.dblp|api\.openalex)\.org\/\S+)/)
    .map((part, at) => (at % 2 ? link(part, 'this search') : part));

export function askForSearch(page: Page): void {
  const dialog = new Dialog('Search papers', { word: withLink });
  const oninput = (): unknown => dialog.offer({ Search: find }) && result.replaceChildren();
  const query = h('input', { type: 'text', placeholder: 'network AND visualization', oninput });
  const limit = h('input', { type: 'number', min: 1, max: MAX_PAPERS, step: 1, value: 500, oninput });
  // A password field would have the browser offer to store it.
  const key = h('input', { type: 'text', autocomplete: 'off', placeholder: 'Optional', oninput });
  Object.assign(key, { value: last.key, spellcheck: false });
  const nodes = dropdown(
    [
      ['authors', 'Authors'],
      ['keywords', 'Keywords'],
    ],
    'authors',
    oninput,
  );
  const choices = Object.entries(SERVICES).map(([name, { choice }]): [string, string] => [name, choice]);
  const services = dropdown(choices, last.service, (name) => {
    last.service = name as typeof last.service;
    dialog.complain();
    show();
    services.focus();
  });
  const result = h('div', { class: 'result', 'aria-live': 'polite' });

  async function find(): Promise<void> {
    const { service } = last;
    const { search, credit } = SERVICES[service];
    const words = query.value.trim();
    const network = service === 'OpenAlex' && nodes.value === 'keywords' ? 'keywords' : 'authors';
    last.key = key.value;
    const whole = await dialog.run('Searching', ({ signal, onProgress, say }: Progress) =>
      search(words, {
        limit: limit.valueAsNumber,
        key: service === 'OpenAlex' ? last.key : undefined,
        network,
        signal,
        onProgress,
        onWait: (seconds) => say(seconds ? `${service} asks for a wait of ${seconds} s` : 'Searching'),
      }),
    );
    if (!whole) return;
    const open = (graph: Graph): void => {
      dialog.close();
      void page.open({ name: `${service}: ${words}`, credit, isUnsaved: true }, graph);
    };
    const part = await largestPart(whole);
    if (part.nodes.length === whole.nodes.length) return open(whole);
    const [all, largest] = [whole, part].map((graph) => sizeOf(graph, network.slice(0, -1)));
    result.replaceChildren(
      h('p', {}, h('strong', {}, `Found ${all}.`), ` The largest component has ${largest}.`),
      ...(whole.warnings ?? []).map((warning) => note(...withLink(warning))),
    );
    dialog.offer({ 'Open all': () => open(whole), 'Open the largest component': () => open(part) }).focus();
  }

  function show(): void {
    const ofOpenAlex = [
      field('Link', nodes),
      field('Key', key),
      note(
        'A ',
        link('https://openalex.org/settings/api', 'free key'),
        ' allows more searches a day. It is never saved or shared.',
      ),
    ];
    dialog.fill(
      h('p', {}, 'Builds the network of who has written with whom, among the papers that match.'),
      field('Source', services),
      field('Query', query),
      note(SERVICES[last.service].help),
      field('Most papers', limit),
      ...(last.service === 'OpenAlex' ? ofOpenAlex : []),
      result,
    );
    oninput();
  }

  show();
  query.focus();
}
