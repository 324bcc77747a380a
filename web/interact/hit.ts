import { bearing, boxOf, distance, signedTurn } from '../diagram/geometry.js';
import type { FlatScene, SceneChange } from '../diagram/scene/flat-scene.js';
import type { Point } from '../diagram/types.js';
import { toWorld } from '../render/camera.js';
import { ARCS_FROM, DETAIL_FROM, MAX_DOT_RADIUS, type Disc, type RenderContext } from '../render/context.js';
import { distanceToBox } from '../render/labels/collision.js';
import { spotsOf, type Label } from '../render/labels/place.js';
import { bandAt } from '../render/links/bands.js';
import { linkWidth } from '../render/links/link-paint.js';
import { SHAPE_RADIUS } from '../render/pens/pen.js';
import { cellsOf, MATRIX_HALF_SIDE } from '../render/rings/matrix-shapes.js';
import { outsideRibbon } from '../render/rings/ribbon.js';
import type { Target } from '../state/interaction/interaction.js';
import { BoxIndex } from './box-index.js';
import { CONTROL_RADIUS, controlsOf } from './controls.js';

/** Below this spacing on the screen, links are a texture and no single one is meant. */
const LINKS_FROM = 9;
/** From this distance on the screen between a bundle's strands, a pointer can mean one of them. */
const STRANDS_FROM = 3;

/** A link that is fainter than this, as it comes out of a band, is not meant. */
const FADED = 0.3;

/** The item with the least score, if any is at most zero. */
function closest<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, 1e-9];
  for (const item of items) {
    const own = score(item);
    if (own < least) [best, least] = [item, own];
  }
  return best;
}

function hitChord({ style: { encoding } }: RenderContext, disc: Disc, at: Point, slack: number): Target {
  const { id, interior } = disc.cluster;
  const { ends } = encoding.rings.chordWidths(interior);
  const radius = (disc.radius * encoding.rings.chordRadius(interior)) / SHAPE_RADIUS;
  const local = { x: at.x - disc.x, y: at.y - disc.y };
  const index = closest(interior.chords.keys(), (each) => {
    if (encoding.scope.hiddenTies[interior.chords[each].tie]) return Infinity;
    const [source, target] = ends.slice(2 * each, 2 * each + 2);
    const outside = outsideRibbon(radius, source, target, local) - slack / 4;
    // Of the ribbons under the pointer, the narrowest is meant.
    return outside > 0 ? outside : -1 / (source.width + target.width) + 1e-3 * outside;
  });
  return index === undefined
    ? { kind: 'cluster', cluster: id }
    : { kind: 'tie', tie: interior.chords[index].tie, cluster: id };
}

function hitMatrix(context: RenderContext, disc: Disc, at: Point): Target | undefined {
  const { id, interior } = disc.cluster;
  const size = interior.members.length;
  const [row, column] = [at.y - disc.y, at.x - disc.x].map((offset) =>
    Math.floor((size * (offset / (MATRIX_HALF_SIDE * disc.radius) + 1)) / 2),
  );
  if (Math.min(row, column) < 0 || Math.max(row, column) >= size) return undefined;
  if (disc.radius < DETAIL_FROM) return { kind: 'cluster', cluster: id };
  if (row === column) return { kind: 'node', node: interior.members[row] };
  const cell = cellsOf(interior, context.style.encoding).find(
    (each) => each.row === row && each.column === column,
  );
  if (!cell) return { kind: 'cluster', cluster: id };
  return {
    kind: 'tie',
    tie: cell.tie,
    cluster: id,
    ...(context.network.graph.directed && { flow: cell.flow }),
  };
}

function hitCluster(context: RenderContext, disc: Disc, at: Point, slack: number): Target | undefined {
  const { id, interior } = disc.cluster;
  const away = distance(disc, at);
  if (away > disc.radius + slack / 2) return undefined;
  if (interior.view === 'collapsed' || disc.radius < ARCS_FROM) return { kind: 'cluster', cluster: id };
  if (interior.view === 'matrix') return hitMatrix(context, disc, at);
  if (away < (disc.radius * context.style.encoding.rings.innermost(interior)) / SHAPE_RADIUS - slack / 3) {
    // A finger never hovers, so the middle must mean the cluster before its button shows there.
    const isWhole = disc.radius < DETAIL_FROM || away <= CONTROL_RADIUS + slack / 2;
    return isWhole ? { kind: 'cluster', cluster: id } : hitChord(context, disc, at, slack);
  }
  const angle = bearing(disc, at);
  const arc = closest(
    interior.arcs,
    ({ start, end }) => Math.abs(signedTurn(angle - (start + end) / 2)) - (end - start) / 2 - Math.PI,
  );
  return arc && { kind: 'node', node: arc.node };
}

