import { clamp, mix } from '../diagram/geometry.js';
import { atOnce, type Task } from '../slices.js';
import type { RenderContext } from './context.js';
import { BAND_OPACITY, drawBands } from './links/bands.js';
import type { DensityLayer } from './links/density.js';
import type { LinkPaint } from './links/link-paint.js';
import { LinkBatch } from './links/links.js';
import { drawBackdrop, drawCluster, drawDot } from './marks.js';
import type { Pen } from './pens/pen.js';
import { blend } from './theme.js';

/** Up to this many marks in view are SVG. More would not be joined within a frame, and go to a canvas. */
export const MAX_SVG_MARKS = 1500;
const LINKS_AT_A_TIME = 1500;
/** More dragged strands than this take over a frame to draw finely, without a GPU. */
const MAX_FINE_DRAGGED = 150;
const DOTS_AT_A_TIME = 1000;

/** Some of a picture's marks. */
export interface Part {
  nodes: Set<number>;
  ties: Set<number>;
  clusters: Set<number>;
}

/**
 * Where links would cover the view many times over, the long ones fade. Short links are those within
 * communities, so what remains is the network's structure and not a grey ball.
 */
function linkPaintOf(context: RenderContext): LinkPaint {
  const { frame, camera, network, style } = context;
  const stride = Math.ceil(network.tieCount / 4000);
  const longest = Math.hypot(camera.width, camera.height) / 2;
  const lengths: number[] = [];
  for (let tie = 0; tie < network.tieCount; tie += stride) {
    if (!context.paintsLink(tie)) continue;
    // A bundle's further strands add only the pitch to its width.
    const share =
      (frame.links.strand(tie)?.bundle ?? tie) === tie ? 1 : Math.min(1, camera.k * frame.strandPitch);
    lengths.push(share * context.fadeOf(tie) * Math.min(longest, camera.k * frame.links.length(tie)));
  }
  // Links may cover a tenth of the view before they fade, and more if they lie in bundles that can be told
  // apart. Chosen by eye.
  const tidiness = frame.strandPitch > 0 ? clamp((context.spacing - 8) / 12, 0, 1) : 0;
  const allowance = (mix(0.1, 0.3, tidiness) * camera.width * camera.height) / stride;
  const fade = (length: number, knee: number): number => clamp(knee / length, 0.004, 1);
  const coverageAt = (knee: number): number =>
    lengths.reduce((sum, length) => sum + length * fade(length, knee), 0);
  let knee = longest;
  // Long before that, they are drawn finer, so that they do not outweigh the clusters.
  const fineness = clamp((0.13 * allowance) / coverageAt(knee), 0.55, 1);
  if (coverageAt(knee) <= allowance)
    return { color: style.theme.link, fineness, bundleSize: bundleSizes(context) };
  while (knee > 0.05 && coverageAt(knee) > allowance) knee /= 1.15;
  return { color: style.theme.link, fineness, opacityOf: (length) => fade(Math.min(length, longest), knee) };
}

/** Where colour means community, each half of a link has that of its end. */
function hueTint({ network, style: { encoding, theme } }: RenderContext): LinkPaint['tintOf'] {
  const tints = new Map<string | undefined, string | undefined>([[undefined, undefined]]);
  return (tie, side) => {
    const hue = encoding.hues?.of((side ? network.tieTarget : network.tieSource)[tie]);
    if (hue && !tints.has(hue)) tints.set(hue, blend(theme.background, hue, BAND_OPACITY));
    return tints.get(hue);
  };
}

