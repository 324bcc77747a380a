import { quote } from '../../formats/error.js';
import { titled, type Page } from '../page.js';
import type { Keeper } from './keeper.js';
import type { Draft } from './store.js';

/** Older work stays in the Open menu, but a new tab no longer brings it up. */
const OFFERED_FOR_MS = 7 * 24 * 3600 * 1000;

export const timeOf = ({ time }: Draft): string =>
  new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });

export function restore(page: Page, keeper: Keeper, { id, name }: Draft): Promise<boolean> {
  const subject = { name, draft: id, isUnsaved: true };
  page.notices.dismiss('draft');
  return page.open(subject, async () => {
    const [saved, reading] = await Promise.all([keeper.store.read(id), keeper.store.reading(id)]);
    return titled(Object.assign(subject, reading), saved);
  });
}

/** Offers unsaved work back at the start, and says where it went whenever something else is opened over it. */
export async function offerDrafts(page: Page, keeper: Keeper, { isAddressed = false }): Promise<void> {
  keeper.onLeft = ({ name }) =>
    page.notices.show({ topic: 'draft', text: `${quote(name)} is kept under Open, in Unsaved work.` });
  // Whoever goes on from the first picture has answered the offer. The work stays in the Open menu.
  let happenings = 0;
  page.watch(() => ++happenings > 1 && page.notices.dismiss('draft'));

  await keeper.refresh();
  const isRecent = ({ time }: Draft): boolean => !isAddressed && Date.now() - time < OFFERED_FOR_MS;
  const draft = keeper.others.find(({ id }) => id === keeper.reloaded) ?? keeper.others.find(isRecent);
  if (!draft) return;
  page.notices.show({
    topic: 'draft',
    text: `You have unsaved work on ${quote(draft.name)}, from ${timeOf(draft)}.`,
    actions: {
      Restore: () => void restore(page, keeper, draft),
      Discard: () => void page.attempt(() => keeper.discard(draft.id)),
    },
  });
}
