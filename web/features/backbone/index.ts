import { backboneNote } from '../../render/keys/legend.js';
import type { Mount } from '../../ui/feature.js';

/** Says that a picture shows only its backbone, and offers the rest. */
export const backbone: Mount = ({ store, notices }) => {
  let said = '';
  return {
    update({ has }) {
      if (!has('display', 'scene')) return;
      const { scope } = store;
      const { showAllTies } = store.display;
      const isAll = showAllTies && scope?.isOneBlock;
      const text = isAll ? 'One dense block: all its ties are drawn.' : scope ? backboneNote(scope) : '';
      if (text === said && !has('open', 'focus')) return;
      said = text;
      if (!text) return notices.dismiss('backbone');
      const toggle = (): void => store.setDisplay({ showAllTies: !showAllTies });
      notices.show({
        topic: 'backbone',
        text,
        actions: { [showAllTies ? 'Show fewer' : 'Show all ties']: toggle },
      });
    },
  };
};
