// What a table will give, before it is opened: counts, a few edges and a small picture.
import { h } from '../../ui/dom.js';
import type { Graph } from '../../graph.js';
import { counted } from '../../numbers.js';

const EDGES_LISTED = 3;
/** More would only fill the small picture. */
const EDGES_DRAWN = 400;
const SIZE = 96;

/** The nodes on a circle, a second kind in grey, with the edges as chords. */
function thumbnail({ nodes, edges }: Graph): SVGElement {
  const make = (tag: string, attributes: Record<string, string>): SVGElement => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  };
  const radius = SIZE / 2 - 4;
  const places = new Map(
    nodes.map(({ id }, at) => {
      const angle = (2 * Math.PI * at) / nodes.length;
      return [id, [Math.sin(angle), -Math.cos(angle)].map((part) => (radius * part).toFixed(1)).join()];
    }),
  );
  const some = <T>(items: T[]): T[] =>
    items.filter((_, at) => at % Math.ceil(items.length / EDGES_DRAWN) === 0);
  const chords = some(edges.filter(({ source, target }) => source !== target)).map(
    ({ source, target }) => `M${places.get(source)}Q0,0 ${places.get(target)}`,
  );
  const dots = (isFirstKind: boolean): string =>
    some(nodes)
      .filter(({ attributes }) => (attributes?.kind === nodes[0].attributes?.kind) === isFirstKind)
      .map(({ id }) => `M${places.get(id)}h0`)
      .join('');
  const svg = make('svg', { viewBox: `${-SIZE / 2} ${-SIZE / 2} ${SIZE} ${SIZE}`, 'aria-hidden': 'true' });
  svg.append(
    make('path', { class: 'ties', d: chords.join('') }),
    make('path', { class: 'first', d: dots(true) }),
    make('path', { class: 'second', d: dots(false) }),
  );
  return svg;
}

export function networkPreview(graph: Graph | Error | undefined): Node[] {
  if (!graph) return [h('p', { class: 'muted' }, 'This table is too large for a preview of its network.')];
  if (graph instanceof Error) return [h('p', {}, `Read this way, it gives no network. ${graph.message}`)];
  const { nodes, edges, directed, warnings = [] } = graph;
  const nameOf = (id: string): string => nodes.find((node) => node.id === id)?.label ?? id;
  const counts = `${counted(nodes.length, 'node')} and ${counted(edges.length, `${directed ? 'directed' : 'undirected'} edge`)}`;
  const listed = edges.slice(0, EDGES_LISTED).map(({ source, target, weight }) => {
    const amount =
      weight === undefined ? '' : `: ${weight.toLocaleString('en', { maximumSignificantDigits: 7 })}`;
    return h(
      'p',
      { class: 'muted edge' },
      `${nameOf(source)} ${directed ? '→' : '–'} ${nameOf(target)}${amount}`,
    );
  });
  const notes =
    warnings.length > 0 &&
    h(
      'details',
      {},
      h('summary', {}, counted(warnings.length, 'note')),
      ...warnings.map((text) => h('p', { class: 'muted' }, text)),
    );
  return [thumbnail(graph), h('div', {}, h('h3', {}, counts), ...listed, notes)];
}
