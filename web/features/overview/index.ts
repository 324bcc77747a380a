// What helps a user keep their place in a zoomed picture. It loads when the camera first leaves the fitted view.
import type { PanelContext } from '../../ui/feature.js';
import { OffScreenNames } from './off-screen.js';
import styles from './overview.css';
import { OverviewMap } from './overview-map.js';

/** Both stand in `free`, the part of the picture's cell that no panel covers. */
export function keepPlace({ stage, addStyles }: PanelContext, free: HTMLElement): void {
  addStyles(styles);
  const [map, names] = [new OverviewMap(stage), new OffScreenNames(stage)];
  free.append(names.element, map.element);
  let request = 0;
  const refresh = (): void => {
    request ||= requestAnimationFrame(() => {
      request = 0;
      const { width, height } = stage.viewport.camera;
      const area = stage.navigator.freeArea(width, height);
      names.update(area, map.update(area));
    });
  };
  stage.watch(['network'], () => map.invalidate());
  // The picture comes first. Its painter works out in slices what the map would ask for at once.
  stage.watch(['scene', 'display'], async () => {
    await stage.painter.settled();
    map.invalidate();
    refresh();
  });
  stage.watch(['camera', 'scene', 'display', 'selection', 'mode'], refresh);
  new ResizeObserver(refresh).observe(free);
}
