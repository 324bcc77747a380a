import { selectedNodes } from '../../state/interaction/interaction.js';
import type { Topic } from '../../interact/stage.js';
import { toScreen } from '../../render/camera.js';
import { placeOf } from '../../render/screen/transition.js';
import { h, refill, swatch } from '../../ui/dom.js';
import { onDemand } from '../../element/on-demand.js';
import { iconButton } from '../../ui/widgets.js';
import type { PanelContext } from '../../ui/feature.js';
import type { detailsOf } from '../../element/panels/selection-details.js';

/** The panel about what is pinned. It opens on the side where it does not cover that. */
export function detailsPanel(context: PanelContext): { element: HTMLElement; ready: () => Promise<unknown> } {
  const { stage } = context;
  const element = h('div', {
    class: 'details card',
    role: 'region',
    'aria-label': 'Details',
    tabindex: -1,
    hidden: true,
  });
  const close = (): void => stage.setInteraction({ selection: undefined, pathFrom: undefined });
  let describe: typeof detailsOf | undefined;
  let loading: Promise<unknown> | undefined;
  const load = async (): Promise<void> => {
    describe = (await onDemand(stage, import('../../element/panels/selection-details.js')))?.detailsOf;
    loading = undefined;
    if (describe) refresh(['selection']);
  };
  const refresh = (topics: Topic[]): void => {
    const { encoding } = stage;
    const { selection } = stage.interaction;
    if (selection && !describe && topics.includes('selection')) loading ??= load();
    const details =
      encoding && selection && !stage.model?.isDisposed && describe?.(context, encoding, selection);
    // An entry that is replaced never hears that the pointer has left it.
    stage.setInteraction({ listed: undefined });
    const hadFocus = element.matches(':focus-within');
    if (!details && hadFocus) stage.surface.focus({ preventScroll: true });
    element.hidden = !details;
    if (!details) return element.replaceChildren();
    refill(
      element,
      h(
        'div',
        { class: 'head' },
        h('h2', {}, swatch(details.color), details.title),
        iconButton('close', 'Close details', close, 'Esc'),
      ),
      ...details.body,
    );

    const { camera } = stage.viewport;
    const places = selectedNodes(encoding, selection)
      .slice(0, 40)
      .map((node) => toScreen(camera, placeOf(encoding.scene, node)).x);
    const reach = element.offsetWidth + 60;
    const left = element.parentElement?.offsetLeft ?? 0;
    const isCovered = (side: (x: number) => boolean): boolean =>
      places.some((x) => x >= 0 && x <= camera.width && side(x));
    const onLeft = isCovered((x) => x > camera.width - reach) && !isCovered((x) => x < left + reach);
    if (!hadFocus) element.classList.toggle('left', onLeft);
  };
  stage.watch(['selection', 'pathFrom', 'scene', 'display', 'mode'], refresh);
  return { element, ready: () => loading ?? Promise.resolve() };
}
