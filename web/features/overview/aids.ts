import type { Feature, Host } from '../../ui/feature.js';
import { OffScreenNames } from './off-screen.js';
import { OverviewMap } from './overview-map.js';
import styles from './overview.css';

/** The small map and the names of neighbours out of view, kept in step with the picture. */
export function showAids(host: Host): Feature {
  const { stage, slots } = host;
  const [map, names] = [new OverviewMap(host), new OffScreenNames(host)];
  let request = 0;
  const refresh = (): void => {
    request ||= requestAnimationFrame(() => {
      request = 0;
      const area = stage.navigator.freeArea;
      names.update(area, map.update(area));
    });
  };
  // Observing from within another observer would raise an error event in the host's page.
  const observer = new ResizeObserver(() => refresh());
  observer.observe(slots.free);
  host.addStyles(styles);
  slots.free.append(names.element, map.element);
  refresh();

  return {
    update({ has }) {
      if (has('network')) map.invalidate();
      // The picture comes first. Its painter works out in slices what the map would ask for at once.
      if (has('scene', 'display', 'turn'))
        void stage.painter.settled().then(() => {
          map.invalidate();
          refresh();
        });
      if (has('camera', 'scene', 'display', 'selection', 'mode')) refresh();
    },
    destroy() {
      observer.disconnect();
      cancelAnimationFrame(request);
    },
  };
}
