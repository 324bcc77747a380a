import { distance } from '../../diagram/geometry.js';
import { membersByDegree } from '../../interact/describe.js';
import { METRICS } from '../../jobs/metrics.js';
import { counted, countedShown, formatAmount } from '../../numbers.js';
import type { Encoding } from '../../render/encoding.js';
import { placeOf } from '../../render/screen/transition.js';
import type { Target } from '../../state/interaction/interaction.js';
import type { Scope } from '../../state/scope/scope.js';
import { withCurrency } from '../../state/scope/sums.js';
import { dateText, neighbourWords } from '../../state/scope/words.js';
import type { Store } from '../../state/store.js';
import { inspect, makeCluster } from '../../ui/actions.js';
import { h, refill } from '../../ui/dom.js';
import { type Host } from '../../ui/feature.js';
import { facts, nodeList, type Details } from '../../ui/lists.js';
import { button, dropdown, field, row, segments } from '../../ui/widgets.js';
import { coverageFact, groupFacts, metricFacts, nodeAttributeFacts, totalFacts } from './amounts.js';
import { fold, type Unfolded } from './fold.js';
import { neighbourNote, neighbourTitle, tiesByWeight } from './neighbours.js';

const MAX_CLUSTERS_OFFERED = 30;
/** The list comes first, and more would push the buttons out of a laptop's window. */
const FIRST_NEIGHBOURS = 6;

/** Those that take no time are worked out now. */
function metricList({ metrics }: Host, scope: Scope, node: number): HTMLElement {
  const list = h('div', {}, facts(metricFacts(scope, node)));
  const names = scope
    .builtIn('nodes')
    .flatMap(({ metric }) => (metric && !METRICS[metric].isSlow ? metric : []));
  void metrics.measure(names).then(() => list.isConnected && refill(list, facts(metricFacts(scope, node))));
  return list;
}

/** In a focus that keeps to the order of time, a node's edges one by one. */
function datedList(host: Host, encoding: Encoding, node: number): HTMLElement {
  const { scope } = encoding;
  const { transfers, edges } = scope.transfers({ inOrder: true });
  const { sources, targets, times, weights } = transfers;
  const own = [...times.keys()]
    .filter((at) => sources[at] === node || (scope.graph.directed && targets[at] === node))
    .sort((a, b) => times[a] - times[b]);
  const noteOf = (index: number): string => {
    const at = own[index];
    const way = scope.graph.directed ? (sources[at] === node ? 'out' : 'in') : '';
    const amount = scope.isWeighted ? withCurrency(scope, edges[at], formatAmount(weights[at], 'short')) : '';
    return [dateText(scope, times[at]), `${way} ${amount}`.trim()].filter(Boolean).join(' · ');
  };
  const others = own.map((at) => sources[at] + targets[at] - node);
  return nodeList(
    host,
    encoding,
    `${counted(own.length, 'edge')}, by date`,
    others,
    noteOf,
    undefined,
    FIRST_NEIGHBOURS,
  );
}

function labelChoice(store: Store, id: string): HTMLElement {
  const { shownLabels, hiddenLabels } = store.display;
  const chosen = shownLabels.includes(id) ? 'show' : hiddenLabels.includes(id) ? 'hide' : 'auto';
  const withId = (ids: string[], isIn: boolean): string[] => [
    ...ids.filter((other) => other !== id),
    ...(isIn ? [id] : []),
  ];
  const choose = (value: string): void =>
    store.setDisplay({
      shownLabels: withId(shownLabels, value === 'show'),
      hiddenLabels: withId(hiddenLabels, value === 'hide'),
    });
  return field('Label', segments('Label', { auto: 'Auto', show: 'Show', hide: 'Hide' }, chosen, choose));
}

