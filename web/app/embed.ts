// The entry of embed.html: the bare viewer, for an iframe.
import '../element/index.js';
import { isTooOld } from '../element/browser-floor.js';
import type { ChordLinkElement } from '../element/chord-link.js';
import { DOOR } from '../element/door.js';
import { readContent } from '../state/opening/sources.js';
import type { Loader } from '../state/opening/types.js';
import { fetchSource, linkIn, loadLink, sourceIn } from './opening/address.js';

const SETTINGS = ['theme', 'toolbar', 'readonly', 'links'];

const load: Loader = async (progress) => {
  const [doc, src] = [linkIn(location.hash), sourceIn(location.search)];
  if (doc !== null) return loadLink(doc, progress.signal);
  if (src === null)
    throw new Error('This address names no picture. It needs a share link’s #doc=, or ?src=.');
  return readContent([await fetchSource(src, progress.signal)], progress);
};

function start(viewer: ChordLinkElement): void {
  for (const [name, value] of new URLSearchParams(location.search))
    if (SETTINGS.includes(name) && (name !== 'readonly' || value !== 'false'))
      viewer.setAttribute(name, value);
  document.documentElement.dataset.theme = viewer.theme;
  // The viewer shows why something cannot be opened.
  const open = (): unknown =>
    viewer[DOOR].open(load, { isShared: linkIn(location.hash) !== null }).catch(() => {});
  addEventListener('hashchange', open);
  open();
}

if (!isTooOld()) document.querySelectorAll('chord-link').forEach(start);
