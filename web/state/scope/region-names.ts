// What regions are called. It goes by the whole network, so that a filter renames nothing.
import { attributeOf, textOf, type Network } from '../../diagram/network/network.js';
import type { Graph } from '../../graph.js';
import { attributeColumns } from '../../diagram/columns/attributes.js';
import type { ColumnSource } from './built-in.js';
import { nodesByDegree } from '../../render/encoding/encoding.js';

/** A value names a region if this share of the members have it, and this share of those that have it are members. */
const SHARED_BY = 0.6;
const OWN_SHARE = 0.55;
/** In characters. A longer value is a description, and no name. */
const LONGEST_VALUE = 40;
const MAX_COLUMNS = 12;
const LEADERS_NAMED = 2;

export interface Roster {
  /** Most neighbours first. */
  members: number[];
  /** An attribute's value that sets them apart. */
  trait?: string;
}

function findTraits(graph: Graph, of: Int32Array, rosters: Roster[]): void {
  const scores = rosters.map(() => 0);
  const columns = attributeColumns(graph.nodes).filter(({ isCompound }) => !isCompound);
  for (const { name, isNumeric } of columns.slice(0, MAX_COLUMNS)) {
    const values = graph.nodes.map((node) => textOf(attributeOf(node, name)).trim());
    rosters.forEach((roster, region) => {
      // Boyer and Moore's vote finds the only value that can have a majority.
      let [value, lead] = ['', 0];
      for (const node of roster.members) {
        if (lead === 0) value = values[node];
        lead += values[node] === value ? 1 : -1;
      }
      const inside = roster.members.filter((node) => values[node] === value).length;
      const share = inside / roster.members.length;
      if (!value || value.length > LONGEST_VALUE || !(share >= SHARED_BY)) return;
      const own = inside / values.filter((each, node) => each === value && of[node] >= 0).length;
      if (own < OWN_SHARE || share * own <= scores[region]) return;
      scores[region] = share * own;
      roster.trait = isNumeric || /^(?:.|true|false|yes|no)$/i.test(value) ? `${name} ${value}` : value;
    });
  }
}

const known = new WeakMap<Int32Array, { graph: Graph; rosters: Roster[] }>();

/** By region. */
export function rostersOf(network: Network, of: Int32Array): Roster[] {
  const { graph } = network;
  const before = known.get(of);
  if (before?.graph === graph) return before.rosters;
  const count = of.reduce((most, region) => Math.max(most, region + 1), 0);
  const rosters = Array.from({ length: count }, (): Roster => ({ members: [] }));
  for (const node of nodesByDegree(of.map((_, each) => network.degree(each))))
    if (of[node] >= 0) rosters[of[node]].members.push(node);
  findTraits(graph, of, rosters);
  known.set(of, { graph, rosters });
  return rosters;
}

/** The parts of a region's name: the user's name, a value that its members share, or its leaders. */
export function titleParts(source: ColumnSource, region: number): string[] {
  const roster = source.regions && rostersOf(source.network, source.regions.of)[region];
  if (!roster) return [];
  const name = source.regions?.names.get(region) ?? roster.trait;
  return name ? [name] : roster.members.slice(0, LEADERS_NAMED).map((node) => source.labelOf(node));
}

/** Labels often hold commas, so these would not part them. */
export const joined = (parts: string[]): string => parts.join(' · ');

/** By region. */
export const regionNames = (source: ColumnSource): string[] =>
  source.regions
    ? rostersOf(source.network, source.regions.of).map((_, region) => joined(titleParts(source, region)))
    : [];
