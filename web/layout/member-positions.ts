// Positions a cluster's members inside its disc. They decide where straight links cross the rim, and are where
// the nodes reappear when the cluster is dissolved. Members of a small cluster lie just inside the rim, at the
// bearings that bearings.ts chooses, and move inwards where they would crowd. A large cluster is filled evenly.
// The numbers were chosen by trial. Nearer the rim, a member's links cross it closer together, and need less arc.
import type { WeightedGraph } from '../wasm/layout-bindings.js';
import { chooseBearings, evenBearings, type Vector, type Neighbourhood } from './bearings.js';
import type { PlannedCluster } from './types.js';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Larger clusters fill their discs like a sunflower. */
const MAX_ON_RIM = 30;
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

function approachFor({ members }: PlannedCluster, graph: WeightedGraph): Approach {
  const inside = new Set(members);
  let links = 0;
  for (const node of members) for (const other of graph.neighbours(node)) if (!inside.has(other)) links++;
  const crowding =
    (links / members.length - SPARSE.linksPerMember) / (CROWDED.linksPerMember - SPARSE.linksPerMember);
  const between = (key: keyof Approach) =>
    SPARSE[key] + Math.max(0, Math.min(1, crowding)) * (CROWDED[key] - SPARSE[key]);
  return { outerDistance: between('outerDistance'), clearAngle: between('clearAngle') };
}

/**
 * The cosine of the widest angle, at the centre, between a port and a neighbour whose link arrives there at
 * `clearAngle`. `nearness` is the radius over the neighbour's distance.
 */
const minCosine = (nearness: number, clearAngle: number) =>
  Math.cos(Math.acos(Math.min(1, nearness) * Math.cos(clearAngle)) - clearAngle);

function neighbourhoodsOf(
  { members, x, y, radius }: PlannedCluster,
  graph: WeightedGraph,
  positions: Float64Array,
  clearAngle: number,
): Neighbourhood[] {
  const indexOf = new Map(members.map((node, index) => [node, index]));
  return members.map((node) => {
    const neighbourhood: Neighbourhood = { outside: [], outward: [0, 0], inside: [] };
    for (const other of graph.neighbours(node)) {
      const peer = indexOf.get(other);
      if (peer !== undefined) neighbourhood.inside.push(peer);
      if (peer !== undefined || neighbourhood.outside.length === MAX_OUTSIDE_NEIGHBOURS) continue;
      const [dx, dy] = [positions[2 * other] - x, positions[2 * other + 1] - y];
      const distance = Math.sqrt(dx * dx + dy * dy);
      neighbourhood.outside.push([dx / distance, dy / distance, minCosine(radius / distance, clearAngle)]);
      neighbourhood.outward[0] += dx / distance;
      neighbourhood.outward[1] += dy / distance;
    }
    return neighbourhood;
  });
}

function sunflowerPositions(neighbourhoods: Neighbourhood[]): Vector[] {
  const bearings = evenBearings(neighbourhoods);
  const first = bearings.reduce((a, b) => Math.min(a, b));
  return bearings.map((bearing) => {
    const rank = Math.round(((bearing - first) / (2 * Math.PI)) * bearings.length);
    const depth = 0.92 * Math.sqrt(0.02 + 0.98 * jitter(rank));
    return [depth * Math.cos(bearing), depth * Math.sin(bearing)];
  });
}

/** A position by the rim, and then others straight away from the outside neighbours, which keep its ports. */
function candidatesFor(
  { outside, outward }: Neighbourhood,
  bearing: number,
  member: number,
  step: number,
  outerDistance: number,
): Vector[] {
  const [x, y] = [Math.cos(bearing), Math.sin(bearing)];
  // The slight jitter keeps any three places off one line.
  const depth = (outside.length > 0 ? outerDistance : INNER_DISTANCE) - 0.02 * jitter(member);
  const [backX, backY] = [outward[0] + 0.3 * x, outward[1] + 0.3 * y];
  const stride = step / (Math.hypot(backX, backY) || 1);
  return [0, 1, 2, 3]
    .map((steps): Vector => [depth * x - steps * stride * backX, depth * y - steps * stride * backY])
    .filter((place, steps) => steps === 0 || Math.hypot(...place) < outerDistance);
}

function rimPositions(
  neighbourhoods: Neighbourhood[],
  radius: number,
  outerDistance: number,
  isHurried: boolean,
): Vector[] {
  const bearings = chooseBearings(neighbourhoods, isHurried);
  const spacing = MEMBER_SPACING / radius;
  const places: Vector[] = [];
  const taken: Vector[] = [];
  const clearance = ([x, y]: Vector) =>
    taken.reduce((min, other) => Math.min(min, (other[0] - x) ** 2 + (other[1] - y) ** 2), spacing * spacing);
  // A member with many links has the most to lose by moving inwards.
  for (const member of [...neighbourhoods.keys()].sort(
    (a, b) => neighbourhoods[b].outside.length - neighbourhoods[a].outside.length,
  )) {
    const choices = candidatesFor(neighbourhoods[member], bearings[member], member, spacing, outerDistance);
    const clearances = choices.map(clearance);
    taken.push((places[member] = choices[clearances.indexOf(Math.max(...clearances))]));
  }
  return places;
}

/** Puts a cluster's members inside its disc, facing their outside neighbours and near their inside ones. */
export function placeMembers(
  cluster: PlannedCluster,
  graph: WeightedGraph,
  positions: Float64Array,
  isHurried = false,
): void {
  const { outerDistance, clearAngle } = approachFor(cluster, graph);
  const neighbourhoods = neighbourhoodsOf(cluster, graph, positions, clearAngle);
  const places =
    neighbourhoods.length > MAX_ON_RIM
      ? sunflowerPositions(neighbourhoods)
      : rimPositions(neighbourhoods, cluster.radius, outerDistance, isHurried);
  cluster.members.forEach((node, member) => {
    positions[2 * node] = cluster.x + cluster.radius * places[member][0];
    positions[2 * node + 1] = cluster.y + cluster.radius * places[member][1];
  });
}
