import { clamp } from '../../diagram/geometry.js';
import { describe } from '../../interact/describe.js';
import type { Stage } from '../../interact/stage.js';
import { h, refill, swatch } from '../../ui/dom.js';

const OFFSET = 16;

/** Follows the pointer, and describes what it is on. */
export function tooltip(stage: Stage): HTMLElement {
  const element = h('div', { class: 'tooltip card', role: 'tooltip', hidden: true });
  let pointer = { x: 0, y: 0 };
  let size = { width: 0, height: 0 };
  const place = (): void => {
    const { width, height } = stage.viewport.camera;
    const beside = (at: number, extent: number, limit: number): number =>
      clamp(
        at + OFFSET + extent > limit ? at - OFFSET - extent : at + OFFSET,
        4,
        Math.max(4, limit - extent),
      );
    element.style.transform = `translate(${beside(pointer.x, size.width, width)}px, ${beside(pointer.y, size.height, height)}px)`;
  };
  stage.surface.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    pointer = { x: offsetX, y: offsetY };
    if (!element.hidden) place();
  });
  stage.watch(['hover'], () => {
    const { hover, suggestions } = stage.interaction;
    const about = hover && stage.encoding && describe(stage.encoding, hover, suggestions);
    element.hidden = !about;
    stage.surface.dataset.hover = hover?.kind ?? '';
    if (!about) return;
    refill(
      element,
      h('strong', {}, swatch(about.color), about.title),
      ...about.facts.split('\n').map((fact) => fact && h('p', { class: 'muted' }, fact)),
      ...about.lines.map((line) => h('p', {}, line)),
    );
    size = { width: element.offsetWidth, height: element.offsetHeight };
    place();
  });
  return element;
}

/** Says where the keyboard is, for screen readers. */
export function announcer(stage: Stage): HTMLElement {
  const element = h('div', { class: 'unseen', role: 'status' });
  stage.watch(['cursor', 'scene'], () => {
    const { cursor, suggestions } = stage.interaction;
    const about = cursor && stage.encoding && describe(stage.encoding, cursor, suggestions);
    element.textContent = about ? `${about.title}. ${about.facts}` : '';
  });
  return element;
}
