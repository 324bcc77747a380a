import { distance } from '../../diagram/geometry.js';
import { edit, inspect, makeCluster, showPath } from '../../ui/actions.js';
import { membersByDegree } from '../../interact/describe.js';
import type { Stage } from '../../interact/stage.js';
import type { Target } from '../../state/interaction/target.js';
import { counted, countedShown } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { placeOf } from '../../render/screen/transition.js';
import { h } from '../../ui/dom.js';
import { NARROW_WIDTH } from '../../element/frame.js';
import { button, dropdown, field, row, segments } from '../../ui/widgets.js';
import { metricFacts, totalFacts } from './amounts.js';
import { neighbourNote, neighbourTitle, tiesByWeight } from './neighbours.js';
import { attributeFacts, facts, nodeList, type Details } from '../../ui/lists.js';

const MAX_CLUSTERS_OFFERED = 30;

function labelChoice(stage: Stage, id: string): HTMLElement {
  const { shownLabels, hiddenLabels } = stage.display;
  const chosen = shownLabels.includes(id) ? 'show' : hiddenLabels.includes(id) ? 'hide' : 'auto';
  const withId = (ids: string[], isIn: boolean): string[] => [
    ...ids.filter((other) => other !== id),
    ...(isIn ? [id] : []),
  ];
  const choose = (value: string): void =>
    stage.setDisplay({
      shownLabels: withId(shownLabels, value === 'show'),
      hiddenLabels: withId(hiddenLabels, value === 'hide'),
    });
  return field('Label', segments('Label', { auto: 'Auto', show: 'Show', hide: 'Hide' }, chosen, choose));
}

/** The keyboard's way to drop a node into one of the nearest clusters. */
function clusterChoice(stage: Stage, encoding: Encoding, node: number): HTMLElement | undefined {
  const { scene } = encoding;
  const at = placeOf(scene, node);
  const others = [...scene.clusters.values()]
    .filter(({ id }) => id !== scene.clusterOf[node])
    .sort((a, b) => distance(a, at) - distance(b, at));
  if (others.length === 0) return undefined;
  const select = dropdown(
    others.slice(0, MAX_CLUSTERS_OFFERED).map((cluster) => [String(cluster.id), encoding.nameOf(cluster)]),
    '',
    () => {},
  );
  select.setAttribute('aria-label', 'Cluster to add it to');
  return row(
    button('Add to', () => edit(stage, (model) => model.addToCluster(Number(select.value), node))),
    select,
  );
}

export function nodeDetails(stage: Stage, encoding: Encoding, node: number): Details {
  const { network, scene } = encoding;
  const { id, attributes } = network.graph.nodes[node];
  const home = scene.homeOf(node);
  const ties = tiesByWeight(encoding, node).filter((tie) => !encoding.hiddenTies[tie]);
  const linkTo = (target: Target, text: string): HTMLElement =>
    h('button', { class: 'link', type: 'button', onclick: () => inspect(stage, target) }, text);
  const homeLink = home && linkTo({ kind: 'cluster', cluster: home.id }, encoding.nameOf(home));
  const { map, regions } = encoding;
  const region = regions?.of[node] ?? -1;
  const regionLink = map && region >= 0 && linkTo({ kind: 'region', region }, map.nameOf(region));
  const isPathStart = stage.interaction.pathFrom === node;
  // A small panel shows only its first few rows, and the rest must stay within reach.
  const isSmall = stage.viewport.camera.width < NARROW_WIDTH;
  const isLoop = (tie: number): boolean => network.across(tie, node) === node;
  const [shownLoops, loops] = [ties, [...network.tiesAt.at(node)]].map((some) => some.filter(isLoop).length);
  const neighbours = nodeList(
    stage,
    encoding,
    countedShown(ties.length - shownLoops, network.degree(node) - loops, 'neighbour') +
      (shownLoops ? ', and itself' : ''),
    ties.map((tie) => network.across(tie, node)),
    (index) => neighbourNote(encoding, ties[index], node),
    (index) => neighbourTitle(encoding, ties[index], node),
  );
  return {
    title: encoding.labelOf(node),
    color: home?.interior.view === 'chord' ? encoding.arcColor(node) : encoding.scale?.colors[node],
    body: [
      isSmall && neighbours,
      facts([
        ['Id', id !== encoding.labelOf(node) && id],
        ['Region', regionLink],
        ['Cluster', homeLink],
        ...totalFacts(encoding, node),
        ...metricFacts(encoding, node),
        ...attributeFacts(attributes, stage.display.legendNames),
      ]),
      row(
        button(
          isPathStart ? 'Pick the other end…' : 'Path from here',
          () => stage.setInteraction({ pathFrom: isPathStart ? undefined : node }),
          { primary: isPathStart },
        ),
        stage.editable &&
          home &&
          button('Take out of cluster', () => edit(stage, (model) => model.removeFromCluster(home.id, node))),
      ),
      stage.editable && clusterChoice(stage, encoding, node),
      labelChoice(stage, id),
      !isSmall && neighbours,
    ],
  };
}

export function nodesDetails(stage: Stage, encoding: Encoding, nodes: number[]): Details {
  return {
    title: counted(nodes.length, 'node'),
    body: [
      row(
        stage.editable && button('Make a cluster', () => makeCluster(stage, nodes), { primary: true }),
        nodes.length === 2 && button('Shortest path', () => showPath(stage, nodes[0], nodes[1])),
      ),
      nodeList(stage, encoding, 'Selected', membersByDegree(encoding, nodes)),
    ],
  };
}
