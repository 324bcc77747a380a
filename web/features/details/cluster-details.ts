import type { Model } from '../../diagram/model/model.js';
import { SOLVERS, type Cluster } from '../../diagram/scene/flat-scene.js';
import type { Solver } from '../../diagram/types.js';
import { membersByDegree } from '../../interact/describe.js';
import { counted, countedShown, formatNumber, tally } from '../../numbers.js';
import type { Encoding } from '../../render/encoding.js';
import { countPairs, edgesRound } from '../../state/scope/sums.js';
import type { Store } from '../../state/store.js';
import { isOversized, mergeClusters } from '../../ui/actions.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { facts, nameField, nodeList, type Details } from '../../ui/lists.js';
import { button, dropdown, row, segments } from '../../ui/widgets.js';
import { coverageFact, groupFacts } from './amounts.js';
import { fold, type Unfolded } from './fold.js';

const SOLVER_NAMES: Record<Solver, string> = { refined: 'Refined', paper: 'As in the paper' };
/** A longer list helps nobody to choose, and is slow to build. */
const MAX_MERGE_CHOICES = 200;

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

/** Closed at first: few users need it, and the other solver's trial takes time. */
function solverComparison(store: Store, model: Model, cluster: Cluster, unfolded: Unfolded): HTMLElement {
  return fold('Compare solvers', `solvers ${cluster.id}`, unfolded, () =>
    solverChoice(store, model, cluster),
  );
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
  unfolded: Unfolded,
): Details {
  const { store } = host;
  const { id, interior } = cluster;
  const { scope } = encoding;
  const members = membersByDegree(encoding, scope.shownMembers(interior));
  const size = members.length;
  const edges = edgesRound(scope, members);
  const [inner, outer] = [edges.inside, [...edges.out, ...edges.in]].map((some) => countPairs(scope, some));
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
        coverageFact(scope),
        ['Density', size > 1 && `${Math.round((200 * inner) / (size * (size - 1)))}% of pairs are joined`],
        ['Connections', `${formatNumber(inner)} inside, ${formatNumber(outer)} to the outside`],
        ...(scope.isWeighted ? groupFacts(scope, interior.members) : []),
      ]),
      row(
        button('Zoom to it', () => void host.stage.navigator.flyTo(interior.members)),
        store.editable && button('Dissolve', () => store.edit(() => model.dissolve([id]))),
      ),
      store.editable && mergeRow(store, encoding, cluster),
      interior.view === 'chord' && !model.scene.isRouted && solverComparison(store, model, cluster, unfolded),
      nodeList(host, encoding, countedShown(size, interior.members.length, 'member'), members, (index) =>
        counted(scope.neighboursOf(members[index]).length, 'neighbour'),
      ),
    ],
  };
}
