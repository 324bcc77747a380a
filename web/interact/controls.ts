import { polar } from '../diagram/geometry.js';
import type { Circle } from '../diagram/types.js';
import { MATRIX_HALF_SIDE } from '../render/rings/matrix-shapes.js';
import { DETAIL_FROM, type Disc } from '../render/context.js';

export const CONTROL_RADIUS = 9;

export interface Control extends Circle {
  name: 'collapse' | 'details';
}

/** The small buttons of a cluster under the pointer. Chords may cover all its inside, and a click on one pins it. */
export function controlsOf(disc: Disc, isEditable: boolean): Control[] {
  const { view } = disc.cluster.interior;
  const details = (reach: number, angle: number): Control => ({
    name: 'details',
    ...polar(disc, reach, angle),
    radius: CONTROL_RADIUS,
  });
  if (!isEditable || disc.radius < (view === 'collapsed' ? 6 : DETAIL_FROM)) return [];
  if (view === 'collapsed') return [details(disc.radius + CONTROL_RADIUS - 2, -Math.PI / 4)];
  if (view === 'matrix')
    return [details(Math.SQRT2 * MATRIX_HALF_SIDE * disc.radius + CONTROL_RADIUS / 2, -Math.PI / 4)];
  return [
    { name: 'collapse', x: disc.x, y: disc.y, radius: CONTROL_RADIUS },
    details(2 * CONTROL_RADIUS + 3, 0),
  ];
}
