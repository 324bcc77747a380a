// The columns that a network offers, for menus and tables.
import { METRIC_TITLES } from './measured.js';
import type { MetricName } from '../types.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';
import { isNoNumber } from './attribute-values.js';
import { titleOf } from '../../state/scope/built-in.js';
import type { Items } from '../../state/settings.js';

const MAX_SAMPLED = 5000;
const MAX_ATTRIBUTES = 200;

export const METRIC_EXPLANATIONS: Readonly<Record<MetricName, string>> = {
  degree: 'How many other nodes it is linked to.',
  strength: 'The weights of all its edges, added up.',
  outStrength: 'How much it sends: the weights of the edges that leave it, added up.',
  inStrength: 'How much it receives: the weights of the edges that reach it, added up.',
  betweenness: 'How much of a broker it is: the share of shortest paths between others that run through it.',
  pageRank: 'How important it is, if a link from an important node counts for more.',
  core: 'How deep in the dense middle it is: the most neighbours that all in some group with it have in that group.',
  otherClusters: 'How many clusters, besides its own, it is linked to.',
};

export interface Column {
  name: string;
  title: string;
  /** All its values are numbers or missing. */
  isNumeric: boolean;
  /** Some of its values are lists or records. */
  isCompound?: boolean;
  explanation?: string;
}

/** A large list is sampled. */
export function attributeColumns(items: Graph[Items]): Column[] {
  const columns = new Map<string, Column & { hasNumber?: boolean }>();
  for (
    let index = 0;
    index < items.length;
    index += index < MAX_SAMPLED ? 1 : Math.ceil(items.length / MAX_SAMPLED)
  ) {
    for (const [name, value] of Object.entries(items[index].attributes ?? {})) {
      if (!name || value === undefined || value === null) continue;
      const column = columns.get(name) ?? { name, title: name, isNumeric: true };
      columns.set(name, column);
      if (toNumber(value) !== undefined) column.hasNumber = true;
      else column.isNumeric &&= isNoNumber(value);
      column.isCompound ||= typeof value === 'object';
    }
  }
  return [...columns.values()]
    .slice(0, MAX_ATTRIBUTES)
    .map(({ hasNumber = false, ...column }) => ({ ...column, isNumeric: column.isNumeric && hasNumber }));
}

export const builtIn = (name: string, isNumeric = false): Column => ({
  name,
  title: titleOf(name),
  isNumeric,
});

/** Those that say something of this network: in and out are the same without direction. */
export function metricColumns({ directed }: Graph): Column[] {
  return (Object.keys(METRIC_TITLES) as MetricName[])
    .filter((name) => directed || !name.endsWith('Strength'))
    .map((name) => ({ ...builtIn(`@${name}`, true), explanation: METRIC_EXPLANATIONS[name] }));
}
