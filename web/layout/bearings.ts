// Chooses each member's bearing from the centre of its disc. A link leaves a disc where the segment between its
// nodes crosses the rim, so members on the far side would all have their ports in one narrow stretch of the near
// side. This local search therefore spreads the members as evenly as it can, while none is hidden from its outside
// neighbours: behind the disc, or so far round it that a link arrives flatly. It starts from even bearings, and then
// swaps pairs and slides single members, in O(members * edges).
// Its numbers were chosen by trial: the weights trade an even spread against hidden links.

export interface Neighbourhood {
  /** Three for each outside neighbour: the unit vector to it, and the cosine with that below which it is hidden. */
  outside: number[];
  /** The sum of those unit vectors. */
  outwardX: number;
  outwardY: number;
  /** Neighbours among the members. */
  inside: number[];
}

/** The most members that can all lie by the rim. */
export const MAX_ON_RIM = 30;

const TAU = 2 * Math.PI;
const ROUNDS = 3;
const SLIDES_PER_ROUND = 8;
// Weights, against an even spread, of hidden neighbours, of facing outwards, and of short inner edges.
const HIDDEN = 4;
const FACING = 0.05;
const INNER_LENGTH = 0.15;

/** The indices by rising value, and equal ones by index. An insertion sort is the fastest for a ring's few members. */
export function ranked(values: number[]): number[] {
  if (values.length > MAX_ON_RIM) return [...values.keys()].sort((a, b) => values[a] - values[b]);
  const order: number[] = [];
  for (let index = 0; index < values.length; index++) {
    let at = index;
    for (; at > 0 && values[order[at - 1]] > values[index]; at--) order[at] = order[at - 1];
    order[at] = index;
  }
  return order;
}

/** Even bearings in the order of the members' outside neighbours, turned as a whole to face them best. */
export function evenBearings(neighbourhoods: Neighbourhood[]): number[] {
  const size = neighbourhoods.length;
  const bearings: number[] = [];
  for (const { outwardX, outwardY } of neighbourhoods) bearings.push(Math.atan2(outwardY, outwardX));
  const order = ranked(bearings);
  let cosine = 0;
  let sine = 0;
  for (let rank = 0; rank < size; rank++) {
    const { outwardX, outwardY } = neighbourhoods[order[rank]];
    const offset = bearings[order[rank]] - (TAU * rank) / size;
    const length = Math.sqrt(outwardX * outwardX + outwardY * outwardY);
    cosine += length * Math.cos(offset);
    sine += length * Math.sin(offset);
  }
  const turn = Math.atan2(sine, cosine);
  for (let rank = 0; rank < size; rank++) bearings[order[rank]] = turn + (TAU * rank) / size;
  return bearings;
}

function outsideCost({ outside, outwardX, outwardY }: Neighbourhood, x: number, y: number): number {
  if (outside.length === 0) return 0;
  let hidden = 0;
  for (let at = 0; at < outside.length; at += 3) {
    const shortfall = outside[at + 2] - outside[at] * x - outside[at + 1] * y;
    // The positive part, without a branch.
    hidden += (shortfall + Math.abs(shortfall)) / 2;
  }
  return (HIDDEN * hidden - FACING * (outwardX * x + outwardY * y)) / Math.sqrt(outside.length / 3);
}

// Scratch space, as a large network has thousands of rings. A place is where a member stood at first.
const xs = new Float64Array(MAX_ON_RIM);
const ys = new Float64Array(MAX_ON_RIM);
const placeOf = new Int32Array(MAX_ON_RIM);
/** By two places. */
const distances = new Float64Array(MAX_ON_RIM ** 2);
/** By member and place: its cost there, while all others stay. */
const costs = new Float64Array(MAX_ON_RIM ** 2);
/** By two members. */
const isTied = new Uint8Array(MAX_ON_RIM ** 2);
/** By member, while it slides: its outside cost, and the least that this can be. */
const present = new Float64Array(MAX_ON_RIM);
const least = new Float64Array(MAX_ON_RIM);

/** Counts a member's inner edges at a place into its neighbours' costs, or with a negative weight out of them. */
function addInnerEdges(inside: number[], place: number, size: number, weight: number): void {
  for (let at = 0; at < inside.length; at++) {
    const row = inside[at] * size;
    for (let other = 0; other < size; other++) costs[row + other] += weight * distances[place * size + other];
  }
}

