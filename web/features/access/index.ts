import { h, usesTouch } from '../../ui/dom.js';
import { NARROW_WIDTH, type Mount } from '../../ui/feature.js';
import { icon } from '../../ui/icons.js';

/** On a phone a shared picture is first for reading, as a stray touch must not change it. A button goes on to editing. */
export const access: Mount = ({ store, stage, slots }) => {
  const onclick = (): void => store.setMode({ isReading: !store.mode.isReading });
  const button = h('button', { class: 'tool', type: 'button', onclick }, icon('edit'), h('span', {}, 'Edit'));
  slots.toolbar.append(button);
  let isOffered = false;
  return {
    update({ has }) {
      if (has('open')) {
        const { width, height } = stage.viewport.camera;
        const side = usesTouch() ? Math.min(width, height) : width;
        isOffered = store.mode.isShared && side > 0 && side < NARROW_WIDTH;
        store.setMode({ isReading: isOffered });
      }
      if (!has('open', 'mode')) return;
      button.hidden = store.mode.isLocked || !isOffered;
      button.setAttribute('aria-pressed', String(!store.mode.isReading));
    },
  };
};
