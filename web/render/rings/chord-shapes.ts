import { interpolateRgb } from 'd3-interpolate';
import type { ChordEnd } from '../../diagram/scene/chord-ends.js';
import type { Arc, Interior } from '../../diagram/scene/flat-scene.js';
import { flowAt } from '../../diagram/network/flows.js';
import { clamp, polar } from '../../diagram/geometry.js';
import type { Encoding } from '../encoding.js';
import { colorOfFlow } from './flow-looks.js';
import type { Shape } from '../pens/pen.js';
import { ribbonPath, type RibbonEnd } from './ribbon.js';
import type { Theme } from '../theme.js';

export const middleOf = ({ start, end }: Arc): number => (start + end) / 2;

/** Each member's longest arc, where its label stands. */
export function longestArcs({ arcs }: Interior): Map<number, Arc> {
  const longest = new Map<number, Arc>();
  for (const arc of arcs) {
    const other = longest.get(arc.node);
    if (!other || arc.end - arc.start > other.end - other.start) longest.set(arc.node, arc);
  }
  return longest;
}

type End = RibbonEnd & ChordEnd & { flow: number };

/** A chord's two ends as they are painted, and the flow that each shows. */
function ribbonEnds(interior: Interior, index: number, encoding: Encoding): End[] {
  const { flows, hiddenFlows, network } = encoding.scope;
  const { ends } = encoding.rings.chordWidths(interior);
  const { tie } = interior.chords[index];
  const both = [2 * tie, flowAt(flows, tie, 1)];
  return both.map((flow, side) => {
    const [own, other] = [ends[2 * index + side], ends[2 * index + 1 - side]];
    const opposite = both[1 - side];
    // Where a filter hides what leaves at this end, the chord only arrives here.
    if (hiddenFlows[flow] && !hiddenFlows[opposite])
      return {
        ...own,
        width: Math.min(own.width, other.width),
        pointed: true,
        flow: opposite,
      };
    return {
      ...own,
      pointed: network.graph.directed && flow === opposite && side === 1,
      flow,
    };
  });
}

/** A chord's path. In a table of flows it is a pointed ribbon each way, unless each end must have its edges' colour. */
function pathOf(interior: Interior, encoding: Encoding, source: End, target: End): string {
  const radius = encoding.rings.chordRadius(interior);
  if (!source.arrival || !target.arrival || encoding.edgeColors) return ribbonPath(radius, source, target);
  const way = (from: End, to: ChordEnd): string =>
    to.width > 0 ? ribbonPath(radius, { ...from, pointed: false }, { ...to, pointed: true }) : '';
  return way(source, target.arrival) + way(target, source.arrival);
}

/**
 * One shape for each chord, in order, hidden ones included. A negative end is hollow and dashed, and an empty one grey.
 * Where edges are coloured by a column, each end has that colour, and only the dashes remain.
 */
export function chordShapes(interior: Interior, encoding: Encoding, theme: Theme): Shape[] {
  const { flows, missingFlows } = encoding.scope;
  const radius = encoding.rings.chordRadius(interior);
  const colors = interior.arcs.map(({ node }) => encoding.arcColor(node, theme));
  const opacity =
    clamp(0.95 - interior.chords.length / 500, 0.65, 0.85) *
    (encoding.chordScale.isClassic(interior) ? 0.85 : 1);
  // A faint tint holds the two dashed edges together as one ribbon.
  const hollow = interpolateRgb(theme.disc, theme.negative)(0.12);
  const ownColor = (flow: number): string | undefined => colorOfFlow(encoding, theme, flow);
  return interior.chords.map(({ sourceArc, targetArc }, index) => {
    const [source, target] = ribbonEnds(interior, index, encoding);
    const [from, to] = [source, target].map(({ angle }) => polar({ x: 0, y: 0 }, radius, angle));
    const colorOf = ({ flow }: typeof source, arc: number): string =>
      ownColor(flow) ?? (flows[flow] < 0 ? hollow : missingFlows[flow] ? theme.link : colors[arc]);
    const [first, second] = [colorOf(source, sourceArc), colorOf(target, targetArc)];
    const paint: Partial<Shape> =
      first === second ? { fill: first } : { gradient: { from, to, colors: [first, second] } };
    const outline = (flows[source.flow] < 0 || flows[target.flow] < 0) && {
      stroke: encoding.edgeColors ? theme.node : theme.negative,
      width: 0.45,
      dash: 1.6,
    };
    return { kind: 'chord', d: pathOf(interior, encoding, source, target), opacity, ...paint, ...outline };
  });
}
