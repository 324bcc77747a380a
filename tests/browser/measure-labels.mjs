// Where labels are on the screen, and what they lie over.
import { polygonContains } from 'd3-polygon';

/** Each label as the browser laid it out: its corners on the screen, its size and which way is up. A curved one is its letters. */
export const measureLabels = (app) =>
  app.viewer.locator('.label').evaluateAll((labels) =>
    labels.flatMap((whole, owner) =>
      (whole.localName === 'g' ? [...whole.querySelectorAll('text')] : [whole]).map((label) => {
        const { x, y, width, height } = label.getBBox();
        const matrix = label.getScreenCTM();
        const corners = [
          [x, y],
          [x + width, y],
          [x + width, y + height],
          [x, y + height],
        ].map(([left, top]) => new DOMPoint(left, top).matrixTransform(matrix));
        return {
          owner,
          text: whole.textContent,
          corners: corners.map((corner) => [corner.x, corner.y]),
          size: parseFloat(getComputedStyle(label).fontSize) * Math.hypot(matrix.a, matrix.b),
          rightwards: label === whole ? matrix.a : 1,
        };
      }),
    ),
  );

/** Points a pixel apart over a box, kept half a pixel from its edge. */
function pointsIn([origin, right, , down]) {
  const steps = (to) => {
    const length = Math.hypot(to[0] - origin[0], to[1] - origin[1]);
    return Array.from({ length: Math.floor(length) }, (_, step) =>
      to.map((end, axis) => ((end - origin[axis]) * (step + 0.5)) / length),
    );
  };
  return steps(right).flatMap(([x, y]) =>
    steps(down).map(([dx, dy]) => [origin[0] + x + dx, origin[1] + y + dy]),
  );
}

export async function overlaps(app, labels) {
  const discs = [];
  for (const cluster of (await app.scene()).clusters.filter(({ view }) => view === 'chord'))
    discs.push({ ...(await app.onScreen(cluster)), radius: cluster.radius });
  return labels.flatMap(({ owner, text, corners }, index) => {
    const points = pointsIn(corners);
    const isNear = (other) =>
      Math.hypot(other.corners[0][0] - corners[0][0], other.corners[0][1] - corners[0][1]) < 350;
    const covered = labels
      .slice(0, index)
      .filter(
        (other) =>
          other.owner !== owner &&
          isNear(other) &&
          points.some((point) => polygonContains(other.corners, point)),
      );
    const onDisc = discs.some(({ x, y, k, radius }) =>
      points.some((point) => Math.hypot(point[0] - x, point[1] - y) < k * radius),
    );
    return [
      ...covered.map((other) => `${text} over ${other.text}`),
      ...(onDisc ? [`${text} over a cluster`] : []),
    ];
  });
}
