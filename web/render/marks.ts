import { clamp, pair, polar, round, TAU } from '../diagram/geometry.js';
import { PALETTE } from '../diagram/palette.js';
import { ARCS_FROM, CHORDS_FROM, type Disc, type RenderContext } from './context.js';
import type { Pen } from './pens/pen.js';
import { COLLAR } from './rings/arc-shapes.js';
import { blend, isFaint } from './theme.js';

/** A count shrinks to this share of the font size, which is 8 pixels by default, before its disc grows to hold it. */
const LEAST_COUNT_SCALE = 0.75;
/** In pixels. A smaller disc is one speck among many, and would cover the others if it grew. */
const COUNTS_FROM = 3.5;

export function drawDot(
  pen: Pen,
  context: RenderContext,
  node: number,
  { key = '', fill }: { key?: string; fill?: string } = {},
): void {
  const { encoding, theme } = context.style;
  const dot = context.dotOf(node);
  const own = encoding.scale?.colors[node];
  const color = own ?? fill ?? encoding.hueOf(node) ?? theme.node;
  const edge = own && isFaint(own, theme) ? theme.node : undefined;
  const width = Math.min(1, dot.radius / 2);
  const paint = Number.isNaN(encoding.sizes?.[node])
    ? { fill: theme.background, stroke: edge ?? color, width }
    : { fill: color, ...((edge || dot.radius > 2.5) && { stroke: edge ?? theme.background, width }) };
  pen.circle(`${key}n${node}`, 'node', dot, {
    ...paint,
    node: context.network.idOf(node),
    opacity: context.frame.nodeOpacity?.get(node) ?? context.dotOpacity,
  });
}

/** The tint behind a chord diagram, over its bands' ends and under the links that pass it. */
export function drawBackdrop(pen: Pen, context: RenderContext, disc: Disc): void {
  if (disc.cluster.interior.view !== 'chord' || disc.radius < ARCS_FROM) return;
  const { theme, encoding, shapeCache } = context.style;
  const { key, cluster, opacity } = disc;
  const hue = encoding.hues?.of(cluster.interior.members[0]);
  const banding = 1 - context.detail;
  const radius = disc.radius + (banding > 0 ? COLLAR * context.spacing : 0);
  pen.circle(
    `${key}-disc`,
    'disc',
    { ...disc, radius },
    { fill: hue ? blend(theme.background, hue, 0.05) : theme.disc, opacity },
  );
  if (banding > 0)
    pen.cachedShapes(
      `${key}-collar`,
      shapeCache.collar(cluster.interior),
      disc,
      opacity * banding,
      'collars',
    );
}

/**
 * A cluster as one ring, with a tint inside if it is collapsed. Where colours show an attribute, each has the
 * share of the ring that it has of the members, clockwise from the top.
 */
function drawRing(
  pen: Pen,
  { style: { shapeCache, theme, encoding } }: RenderContext,
  ring: Disc,
  width: number,
): void {
  const { key, cluster, radius, opacity } = ring;
  const isCollapsed = cluster.interior.view === 'collapsed';
  const kind = isCollapsed ? 'base' : 'ring';
  const hue = encoding.hueOf(cluster.interior.members[0]) ?? PALETTE[cluster.id % PALETTE.length];
  const mix = shapeCache.mix(cluster.interior) ?? [[hue, 1]];
  const base = { fill: theme.background, opacity };
  const tint = 0.35 * opacity;
  if (mix.some(([color]) => isFaint(color, theme)))
    pen.circle(
      `${key}-edge`,
      'edge',
      { ...ring, radius: radius + width / 2 },
      { stroke: theme.node, width: 1, opacity },
    );
  if (mix.length === 1) {
    const [[color]] = mix;
    pen.circle(`${key}-${kind}`, kind, ring, { ...base, stroke: color, width });
    if (isCollapsed) pen.circle(`${key}-node`, 'collapsed', ring, { fill: color, opacity: tint });
    return;
  }
  pen.circle(`${key}-${kind}`, kind, ring, base);
  let angle = -TAU / 4;
  for (const [color, share] of mix) {
    // In two halves, as the ends of an arc that is nearly whole may round to one point.
    const half = (): string =>
      `A${round(radius)},${round(radius)} 0 0 1 ${pair(polar(ring, radius, (angle += (share * TAU) / 2)))}`;
    const d = `M${pair(polar(ring, radius, angle))}${half()}${half()}`;
    if (isCollapsed)
      pen.shape(`${key}-slice${color}`, {
        kind: 'slice',
        d: `${d}L${pair(ring)}Z`,
        fill: color,
        opacity: tint,
      });
    pen.shape(`${key}-share${color}`, { kind: 'share', d, stroke: color, width, opacity });
  }
}

function drawCollapsed(pen: Pen, context: RenderContext, disc: Disc): void {
  const { theme, encoding } = context.style;
  const { key, cluster, opacity } = disc;
  const [shown, all] = [
    encoding.scope.shownMembers(cluster.interior).length,
    cluster.interior.members.length,
  ];
  const radiusFor = ({ length }: string): number => (theme.fontSize * (0.65 * length + 0.6)) / 2;
  const both = `${shown}/${all}`;
  const text = shown < all && disc.radius >= radiusFor(both) ? both : `${shown}`;
  const scale = clamp(disc.radius / radiusFor(text), LEAST_COUNT_SCALE, 1);
  const hasCount = disc.radius >= COUNTS_FROM;
  const radius = hasCount ? Math.max(disc.radius, scale * radiusFor(text)) : disc.radius;
  const width = Math.min(3, radius / (scale < 1 ? 6 : 4));
  drawRing(pen, context, { ...disc, radius: radius - width / 2 }, width);
  if (!hasCount) return;
  pen.text({
    key: `${key}-count`,
    kind: 'count',
    text,
    x: disc.x,
    y: disc.y,
    angle: 0,
    anchor: 'middle',
    fill: theme.text,
    bold: true,
    scale,
    opacity,
  });
}

/** A distant cluster is a plain ring. It gains arcs, and then chords, as it grows on the screen. */
export function drawCluster(pen: Pen, context: RenderContext, disc: Disc): void {
  const { shapeCache } = context.style;
  const { key, cluster, radius, opacity } = disc;
  const { interior } = cluster;
  if (interior.view === 'collapsed') return drawCollapsed(pen, context, disc);
  if (radius >= ARCS_FROM) {
    const shapes =
      interior.view === 'chord' && radius < CHORDS_FROM
        ? shapeCache.boldArcs(interior)
        : shapeCache.whole(interior);
    return pen.cachedShapes(key, shapes, disc, opacity);
  }
  const width = Math.min(2.2, 0.55 * radius);
  drawRing(pen, context, { ...disc, radius: Math.max(0.8, radius - width / 2) }, width);
}
