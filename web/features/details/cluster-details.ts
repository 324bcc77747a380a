import { SOLVERS, type Cluster, type Interior } from '../../diagram/scene/flat-scene.js';
import type { Model } from '../../diagram/model/model.js';
import type { Solver } from '../../diagram/types.js';
import { edit, mergeClusters } from '../../ui/actions.js';
import { membersByDegree } from '../../interact/describe.js';
import type { Stage } from '../../interact/stage.js';
import { counted, formatNumber } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { h } from '../../ui/dom.js';
import { button, dropdown, field, row, segments } from '../../ui/widgets.js';
import { facts, nodeList, type Details } from '../../ui/lists.js';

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
function solverChoice(stage: Stage, model: Model, { id, solver, interior }: Cluster): HTMLElement {
  const options = SOLVERS.toReversed().map((each) => {
    const { arcs, crossings } =
      each === solver ? { arcs: interior.arcs.length, crossings: interior.crossings } : model.trial(id, each);
    const properties = {
      type: 'button',
      'aria-pressed': each === solver,
      disabled: !stage.editable,
      onclick: () => edit(stage, () => model.setSolver(id, each)),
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

/** The cluster whose comparison is open on a stage. Each edit builds the panel again, and must not close it. */
const compared = new WeakMap<Stage, number>();

/** Closed at first: few users need it, and the other solver's trial takes time. */
function solverComparison(stage: Stage, model: Model, cluster: Cluster): HTMLElement {
  const open = compared.get(stage) === cluster.id;
  const ontoggle = (): void => {
    if (!element.open) return void compared.delete(stage);
    compared.set(stage, cluster.id);
    if (element.isConnected && element.children.length === 1)
      element.append(solverChoice(stage, model, cluster));
  };
  const element: HTMLDetailsElement = h(
    'details',
    { open, ontoggle },
    h('summary', {}, 'Compare solvers'),
    open && solverChoice(stage, model, cluster),
  );
  return element;
}

/** The clusters to merge with, those that it has the most links to first. */
function mergeRow(stage: Stage, encoding: Encoding, { id, interior }: Cluster): HTMLElement | false {
  const { network, scene } = encoding;
  const links = new Map<number, number>();
  for (const node of interior.members) {
    for (const tie of network.tiesAt.at(node)) {
      const other = scene.clusterOf[network.across(tie, node)];
      links.set(other, (links.get(other) ?? 0) + 1);
    }
  }
  const linksTo = (other: Cluster): number => links.get(other.id) ?? 0;
  const choices = [...scene.clusters.values()]
    .filter((other) => other.id !== id && encoding.showsCluster(other))
    .sort((a, b) => linksTo(b) - linksTo(a))
    .slice(0, MAX_MERGE_CHOICES)
    .map((other): [string, string] => [
      String(other.id),
      `${encoding.nameOf(other)} (${counted(linksTo(other), 'link')})`,
    ]);
  if (choices.length === 0) return false;
  const select = dropdown(choices, choices[0][0], () => {});
  select.ariaLabel = 'Cluster to merge with';
  const merge = (): void => {
    mergeClusters(stage, id, Number(select.value));
    stage.setInteraction({ selection: { kind: 'cluster', cluster: scene.clusterOf[interior.members[0]] } });
  };
  return row(button('Merge with', merge), select);
}

export function clusterDetails(stage: Stage, model: Model, encoding: Encoding, cluster: Cluster): Details {
  const { id, interior } = cluster;
  const size = interior.members.length;
  const { inner, outer } = countTies(model, interior);
  const members = membersByDegree(encoding, interior.members);
  // Leaving the field commits it in the middle of a click elsewhere, so the edit waits until that is over.
  const rename = (): unknown =>
    setTimeout(() => model.scene.clusters.has(id) && edit(stage, () => model.rename(id, name.value)));
  const name = h('input', {
    type: 'text',
    value: model.names.get(id),
    placeholder: encoding.nameOf(cluster),
    onchange: rename,
  });
  const views = { chord: 'Chords', matrix: 'Matrix', collapsed: 'Collapsed' };
  return {
    title: encoding.nameOf(cluster),
    body: [
      stage.editable && field('Name', name),
      stage.isOversized(id)
        ? row(button('Open as a picture of its own', () => stage.openCluster(id)))
        : stage.editable &&
          segments('View', views, interior.view, (view) => edit(stage, () => model.setView([id], view))),
      facts([
        ['Density', `${Math.round((200 * inner) / (size * (size - 1)))}% of pairs are joined`],
        ['Connections', `${formatNumber(inner)} inside, ${formatNumber(outer)} to the outside`],
      ]),
      row(
        button('Zoom to it', () => void stage.navigator.flyTo(members)),
        stage.editable && button('Dissolve', () => edit(stage, () => model.dissolve([id]))),
      ),
      stage.editable && mergeRow(stage, encoding, cluster),
      interior.view === 'chord' && !model.scene.isRouted && solverComparison(stage, model, cluster),
      nodeList(stage, encoding, counted(size, 'member'), members, (index) =>
        counted(model.network.degree(members[index]), 'neighbour'),
      ),
    ],
  };
}
