// Chooses the regions of a map: Leiden's communities, of which the smallest joins the neighbour that it is tied to
// most, for that one's size, until few are left. It works on bodies, so every cluster is whole within one region.
import { labelsOf, setsOf } from './partition.js';
import { MARGIN, MAX_REGIONS, type Topology } from './types.js';

/** A smaller share of the map has no room for a name. */
const MIN_REGION_SHARE = 0.025;
/** A component with this share of the largest one's nodes is no scrap, and is on the map too. */
const MIN_COMPONENT_SHARE = 0.25;
/** A network whose components are all smaller than this has no main one. */
const MIN_MAIN_NODES = 100;

interface Group {
  bodies: number[];
  size: number;
  /** The ends of links in it. */
  volume: number;
  ties: Map<Group, number>;
}

const addTie = (from: Group, to: Group, count: number): unknown =>
  from.ties.set(to, (from.ties.get(to) ?? 0) + count);

function absorb(host: Group, guest: Group): void {
  for (const body of guest.bodies) host.bodies.push(body);
  host.size += guest.size;
  host.volume += guest.volume;
  for (const [other, count] of guest.ties) {
    other.ties.delete(guest);
    if (other === host) continue;
    addTie(host, other, count);
    addTie(other, host, count);
  }
}

/** Each body's region or `MARGIN`, if there is a main component. `sizes` counts the nodes in each body. */
export function chooseRegions(
  { sources, targets }: Topology,
  components: number[][],
  communities: Int32Array,
  sizes: Int32Array,
): Int32Array | undefined {
  const sizeOf = (bodies: number[]): number => bodies.reduce((sum, body) => sum + sizes[body], 0);
  const largest = components.reduce((max, bodies) => Math.max(max, sizeOf(bodies)), 0);
  if (largest < MIN_MAIN_NODES) return undefined;
  const main = components.filter((bodies) => sizeOf(bodies) >= MIN_COMPONENT_SHARE * largest);
  // So many like components are a collection, and no map.
  if (main.length > MAX_REGIONS) return undefined;

  const labels = new Int32Array(sizes.length).fill(-1);
  for (const body of main.flat()) labels[body] = communities[body];
  const groups = setsOf(labels).map((bodies): Group => ({
    bodies,
    size: sizeOf(bodies),
    volume: 0,
    ties: new Map(),
  }));
  const groupOf = labelsOf(
    groups.map((group) => group.bodies),
    sizes.length,
  );
  for (let link = 0; link < sources.length; link++) {
    const from = groupOf[sources[link]];
    const to = groupOf[targets[link]];
    if (from < 0 || to < 0) continue;
    groups[from].volume++;
    groups[to].volume++;
    if (from === to) continue;
    addTie(groups[from], groups[to], 1);
    addTie(groups[to], groups[from], 1);
  }

  const minSize = MIN_REGION_SHARE * sizeOf(main.flat());
  const left = new Set(groups);
  for (;;) {
    let guest: Group | undefined;
    for (const group of left)
      if (group.ties.size > 0 && group.size < (guest?.size ?? Infinity)) guest = group;
    if (!guest || (left.size <= MAX_REGIONS && guest.size >= minSize)) break;
    const [host] = [...guest.ties].reduce((a, b) => (b[1] / b[0].volume > a[1] / a[0].volume ? b : a));
    absorb(host, guest);
    left.delete(guest);
  }
  const regionOf = new Int32Array(sizes.length).fill(MARGIN);
  [...left]
    .sort((a, b) => b.size - a.size)
    .forEach(({ bodies }, region) => bodies.forEach((body) => (regionOf[body] = region)));
  return regionOf;
}
