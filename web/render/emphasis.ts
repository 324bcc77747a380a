import type { Cluster, Interior } from '../diagram/scene/flat-scene.js';
import { bearing, clamp, turn } from '../diagram/geometry.js';
import type { Side } from '../diagram/scene/link-geometry.js';
import { middleOf } from './rings/chord-shapes.js';
import type { Encoding } from './encoding.js';
import type { LinkPaint } from './links/link-paint.js';
import { LinkBatch } from './links/links.js';
import { drawCluster, drawDot } from './marks.js';
import { blockPath, cellShapes, cellsOf } from './rings/matrix-shapes.js';
import { SHAPE_RADIUS, type Pen, type Shape } from './pens/pen.js';
import { bandPath, Curve } from './rings/ribbon.js';
import { ARCS_FROM, type Disc, type RenderContext } from './context.js';

/** The opacity of the picture under an emphasis that dims it. */
export const DIMMED = 0.24;
/** More strands than this, made bolder, would merge into a blot. */
const MAX_BOLD_STRANDS = 6;

/** What stands out from the picture. */
export interface Emphasis {
  /** The nodes that it is about. */
  nodes: Set<number>;
  /** Those, and the nodes at the ends of the ties. */
  lit: Set<number>;
  ties: Set<number>;
  clusters: Set<number>;
  /** Whether the rest of the picture fades. */
  dims: boolean;
  /** Only the arcs that the ties end on are marked, and not every copy of the nodes. */
  followsTies: boolean;
  /** The one direction of a tie that it is about, as in a matrix's cell. */
  flow?: number;
}

export function emphasisOf(
  { network, scope: { hiddenTies } }: Encoding,
  {
    nodes = [],
    ties = [],
    clusters = [],
    dims = true,
    followsTies = false,
    flow,
  }: {
    nodes?: Iterable<number>;
    ties?: Iterable<number>;
    clusters?: number[];
    dims?: boolean;
    followsTies?: boolean;
    flow?: number;
  },
): Emphasis {
  const shown = [...ties].filter((tie) => !hiddenTies[tie]);
  const lit = new Set([
    ...nodes,
    ...shown.flatMap((tie) => [network.tieSource[tie], network.tieTarget[tie]]),
  ]);
  return {
    nodes: new Set(nodes),
    lit,
    ties: new Set(shown),
    clusters: new Set(clusters),
    dims,
    followsTies,
    flow,
  };
}

/** The arcs on which the emphasised chords and links end. */
function arcsOnTies({ frame, network }: RenderContext, cluster: Cluster, ties: Set<number>): Set<number> {
  const { arcs, chords } = cluster.interior;
  const used = new Set(
    chords.filter(({ tie }) => ties.has(tie)).flatMap(({ sourceArc, targetArc }) => [sourceArc, targetArc]),
  );
  for (const tie of ties) {
    [network.tieSource[tie], network.tieTarget[tie]].forEach((node, side) => {
      if (frame.clusterOf[node] !== cluster.id) return;
      const angle = bearing(cluster, frame.links.end(tie, side as Side));
      used.add(
        arcs.findIndex(
          (arc) => arc.node === node && turn(angle - arc.start + 1e-4) <= arc.end - arc.start + 2e-4,
        ),
      );
    });
  }
  return used;
}

function chordEmphasis(context: RenderContext, { cluster, radius }: Disc, emphasis: Emphasis): Shape[] {
  const { shapeCache, theme, encoding } = context.style;
  const { interior } = cluster;
  const pixel = SHAPE_RADIUS / radius;
  const used = emphasis.followsTies ? arcsOnTies(context, cluster, emphasis.ties) : undefined;
  const outline = emphasis.followsTies ? { stroke: theme.accent, width: 1.2 * pixel } : {};
  const chords = shapeCache
    .chords(interior)
    .filter((_, index) => emphasis.ties.has(interior.chords[index].tie));
  const shapes: Shape[] = chords.map((shape) => ({ ...shape, opacity: 1, ...outline }));
  const lastCopy = new Map<number, number>();
  interior.arcs.forEach((arc, index) => {
    const stripe = shapeCache.stripes(interior)[index] ?? [];
    if (emphasis.lit.has(arc.node)) shapes.push(...[shapeCache.arcs(interior)[index], stripe].flat());
    if (!emphasis.nodes.has(arc.node) || used?.has(index) === false) return;
    shapes.push({
      kind: 'marker',
      d: bandPath(SHAPE_RADIUS + pixel, SHAPE_RADIUS + 3.2 * pixel, arc.start, arc.end),
      fill: theme.accent,
    });
    // A dotted thread from copy to copy says that they are one node.
    const other = lastCopy.get(arc.node);
    lastCopy.set(arc.node, middleOf(arc));
    if (other === undefined || (emphasis.nodes.size > 3 && !used)) return;
    shapes.push({
      kind: 'thread',
      d: new Curve(encoding.rings.chordRadius(interior), other, middleOf(arc)).path,
      stroke: theme.accent,
      width: 1.5 * pixel,
      dash: 2.5 * pixel,
    });
  });
  return shapes;
}

