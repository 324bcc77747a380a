// How each direction of a tie is drawn, in links and matrices alike.
import type { Encoding } from '../encoding.js';
import { isFaint, type Theme } from '../theme.js';

/** Later looks lie over earlier ones. */
export const [PLAIN, MISSING, NEGATIVE] = [0, 1, 2];

export const lookOf = ({ scope: { flows, missingFlows } }: Encoding, flow: number): number =>
  flows[flow] < 0 ? NEGATIVE : missingFlows[flow] ? MISSING : PLAIN;

const visibleColors = new WeakMap<Theme, Map<string, string>>();

/** A flow's colour, if edges are coloured by a column. A line has no room for an outline, so a faint one is grey. */
export function colorOfFlow({ edgeColors }: Encoding, theme: Theme, flow: number): string | undefined {
  const color = edgeColors?.flows[flow];
  if (!color) return undefined;
  const known = visibleColors.get(theme) ?? new Map<string, string>();
  if (!known.has(color))
    visibleColors.set(theme, known.set(color, isFaint(color, theme) ? theme.node : color));
  return known.get(color);
}

/** Dashes for a negative weight, and dots for a missing one. */
export const dashOf = (look: number, width: number): number | undefined =>
  look === PLAIN ? undefined : look === MISSING ? Math.max(1.2, width) : 3 + width;

/** The flow that the half of a link at one end shows: that which its arrowhead brings, or the only one in view. */
export const flowInto = ({ scope: { hiddenFlows } }: Encoding, tie: number, side: number): number =>
  hiddenFlows[2 * tie + 1 - side] ? 2 * tie + side : 2 * tie + 1 - side;

/** Whether a direction that is in view ends at this side of a tie. */
export const arrivesAt = (
  { network, scope: { hiddenFlows } }: Encoding,
  tie: number,
  side: number,
): boolean => network.graph.directed && !hiddenFlows[2 * tie + 1 - side];

/** A link's opacity in a crowd. Dashed links are not summed with the others, so a few must not fade as far. */
export const crowdOpacity = (encoding: Encoding, tie: number, opacity = 1): number =>
  opacity < 1 && [0, 1].some((side) => lookOf(encoding, flowInto(encoding, tie, side)) !== PLAIN)
    ? Math.max(opacity, Math.min(0.3, 200 / encoding.dashedCount))
    : opacity;