/** The keyboard's way to drop a node into one of the nearest clusters. */
function clusterChoice(store: Store, encoding: Encoding, node: number): HTMLElement | undefined {
  const { scene } = encoding;
  const at = placeOf(scene, node);
  const others = [...scene.clusters.values()]
    .filter(({ id }) => id !== scene.clusterOf[node])
    .sort((a, b) => distance(a, at) - distance(b, at));
  if (others.length === 0) return undefined;
  const select = dropdown(
    others
      .slice(0, MAX_CLUSTERS_OFFERED)
      .map((cluster) => [String(cluster.id), encoding.scope.nameOf(cluster)]),
    '',
    () => {},
  );
  select.setAttribute('aria-label', 'Cluster to add it to');
  return row(
    button('Add to', () => store.edit((model) => model.addToCluster(Number(select.value), node))),
    select,
  );
}

export function nodeDetails(host: Host, encoding: Encoding, node: number, unfolded: Unfolded): Details {
  const { store } = host;
  const { network, scene } = encoding;
  const { id } = network.graph.nodes[node];
  const home = scene.homeOf(node);
  const ties = tiesByWeight(encoding.scope, node).filter((tie) => !encoding.scope.hiddenTies[tie]);
  const linkTo = (target: Target, text: string): HTMLElement =>
    h('button', { class: 'link', type: 'button', onclick: () => inspect(host, target) }, text);
  const homeLink = home && linkTo({ kind: 'cluster', cluster: home.id }, encoding.scope.nameOf(home));
  const {
    map,
    scope: { regions },
  } = encoding;
  const region = regions?.of[node] ?? -1;
  const regionLink = map && region >= 0 && linkTo({ kind: 'region', region }, map.nameOf(region));
  const isPathStart = store.interaction.pathFrom === node;
  const isLoop = (tie: number): boolean => network.across(tie, node) === node;
  const [shownLoops, loops] = [ties, [...network.tiesAt.at(node)]].map((some) => some.filter(isLoop).length);
  const neighbours = nodeList(
    host,
    encoding,
    countedShown(
      ties.length - shownLoops,
      encoding.scope.wholeDegree(node) - loops,
      ...neighbourWords(encoding.scope),
    ) + (shownLoops ? ', and itself' : ''),
    ties.map((tie) => network.across(tie, node)),
    (index) => neighbourNote(encoding.scope, ties[index], node),
    (index) => neighbourTitle(encoding.scope, ties[index], node),
    FIRST_NEIGHBOURS,
  );
  return {
    title: encoding.scope.labelOf(node),
    partsAfter: 3,
    color:
      home?.interior.view === 'chord'
        ? encoding.arcColor(node, host.stage.theme)
        : (encoding.scale?.colors[node] ?? encoding.hueOf(node)),
    body: [
      facts([coverageFact(encoding.scope), ...totalFacts(encoding.scope, node)]),
      encoding.scope.columns.part?.focus.inOrder ? datedList(host, encoding, node) : neighbours,
      facts([
        ['Id', id !== encoding.scope.labelOf(node) && id],
        ['Region', regionLink],
        ['Cluster', homeLink],
        ...nodeAttributeFacts(encoding.scope, node),
      ]),
      row(
        button(
          isPathStart ? 'Pick the other end…' : 'Path from here',
          () => store.setInteraction({ pathFrom: isPathStart ? undefined : node }),
          { primary: isPathStart },
        ),
        store.editable &&
          home &&
          button('Take out of cluster', () => store.edit((model) => model.removeFromCluster(home.id, node))),
      ),
      store.editable && clusterChoice(store, encoding, node),
      labelChoice(store, id),
      fold('Metrics', 'metrics', unfolded, () => metricList(host, encoding.scope, node)),
    ],
  };
}

export function nodesDetails(host: Host, encoding: Encoding, nodes: number[]): Details {
  const { store } = host;
  return {
    title: counted(nodes.length, 'node'),
    body: [
      facts([coverageFact(encoding.scope), ...groupFacts(encoding.scope, nodes)]),
      row(
        store.editable && button('Make a cluster', () => makeCluster(store, nodes), { primary: true }),
        nodes.length === 2 && button('Shortest path', () => store.showPath(nodes[0], nodes[1])),
      ),
      nodeList(host, encoding, 'Selected', membersByDegree(encoding, nodes)),
    ],
  };
}