function matrixEmphasis(
  { style: { encoding, theme } }: RenderContext,
  interior: Interior,
  emphasis: Emphasis,
): Shape[] {
  const size = interior.members.length;
  const cells = cellsOf(interior, encoding).filter(
    ({ tie, flow }) => emphasis.ties.has(tie) && flow === (emphasis.flow ?? flow),
  );
  const squares = cells.map(({ row, column }) => blockPath(size, row, column, 1, 1, 0.06)).join('');
  const bands =
    emphasis.flow === undefined
      ? interior.members.flatMap((node, row) => (emphasis.nodes.has(node) ? { row, column: row } : []))
      : cells;
  const cross = bands.map(
    ({ row, column }) => blockPath(size, row, 0, 1, size) + blockPath(size, 0, column, size, 1),
  );
  const diagonal = interior.members.map((node, row) =>
    emphasis.lit.has(node) ? blockPath(size, row, row, 1, 1, 0.06) : '',
  );
  return [
    // Grey, or an empty cell under it would look like a light one.
    { kind: 'marker', d: cross.join(''), fill: theme.muted, opacity: 0.12 },
    { kind: 'diagonal', d: diagonal.join(''), fill: theme.node },
    // Cells are translucent. On a clean ground they keep the shades that they have in the picture.
    {
      kind: 'ground',
      d: squares,
      fill: theme.disc,
      ...(emphasis.followsTies && { stroke: theme.text, width: 20 / size }),
    },
    ...cellShapes(cells, size, encoding, theme),
  ];
}

/** A member's strands take its colour, so that they can be followed through their bundles. */
function highlightPaint(
  { frame, network, style }: RenderContext,
  { nodes, ties, followsTies }: Emphasis,
): LinkPaint {
  const { encoding, theme } = style;
  const isBold = followsTies && [...ties].filter((tie) => frame.links.strand(tie)).length < MAX_BOLD_STRANDS;
  const paint = { color: theme.accent, isHighlight: true };
  if (ties.size > 150 && frame.strandPitch === 0)
    return { ...paint, opacityOf: () => clamp(60 / ties.size, 0.12, 0.4) };
  if (followsTies) return { ...paint, isPlain: true, bolder: isBold ? 1.4 : 0 };
  const colorOf = (tie: number): string | undefined => {
    const member = [network.tieSource[tie], network.tieTarget[tie]].find(
      (node) => nodes.has(node) && encoding.scene.homeOf(node)?.interior.view === 'chord',
    );
    return member === undefined ? undefined : encoding.arcColor(member, theme);
  };
  return { ...paint, colorOf, bolder: frame.strandPitch > 0 ? 0.8 : 0.4 };
}

/** Draws what is emphasised, over a picture that may have been dimmed. */
export function drawEmphasis(pen: Pen, context: RenderContext, emphasis: Emphasis, key: string): void {
  const { theme } = context.style;
  const { nodes, lit, ties, clusters } = emphasis;
  const batch = new LinkBatch(context, highlightPaint(context, emphasis));
  for (const tie of ties) if (context.showsLink(tie)) batch.add(tie);
  batch.draw(pen, key);

  const ring = (id: string, { x, y, radius }: Disc | ReturnType<RenderContext['dotOf']>): void =>
    pen.circle(
      `${key}-${id}-marker`,
      'marker',
      { x, y, radius: radius + 2.5 },
      { stroke: theme.accent, width: 2 },
    );
  for (const node of lit) {
    if (!context.showsDot(node)) continue;
    drawDot(pen, context, node, { key, fill: nodes.has(node) ? theme.accent : undefined });
    if (nodes.has(node) && nodes.size <= 200) ring(`n${node}`, context.dotOf(node));
  }
  const homes = new Set(Array.from(lit, (node) => context.frame.clusterOf[node]));
  const ownHomes = new Set(Array.from(nodes, (node) => context.frame.clusterOf[node]));
  for (const disc of context.discs) {
    const { id, interior } = disc.cluster;
    const isOneMark = interior.view === 'collapsed' || disc.radius < ARCS_FROM;
    const own = { ...disc, key: `${key}-${disc.key}` };
    if (clusters.has(id) ? emphasis.dims : homes.has(id) && isOneMark) drawCluster(pen, context, own);
    else if (homes.has(id)) {
      pen.cachedShapes(
        own.key,
        interior.view === 'chord'
          ? chordEmphasis(context, disc, emphasis)
          : matrixEmphasis(context, interior, emphasis),
        disc,
        1,
      );
    }
    if (clusters.has(id) || (isOneMark && ownHomes.has(id))) ring(disc.key, disc);
  }
}
