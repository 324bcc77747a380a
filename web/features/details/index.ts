import { toScreen } from '../../render/camera.js';
import type { Encoding } from '../../render/encoding.js';
import { placeOf } from '../../render/screen/transition.js';
import { selectedNodes, type Selection } from '../../state/interaction/interaction.js';
import { h, refill, swatch } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import type { Details } from '../../ui/lists.js';
import { iconButton } from '../../ui/widgets.js';
import { clusterDetails } from './cluster-details.js';
import { tieDetails } from './edge-details.js';
import type { Unfolded } from './fold.js';
import { nodeDetails, nodesDetails } from './node-details.js';
import { pathDetails } from './path-details.js';
import { regionDetails } from './region-details.js';

function describe(
  host: Host,
  encoding: Encoding,
  selection: Selection,
  unfolded: Unfolded,
): Details | undefined {
  switch (selection.kind) {
    case 'nodes':
      return selection.nodes.length === 1
        ? nodeDetails(host, encoding, selection.nodes[0], unfolded)
        : nodesDetails(host, encoding, selection.nodes);
    case 'tie':
      return tieDetails(host, encoding, selection);
    case 'path':
      return pathDetails(host, encoding, selection);
    case 'region':
      return regionDetails(host, encoding, selection);
    case 'cluster': {
      const [cluster, { model }] = [encoding.scene.clusters.get(selection.cluster), host.store];
      return cluster && model && clusterDetails(host, model, encoding, cluster, unfolded);
    }
  }
}

/** The panel about what is pinned. It opens on the side where it does not cover that. */
export const details: Mount = (host) => {
  const { store, stage } = host;
  const properties = {
    class: 'details card',
    role: 'region',
    'aria-label': 'Details',
    tabindex: -1,
    hidden: true,
  };
  const element = host.slots.room.appendChild(h('div', properties));
  const close = (): void => store.select(undefined);
  const unfolded: Unfolded = new Set();
  let shownTitle = '';

  const refresh = (): void => {
    const [{ encoding }, { selection }] = [stage, store.interaction];
    const about = encoding && selection && describe(host, encoding, selection, unfolded);
    // An entry that is replaced never hears that the pointer has left it.
    store.setInteraction({ listed: undefined });
    const hadFocus = element.matches(':focus-within');
    if (!about && hadFocus) stage.surface.focus({ preventScroll: true });
    element.hidden = !about;
    if (!about) return element.replaceChildren();

    const actions =
      selection.kind === 'region'
        ? []
        : host.features.map((each) => each.actions?.(encoding.scope, selection));
    refill(
      element,
      h(
        'div',
        { class: 'head' },
        h('h2', {}, swatch(about.color), about.title),
        iconButton('close', 'Close details', close, 'Esc'),
      ),
      ...about.body.toSpliced(-(about.partsAfter ?? 1), 0, ...actions),
    );
    if (shownTitle !== about.title) element.scrollTop = 0;
    shownTitle = about.title;
    const { camera } = stage.viewport;
    const places = selectedNodes(encoding.scope, selection)
      .slice(0, 40)
      .map((node) => toScreen(camera, placeOf(encoding.scene, node)).x);
    const reach = element.offsetWidth + 60;
    const left = host.slots.room.offsetLeft;
    const isCovered = (side: (x: number) => boolean): boolean =>
      places.some((x) => x >= 0 && x <= camera.width && side(x));
    const onLeft = isCovered((x) => x > camera.width - reach) && !isCovered((x) => x < left + reach);
    if (!hadFocus) element.classList.toggle('left', onLeft);
  };
  return {
    update: ({ has }) => has('selection', 'pathFrom', 'scene', 'display', 'mode', 'turn') && refresh(),
    commands: { focusDetails: () => element.focus({ preventScroll: true }) },
  };
};
