import { polar } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import type { RenderContext } from '../context.js';
import type { Emphasis } from '../emphasis.js';
import type { Pen } from '../pens/pen.js';
import { blend } from '../theme.js';
import { SUFFIX_GAP } from './captions.js';
import { CollisionGrid } from './collision.js';
import type { TextMeasurer } from './measurer.js';
import { drawNoteCard } from './notes.js';
import { Placer, spotsOf, type Label } from './place.js';

// Draws labels, and while something is emphasised brings out the names of its nodes.
const MAX_NEIGHBOURS_NAMED = 60;
/** With more of the lightest hue, text would have under 4.5 times the contrast of its background. */
const [BOLD_TINT, PLAIN_TINT] = [0.52, 0.24];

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
  placer.isDue = (node) => lit.has(node);
  const keys = new Set(Array.from(lit, (node) => placer.keyOf(node)));
  const isBright = ({ key, node, namesCluster }: Label): boolean =>
    keys.has(key) || (!namesCluster && lit.has(node)) || clusters.has(context.frame.clusterOf[node]);
  const { hierarchy } = context.style.encoding;
  const byImportance = (nodes: Iterable<number>): number[] =>
    [...nodes].sort((a, b) => hierarchy.shareOf(b) - hierarchy.shareOf(a)).slice(0, MAX_NEIGHBOURS_NAMED);

  for (const label of labels) if (label.note !== undefined) placer.keep(label);
  const placed = new Map(labels.map((label) => [label.key, label]));
  const foremost = emphases.flatMap(({ nodes }) => (nodes.size <= 2 ? [...nodes] : []));
  for (const node of foremost)
    if (!placed.has(`n${node}`) && !placed.has(placer.keyOf(node) ?? ''))
      placer.place(node, { isForced: true, isForemost: true });
  const taken = new CollisionGrid(context.camera);
  const isFree = (label: Label): boolean => spotsOf(label).every((spot) => taken.isFree(spot));
  for (const spot of [...placer.labels.values()].flatMap(spotsOf)) taken.take(spot);
  for (const label of labels) if (isBright(label) && isFree(label)) placer.keep(label);
  for (const node of [...foremost, ...byImportance(lit)])
    if (!placer.labels.has(`n${node}`)) placer.place(node);

  const bright = [...placer.labels.values()];
  for (const spot of bright.flatMap(spotsOf)) taken.take(spot);
  return { bright, others: labels.filter((label) => !placer.labels.has(label.key) && isFree(label)) };
}

/** The point of a label that its text is set from. */
export function anchorOf({ caption, spot: { x, y, anchor, angle } }: Label): Point {
  const shift = (caption.width / 2) * (anchor === 'start' ? -1 : anchor === 'end' ? 1 : 0);
  return { x: x + shift * Math.cos(angle), y: y + shift * Math.sin(angle) };
}

/** Where colour means community, a name has some of its hue. A minor one stands back. */
function inkOf(context: RenderContext, { node, caption, isMinor }: Label): string {
  const { theme, encoding } = context.style;
  const hue = encoding.hues?.of(node);
  if (!hue) return isMinor ? theme.muted : (context.map?.labelColor(node, context) ?? theme.text);
  const base = caption.bold
    ? theme.text
    : blend(theme.text, theme.muted, (isMinor ? 1 : 0.55) * encoding.hierarchy.strength);
  return blend(base, hue, caption.bold ? BOLD_TINT : PLAIN_TINT);
}

function drawLabel(pen: Pen, context: RenderContext, label: Label, opacity = 1): void {
  const { theme, encoding } = context.style;
  const { key, node, caption, tick, curve } = label;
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
  const id = label.namesCluster ? undefined : encoding.network.idOf(node);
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
    ...(curve
      ? { x: curve.x, y: curve.y, curve }
      : suffix
        ? before(suffix.width + SUFFIX_GAP)
        : anchorOf(label)),
    node: id,
    lines: caption.halves,
    scale,
    angle,
    anchor: suffix ? 'end' : anchor,
    fill: inkOf(context, label),
    halo: theme.background,
    bold: caption.bold,
    opacity,
  });
  if (tick)
    pen.lines(`tick-${key}`, 'tick', tick, {
      stroke: encoding.scene.homeOf(node) ? encoding.arcColor(node, theme) : theme.node,
      width: 1.2,
      opacity,
      node: id,
    });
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
