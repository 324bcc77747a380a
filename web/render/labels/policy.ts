import { clamp } from '../../diagram/geometry.js';
import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import type { Task } from '../../slices.js';
import { NARROW } from '../camera.js';
import type { RenderContext } from '../context.js';
import { placeByZoom, planAhead } from './by-zoom.js';
import type { TextMeasurer } from './measurer.js';
import { placeNotes } from './notes.js';
import { MAX_LABELS, Placer, type Label } from './place.js';

/** A larger network is labelled as a map is. It cannot be read on one screen, so its user will zoom a lot. */
export const MAP_FROM_NODES = 500;
/** Whether a picture's labels go by a plan. */
export const isPlanned = ({ network, style }: RenderContext): boolean =>
  style.encoding.display.labels === 'auto' && network.nodeCount >= MAP_FROM_NODES;

/** Works out a large network's map and labels for a view, with pauses, so that painting it is quick. */
export function* prepareLabels(context: RenderContext, measurer: TextMeasurer): Task {
  yield* context.map?.prepare() ?? [];
  if (isPlanned(context)) yield* planAhead(context, measurer);
}

/** Dots that stand closer than this on the screen are a texture, which a label may cover. */
const DISTINCT_SPACING = 8;
/**
 * A label may hide this many strands, and one more for each of its node's neighbours. So a minor name gives way to a
 * bundle, and shows on hover or closer up. Chosen by eye.
 */
const MAX_COVER = 5;
/** Labels that cover more of a narrow view than this are a heap, however few they are. Chosen by eye. */
const NARROW_SHARE = 0.1;
/** A picture of up to so many nodes names all that fit: with straight links, and with routed ones. */
const [SMALL_STRAIGHT, SMALL_ROUTED] = [160, 80];
/** Any other that has a hierarchy names so many to a million pixels on its first screen, and leaves white space. */
const AIRY = 62;

const isAiry = ({ network, frame, style }: RenderContext): boolean =>
  style.encoding.hierarchy.strength > 0.5 &&
  network.nodeCount > (frame.strandPitch > 0 ? SMALL_ROUTED : SMALL_STRAIGHT);

/** A free node counts as a ring's member of this rank. */
const FREE_PLACE = 8;

/** Each further member of a ring counts for a little less, or one large clique would take all the names. */
function spreadOverRings(nodes: number[], { frame, style }: RenderContext): void {
  const seen: number[] = [];
  const worth = new Map(
    nodes.map((node) => {
      const home = frame.clusterOf[node];
      const place = home === NO_CLUSTER ? FREE_PLACE : (seen[home] = (seen[home] ?? 0) + 1);
      return [node, style.encoding.hierarchy.shareOf(node) / Math.cbrt(place + 2)];
    }),
  );
  nodes.sort((a, b) => (worth.get(b) ?? 0) - (worth.get(a) ?? 0));
}

/** How many labels `auto` shows. The rates are to a million pixels, grow as the view closes in, and were chosen by eye. */
function budgetOf(context: RenderContext, isNarrow: boolean): number {
  const { camera, network, spacing } = context;
  const screens = (camera.width * camera.height) / 1e6;
  const isSmall = network.nodeCount <= 300;
  const most = isSmall ? 400 : 260;
  if (isNarrow) return Math.max(6, screens * clamp(0.1 * spacing ** 2, 40, most));
  if (isAiry(context)) return Math.max(14, screens * clamp(AIRY * (spacing / 36) ** 1.5, AIRY, most));
  return Math.max(10, screens * (isSmall ? most : clamp(0.28 * spacing ** 2, 25, most)));
}

