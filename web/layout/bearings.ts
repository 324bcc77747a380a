// Chooses each member's bearing from the centre of its disc. A link leaves a disc where the segment between its
// nodes crosses the rim, so members on the far side would all have their ports in one narrow stretch of the near
// side. This local search therefore spreads the members as evenly as it can, while none is hidden from its outside
// neighbours: behind the disc, or so far round it that a link arrives flatly. It starts from even bearings, and then
// swaps pairs and slides single members, in O(members * edges).
// Its numbers were chosen by trial: the weights trade an even spread against hidden links.

export type Vector = [x: number, y: number];

export interface Neighbourhood {
  /** For each outside neighbour: the unit vector to it, and the cosine with that below which it is hidden. */
  outside: [x: number, y: number, minCosine: number][];
  /** The sum of those unit vectors. */
  outward: Vector;
  /** Neighbours among the members. */
  inside: number[];
}

const TAU = 2 * Math.PI;
const ROUNDS = 3;
const SLIDES_PER_ROUND = 8;
// Weights, against an even spread, of hidden neighbours, of facing outwards, and of short inner edges.
const HIDDEN = 4;
const FACING = 0.05;
const INNER_LENGTH = 0.15;

/** Even bearings in the order of the members' outside neighbours, turned as a whole to face them best. */
export function evenBearings(neighbourhoods: Neighbourhood[]): number[] {
  const wanted = neighbourhoods.map(({ outward }) => Math.atan2(outward[1], outward[0]));
  const order = [...neighbourhoods.keys()].sort((a, b) => wanted[a] - wanted[b]);
  let [cosine, sine] = [0, 0];
  order.forEach((member, rank) => {
    const offset = wanted[member] - (TAU * rank) / order.length;
    cosine += Math.hypot(...neighbourhoods[member].outward) * Math.cos(offset);
    sine += Math.hypot(...neighbourhoods[member].outward) * Math.sin(offset);
  });
  const bearings = neighbourhoods.map(() => Math.atan2(sine, cosine));
  order.forEach((member, rank) => (bearings[member] += (TAU * rank) / order.length));
  return bearings;
}

function outsideCost({ outside, outward }: Neighbourhood, x: number, y: number): number {
  let hidden = 0;
  for (const direction of outside) hidden += Math.max(0, direction[2] - direction[0] * x - direction[1] * y);
  return (HIDDEN * hidden - FACING * (outward[0] * x + outward[1] * y)) / Math.sqrt(outside.length || 1);
}

/** Swaps pairs of members where that lowers their costs. */
function swapPlaces(bearings: number[], neighbourhoods: Neighbourhood[]): void {
  const [xs, ys] = [bearings.map(Math.cos), bearings.map(Math.sin)];
  const cost = (member: number, place: number) => {
    let inner = 0;
    for (const peer of neighbourhoods[member].inside) {
      const at = peer === place ? member : peer;
      inner += Math.sqrt((xs[at] - xs[place]) ** 2 + (ys[at] - ys[place]) ** 2);
    }
    return INNER_LENGTH * inner + outsideCost(neighbourhoods[member], xs[place], ys[place]);
  };
  // Each member's cost where it is, until the next swap.
  const known = bearings.map(() => NaN);
  const present = (member: number) =>
    Number.isNaN(known[member]) ? (known[member] = cost(member, member)) : known[member];
  for (let a = 1; a < bearings.length; a++) {
    for (let b = 0; b < a; b++) {
      if (cost(a, b) + cost(b, a) > present(a) + present(b) - 1e-9) continue;
      for (const values of [bearings, xs, ys]) [values[a], values[b]] = [values[b], values[a]];
      known.fill(NaN);
    }
  }
}

/** Slides each member between the two beside it, which repel it. */
function slide(bearings: number[], neighbourhoods: Neighbourhood[]): void {
  const order = [...bearings.keys()].sort((a, b) => bearings[a] - bearings[b]);
  const evenGap = TAU / order.length;
  for (let pass = 0; pass < SLIDES_PER_ROUND; pass++) {
    order.forEach((member, rank) => {
      const low = rank > 0 ? bearings[order[rank - 1]] : bearings[order[order.length - 1]] - TAU;
      const high = rank + 1 < order.length ? bearings[order[rank + 1]] : bearings[order[0]] + TAU;
      const cost = (angle: number) =>
        evenGap ** 2 * (1 / (angle - low) + 1 / (high - angle)) +
        outsideCost(neighbourhoods[member], Math.cos(angle), Math.sin(angle));
      const [now, share] = [bearings[member], 0.4 / (1 + (pass % 4))];
      const [back, ahead] = [now - share * (now - low), now + share * (high - now)];
      const current = cost(now);
      if (cost(back) < current) bearings[member] = back;
      else if (cost(ahead) < current) bearings[member] = ahead;
    });
  }
}

export function chooseBearings(neighbourhoods: Neighbourhood[], isHurried = false): number[] {
  const bearings = evenBearings(neighbourhoods);
  for (let round = 0; round < (isHurried ? 1 : ROUNDS) && neighbourhoods.length > 1; round++) {
    swapPlaces(bearings, neighbourhoods);
    slide(bearings, neighbourhoods);
  }
  return bearings;
}
