import { clamp, polar } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import type { Task } from '../../slices.js';
import { NARROW } from '../camera.js';
import type { RenderContext } from '../context.js';
import type { Emphasis } from '../emphasis.js';
import type { Pen } from '../pens/pen.js';
import { placeByZoom, planAhead } from './by-zoom.js';
import { SUFFIX_GAP } from './captions.js';
import { CollisionGrid } from './collision.js';
import type { TextMeasurer } from './measurer.js';
import { drawNoteCard, placeNotes } from './notes.js';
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
const MAX_NEIGHBOURS_NAMED = 60;

/** How many labels `auto` shows. The rates are to a million pixels, grow as the view closes in, and were chosen by eye. */
function budgetOf({ camera, network, spacing }: RenderContext, isNarrow: boolean): number {
  const screens = (camera.width * camera.height) / 1e6;
  const isSmall = network.nodeCount <= 300;
  const most = isSmall ? 400 : 260;
  if (isNarrow) return Math.max(6, screens * clamp(0.1 * spacing ** 2, 40, most));
  return Math.max(10, screens * (isSmall ? most : clamp(0.28 * spacing ** 2, 25, most)));
}

/** The labels of a picture, by its display's policy. Under `auto`, a higher degree wins, and fewer show from afar. */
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
  for (const node of nodesOf(shownLabels)) placer.place(node, true);

  const hidden = new Set(nodesOf(hiddenLabels));
  const isNarrow = camera.width < NARROW;
  const budget = policy === 'all' ? Infinity : budgetOf(context, isNarrow);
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
    isNarrow ? 2 * budget : 3 * budget + 100,
    policy === 'all' ? maxLabels : MAX_LABELS,
  );
  let areaLeft = isNarrow && policy === 'auto' ? NARROW_SHARE * camera.width * camera.height : Infinity;
  const tried = new Set<string>();
  for (const node of encoding.ranking) {
    const key = placer.keyOf(node);
    if (!key || hidden.has(node) || tried.has(key)) continue;
    tried.add(key);
    placer.place(node, policy === 'all', MAX_COVER + encoding.shownDegrees[node]);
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
  const { ranking, display } = context.style.encoding;
  const hidden = new Set(display.hiddenLabels.map((id) => context.network.find(id)));
  return new Set([...ranking].flatMap((node) => (!hidden.has(node) && placer.keyOf(node)) || [])).size;
}

/**
 * The labels while something is emphasised. Those of its nodes keep their places, hidden ones among them appear,
 * and others give way to them.
 */
function emphasiseLabels(
  context: RenderContext,
  measurer: TextMeasurer,
  labels: Label[],
  emphases: Emphasis[],
): { bright: Label[]; others: Label[] } {
  const placer = new Placer(context, measurer, Infinity);
  const clusters = new Set(emphases.flatMap((emphasis) => [...emphasis.clusters]));
  const lit = new Set(emphases.flatMap((emphasis) => [...emphasis.lit]));
  const keys = new Set(Array.from(lit, (node) => placer.keyOf(node)));
  const isBright = ({ key, node, namesCluster }: Label): boolean =>
    keys.has(key) || (!namesCluster && lit.has(node)) || clusters.has(context.frame.clusterOf[node]);
  const { shownDegrees } = context.style.encoding;
  const byDegree = (nodes: Iterable<number>): number[] =>
    [...nodes].sort((a, b) => shownDegrees[b] - shownDegrees[a]).slice(0, MAX_NEIGHBOURS_NAMED);

  for (const label of labels) if (label.note !== undefined) placer.keep(label);
  const placed = new Map(labels.map((label) => [label.key, label]));
  const foremost = emphases.flatMap(({ nodes }) => (nodes.size <= 2 ? [...nodes] : []));
  for (const node of foremost)
    if (!placed.has(`n${node}`) && !placed.has(placer.keyOf(node) ?? '')) placer.place(node, true);
  const taken = new CollisionGrid(context.camera);
  for (const { spot } of placer.labels.values()) taken.take(spot);
  for (const label of labels) if (isBright(label) && taken.isFree(label.spot)) placer.keep(label);
  for (const node of [...foremost, ...byDegree(lit)]) if (!placer.labels.has(`n${node}`)) placer.place(node);

  const bright = [...placer.labels.values()];
  for (const { spot } of bright) taken.take(spot);
  return { bright, others: labels.filter(({ key, spot }) => !placer.labels.has(key) && taken.isFree(spot)) };
}

/** The point of a label that its text is set from. */
export function anchorOf({ caption, spot: { x, y, anchor, angle } }: Label): Point {
  const shift = (caption.width / 2) * (anchor === 'start' ? -1 : anchor === 'end' ? 1 : 0);
  return { x: x + shift * Math.cos(angle), y: y + shift * Math.sin(angle) };
}

function drawLabel(pen: Pen, context: RenderContext, label: Label, opacity = 1): void {
  const { theme, encoding } = context.style;
  const { key, node, caption, tick } = label;
  const { x, y, anchor, angle } = label.spot;
  const { suffix, lines, scale } = caption;
  if (lines) {
    const isNote = label.note !== undefined;
    const kind = isNote ? 'note-text' : 'label heading';
    if (isNote) drawNoteCard(pen, theme, label, opacity);
    const paint = { fill: theme.text, halo: isNote ? undefined : theme.background, opacity };
    return lines.forEach((text, line) => {
      const at = { x: anchorOf(label).x, y: y + caption.height * ((line + 0.5) / lines.length - 0.5) };
      pen.text({
        key: `line${line}-${key}`,
        kind,
        text,
        ...at,
        angle,
        anchor,
        bold: caption.bold,
        scale,
        ...paint,
      });
    });
  }
  /** The point that lies this far before the label's end. */
  const before = (length: number): Point => polar({ x, y }, caption.width / 2 - length, angle);
  // Both texts are set from where they meet, so that they cannot overlap in another typeface.
  if (suffix)
    pen.text({
      key: `outside-${key}`,
      kind: 'outside',
      text: suffix.text,
      ...before(suffix.width),
      angle,
      anchor: 'start',
      fill: theme.accent,
      halo: theme.background,
      bold: false,
      opacity,
    });
  pen.text({
    key: `label-${key}`,
    kind: 'label',
    text: caption.text,
    ...(suffix ? before(suffix.width + SUFFIX_GAP) : anchorOf(label)),
    angle,
    anchor: suffix ? 'end' : anchor,
    fill: label.isMinor ? theme.muted : (context.map?.labelColor(node, context) ?? theme.text),
    halo: theme.background,
    bold: caption.bold,
    opacity,
  });
  if (tick) pen.lines(`tick-${key}`, 'tick', tick, { stroke: encoding.arcColor(node), width: 1.2, opacity });
}

/** Draws the labels, those of emphasised nodes brighter than the rest. */
export function drawLabels(
  pen: Pen,
  context: RenderContext,
  measurer: TextMeasurer,
  labels: Label[],
  emphases: Emphasis[],
  opacityOf = (_node: number) => 1,
): void {
  const { bright, others } =
    emphases.length > 0
      ? emphasiseLabels(context, measurer, labels, emphases)
      : { bright: [], others: labels };
  const fade = emphases.some(({ dims }) => dims) ? 0.36 : 1;
  for (const label of others) drawLabel(pen, context, label, fade * opacityOf(label.node));
  for (const label of bright) drawLabel(pen, context, label, opacityOf(label.node));
}
