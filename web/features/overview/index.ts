import type { Feature, Mount } from '../../ui/feature.js';

/** What helps a user keep their place in a zoomed picture. It loads at the first zoom, since many pictures have none. */
export const overview: Mount = (host) => {
  let aids: Feature | undefined;
  let isWanted = false;
  return {
    update(change) {
      // Should it have failed to load, the next network tries again, and not each frame of a zoom.
      if (change.has('open') && !aids) isWanted = false;
      if (isWanted || host.stage.viewport.isFitted) return aids?.update?.(change);
      isWanted = true;
      return host.load(import('./aids.js')).then((code) => isWanted && (aids ??= code?.showAids(host)));
    },
    destroy() {
      isWanted = false;
      aids?.destroy?.();
    },
  };
};
