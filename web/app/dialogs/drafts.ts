import { h } from '../../ui/dom.js';
import { button } from '../../ui/widgets.js';
import { counted } from '../../numbers.js';
import type { Keeper } from '../drafts/keeper.js';
import { restore, timeOf } from '../drafts/offer.js';
import type { Draft } from '../drafts/store.js';
import type { Page } from '../page.js';
import { Dialog, note } from './dialog.js';

export function showDrafts(page: Page, keeper: Keeper): void {
  const dialog = new Dialog('Unsaved work');
  const rowOf = (draft: Draft): HTMLElement => {
    const open = (): void => {
      dialog.close();
      void restore(page, keeper, draft);
    };
    const discard = (): void => {
      page.notices.dismiss('draft');
      keeper.discard(draft.id).then(fill, (error: unknown) => dialog.complain(error));
    };
    const facts = h('small', {}, `${counted(draft.nodeCount, 'node')} · ${timeOf(draft)}`);
    return h(
      'li',
      { class: 'beside' },
      h('p', {}, draft.name, facts),
      button('Restore', open),
      button('Discard', discard),
    );
  };
  function fill(): void {
    if (keeper.others.length === 0) return dialog.close();
    dialog.fill(
      note('This browser keeps each picture that you change, until you save it as a file or discard it.'),
      h('ul', { class: 'drafts' }, ...keeper.others.map(rowOf)),
    );
  }
  fill();
}
