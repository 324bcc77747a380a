// The ways in which a member of a ring can be named. Each leaves no doubt about whose name it is: it stands nearest to
// the member's own arc, or has a tick that leads there.
import { bearing, clamp, polar, signedTurn } from '../../diagram/geometry.js';
import type { Arc } from '../../diagram/scene/flat-scene.js';
import type { Circle } from '../../diagram/types.js';
import { middleOf } from '../rings/chord-shapes.js';
import type { Captions } from './captions.js';
import { distanceToBox, nearestIn } from './collision.js';
import type { Caption } from './measurer.js';
import { curvedSpot, GAP, levelSpot, radialSpot, spineOf, type Candidate } from './spots.js';

/** In pixels. A name may be this much nearer to another mark than to its own. */
export const DOUBT = 2;
/** In strands crossed. Chosen by eye. */
const COSTS = { tick: 5, twoLines: 1.5, curve: 3, steepCurve: 6, spoke: 30, leader: 20 };
/** In radians. A name that goes further round its ring has its ends on their heads. */
const MAX_BEND = 2.3;
/** In pixels, the lengths of a leader for a name that has no room at its ring. */
const LEADERS = [14, 28, 44, 64];

/** A ring on the screen, and the circle outside its collar or its lanes, at which names stand. */
export interface Rim {
  disc: Circle;
  outside: Circle;
}

const nearestOn = ({ start, end }: Arc, angle: number): number =>
  (start + end) / 2 + clamp(signedTurn(angle - (start + end) / 2), (start - end) / 2, (end - start) / 2);

/** Gives a spot a tick if it is nearer to another part of the rim than to its arc, or stands off. */
export function tied(
  { disc, outside }: Rim,
  arc: Arc,
  spot: Candidate,
  caption: Caption,
  standsOff = false,
): Candidate {
  const spine = spineOf(spot, spot.caption ?? caption);
  const nearest = nearestOn(arc, bearing(disc, nearestIn(disc, spine)));
  const gap = distanceToBox(polar(disc, disc.radius, nearest), spine);
  if (!standsOff && gap < distanceToBox(disc, spine) - disc.radius + DOUBT) return spot;
  const angle = standsOff ? middleOf(arc) : (3 * nearest + middleOf(arc)) / 4;
  const from = polar(disc, disc.radius, angle);
  const to = nearestIn(polar(disc, outside.radius, angle), {
    ...spot,
    halfWidth: spot.halfWidth - 2,
    halfHeight: 0.8 * spot.halfHeight,
  });
  return { ...spot, tick: [from.x, from.y, to.x, to.y], cost: (spot.cost ?? 0) + COSTS.tick };
}

/** For a major name, which is placed before its neighbours on the rim and so need not suit them. */
export function* foremostSpots(
  rim: Rim,
  arc: Arc,
  caption: Caption,
  captions: Captions,
  isMust: boolean,
): Generator<Candidate> {
  const { outside } = rim;
  const middle = middleOf(arc);
  const length = (arc.end - arc.start) * outside.radius;
  const halved = captions.halved(caption);
  const forms = [
    { caption, cost: 0 },
    ...(halved && caption.scale ? [{ caption: halved, cost: COSTS.twoLines }] : []),
  ];
  for (const share of [0, -0.15, 0.15, -0.3, 0.3, -0.42, 0.42])
    for (const form of forms) {
      const spot = levelSpot(outside, middle + share * (arc.end - arc.start), form.caption);
      yield tied(rim, arc, { ...spot, ...form, cost: form.cost + 9 * Math.abs(share) }, caption);
    }
  const letters =
    caption.bold &&
    caption.width < MAX_BEND * (outside.radius + caption.height / 2) &&
    captions.lettersOf(caption);
  for (const share of letters ? [0, -0.15, 0.15] : []) {
    const angle = middle + share * (arc.end - arc.start);
    const overhang = Math.max(0, caption.width / length - 1.2);
    const cost = COSTS.curve + COSTS.steepCurve * Math.cos(angle) ** 2 + 4 * overhang + 9 * Math.abs(share);
    if (letters) yield { ...curvedSpot(outside, angle, caption, letters), cost };
  }
  if (!isMust) return;
  for (const share of [0, -0.3, 0.3])
    yield { ...radialSpot(outside, middle + share * (arc.end - arc.start), caption), cost: COSTS.spoke };
  for (const leader of LEADERS)
    for (const swing of [0, -0.25, 0.25, -0.5, 0.5, -0.9, 0.9, -1.3, 1.3])
      for (const form of forms) {
        const spot = levelSpot(outside, middle + swing, form.caption, GAP + leader);
        yield tied(
          rim,
          arc,
          { ...spot, ...form, cost: COSTS.leader + form.cost + leader / 4 + 12 * Math.abs(swing) },
          caption,
          true,
        );
      }
}

/** For a hub that is a dot, or a whole cluster, and has no room beside it. */
export function* spotsOnLeaders(
  circle: Circle,
  directions: number[],
  caption: Caption,
): Generator<Candidate> {
  for (const leader of LEADERS)
    for (const direction of directions) {
      const spot = levelSpot(circle, direction, caption, GAP + leader);
      const to = nearestIn(circle, spot);
      const from = polar(circle, circle.radius, bearing(circle, to));
      yield { ...spot, tick: [from.x, from.y, to.x, to.y], cost: COSTS.leader + leader / 4 };
    }
}
