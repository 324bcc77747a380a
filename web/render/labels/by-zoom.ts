// Picks a large network's labels for one view from their plan. A label shows only if none of a higher rank overlaps
// it at this zoom or any closer one, so zooming in only adds, and panning changes nothing.
import Flatbush from 'flatbush';
import { clamp } from '../../diagram/geometry.js';
import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import { Once, type Task } from '../../slices.js';
import { isInView, rooms, toScreen } from '../camera.js';
import { MAX_DOT_RADIUS, type RenderContext } from '../context.js';
import type { Encoding } from '../encoding.js';
import { placeOf } from '../screen/transition.js';
import { largestType } from './captions.js';
import { boundsOf, boxesOverlap } from './collision.js';
import { byImportance } from './importance.js';
import { FOREMOST, LabelPlan, type Planned, type Side } from './label-plan.js';
import type { TextMeasurer } from './measurer.js';
import { apartFrom, sweep, type Due } from './pinned.js';
import { spotsOf, type Label, type Placer } from './place.js';

/** In pixels beside the view: two long labels end to end. Those further off cannot meet one in view. */
const MARGIN = 500;
/** In pixels. Across wider lanes, a tick ties a label to its arc. */
const WIDE_LANES = 5;
/** The core of a dot, which a minor label leaves free. */
const DOT = { x: 0, y: 0, halfWidth: 2, halfHeight: 2, angle: 0 };

const NO_NAMES: Due[] = [];

const plans = new WeakMap<Encoding, { inputs: unknown[]; plan: Once<LabelPlan> }>();

/** It is kept until an edit, or until the names of regions stand elsewhere. */
function planOf(context: RenderContext, measurer: TextMeasurer): Once<LabelPlan> {
  const { encoding } = context.style;
  const names = context.map?.pinnedNames(context.camera, measurer) ?? NO_NAMES;
  const inputs = [encoding.scene.revision, measurer, names, largestType(context)];
  const known = plans.get(encoding);
  if (known?.inputs.every((input, at) => input === inputs[at])) return known.plan;
  function* make(): Task<LabelPlan> {
    const nodes = yield* byImportance(encoding);
    yield;
    return new LabelPlan(context, measurer, nodes, names);
  }
  const plan = new Once(make());
  plans.set(encoding, { inputs, plan });
  return plan;
}

/** The ranks of the labels that the zoom allows, in the view and round it. */
function nearRanks({ camera, style }: RenderContext, plan: LabelPlan): number[] {
  const { clusters, clusterOf, positions } = style.encoding.scene;
  const isNear = (x: number, y: number, reach: number): boolean =>
    isInView(camera, camera.k * x + camera.x, camera.k * y + camera.y, MARGIN + camera.k * reach);
  const isHomeNear: boolean[] = [];
  for (const { id, x, y, radius, lanes } of clusters.values()) isHomeNear[id] = isNear(x, y, radius + lanes);
  const ranks: number[] = [];
  for (let rank = 0, count = plan.countAt(camera.k); rank < count; rank++) {
    const node = plan.nodes[rank];
    const home = clusterOf[node];
    if (home === NO_CLUSTER ? isNear(positions[2 * node], positions[2 * node + 1], 0) : isHomeNear[home])
      ranks.push(rank);
  }
  return ranks;
}

/** Does what is slow about `placeByZoom` ahead of it, with pauses. What it has done is kept if it is left unfinished. */
export function* planAhead(context: RenderContext, measurer: TextMeasurer): Task {
  const plan = yield* planOf(context, measurer).steps();
  yield* plan.choose(nearRanks(context, plan));
}

