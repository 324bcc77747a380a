import { polygonContains } from 'd3-polygon';
import { distance, emptyBox, extend, pair } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { counted } from '../../numbers.js';
import { toScreen, toWorld } from '../../render/camera.js';
import type { Encoding } from '../../render/encoding.js';
import type { Tool } from '../../state/store.js';
import { makeCluster } from '../../ui/actions.js';
import type { Host } from '../../ui/feature.js';
import type { Drag } from './drags.js';

/** Marking more caught nodes than this would slow the outline down. */
const MAX_MARKED = 1500;

/** A region of the drawing, from the points that the pointer has passed. */
function regionOf(tool: Tool, trail: Point[]): { contains: (point: Point) => boolean; corners?: Point[] } {
  const [first, last] = [trail[0], trail[trail.length - 1]];
  if (tool === 'circle') return { contains: (point) => distance(point, first) <= distance(first, last) };
  const corners =
    tool === 'rectangle' ? [first, { x: last.x, y: first.y }, last, { x: first.x, y: last.y }] : trail;
  const polygon = corners.map(({ x, y }): [number, number] => [x, y]);
  const box = corners.reduce((all, { x, y }) => extend(all, x, y), emptyBox());
  return {
    corners,
    contains: ({ x, y }) =>
      x >= box.left && x <= box.right && y >= box.top && y <= box.bottom && polygonContains(polygon, [x, y]),
  };
}

/** The free nodes in a region, and all members of the clusters whose centres are in it. */
function caughtBy(
  { scene, scope: { hiddenNodes } }: Encoding,
  contains: (point: Point) => boolean,
): number[] {
  const caught: number[] = [];
  scene.clusterOf.forEach((home, node) => {
    const at = scene.clusters.get(home) ?? scene.positionOf(node);
    if (!hiddenNodes[node] && contains(at)) caught.push(node);
  });
  return caught;
}

/** A selection by rectangle, circle or lasso, which becomes a cluster. A circle grows from its centre, and is the disc. */
export function dragLasso({ store, stage }: Host, tool: Tool, start: Point): Drag {
  const trail = [toWorld(stage.viewport.camera, start)];
  const follow = (at: Point): { caught: number[]; d: string; radius: number } => {
    const {
      encoding,
      viewport: { camera },
    } = stage;
    trail.push(toWorld(camera, at));
    const { contains, corners } = regionOf(tool, trail);
    const centre = toScreen(camera, trail[0]);
    const radius = distance(centre, at);
    const outline = corners?.map((corner) => pair(toScreen(camera, corner))).join('L');
    const d = `M${outline ?? `${pair(centre)}m${radius},0a${radius},${radius} 0 1 0 0,0.01`}Z`;
    return { caught: encoding ? caughtBy(encoding, contains) : [], d, radius: radius / camera.k };
  };
  const end = (): void => store.setInteraction({ gesture: undefined });
  return {
    move(at) {
      const { caught, d } = follow(at);
      const hint =
        caught.length < 2
          ? 'Enclose at least two nodes · Esc cancels'
          : `Release to make a cluster of ${counted(caught.length, 'node')}`;
      store.setInteraction({ gesture: { d, caught: caught.slice(0, MAX_MARKED), hint } });
    },
    drop(at) {
      const { caught, radius } = follow(at);
      end();
      makeCluster(store, caught, tool === 'circle' ? { circle: { ...stage.toModel(trail[0]), radius } } : {});
    },
    cancel: end,
    holdsNoMark: true,
  };
}
