// The colour of each direction of a tie, which may stand for several edges.
import { flowOfEdge } from '../../diagram/network/flows.js';
import type { Network } from '../../diagram/network/network.js';
import { colorScale, type ColorScale } from '../../state/scales/color-scale.js';
import { valuesOf, type ColumnSource } from '../../state/scope/built-in.js';
import { withValueColors } from '../../state/scales/value-colors.js';
import type { Visibility } from '../../state/scope/visibility.js';

/** For a flow whose edges are of different groups. It is darker than the palette, and than missing values. */
export const MIXED = '#56607a';

export interface EdgeColors {
  /** By edge. */
  scale: ColorScale;
  /** By flow, from its edges in view: the colour that they share, or else that of their mean, or else `MIXED`. */
  flows: (string | undefined)[];
  /** The number of flows whose edges differ. */
  mixedCount: number;
}

/** An attribute's last scale, which filters and the timeline would otherwise make again at each step. */
const recent = new WeakMap<Network, { key: string; values: unknown[]; scale: ColorScale }>();

function scaleOf(source: ColumnSource, weights: unknown[]): { values: unknown[]; scale: ColorScale } {
  const { edgeColorBy: column, weightBy, valueColors } = source.display;
  const key = JSON.stringify([column, weightBy, valueColors]);
  const known = recent.get(source.network);
  if (known?.key === key) return known;
  const values = column === '@weight' ? weights : (valuesOf(source, 'edges', column) ?? []);
  const areWeights = column === weightBy || /^(?:@?weight|value)$/i.test(column);
  const made = {
    key,
    values,
    scale: withValueColors(colorScale(values, column, areWeights), column, source.display),
  };
  if (column[0] !== '@') recent.set(source.network, made);
  return made;
}

export function edgeColorsOf(source: ColumnSource, { hiddenEdges, weights }: Visibility): EdgeColors {
  const { network } = source;
  const { values, scale } = scaleOf(source, weights);
  const flows = Array<string | undefined>(2 * network.tieCount);
  const [means, counts] = [0, 1].map(() => new Float64Array(flows.length));
  const mixed = new Set<number>();
  scale.colors.forEach((color, edge) => {
    if (hiddenEdges[edge]) return;
    const flow = flowOfEdge(network, edge);
    if ((flows[flow] ??= color) !== color) mixed.add(flow);
    if (!Number.isFinite(values[edge])) return;
    const count = ++counts[flow];
    means[flow] += (values[edge] as number) / count - means[flow] / count;
  });
  for (const flow of mixed) flows[flow] = scale.ramp?.colorOf(means[flow]) ?? MIXED;
  return { scale, flows, mixedCount: mixed.size };
}
