import { measured, remember, type Measurable, type Measured } from './measured.js';
import type { MetricName } from './types.js';

export interface MeasureOptions {
  weightBy?: string;
  /** Betweenness of a large network may be estimated. */
  maySample?: boolean;
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** Works a metric out, unless it is known, and remembers it. */
export async function measure(
  data: Measurable,
  name: MetricName,
  { weightBy = '' }: MeasureOptions = {},
): Promise<Measured> {
  const { network } = data;
  const found = measured(data, name, weightBy);
  if (found) return found;
  if (name !== 'degree') throw new Error(`There is no metric "${name}".`);
  const values = new Float64Array(network.nodeCount).map(
    (_, node) => network.tiesAt.at(node).filter((tie) => network.across(tie, node) !== node).length,
  );
  remember(data, name, weightBy, { values });
  return { values };
}
