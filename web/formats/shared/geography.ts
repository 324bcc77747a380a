// Places nodes by longitude and latitude.
import type { GraphNode } from '../../graph.js';
import { quote } from '../error.js';
import type { Job } from './job.js';
import { toNumber, toText } from './values.js';

const named = (words: string) =>
  new RegExp(`^(?:geo|gps|decimal|node)?[ _.]?(?:${words})(?:[ _.]?\\(?(?:deg|degrees|dd|°)\\)?)?$`, 'i');
const LATITUDE = named('lat|latitude?|latitudine|breitengrad');
const LONGITUDE = named('lon|lng|long|longitude?|longitudine|längengrad');

interface Place {
  node: GraphNode;
  east: number;
  north: number;
}

const isOnEarth = ({ east, north }: Place) => Math.abs(north) <= 90 && east >= -180 && east <= 360;

/** Takes `-9.1`, `-9,1` and `9.1° W`. */
function degrees(value: unknown): number {
  const [, number, side] = /^([\d.]+) ?°? ?([NSEW])$/.exec(toText(value)) ?? [];
  if (side) return Number(number) * ('SW'.includes(side) ? -1 : 1);
  return toNumber(toText(value).replace(',', '.')) ?? NaN;
}

/** Positions that the file gives are kept, unless they only repeat the degrees. */
export function placeByDegrees(nodes: GraphNode[], names: string[], job: Job): void {
  const [longitude, latitude] = [LONGITUDE, LATITUDE].map((word) => names.find((name) => word.test(name)));
  if (!longitude || !latitude) return;
  const all = nodes.map((node) => ({
    node,
    east: degrees(node.attributes?.[longitude]),
    north: degrees(node.attributes?.[latitude]),
  }));
  const repeats = ({ node, east, north }: Place) =>
    node.x === east && Math.abs(node.y ?? 0) === Math.abs(north);
  if (all.some((place) => place.node.x !== undefined && !repeats(place))) return;
  const places = all.filter(isOnEarth);
  if (
    places.length * 2 <= nodes.length ||
    !places.some(({ east, north }) => east !== places[0].east || north !== places[0].north)
  )
    return job.warn(
      `Placed no nodes by ${quote(longitude)} and ${quote(latitude)}, which are mostly missing, invalid or the same`,
    );
  project(places);
  const strays = all.filter((place) => !isOnEarth(place)).map(({ node }) => node);
  for (const { id } of strays)
    job.warn('Put a node with no valid longitude and latitude in a row below the map', undefined, id);
  placeBelow(strays, places);
}

/** One node without a position would cost all the others theirs, and any spot on the map would mislead. */
function placeBelow(strays: GraphNode[], places: Place[]): void {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { node } of places) {
    const { x = 0, y = 0 } = node;
    [left, right, top, bottom] = [
      Math.min(left, x),
      Math.max(right, x),
      Math.min(top, y),
      Math.max(bottom, y),
    ];
  }
  const size = Math.max(right - left, bottom - top);
  strays.forEach((node, at) => {
    node.x = (left + right) / 2 + size * ((at + 0.5) / strays.length - 0.5);
    node.y = bottom + size / 5;
  });
}

/** A table's `x` and `y` may be degrees too. Gephi and map programs, which write `X` and `Y`, count upwards. */
export function orientTable(nodes: GraphNode[], isCapital: boolean, job: Job): void {
  const places = nodes.flatMap((node) =>
    node.x === undefined ? [] : { node, east: node.x, north: node.y ?? 0 },
  );
  // Grids have whole numbers, and layouts fit the unit square or are far larger than the globe.
  const areDegrees =
    places.length > 2 &&
    places.every((place) => isOnEarth(place) && place.east <= 180) &&
    places.some(({ east, north }) => Math.hypot(east, north) > 2) &&
    places.filter(({ north }) => !Number.isInteger(north)).length * 2 > places.length;
  if (areDegrees) {
    job.warn('Took x and y to be longitude and latitude, and put north at the top');
    project(places);
  } else if (isCapital && places.length) {
    job.warn('Took "Y" to grow upwards, as in Gephi');
    for (const { node, north } of places) node.y = 0 - north;
  }
}

/** The equirectangular projection, true to shape at the middle latitude. Unlike Mercator's, it can show the poles. */
function project(places: Place[]): void {
  const wrap = (east: number) => (east > 180 ? east - 360 : east);
  const easts = Float64Array.from(places, ({ east }) => wrap(east)).sort();
  const norths = Float64Array.from(places, ({ north }) => north).sort();
  // The map is cut at the date line, unless a gap twice as wide lies elsewhere: world maps keep their usual look.
  let [west, widest] = [easts[0], 2 * (easts[0] + 360 - easts[easts.length - 1])];
  for (let at = 1; at < easts.length; at++)
    if (easts[at] - easts[at - 1] > widest) [west, widest] = [easts[at], easts[at] - easts[at - 1]];
  const shrink = Math.cos(((norths[0] + norths[norths.length - 1]) / 360) * Math.PI);
  for (const { node, east, north } of places) {
    node.x = (wrap(east) + (wrap(east) < west ? 360 : 0)) * shrink;
    node.y = 0 - north;
  }
}
