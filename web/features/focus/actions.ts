import { parts } from '../../diagram/network/part.js';
import { selectedNodes, type Selection } from '../../state/interaction/interaction.js';
import { counted } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext } from '../../ui/feature.js';
import { button, row } from '../../ui/widgets.js';

function action(label: string, title: string, act: () => unknown): HTMLElement {
  const element = Object.assign(button(label, act), { title });
  // Their labels differ too much in length for a row's equal shares.
  element.style.flex = '1 0 auto';
  return element;
}

/** The details panel's buttons that open what is selected as a picture of its own, or expand it in one. */
export function focusActions(
  context: PanelContext,
  encoding: Encoding,
  selection: Selection,
): HTMLElement | undefined {
  const { network, scene } = encoding;
  const nodes = selectedNodes(encoding, selection).filter((node) => !encoding.hiddenNodes[node]);
  if (nodes.length === 0) return undefined;
  const ids = nodes.map((node) => network.idOf(node));
  const cluster = selection.kind === 'cluster' ? scene.clusters.get(selection.cluster) : undefined;
  const focus = (steps: number) => async (): Promise<void> => {
    const code = await onDemand(context.stage, import('./index.js'));
    code?.openFocus(context, { nodes: ids, steps, name: cluster && encoding.nameOf(cluster) });
  };

  const part = parts.get(network);
  const expanded = part?.focus.expanded ?? [];
  const closed = ids.filter((_, index) => part?.outside[nodes[index]]);
  const chosen = new Set(ids);
  const others = expanded.filter((id) => !chosen.has(id));
  const setExpanded = (list: string[]) => (): void => context.trail?.changeLast({ expanded: list });
  const beyond = nodes.length === 1 ? part?.outside[nodes[0]] : undefined;
  const element = row(
    nodes.length > 1 && action('Focus', 'Open only these nodes as a picture of their own', focus(0)),
    action(
      nodes.length > 1 ? 'Focus with neighbours' : 'Focus on neighbours',
      'Open the neighbourhood as a picture of its own',
      focus(1),
    ),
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