/** The labels of a picture, by its display's policy. Under `auto`, the more important win, and fewer show from afar. */
export function placeLabels(
  context: RenderContext,
  measurer: TextMeasurer,
  { mayOverhang = false, maxLabels = MAX_LABELS } = {},
): Label[] {
  const { encoding } = context.style;
  const { labels: policy, shownLabels, hiddenLabels } = encoding.display;
  const { network, camera, spacing } = context;
  const placer = new Placer(context, measurer, maxLabels, mayOverhang);
  if (spacing >= DISTINCT_SPACING * (network.nodeCount > 2000 ? 1.6 : 1)) placer.avoidDots();
  const nodesOf = (ids: string[]): number[] => ids.flatMap((id) => network.find(id) ?? []);
  for (const node of nodesOf(shownLabels)) placer.place(node, { isForced: true, isForemost: true });

  const hidden = new Set(nodesOf(hiddenLabels));
  const isNarrow = camera.width < NARROW;
  const budget = policy === 'all' ? Infinity : budgetOf(context, isNarrow);
  const isRanked = policy !== 'none' && !isPlanned(context);
  const { ranking, strength } = encoding.hierarchy;
  const wanted = isRanked ? [...ranking].filter((node) => placer.keyOf(node) && !hidden.has(node)) : [];
  const isSparing = policy === 'auto' && isAiry(context);
  if (isSparing) spreadOverRings(wanted, context);
  const due = new Set(wanted.slice(0, budget));
  placer.isDue = (node) => due.has(node);
  // Among equals, a name that is placed first would only be in the way of its ring's plan.
  const foremost = isRanked ? encoding.hierarchy.foremost() : new Set();
  const hubs = strength > 0.25 ? wanted.filter((node) => foremost.has(node)) : [];
  for (const node of hubs) placer.place(node, { isForemost: true, isForced: policy === 'all' });
  const named = context.discs
    .filter(({ cluster }) => policy !== 'none' && encoding.scope.names.has(cluster.id))
    .sort((a, b) => b.radius - a.radius);
  for (const disc of named.slice(0, Math.min(budget + 20, maxLabels))) placer.placeHeading(disc);
  placeNotes(placer, context, measurer, (node) => policy !== 'none' && !hidden.has(node));
  if (policy === 'none') return [...placer.labels.values()];

  if (isPlanned(context)) {
    placeByZoom(placer, context, measurer, maxLabels);
    placer.placeColumns();
    return [...placer.labels.values()];
  }

  // Where few labels show, a minor one must not stand in for a major one that found no room.
  const maxTries = Math.min(
    isNarrow ? 2 * budget : isSparing ? 1.3 * budget : 3 * budget + 100,
    policy === 'all' ? maxLabels : MAX_LABELS,
  );
  let areaLeft = isNarrow && policy === 'auto' ? NARROW_SHARE * camera.width * camera.height : Infinity;
  const tried = new Set<string>();
  const mayGiveWay = policy === 'auto' && (isAiry(context) || context.frame.strandPitch > 0);
  for (const node of new Set([...wanted.filter((each) => foremost.has(each)), ...wanted])) {
    const key = placer.keyOf(node) ?? '';
    if (tried.has(key)) continue;
    tried.add(key);
    const isMinor = isSparing && context.detail < 1;
    const maxCover =
      MAX_COVER + encoding.shownDegrees[node] * (isMinor ? encoding.hierarchy.gradeOf(node) + 0.2 : 1);
    placer.place(node, { isForced: policy === 'all', maxCover, mayGiveWay, isChoosy: isMinor });
    if (foremost.has(node)) placer.place(node, { isForemost: true });
    const { width = 0, height = 0 } = placer.labels.get(key)?.caption ?? {};
    areaLeft -= width * height;
    if (areaLeft < 0 || placer.labels.size >= budget || tried.size >= maxTries) break;
  }
  placer.placeColumns();
  return [...placer.labels.values()];
}

/** How many labels the view would have, were there no limit. */
export function countLabels(context: RenderContext, measurer: TextMeasurer): number {
  const placer = new Placer(context, measurer);
  const { hierarchy, display } = context.style.encoding;
  const hidden = new Set(display.hiddenLabels.map((id) => context.network.find(id)));
  return new Set([...hierarchy.ranking].flatMap((node) => (!hidden.has(node) && placer.keyOf(node)) || []))
    .size;
}
