// Carries a picture over to new data, so that the reader keeps their bearings. Nodes are matched by id. Those that
// remain keep their places, clusters and colours, and each rim is the warm start for its solver. New nodes are
// placed breadth first from the old ones, each at the free place nearest the barycentre of its placed neighbours:
// the usual start of an incremental layout, but with no simulation after it, so nothing old moves. It is not from
// the paper. It takes one pass over the ties, a test against every disc for each place tried, and a solve a cluster.
import type { Graph } from '../../graph.js';
import { PlacedCircles } from '../../layout/overlap-removal.js';
import type { Point } from '../types.js';
import { createModel } from './create.js';
import { orFree, type Model } from './model.js';
import { carriedRegions, MARGIN, NO_REGION } from './regions.js';
import { replaceDrawing, specOf, type ClusterSpec, type Pacing } from './replace-drawing.js';

/** In units. Nodes then lie a little closer than in a layout, so that new ones fit between the old. */
const NODE_RADIUS = 0.4;

/** Gives new nodes places by their neighbours, and parts that are wholly new a place beside the drawing. */
function placeNewcomers(
  { network, regions }: Model,
  places: (Point | undefined)[],
  clusters: ClusterSpec[],
  unit: number,
): void {
  const radius = NODE_RADIUS * unit;
  const circles = new PlacedCircles(radius);
  const kept = places.filter((place) => place !== undefined);
  for (const place of kept) circles.add(place.x, place.y, radius);
  const right = kept.reduce((best, place) => (place.x > best.x ? place : best));
  const isOutside = (x: number, y: number): boolean =>
    clusters.every((disc) => Math.hypot(disc.x - x, disc.y - y) > disc.radius + unit / 2);
  const placeNode = (node: number): void => {
    const near = network.neighboursOf(node).flatMap((other) => places[other] ?? []);
    const mean = (axis: 'x' | 'y'): number => near.reduce((sum, place) => sum + place[axis], 0) / near.length;
    const start = near.length > 0 ? { x: mean('x'), y: mean('y') } : { x: right.x + 3 * unit, y: right.y };
    // Starting a little aside keeps a node off the link between its two neighbours.
    const [x, y] = circles.addNear(start.x + 0.6 * radius, start.y + 0.8 * radius, radius, node, isOutside);
    places[node] = { x, y };
    if (!regions) return;
    const around = network
      .neighboursOf(node)
      .flatMap((other) => (other !== node && places[other] ? regions.of[other] : []));
    // Its neighbours' region if they agree. Between regions it has none, and a wholly new part is in the margin.
    const known = new Set(around.filter((region) => region !== NO_REGION));
    regions.of[node] = around.length === 0 ? MARGIN : known.size === 1 ? [...known][0] : NO_REGION;
  };
  const spreadFrom = (queue: number[]): void => {
    for (const node of queue) {
      for (const next of network.neighboursOf(node)) {
        if (places[next]) continue;
        placeNode(next);
        queue.push(next);
      }
    }
  };
  spreadFrom([...places.keys()].filter((node) => places[node]));
  for (const node of places.keys()) {
    if (places[node]) continue;
    placeNode(node);
    spreadFrom([node]);
  }
}

/** Whether a drawing has anything to hand on to a graph, which need not have been checked yet. */
export const canCarry = ({ isPlaced, network }: Model, { nodes }: Graph): boolean =>
  isPlaced && Array.isArray(nodes) && nodes.some((node) => network.find(node?.id) !== undefined);

/** A model of new data, in which the nodes that remain keep their places, clusters and colours. See `canCarry`. */
export async function carryOver(old: Model, graph: Graph, pacing: Pacing = {}): Promise<Model> {
  const model = await createModel(graph, { laysOut: true });
  const { revision } = old;
  const { positions, unit } = old.scene;
  const successor = (node: number): number | undefined => model.network.find(old.network.idOf(node));
  const places = model.network.graph.nodes.map(({ id }) => {
    const node = old.network.find(id);
    return node === undefined ? undefined : { x: positions[2 * node], y: positions[2 * node + 1] };
  });

  const clusters = [...old.scene.clusters.values()].flatMap((cluster): ClusterSpec[] => {
    const { interior } = cluster;
    const members = interior.members.flatMap((node) => successor(node) ?? []);
    const arcs = interior.arcs.flatMap(({ node, start, end }) => [
      members.indexOf(successor(node) ?? -1),
      start,
      end,
    ]);
    return members.length < 2 ? [] : [{ ...specOf(old, cluster), members, arcs }];
  });
  for (const [node, color] of old.colors) {
    const next = successor(node);
    if (next !== undefined) model.colors.set(next, color);
  }
  for (const { id } of clusters) if (old.matrices.has(id)) model.matrices.set(id, true);
  model.setRegions(carriedRegions(old.regions, places.length, successor));
  placeNewcomers(model, places, clusters, unit);
  const placed = Float64Array.from(places.flatMap((place) => [place?.x ?? 0, place?.y ?? 0]));
  const spec = { positions: placed, clusters, unit, routes: old.scene.isRouted ? { leaves: [] } : undefined };
  await orFree([{ model }], () => replaceDrawing(model, spec, { ...pacing, isUnseen: true }));
  if (old.revision !== revision) {
    // The old picture was edited while this one was built from it.
    model.dispose();
    return carryOver(old, graph, pacing);
  }
  for (const [id, hue] of old.hues) if (model.scene.clusters.has(id)) model.hues.set(id, hue);
  model.keepsMemberColors = old.keepsMemberColors;
  model.forgetHistory();
  model.isPlaced = true;
  return model;
}
