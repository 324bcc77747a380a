import { titled, type Page, type Subject } from '../page.js';
import { fetchSource, linkIn, loadLink, sourceIn } from './address.js';
import { readInto } from './read-files.js';
import { offerOtherDirection } from './reread.js';

export function openLink(page: Page, doc: string, isAddressed = false): Promise<boolean> {
  const subject: Subject = { name: 'Shared picture', isAddressed, isShared: true };
  return page.open(subject, async ({ signal }) => titled(subject, await loadLink(doc, signal)));
}

async function openHosted(page: Page, src: string): Promise<void> {
  const subject: Subject = { name: '', isAddressed: true };
  const isOpen = await page.open(subject, async (progress) => {
    const file = await fetchSource(src, progress.signal);
    return readInto(subject, [file], progress);
  });
  if (isOpen && subject.table?.options.directed) offerOtherDirection(page);
}

/** Opens what the address names, now and whenever its fragment changes. Says whether it names anything now. */
export function followAddress(page: Page): boolean {
  const follow = (): boolean => {
    const [doc, src] = [linkIn(location.hash), sourceIn(location.search)];
    if (doc !== null) void openLink(page, doc, true);
    else if (src !== null) void openHosted(page, src);
    return doc !== null || src !== null;
  };
  addEventListener('hashchange', follow);
  // An address that named the last picture would be copied, or reloaded, in place of this one.
  page.watch((happening) => {
    const isStale = linkIn(location.hash) !== null || sourceIn(location.search) !== null;
    if (happening === 'open' && isStale && !page.subject.isAddressed)
      history.replaceState(null, '', location.pathname);
  });
  return follow();
}
