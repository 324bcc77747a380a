import type { Model } from '../../diagram/model/model.js';
import { counted } from '../../numbers.js';
import type { Target } from '../../state/interaction/interaction.js';
import type { Store } from '../../state/store.js';
import { isOversized } from '../../ui/actions.js';
import { h, usesTouch } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';

const TOOL_HINTS = {
  rectangle: 'Drag a rectangle round a dense group of nodes to make it a chord diagram',
  circle: 'Drag outwards from the middle of a dense group: the circle becomes its chord diagram',
  lasso: 'Draw round a dense group of nodes to make it a chord diagram',
};

function hoverHint(store: Store, hover: Target): string {
  const { model, editable } = store;
  if (hover.kind === 'suggestion') return 'Click to make this a cluster';
  if (hover.kind === 'region')
    return `Click for details${hover.other !== undefined ? ' · zoom in to see its links' : editable ? ' · double-click to rename' : ''}`;
  if (hover.kind === 'tie' && hover.isBundle) return 'Click to list its edges · zoom in to part them';
  if (!editable || (hover.kind === 'tie' && hover.cluster === undefined)) return 'Click for details';
  if (hover.kind === 'tie') return 'Click for details · drag to move the cluster · its middle collapses it';
  if (hover.note !== undefined) return 'Double-click to edit the note';
  if (hover.kind === 'node') {
    return `Click for details · ${model?.scene.homeOf(hover.node) ? 'drag it out of its cluster' : 'drag to move it, or drop it into a cluster'}`;
  }
  if (hover.control === 'details') return 'Click for details · double-click to rename';
  if (isOversized(store, hover.cluster))
    return 'Click to open it as a picture of its own · right-click for more';
  const isCollapsed = model?.scene.clusters.get(hover.cluster)?.interior.view === 'collapsed';
  return `Click to ${isCollapsed ? 'open' : 'collapse'} · double-click to rename · drag to move · right-click for more`;
}

function hintOf({ store, stage }: Host): string {
  const { gesture, pathFrom, hover, cursor, suggestions } = store.interaction;
  if (!stage.encoding || store.mode.isBusy) return '';
  if (gesture) return gesture.hint;
  if (pathFrom !== undefined)
    return `Pick or search for the end of the path from ${stage.encoding.scope.labelOf(pathFrom)}`;
  if (store.mode.tool !== 'move' && hover?.kind !== 'cluster') return TOOL_HINTS[store.mode.tool];
  if (hover) return hoverHint(store, hover);
  if (cursor) return 'Arrows move on · Enter shows details · Space selects or collapses · G makes a cluster';
  if (suggestions) return 'Click an outline to make it a cluster';
  if (usesTouch())
    return `Tap for details · pinch to zoom${store.editable ? ' · hold to move or select' : ''}`;
  return `Hover to follow connections · ${store.editable ? 'click a cluster’s middle to collapse it · Shift-drag a loop round nodes to make one' : 'click for details'}`;
}

function firstNote(model: Model | undefined): string {
  const [first = '', ...others] = model?.network.graph.warnings ?? [];
  return others.length > 0 ? `${first} And ${counted(others.length, 'more note')}.` : first;
}

/** One line that says what the user can do just now. Until they do anything, it gives the reader's first note. */
export const hint: Mount = (host) => {
  const { store, slots } = host;
  const element = h('p', { class: 'hint' });
  slots.status.prepend(element);
  let note = '';
  return {
    update({ has }) {
      if (!has('mode', 'hover', 'cursor', 'gesture', 'pathFrom', 'suggestions')) return;
      const { hover, cursor, gesture } = store.interaction;
      if (has('open', 'focus')) note = firstNote(store.model);
      if (hover || cursor || gesture || store.mode.tool !== 'move') note = '';
      const text = note || hintOf(host);
      element.classList.toggle('note', note !== '');
      if (element.textContent !== text) element.textContent = text;
      // What a drag will do matters more than anything that was said before it.
      slots.status.classList.toggle('gesturing', Boolean(gesture));
    },
  };
};