/** Draws all but the labels, and all but a part if one is given. It pauses often, so that it can be sliced. */
export function* drawFrame(
  pen: Pen,
  context: RenderContext,
  densityLayer?: DensityLayer,
  omitted?: Part,
): Task {
  const { tieCount, nodeCount } = context.network;
  const discs = context.discs.filter(({ cluster }) => !omitted?.clusters.has(cluster.id));
  context.map?.drawTints(pen, context);
  context.map?.drawBands(pen, context);
  drawBands(pen, context, omitted && ((tie) => !omitted.ties.has(tie)));
  for (const disc of discs) drawBackdrop(pen, context, disc);

  const linkPaint = linkPaintOf(context);
  const density = linkPaint.opacityOf && densityLayer;
  density?.begin(context.camera);
  const batch = new LinkBatch(context, {
    ...linkPaint,
    density,
    fadeOf: (tie) => context.fadeOf(tie),
    tintOf: context.map?.linkTint(context) ?? hueTint(context),
  });
  // Coloured sums would drown the lines that are not summed, which are the short and the negative ones.
  const isDensityBelow = density && context.style.encoding.edgeColors;
  for (let tie = 0, added = 0, batches = 0; tie < tieCount; tie++) {
    if (context.paintsLink(tie) && !omitted?.ties.has(tie)) {
      batch.add(tie);
      added++;
    }
    if (added < LINKS_AT_A_TIME && tie < tieCount - 1) continue;
    if (!isDensityBelow)
      batch.draw(pen, `links${batches++}`, tie === tieCount - 1 || linkPaint.opacityOf !== undefined);
    added = 0;
    yield;
  }
  if (density) yield* density.draw(linkPaint.color);
  if (isDensityBelow) batch.draw(pen, 'links');
  for (let node = 0; node < nodeCount; node++) {
    if (context.showsDot(node) && !omitted?.nodes.has(node)) drawDot(pen, context, node);
    if (node % DOTS_AT_A_TIME === 0) yield;
  }
  for (const [index, disc] of discs.entries()) {
    drawCluster(pen, context, disc);
    if (disc.radius > 8 || index % 200 === 0) yield;
  }
}

export function drawWholeFrame(pen: Pen, context: RenderContext, densityLayer?: DensityLayer): void {
  atOnce(drawFrame(pen, context, densityLayer));
}

/** Draws just the part that a picture left out. */
export function drawPart(pen: Pen, context: RenderContext, { nodes, ties, clusters }: Part): void {
  const discs = context.discs.filter(({ cluster }) => clusters.has(cluster.id));
  const { node: color, link } = context.style.theme;
  const opacityOf = (): number => clamp(30 / ties.size, 0.1, 1);
  const batch = new LinkBatch(
    context,
    context.frame.strandPitch > 0
      ? {
          color: link,
          isRough: ties.size > MAX_FINE_DRAGGED,
          tintOf: hueTint(context),
          fadeOf: (tie) => (context.isBanded(tie) ? context.detail : 1),
        }
      : { color, opacityOf },
  );
  for (const tie of ties)
    if (context.showsLink(tie) && (context.detail > 0 || !context.isBanded(tie))) batch.add(tie);
  drawBands(pen, context, (tie) => ties.has(tie));
  for (const disc of discs) drawBackdrop(pen, context, disc);
  batch.draw(pen, 'part');
  for (const node of nodes) if (context.showsDot(node)) drawDot(pen, context, node);
  for (const disc of discs) drawCluster(pen, context, disc);
}

/** Gives a function that says how many ties lie on the line of one in view. */
function bundleSizes(context: RenderContext): (tie: number) => number {
  const { network, frame } = context;
  // Routed links lie side by side, never on top of each other.
  if (frame.strandPitch > 0) return () => 1;
  const collapsed = new Map<number, number>();
  for (const { id, interior } of frame.clusters.values())
    if (interior.view === 'collapsed') collapsed.set(id, interior.members[0]);
  const lineOf = (tie: number): number | undefined => {
    const [source, target] = [network.tieSource[tie], network.tieTarget[tie]];
    const [a, b] = [collapsed.get(frame.clusterOf[source]), collapsed.get(frame.clusterOf[target])];
    if (a === undefined && b === undefined) return undefined;
    const [from, to] = [a ?? source, b ?? target];
    return Math.min(from, to) * network.nodeCount + Math.max(from, to);
  };
  if (collapsed.size === 0) return () => 1;
  const sizes = new Map<number | undefined, number>();
  for (let tie = 0; tie < network.tieCount; tie++) {
    const line = context.showsLink(tie) ? lineOf(tie) : undefined;
    if (line !== undefined) sizes.set(line, (sizes.get(line) ?? 0) + 1);
  }
  return (tie) => sizes.get(lineOf(tie)) ?? 1;
}
