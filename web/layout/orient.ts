/** Steps of 5 degrees. Each costs two passes over the bodies. */
const ANGLES_TRIED = 36;

/** The extent of some bodies along a unit vector. */
function extentAlong(positions: Float64Array, bodies: number[], x: number, y: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < bodies.length; at++) {
    const along = x * positions[2 * bodies[at]] + y * positions[2 * bodies[at] + 1];
    if (along < low) low = along;
    if (along > high) high = along;
  }
  return high - low;
}

/** Turns a component round the origin to the angle at which it best suits a window of the given aspect. */
export function orient(positions: Float64Array, bodies: number[], aspect: number): void {
  let best = { cosine: 1, sine: 0, size: Infinity };
  for (let step = 0; step < ANGLES_TRIED; step++) {
    const cosine = Math.cos((Math.PI * step) / ANGLES_TRIED);
    const sine = Math.sin((Math.PI * step) / ANGLES_TRIED);
    const size =
      extentAlong(positions, bodies, cosine, -sine) + aspect * extentAlong(positions, bodies, sine, cosine);
    if (size < best.size) best = { cosine, sine, size };
  }
  bodies.forEach((body) => {
    const x = positions[2 * body];
    const y = positions[2 * body + 1];
    positions[2 * body] = best.cosine * x - best.sine * y;
    positions[2 * body + 1] = best.sine * x + best.cosine * y;
  });
}
