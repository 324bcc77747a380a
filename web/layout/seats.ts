import type { Adjacency } from './adjacency.js';
import type { PlannedCluster } from './types.js';

type Vector = [x: number, y: number];

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Swapping costs members squared; larger clusters keep the order of their bearings. */
const MOST_TO_SWAP = 40;
const MOST_PASSES = 4;
/** How much a member wants to sit by its neighbours inside, against facing one outside. */
const INNER_PULL = 0.3;

/**
 * Seats in the unit disc, at even bearings so that the members' arcs start evenly spread. Larger clusters use
 * the inside too. The slight unevenness keeps any three seats off one line.
 */
function seatsFor(count: number, turn: number): Vector[] {
  return Array.from({ length: count }, (_, seat) => {
    const uneven = ((seat + 1) * GOLDEN) % 1;
    const inner = count > 12 && seat % 4 === 2;
    const depth = count > 30 ? 0.9 * Math.sqrt(0.02 + 0.98 * uneven) : (inner ? 0.42 : 0.76) + 0.06 * uneven;
    const angle = turn + (2 * Math.PI * seat) / count;
    return [depth * Math.cos(angle), depth * Math.sin(angle)];
  });
}

/** For each member, the way in which its outside neighbours lie, and its neighbours among the members. */
function wishesOf(cluster: PlannedCluster, adjacency: Adjacency, positions: Float64Array) {
  const indexOf = new Map(cluster.members.map((node, index) => [node, index]));
  return cluster.members.map((node) => {
    const outward: Vector = [0, 0];
    const friends: number[] = [];
    for (const other of adjacency.around(node)) {
      const friend = indexOf.get(other);
      if (friend !== undefined) {
        friends.push(friend);
        continue;
      }
      const dx = positions[2 * other] - cluster.x;
      const dy = positions[2 * other + 1] - cluster.y;
      const distance = Math.sqrt(dx * dx + dy * dy) || 1;
      outward[0] += dx / distance;
      outward[1] += dy / distance;
    }
    return { outward, friends, bearing: Math.atan2(outward[1], outward[0]) };
  });
}

type Wish = ReturnType<typeof wishesOf>[number];

/** Seats in the order of the members' bearings, turned as a whole to face them best. */
function seatByBearing(wishes: Wish[]): Vector[] {
  const order = [...wishes.keys()].sort((a, b) => wishes[a].bearing - wishes[b].bearing);
  let [cosine, sine] = [0, 0];
  order.forEach((member, seat) => {
    const { outward, bearing } = wishes[member];
    const offset = bearing - (2 * Math.PI * seat) / order.length;
    cosine += Math.hypot(...outward) * Math.cos(offset);
    sine += Math.hypot(...outward) * Math.sin(offset);
  });
  const seats: Vector[] = [];
  seatsFor(order.length, Math.atan2(sine, cosine)).forEach((seat, index) => (seats[order[index]] = seat));
  return seats;
}

/** Swaps pairs of members while that shortens their links. */
function swapSeats(seats: Vector[], wishes: Wish[]): boolean {
  const cost = (member: number) => {
    const { outward, friends } = wishes[member];
    const seat = seats[member];
    let inner = 0;
    for (const friend of friends)
      inner += Math.sqrt((seats[friend][0] - seat[0]) ** 2 + (seats[friend][1] - seat[1]) ** 2);
    return INNER_PULL * inner - outward[0] * seat[0] - outward[1] * seat[1];
  };
  const swap = (a: number, b: number) => {
    const seat = seats[a];
    seats[a] = seats[b];
    seats[b] = seat;
  };
  let improved = false;
  for (let a = 1; a < seats.length; a++) {
    for (let b = 0; b < a; b++) {
      const before = cost(a) + cost(b);
      swap(a, b);
      if (cost(a) + cost(b) < before - 1e-9) improved = true;
      else swap(a, b);
    }
  }
  return improved;
}

/** Puts a cluster's members inside its disc, facing their outside neighbours and near their inside ones. */
export function seatMembers(cluster: PlannedCluster, adjacency: Adjacency, positions: Float64Array): void {
  const wishes = wishesOf(cluster, adjacency, positions);
  const seats = seatByBearing(wishes);
  for (let pass = 0; pass < MOST_PASSES && seats.length <= MOST_TO_SWAP; pass++) {
    if (!swapSeats(seats, wishes)) break;
  }
  cluster.members.forEach((node, member) => {
    positions[2 * node] = cluster.x + cluster.radius * seats[member][0];
    positions[2 * node + 1] = cluster.y + cluster.radius * seats[member][1];
  });
}
