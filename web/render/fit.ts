import { NO_CLUSTER } from '../diagram/scene/flat-scene.js';
import { emptyBox, extend, type Box } from '../diagram/geometry.js';
import { framing, NARROW, rooms, type Camera } from './camera.js';
import { spotsOf } from './labels/place.js';
import { placeLabels } from './labels/policy.js';
import type { TextMeasurer } from './labels/measurer.js';
import { boundsOf } from './labels/collision.js';
import { MATRIX_HALF_SIDE, reachOf } from './rings/matrix-shapes.js';
import { RenderContext, type Style, type Frame } from './context.js';

/** A small drawing is not blown up until its typical link is longer than this on the screen. */
const LONGEST_SPACING = 110;
/** A ring of so many members has enough in it to fill a view. */
const LARGE_RING = 8;
const MARGIN = 14;

/** The box round all that shows. */
export function boundsOfFrame({ positions, clusterOf, clusters, links }: Frame, { encoding }: Style): Box {
  const box = emptyBox();
  encoding.map?.extend(box);
  clusterOf.forEach((home, node) => {
    if (home === NO_CLUSTER && !encoding.scope.hiddenNodes[node])
      extend(box, positions[2 * node], positions[2 * node + 1]);
  });
  for (const cluster of clusters.values())
    if (encoding.scope.showsCluster(cluster))
      extend(box, cluster.x, cluster.y, cluster.radius * reachOf(cluster.interior));
  for (const [tie, strand] of links.strands()) {
    const { left, top, right, bottom } = strand.box;
    if (!encoding.scope.hiddenTies[tie]) extend(extend(box, left, top), right, bottom);
  }
  return box.left <= box.right ? box : extend(box, 0, 0);
}

/** A matrix may take what it needs for a label on every row, and a lone ring may be large. */
function closestZoom({ unit, clusters }: Frame, { lineHeight }: TextMeasurer): number {
  const [first, second] = clusters.values();
  let k = ((first?.interior.members.length >= LARGE_RING && !second ? 1.7 : 1) * LONGEST_SPACING) / unit;
  for (const { radius, interior } of clusters.values())
    if (interior.view === 'matrix')
      k = Math.max(k, (1.2 * lineHeight * interior.members.length) / (2 * MATRIX_HALF_SIDE * radius));
  return k;
}

/** The camera that shows a whole drawing, labels included, in a box of the view. */
export function fitAll(
  frame: Frame,
  style: Style,
  measurer: TextMeasurer,
  camera: Camera,
  freeArea: Box,
): Camera {
  const subject = boundsOfFrame(frame, style);
  const margin = Math.min(MARGIN, 0.04 * camera.width);
  const inner = {
    left: freeArea.left + margin,
    top: freeArea.top + margin,
    right: freeArea.right - margin,
    bottom: freeArea.bottom - margin,
  };
  const closest = closestZoom(frame, measurer);
  const fit = (): Camera => framing(camera, subject, inner, closest);
  const bare = fit();
  // Labels keep their size, so their margin is found by trial. On a narrow screen the drawing comes first: only
  // headings and notes get a margin, and only one that leaves it 85% of the width.
  const isNarrow = camera.width < NARROW;
  const [maxX, maxY] = [(isNarrow ? 0.07 : 0.13) * camera.width, (isNarrow ? 0.07 : 0.12) * camera.height];
  for (let round = 0; round < 4; round++) {
    const boxes = placeLabels(new RenderContext(frame, style, fit()), measurer, { mayOverhang: true })
      .filter(({ caption }) => !isNarrow || caption.lines)
      .flatMap(spotsOf)
      .map(boundsOf);
    const past = (overhang: (box: Box) => number): number =>
      boxes.reduce((most, box) => Math.max(most, overhang(box) + 6), 0);
    const [left, right] = [
      past((box) => freeArea.left - box.left),
      past((box) => box.right - freeArea.right),
    ];
    const [top, bottom] = [
      past((box) => freeArea.top - box.top),
      past((box) => box.bottom - freeArea.bottom),
    ];
    if (left + right + top + bottom < 3) break;
    const { k, x, y } = fit();
    inner.left = Math.min(freeArea.left + maxX, left ? k * subject.left + x + left : inner.left);
    inner.right = Math.max(freeArea.right - maxX, right ? k * subject.right + x - right : inner.right);
    inner.top = Math.min(freeArea.top + maxY, top ? k * subject.top + y + top : inner.top);
    inner.bottom = Math.max(freeArea.bottom - maxY, bottom ? k * subject.bottom + y - bottom : inner.bottom);
  }
  const isTooSmall = isNarrow && fit().k * (subject.right - subject.left) < 0.85 * camera.width;
  const fitted = isTooSmall ? bare : fit();
  rooms.set(fitted, freeArea);
  return fitted;
}
