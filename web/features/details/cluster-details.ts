import type { Model } from '../../diagram/model/model.js';
import { SOLVERS, type Cluster, type Interior } from '../../diagram/scene/flat-scene.js';
import type { Solver } from '../../diagram/types.js';
import { membersByDegree } from '../../interact/describe.js';
import { counted, formatNumber, tally } from '../../numbers.js';
import type { Encoding } from '../../render/encoding.js';
import type { Store } from '../../state/store.js';
import { isOversized, mergeClusters } from '../../ui/actions.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { facts, nameField, nodeList, type Details } from '../../ui/lists.js';
import { button, dropdown, row, segments } from '../../ui/widgets.js';

const SOLVER_NAMES: Record<Solver, string> = { refined: 'Refined', paper: 'As in the paper' };
/** A longer list helps nobody to choose, and is slow to build. */
const MAX_MERGE_CHOICES = 200;

/** The pairs of members that are joined, and the ties that leave the cluster. */
function countTies({ network, scene }: Model, { members }: Interior): { inner: number; outer: number } {
  const counts = { inner: 0, outer: 0 };
  for (const node of members) {
    for (const tie of network.tiesAt.at(node)) {
      if (scene.links.has(tie)) counts.outer++;
      else if (network.across(tie, node) > node) counts.inner++;
    }
  }
  return counts;
}

/** Both solvers side by side: the one in use as drawn, and the other as it would be. */
function solverChoice(store: Store, model: Model, { id, solver, interior }: Cluster): HTMLElement {
  const options = SOLVERS.toReversed().map((each) => {
    const { arcs, crossings } =
      each === solver ? { arcs: interior.arcs.length, crossings: interior.crossings } : model.trial(id, each);
    const properties = {
      type: 'button',
      'aria-pressed': each === solver,
      disabled: !store.editable,
      onclick: () => store.edit(() => model.setSolver(id, each)),
    };
    return h(
      'button',
      properties,
      SOLVER_NAMES[each],
      h('small', {}, counted(arcs, 'arc')),
      h('small', {}, counted(crossings, 'crossing')),
    );
  });
  return h('div', { class: 'segments', role: 'group', 'aria-label': 'Solver' }, ...options);
}

/** The cluster whose comparison is open. Each edit builds the panel again, and must not close it. */
export interface Compared {
  cluster?: number;
}

/** Closed at first: few users need it, and the other solver's trial takes time. */
function solverComparison(store: Store, model: Model, cluster: Cluster, compared: Compared): HTMLElement {
  const open = compared.cluster === cluster.id;
  const ontoggle = (): void => {
    compared.cluster = element.open ? cluster.id : undefined;
    if (element.open && element.isConnected && element.children.length === 1)
      element.append(solverChoice(store, model, cluster));
  };
  const element: HTMLDetailsElement = h(
    'details',
    { open, ontoggle },
    h('summary', {}, 'Compare solvers'),
    open && solverChoice(store, model, cluster),
  );
  return element;
}

/** The clusters to merge with, those that it has the most links to first. */
function mergeRow(store: Store, encoding: Encoding, { id, interior }: Cluster): HTMLElement | false {
  const { network, scene } = encoding;
  const neighbours = interior.members.flatMap((node) => network.neighboursOf(node));
  const links = tally(neighbours.map((node) => scene.clusterOf[node]));
  const linksTo = (other: Cluster): number => links.get(other.id) ?? 0;
  const choices = [...scene.clusters.values()]
    .filter((other) => other.id !== id && encoding.scope.showsCluster(other))
    .sort((a, b) => linksTo(b) - linksTo(a))
    .slice(0, MAX_MERGE_CHOICES)
    .map((other): [string, string] => [
      String(other.id),
      `${encoding.scope.nameOf(other)} (${counted(linksTo(other), 'link')})`,
    ]);
  if (choices.length === 0) return false;
  const select = dropdown(choices, choices[0][0], () => {});
  select.ariaLabel = 'Cluster to merge with';
  const merge = (): void => {
    mergeClusters(store, id, Number(select.value));
    store.setInteraction({ selection: { kind: 'cluster', cluster: scene.clusterOf[interior.members[0]] } });
  };
  return row(button('Merge with', merge), select);
}

export function clusterDetails(
  host: Host,
  model: Model,
  encoding: Encoding,
  cluster: Cluster,
  compared: Compared,
): Details {
  const { store } = host;
  const { id, interior } = cluster;
  const size = interior.members.length;
  const { inner, outer } = countTies(model, interior);
  const members = membersByDegree(encoding, interior.members);
  const title = encoding.scope.nameOf(cluster);
  const views = { chord: 'Chords', matrix: 'Matrix', collapsed: 'Collapsed' };
  return {
    title,
    body: [
      nameField(
        store,
        model.names.get(id),
        title,
        (now, name) => now.scene.clusters.has(id) && now.rename(id, name),
      ),
      isOversized(store, id)
        ? row(button('Open as a picture of its own', () => host.run('openCluster', id)))
        : store.editable &&
          segments('View', views, interior.view, (view) => store.edit(() => model.setView([id], view))),
      facts([
        ['Density', `${Math.round((200 * inner) / (size * (size - 1)))}% of pairs are joined`],
        ['Connections', `${formatNumber(inner)} inside, ${formatNumber(outer)} to the outside`],
      ]),
      row(
        button('Zoom to it', () => void host.stage.navigator.flyTo(members)),
        store.editable && button('Dissolve', () => store.edit(() => model.dissolve([id]))),
      ),
      store.editable && mergeRow(store, encoding, cluster),
      interior.view === 'chord' && !model.scene.isRouted && solverComparison(store, model, cluster, compared),
      nodeList(host, encoding, counted(size, 'member'), members, (index) =>
        counted(model.network.degree(members[index]), 'neighbour'),
      ),
    ],
  };
}
