import { mix } from '../../diagram/geometry.js';
import type { LinkPath } from '../../diagram/scene/link-geometry.js';

/** Enough for a curve that is only seen moving. */
const LANE_POINTS = 14;
const BUNDLE_POINTS = 26;

/** Evenly spaced points along part of a path, without its last. */
function resample({ points }: LinkPath, from: number, to: number, count: number): number[] {
  const lengths = [0];
  for (let at = 2 * from; at < 2 * to; at += 2)
    lengths.push(
      lengths[lengths.length - 1] + Math.hypot(points[at + 2] - points[at], points[at + 3] - points[at + 1]),
    );
  const samples: number[] = [];
  for (let sample = 0, segment = 0; sample < count; sample++) {
    const length = (lengths[to - from] * sample) / count;
    while (lengths[segment + 1] < length) segment++;
    const share = (length - lengths[segment]) / (lengths[segment + 1] - lengths[segment]);
    const at = 2 * (from + segment);
    for (const axis of [at, at + 1])
      samples.push(share ? mix(points[axis], points[axis + 2], share) : points[axis]);
  }
  return samples;
}

/** Two paths with as many points each, lane for lane and bundle for bundle, so that one can be mixed into the other. */
export function comparable(a: LinkPath, b: LinkPath): LinkPath[] {
  const bundle = b.bundle ?? a.bundle;
  if (bundle === undefined) return [a, b];
  return [a, b].map((path) => ({
    points: Float64Array.from([
      ...resample(path, 0, path.first, LANE_POINTS),
      ...resample(path, path.first, path.last, BUNDLE_POINTS),
      ...resample(path, path.last, path.points.length / 2 - 1, LANE_POINTS),
      ...path.points.subarray(-2),
    ]),
    first: LANE_POINTS,
    last: LANE_POINTS + BUNDLE_POINTS,
    bundle,
    offset: b.offset ?? a.offset,
  }));
}
