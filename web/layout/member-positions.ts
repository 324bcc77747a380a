// Positions a cluster's members inside its disc. They decide where straight links cross the rim, and are where
// the nodes reappear when the cluster is dissolved. Members of a small cluster lie just inside the rim, at the
// bearings that bearings.ts chooses, and move inwards where they would crowd. A large cluster is filled evenly.
// The numbers were chosen by trial. Nearer the rim, a member's links cross it closer together, and need less arc.
import type { Adjacency } from './adjacency.js';
import { chooseBearings, evenBearings, MAX_ON_RIM, ranked, type Neighbourhood } from './bearings.js';
import type { PlannedCluster } from './types.js';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** From the centre, as a share of the radius, for a member without outside neighbours. */
const INNER_DISTANCE = 0.82;
/**
 * With few links a member, links arrive steeply: any line through a point at 0.93 meets the rim at 21.6 degrees or
 * more. With many, that would mingle the ports of different members and cost an eighth more arcs, so it gives way.
 */
const SPARSE = { linksPerMember: 2, outerDistance: 0.93, clearAngle: Math.PI / 6 };
const CROWDED = { linksPerMember: 3.5, outerDistance: 0.97, clearAngle: Math.PI / 15 };
/** The distance between members that lets them be told apart once the cluster is dissolved. */
const MEMBER_SPACING = 13;
/** A hub's links are sampled. */
const MAX_OUTSIDE_NEIGHBOURS = 8;

/** A different share in [0, 1) for each index. */
const jitter = (index: number) => ((index + 1) * GOLDEN) % 1;

interface Approach {
  /** From the centre, as a share of the radius, for a member with outside neighbours. */
  outerDistance: number;
  /** Members turn to where their links meet the rim this steeply. */
  clearAngle: number;
}

function approachFor({ members }: PlannedCluster, graph: Adjacency, memberOf: Int32Array): Approach {
  const { starts, lists } = graph;
  let links = 0;
  for (const node of members)
    for (let at = starts[node]; at < starts[node + 1]; at++) if (memberOf[lists[at]] < 0) links++;
  const crowding =
    (links / members.length - SPARSE.linksPerMember) / (CROWDED.linksPerMember - SPARSE.linksPerMember);
  const between = (key: keyof Approach) =>
    SPARSE[key] + Math.max(0, Math.min(1, crowding)) * (CROWDED[key] - SPARSE[key]);
  return { outerDistance: between('outerDistance'), clearAngle: between('clearAngle') };
}

function neighbourhoodsOf(
  { members, x, y, radius }: PlannedCluster,
  { starts, lists }: Adjacency,
  positions: Float64Array,
  memberOf: Int32Array,
  clearAngle: number,
): Neighbourhood[] {
  const clearCosine = Math.cos(clearAngle);
  const clearSine = Math.sin(clearAngle);
  return members.map((node) => {
    const outside: number[] = [];
    const inside: number[] = [];
    let outwardX = 0;
    let outwardY = 0;
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const other = lists[at];
      if (memberOf[other] >= 0) inside.push(memberOf[other]);
      else if (outside.length < 3 * MAX_OUTSIDE_NEIGHBOURS) {
        const dx = positions[2 * other] - x;
        const dy = positions[2 * other + 1] - y;
        const distance = Math.sqrt(dx * dx + dy * dy);
        // The widest angle, at the centre, between a port and a neighbour whose link arrives there at `clearAngle`, is
        // acos(near) - clearAngle.
        const near = Math.min(1, radius / distance) * clearCosine;
        outside.push(
          dx / distance,
          dy / distance,
          near * clearCosine + Math.sqrt(1 - near * near) * clearSine,
        );
        outwardX += dx / distance;
        outwardY += dy / distance;
      }
    }
    return { outside, outwardX, outwardY, inside };
  });
}

/** Like all places here, they are x0, y0, x1, y1 and so on, in radii from the centre. */
function sunflowerPlaces(neighbourhoods: Neighbourhood[]): number[] {
  const bearings = evenBearings(neighbourhoods);
  const first = bearings.reduce((a, b) => Math.min(a, b));
  return bearings.flatMap((bearing) => {
    const rank = Math.round(((bearing - first) / (2 * Math.PI)) * bearings.length);
    const depth = 0.92 * Math.sqrt(0.02 + 0.98 * jitter(rank));
    return [depth * Math.cos(bearing), depth * Math.sin(bearing)];
  });
}

/** What `rimPlaces` gives, until its next call. */
const places = new Float64Array(2 * MAX_ON_RIM);

function rimPlaces(
  neighbourhoods: Neighbourhood[],
  radius: number,
  outerDistance: number,
  isHurried: boolean,
): Float64Array {
  const bearings = chooseBearings(neighbourhoods, isHurried);
  const spacing = MEMBER_SPACING / radius;
  // A member with many links has the most to lose by moving inwards.
  const order = ranked(neighbourhoods.map(({ outside }) => -1 - outside.length));
  for (let rank = 0; rank < order.length; rank++) {
    const member = order[rank];
    const { outside, outwardX, outwardY } = neighbourhoods[member];
    const cosine = Math.cos(bearings[member]);
    const sine = Math.sin(bearings[member]);
    // The slight jitter keeps any three places off one line.
    const depth = (outside.length > 0 ? outerDistance : INNER_DISTANCE) - 0.02 * jitter(member);
    const backX = outwardX + 0.3 * cosine;
    const backY = outwardY + 0.3 * sine;
    const stride = spacing / (Math.sqrt(backX * backX + backY * backY) || 1);
    // A place by the rim is tried, and then others straight away from the outside neighbours, which keep its ports.
    for (let steps = 0, best = -1; steps < 4 && best < spacing * spacing; steps++) {
      const x = depth * cosine - steps * stride * backX;
      const y = depth * sine - steps * stride * backY;
      if (steps > 0 && !(Math.sqrt(x * x + y * y) < outerDistance)) continue;
      let clearance = spacing * spacing;
      for (let before = 0; before < rank; before++) {
        const at = 2 * order[before];
        clearance = Math.min(clearance, (places[at] - x) ** 2 + (places[at + 1] - y) ** 2);
      }
      if (clearance <= best) continue;
      best = clearance;
      places[2 * member] = x;
      places[2 * member + 1] = y;
    }
  }
  return places;
}

/**
 * Puts a cluster's members inside its disc, facing their outside neighbours and near their inside ones. `memberOf` is
 * scratch space, with -1 for each node.
 */
export function placeMembers(
  cluster: PlannedCluster,
  graph: Adjacency,
  positions: Float64Array,
  memberOf: Int32Array,
  isHurried = false,
): void {
  const { members, x, y, radius } = cluster;
  members.forEach((node, member) => (memberOf[node] = member));
  const { outerDistance, clearAngle } = approachFor(cluster, graph, memberOf);
  const neighbourhoods = neighbourhoodsOf(cluster, graph, positions, memberOf, clearAngle);
  const offsets =
    members.length > MAX_ON_RIM
      ? sunflowerPlaces(neighbourhoods)
      : rimPlaces(neighbourhoods, radius, outerDistance, isHurried);
  members.forEach((node, member) => {
    memberOf[node] = -1;
    positions[2 * node] = x + radius * offsets[2 * member];
    positions[2 * node + 1] = y + radius * offsets[2 * member + 1];
  });
}