function tabulate(bearings: number[], neighbourhoods: Neighbourhood[]): void {
  const size = bearings.length;
  isTied.fill(0, 0, size * size);
  for (let place = 0; place < size; place++) {
    placeOf[place] = place;
    const x = (xs[place] = Math.cos(bearings[place]));
    const y = (ys[place] = Math.sin(bearings[place]));
    for (let other = 0; other <= place; other++) {
      const distance = Math.sqrt((xs[other] - x) ** 2 + (ys[other] - y) ** 2);
      distances[place * size + other] = distances[other * size + place] = distance;
    }
    for (let member = 0; member < size; member++)
      costs[member * size + place] = outsideCost(neighbourhoods[member], x, y);
  }
  for (let member = 0; member < size; member++) {
    const { inside } = neighbourhoods[member];
    addInnerEdges(inside, member, size, INNER_LENGTH);
    for (let at = 0; at < inside.length; at++) isTied[member * size + inside[at]] = 1;
  }
}

/** Swaps pairs of members where that lowers their costs. */
function swapPlaces(bearings: number[], neighbourhoods: Neighbourhood[]): void {
  const size = bearings.length;
  tabulate(bearings, neighbourhoods);
  for (let a = 1; a < size; a++) {
    for (let b = 0; b < a; b++) {
      const from = placeOf[a];
      const to = placeOf[b];
      // An edge between the two keeps its length, where the table has it vanish.
      const kept = 2 * INNER_LENGTH * isTied[a * size + b] * distances[from * size + to];
      const swapped = costs[a * size + to] + costs[b * size + from] + kept;
      if (swapped > costs[a * size + from] + costs[b * size + to] - 1e-9) continue;
      for (let end = 0; end < 2; end++) {
        const { inside } = neighbourhoods[end ? a : b];
        addInnerEdges(inside, end ? from : to, size, -INNER_LENGTH);
        addInnerEdges(inside, end ? to : from, size, INNER_LENGTH);
      }
      placeOf[a] = to;
      placeOf[b] = from;
      const bearing = bearings[a];
      bearings[a] = bearings[b];
      bearings[b] = bearing;
    }
  }
}

const costAt = (neighbourhood: Neighbourhood, angle: number): number =>
  neighbourhood.outside.length > 0 ? outsideCost(neighbourhood, Math.cos(angle), Math.sin(angle)) : 0;

/** Slides each member between the two beside it, which repel it. */
function slide(bearings: number[], neighbourhoods: Neighbourhood[]): void {
  const size = bearings.length;
  const order = ranked(bearings);
  const repulsion = (TAU / size) ** 2;
  for (let member = 0; member < size; member++) {
    const { outside, outwardX: x, outwardY: y } = neighbourhoods[member];
    present[member] = costAt(neighbourhoods[member], bearings[member]);
    least[member] = -FACING * Math.sqrt((3 * (x * x + y * y)) / (outside.length || 1));
  }
  for (let pass = 0; pass < SLIDES_PER_ROUND; pass++) {
    const share = 0.4 / (1 + (pass % 4));
    for (let rank = 0; rank < size; rank++) {
      const member = order[rank];
      const low = rank > 0 ? bearings[order[rank - 1]] : bearings[order[size - 1]] - TAU;
      const high = rank + 1 < size ? bearings[order[rank + 1]] : bearings[order[0]] + TAU;
      const now = bearings[member];
      const current = repulsion * (1 / (now - low) + 1 / (high - now)) + present[member];
      // Back, and failing that ahead.
      for (let way = 0; way < 2; way++) {
        const angle = now + share * ((way ? high : low) - now);
        const crowding = repulsion * (1 / (angle - low) + 1 / (high - angle));
        // Most steps cost more in crowding than the member could gain anywhere.
        if (crowding + least[member] > current) continue;
        const cost = costAt(neighbourhoods[member], angle);
        if (!(crowding + cost < current)) continue;
        bearings[member] = angle;
        present[member] = cost;
        break;
      }
    }
  }
}

/** For up to `MAX_ON_RIM` members. */
export function chooseBearings(neighbourhoods: Neighbourhood[], isHurried = false): number[] {
  const bearings = evenBearings(neighbourhoods);
  for (let round = 0; round < (isHurried ? 1 : ROUNDS) && neighbourhoods.length > 1; round++) {
    swapPlaces(bearings, neighbourhoods);
    slide(bearings, neighbourhoods);
  }
  return bearings;
}
