import type { Adjacency } from './adjacency.js';
import { chooseBearings, evenBearings, type Vector, type Wish } from './bearings.js';
import type { PlannedCluster } from './types.js';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Larger clusters fill their discs like a sunflower. */
const MOST_ON_RIM = 30;
/** As shares of the radius. */
const OUTERMOST = 0.97;
const INTROVERT_DEPTH = 0.82;
/** The distance between members that lets them be told apart once the cluster is dissolved. */
const ELBOW_ROOM = 13;
/** A hub's links are sampled. */
const MOST_SIGHTS = 8;

/** A different share in [0, 1) for each index. */
const uneven = (index: number) => ((index + 1) * GOLDEN) % 1;

function wishesOf(
  { members, x, y, radius }: PlannedCluster,
  adjacency: Adjacency,
  positions: Float64Array,
): Wish[] {
  const indexOf = new Map(members.map((node, index) => [node, index]));
  return members.map((node) => {
    const wish: Wish = { sights: [], outward: [0, 0], friends: [] };
    for (const other of adjacency.around(node)) {
      const friend = indexOf.get(other);
      if (friend !== undefined) wish.friends.push(friend);
      if (friend !== undefined || wish.sights.length === MOST_SIGHTS) continue;
      const [dx, dy] = [positions[2 * other] - x, positions[2 * other + 1] - y];
      const distance = Math.sqrt(dx * dx + dy * dy);
      wish.sights.push([dx / distance, dy / distance, radius / distance]);
      wish.outward[0] += dx / distance;
      wish.outward[1] += dy / distance;
    }
    return wish;
  });
}

function sunflowerSeats(wishes: Wish[]): Vector[] {
  const bearings = evenBearings(wishes);
  const first = bearings.reduce((a, b) => Math.min(a, b));
  return bearings.map((bearing) => {
    const rank = Math.round(((bearing - first) / (2 * Math.PI)) * bearings.length);
    const depth = 0.92 * Math.sqrt(0.02 + 0.98 * uneven(rank));
    return [depth * Math.cos(bearing), depth * Math.sin(bearing)];
  });
}

/** A member's seat by the rim, and then seats further back along its line of sight, which keep its ports. */
function seatChoices({ sights, outward }: Wish, bearing: number, member: number, step: number): Vector[] {
  const [x, y] = [Math.cos(bearing), Math.sin(bearing)];
  // The slight unevenness keeps any three seats off one line.
  const depth = (sights.length > 0 ? OUTERMOST : INTROVERT_DEPTH) - 0.02 * uneven(member);
  const [backX, backY] = [outward[0] + 0.3 * x, outward[1] + 0.3 * y];
  const stride = step / (Math.hypot(backX, backY) || 1);
  return [0, 1, 2, 3]
    .map((steps): Vector => [depth * x - steps * stride * backX, depth * y - steps * stride * backY])
    .filter((seat, steps) => steps === 0 || Math.hypot(...seat) < OUTERMOST);
}

function rimSeats(wishes: Wish[], radius: number): Vector[] {
  const bearings = chooseBearings(wishes);
  const room = ELBOW_ROOM / radius;
  const seats: Vector[] = [];
  const taken: Vector[] = [];
  const clearance = ([x, y]: Vector) =>
    taken.reduce((least, other) => Math.min(least, (other[0] - x) ** 2 + (other[1] - y) ** 2), room * room);
  // A member with many links has the most to lose by stepping back.
  for (const member of [...wishes.keys()].sort((a, b) => wishes[b].sights.length - wishes[a].sights.length)) {
    const choices = seatChoices(wishes[member], bearings[member], member, room);
    const clearances = choices.map(clearance);
    taken.push((seats[member] = choices[clearances.indexOf(Math.max(...clearances))]));
  }
  return seats;
}

/** Puts a cluster's members inside its disc, facing their outside neighbours and near their inside ones. */
export function seatMembers(cluster: PlannedCluster, adjacency: Adjacency, positions: Float64Array): void {
  const wishes = wishesOf(cluster, adjacency, positions);
  const seats = wishes.length > MOST_ON_RIM ? sunflowerSeats(wishes) : rimSeats(wishes, cluster.radius);
  cluster.members.forEach((node, member) => {
    positions[2 * node] = cluster.x + cluster.radius * seats[member][0];
    positions[2 * node + 1] = cluster.y + cluster.radius * seats[member][1];
  });
}