/** Finds what is at a point of the screen from the scene's geometry, whichever painter drew it. */
export class HitTester {
  readonly #nodes: BoxIndex;
  readonly #links: BoxIndex;

  constructor(scene: FlatScene) {
    const { positions, links } = scene;
    this.#nodes = new BoxIndex(
      scene.clusterOf.length,
      (node) => boxOf({ ...scene.positionOf(node), radius: 0 }),
      (node, { left, top, right, bottom }) => {
        const x = positions[2 * node];
        const y = positions[2 * node + 1];
        return x >= left && x <= right && y >= top && y <= bottom;
      },
    );
    this.#links = new BoxIndex(
      links.count,
      (tie) => links.box(tie),
      (tie, box) => links.meets(tie, box),
    );
  }

  sceneChanged({ nodes, links }: SceneChange): void {
    this.#nodes.noteMoved(nodes.length / 4, (index) => nodes[4 * index]);
    this.#links.noteMoved(links.count, (index) => links.tieAt(index));
  }

  /** `slack` is how many pixels a pointer may miss by. The controls of the cluster `hovered` are showing. */
  at(
    context: RenderContext,
    labels: readonly Label[],
    point: Point,
    slack: number,
    hovered?: Disc,
  ): Target | undefined {
    const control =
      hovered && controlsOf(hovered, true).find((each) => distance(each, point) <= each.radius + 1);
    if (control) return { kind: 'cluster', cluster: hovered.cluster.id, control: control.name };
    for (const disc of context.discs) {
      const isNear = Math.abs(disc.x - point.x) <= disc.radius + slack;
      const target = isNear && hitCluster(context, disc, point, slack);
      if (target) return target;
    }

    const label = labels.find((each) => spotsOf(each).some((spot) => distanceToBox(point, spot) === 0));
    const band = label ? undefined : context.map?.bandAt(context.camera, point, slack);
    // Where dots are a texture, one is always near, and a band could never be pointed at.
    if (band && context.spacing < LINKS_FROM) return band;

    const box = (reach: number): ReturnType<typeof boxOf> =>
      boxOf({ ...toWorld(context.camera, point), radius: reach / context.camera.k });
    const node = closest(this.#nodes.near(box(slack + MAX_DOT_RADIUS)), (each) =>
      context.showsDot(each)
        ? distance(context.dotOf(each), point) - context.nodeRadius(each) - slack
        : Infinity,
    );
    if (node !== undefined) return { kind: 'node', node };

    if (label?.namesCluster)
      return {
        kind: 'cluster',
        cluster: context.frame.clusterOf[label.node],
        control: 'details',
        note: label.note,
      };
    if (label) return { kind: 'node', node: label.node, note: label.note };
    const banded = context.detail < 0.5 ? bandAt(context, point, slack) : undefined;
    if (band || context.spacing < LINKS_FROM) return band ?? banded;

    const { links } = context.frame;
    const world = toWorld(context.camera, point);
    const tie = closest(this.#links.near(box(slack + 3)), (each) => {
      if (context.style.encoding.scope.hiddenTies[each] || context.fadeOf(each) < FADED) return Infinity;
      const away = links.nearest(each, world).distance;
      return context.camera.k * away - linkWidth(context, context.style.encoding.thickness[each]) / 2 - slack;
    });
    if (tie === undefined) return banded;
    const isMerged = context.camera.k * context.frame.strandPitch < STRANDS_FROM;
    // A bundle is named by its first tie, so that it stays one target as the pointer crosses its strands.
    const bundle = isMerged && links.nearest(tie, world).isInBundle ? links.strand(tie)?.bundle : undefined;
    if (bundle === undefined) return { kind: 'tie', tie };
    return {
      kind: 'tie',
      tie: context.style.encoding.scope.hiddenTies[bundle] ? tie : bundle,
      isBundle: true,
    };
  }
}
