import { hasDates, USUAL_DAYS } from '../../diagram/columns/transfers.js';
import type { Focus } from '../../diagram/types.js';
import { counted } from '../../numbers.js';
import { selectedNodes, type Selection } from '../../state/interaction/interaction.js';
import type { Scope } from '../../state/scope/scope.js';
import type { Host, Mount } from '../../ui/feature.js';
import { button, row } from '../../ui/widgets.js';
import { Breadcrumb } from './breadcrumb.js';

function action(label: string, title: string, act: () => unknown): HTMLElement {
  const element = Object.assign(button(label, act), { title });
  // Their labels differ too much in length for a row's equal shares.
  element.style.flex = '1 0 auto';
  return element;
}

/** The details panel's buttons that open what is selected as a picture of its own, or expand it in one. */
function focusActions({ trail }: Host, scope: Scope, selection: Selection): HTMLElement | undefined {
  const { network, scene } = scope;
  const nodes = selectedNodes(scope, selection).filter((node) => !scope.hiddenNodes[node]);
  if (nodes.length === 0) return undefined;
  const ids = nodes.map((node) => network.idOf(node));
  const cluster = selection.kind === 'cluster' ? scene.clusters.get(selection.cluster) : undefined;
  const focus = (steps: number) => (): void =>
    trail.open({ nodes: ids, steps, name: cluster && scope.nameOf(cluster) });

  const order = scope.timeline?.isCalendar && hasDates(scope.timeline) ? { days: USUAL_DAYS } : {};
  const follow = (way: Focus['way']) => (): void =>
    trail.open({ nodes: ids, steps: 2, way, ...order, name: cluster && scope.nameOf(cluster) });

  const part = scope.columns.part;
  const expanded = part?.focus.expanded ?? [];
  const closed = ids.filter((_, index) => part?.outside[nodes[index]]);
  const chosen = new Set(ids);
  const others = expanded.filter((id) => !chosen.has(id));
  const setExpanded = (list: string[]) => (): void => trail.changeLast({ expanded: list });
  const beyond = nodes.length === 1 ? part?.outside[nodes[0]] : undefined;
  const element = row(
    nodes.length > 1 && action('Focus', 'Open only these nodes as a picture of their own', focus(0)),
    action(
      nodes.length > 1 ? 'Focus with neighbours' : 'Focus on neighbours',
      'Open the neighbourhood as a picture of its own',
      focus(1),
    ),
    network.graph.directed &&
      action('Trace back', 'Open where its edges come from, and theirs', follow('back')),
    network.graph.directed && action('Follow on', 'Open where its edges lead, and theirs', follow('onward')),
    closed.length > 0 &&
      action(
        beyond ? `Expand +${beyond}` : 'Expand',
        `Bring in ${beyond ? counted(beyond, 'neighbour') : 'the neighbours'} from outside this focus`,
        setExpanded([...expanded, ...closed]),
      ),
    others.length < expanded.length &&
      action('Retract', 'Take away the neighbours that expanding brought in', setExpanded(others)),
  );
  element.style.flexWrap = 'wrap';
  return element;
}

/** The ways into a focus, and the breadcrumb that leads out. The trail itself is the state's. */
export const focus: Mount = (host) => {
  const { store, trail } = host;
  const breadcrumb = new Breadcrumb(host);
  return {
    update: ({ has }) => has('display') && breadcrumb.show(),
    actions: (scope, selection) => focusActions(host, scope, selection),
    commands: {
      openCluster(id) {
        const { scope } = store;
        const cluster = scope?.scene.clusters.get(id);
        if (!scope || !cluster) return;
        const nodes = scope.shownMembers(cluster.interior).map((node) => scope.network.idOf(node));
        trail.open({ nodes, steps: 0, name: scope.nameOf(cluster) });
      },
    },
  };
};