/** The ranks of the labels that show in the view. */
function shownRanks(context: RenderContext, plan: LabelPlan): number[] {
  const { camera, network } = context;
  const { scene } = context.style.encoding;
  const ranks = nearRanks(context, plan);
  if (ranks.length === 0) return [];
  const marks: Due[] = ranks.map((rank) => plan.at(rank));
  const hasMinor = ranks[ranks.length - 1] >= FOREMOST;
  for (let node = 0; hasMinor && node < network.nodeCount; node++)
    if (context.showsDot(node)) marks.push({ pin: scene.positionOf(node), box: DOT, from: 0 });
  const boxes = marks.map((mark) => sweep(mark, camera.k));
  const index = new Flatbush(marks.length);
  for (const { left, top, right, bottom } of boxes) index.add(left, top, right, bottom);
  index.finish();
  return ranks.filter((rank, at) => {
    const { x, y } = toScreen(camera, marks[at].pin);
    if (marks[at].from > camera.k || !isInView(camera, x, y, MAX_DOT_RADIUS)) return false;
    if (rank < FOREMOST) return true;
    const { left, top, right, bottom } = boxes[at];
    const blocks = (other: number): boolean =>
      (other < at || other >= ranks.length) &&
      apartFrom(marks[at], marks[other], camera.k) > Math.max(camera.k, marks[other].from);
    return !index.search(left, top, right, bottom).some(blocks);
  });
}

function labelOf(context: RenderContext, node: number, side: Side, { caption }: Planned): Label {
  const { camera } = context;
  const { scene } = context.style.encoding;
  const pin = toScreen(camera, side.pin);
  const home = scene.homeOf(node);
  const offset = side.spotAt(home ? 0 : context.nodeRadius(node));
  const spot = { ...offset, x: pin.x + offset.x, y: pin.y + offset.y };
  const label = { key: `n${node}`, node, namesCluster: false, caption, spot };
  const isPastLanes = home?.interior.view === 'chord' && camera.k * home.lanes > WIDE_LANES;
  if (!side.hasTick && !isPastLanes) return label;
  const from = home?.interior.view === 'chord' ? toScreen(camera, placeOf(scene, node)) : pin;
  if (!side.hasTick) return { ...label, tick: [from.x, from.y, pin.x, pin.y] };
  const { left, top, right, bottom } = boundsOf(spot);
  return { ...label, tick: [from.x, from.y, clamp(pin.x, left, right), clamp(pin.y, top, bottom)] };
}

/** Adds the labels that the zoom allows to those that the placer has already: headings, notes and pinned labels. */
export function placeByZoom(
  placer: Placer,
  context: RenderContext,
  measurer: TextMeasurer,
  maxLabels: number,
): void {
  const { camera } = context;
  const plan = planOf(context, measurer).value;
  const room = rooms.get(camera);
  const reserved = [
    ...[...placer.labels.values()].flatMap(spotsOf),
    ...(context.map?.plates(camera, measurer) ?? []),
  ];
  // At the view's edge a label slides out of sight, as on a map. Only a fitted view keeps all of them whole.
  const isFree = ({ spot }: Label): boolean => {
    const { left, top, right, bottom } = boundsOf(spot);
    const isCut = room && (left < room.left || top < room.top || right > room.right || bottom > room.bottom);
    return !isCut && !reserved.some((other) => boxesOverlap(spot, other));
  };
  const displaced: number[] = [];
  for (const rank of shownRanks(context, plan)) {
    const label = labelOf(context, plan.nodes[rank], plan.at(rank), plan.at(rank));
    if (placer.labels.has(label.key) || placer.labels.size >= maxLabels) continue;
    if (isFree(label)) placer.keep(label);
    else if (rank < FOREMOST && reserved.some((other) => boxesOverlap(label.spot, other)))
      displaced.push(rank);
  }
  // A major label steps aside for a heading or a note, rather than go.
  for (const rank of displaced) {
    const taken = [...placer.labels.values()];
    for (const side of plan.sidesOf(rank, plan.at(rank).caption)) {
      const label = labelOf(context, plan.nodes[rank], side, plan.at(rank));
      if (!isFree(label) || taken.some(({ spot }) => boxesOverlap(spot, label.spot))) continue;
      placer.keep(label);
      break;
    }
  }
}
