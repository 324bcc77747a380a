// Notes are labels with a card and a leader, so that all that carries, fits, hits and exports labels serves them too.
import { bearing, clamp, distance, polar, round, TAU } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';
import { pinOf } from '../../state/scope/pins.js';
import { isInView, toScreen } from '../camera.js';
import { ARCS_FROM, type RenderContext } from '../context.js';
import type { Pen } from '../pens/pen.js';
import { reachOf } from '../rings/matrix-shapes.js';
import { placeOf } from '../screen/transition.js';
import type { Theme } from '../theme.js';
import { boxesOverlap, type RotatedBox } from './collision.js';
import { MAX_PARAGRAPH, type Caption, type TextMeasurer } from './measurer.js';
import type { Label, Placer } from './place.js';
import { cutEnd } from './shorten.js';
import { levelSpot, type Spot } from './spots.js';

/** Pixels: about 30 letters. */
const WIDTH = 170;
/** Pixels round the text. The outer two keep labels off the card's edge. */
const PADDING = 8;
/** Pixels. A shorter leader would set the card among the labels round its mark. */
const LEAST_LEADER = 36;
const DIRECTIONS = 24;
/** In characters. A note is cut before it covers the picture, and the shortest shows wherever it must. */
const LENGTHS = [MAX_PARAGRAPH, 48, 20, 8];
/** In pixels of leader, chosen by eye: for crossing a mark, for each label displaced or strand hidden, and for no room. */
const COSTS = { crossing: 120, label: 40, strand: 20, covering: 1e4 };

/** Where a leader starts: a dot, a whole cluster, or a member's place in one. */
function markOf(context: RenderContext, node: number, isWhole: boolean): Circle {
  const { scene } = context.style.encoding;
  const home = scene.homeOf(node);
  if (!home) return context.dotOf(node);
  const disc = context.discOf(home);
  // Past the lanes, or the leader would seem to point at one member.
  if (isWhole)
    return { ...disc, radius: disc.radius * reachOf(home.interior) + context.camera.k * home.lanes + 2 };
  if (home.interior.view === 'collapsed' || disc.radius < ARCS_FROM) return disc;
  return { ...toScreen(context.camera, placeOf(scene, node)), radius: 0 };
}

const boxAlong = (from: Point, direction: number, length: number): RotatedBox => ({
  ...polar(from, length / 2, direction),
  halfWidth: length / 2,
  halfHeight: 1,
  angle: direction,
});

/** The cheapest place for a card, in pixels of leader, and whether it covers nothing. */
function placeCard(placer: Placer, context: RenderContext, mark: Circle, caption: Caption, wanted: Spot[]) {
  const card = { ...caption, width: caption.width + 2 * PADDING, height: caption.height + 2 * PADDING };
  const [reachX, reachY] = [card.width / 2 - 2, card.height / 2 - 2];
  const furthest = Math.max(context.camera.width, context.camera.height) / 2;
  let best: { spot: Spot; tick: number[]; leader: RotatedBox; cost: number; isFree: boolean } | undefined;
  for (let gap = LEAST_LEADER; !best || gap < Math.min(best.cost, furthest); gap *= 1.25) {
    for (let step = 0; step < DIRECTIONS; step++) {
      const spot = placer.movedIn({
        ...levelSpot(mark, (step * TAU) / DIRECTIONS, card, gap),
        anchor: 'start',
      });
      const to = {
        x: clamp(mark.x, spot.x - reachX, spot.x + reachX),
        y: clamp(mark.y, spot.y - reachY, spot.y + reachY),
      };
      const direction = bearing(mark, to);
      const from = polar(mark, mark.radius, direction);
      const length = distance(from, to);
      const leader = boxAlong(from, direction, length);
      // A leader starts among its own mark's lanes and label, whichever way it goes.
      const start = Math.min(length, LEAST_LEADER / 2);
      const crosses = !placer.grid.isFree(boxAlong(polar(from, start, direction), direction, length - start));
      const displaced = wanted.filter((other) => boxesOverlap(spot, other) || boxesOverlap(leader, other));
      const isFree = placer.grid.isFree(spot);
      const cost =
        Math.max(gap, length) +
        COSTS.crossing * Number(crosses) +
        COSTS.label * displaced.length +
        COSTS.strand * context.routeMask.coverOf(spot) +
        COSTS.covering * Number(!isFree);
      if (!best || cost < best.cost)
        best = { spot, leader, cost, isFree, tick: [from.x, from.y, to.x, to.y, mark.x, mark.y] };
    }
  }
  return best;
}

/** Gives each note whose mark is in view the nearest clear place, after its node's own label if that `isNamed`. */
export function placeNotes(
  placer: Placer,
  context: RenderContext,
  measurer: TextMeasurer,
  isNamed: (node: number) => boolean,
): void {
  const { camera, style } = context;
  style.encoding.display.notes.forEach((note, index) => {
    const node = pinOf(style.encoding.scope, note);
    if (node === undefined || !note.text.trim()) return;
    const namesCluster = note.members !== undefined;
    const mark = markOf(context, node, namesCluster);
    if (!isInView(camera, mark.x, mark.y, mark.radius)) return;
    if (!namesCluster && isNamed(node)) placer.place(node);
    const wanted = placer.wantedBy(context.frame.clusterOf[node]);
    for (const limit of LENGTHS) {
      const caption = measurer.paragraph(cutEnd(note.text, limit), Math.min(WIDTH, 0.4 * camera.width));
      const { spot, tick, leader, isFree } = placeCard(placer, context, mark, caption, wanted);
      if (!isFree && limit !== LENGTHS.at(-1)) continue;
      placer.keep({ key: `note${index}`, note: index, node, namesCluster, caption, spot, tick });
      return placer.grid.take(leader);
    }
  });
}

/** A note's leader and the card under its text. */
export function drawNoteCard(
  pen: Pen,
  theme: Theme,
  { key, spot, caption, namesCluster, tick = [] }: Label,
  opacity: number,
): void {
  const [width, height] = [caption.width, caption.height].map((size) => round(size + 2 * PADDING - 4));
  const d = `M${round(spot.x - width / 2)},${round(spot.y - height / 2)}h${width}v${height}h${-width}z`;
  const [from, centre] = [0, 4].map((at) => ({ x: tick[at], y: tick[at + 1] }));
  const line = { stroke: theme.text, width: 1, opacity };
  pen.lines(`leader-${key}`, 'leader', tick.slice(0, 4), line);
  // A loop round a cluster says that all of it is meant.
  const pin = namesCluster ? { ...centre, radius: distance(centre, from) } : { ...from, radius: 2 };
  pen.circle(`pin-${key}`, 'pin', pin, namesCluster ? line : { fill: theme.text, opacity });
  pen.shape(`card-${key}`, {
    kind: 'note-card',
    d,
    fill: theme.background,
    stroke: theme.muted,
    width: 1,
    opacity,
  });
}
