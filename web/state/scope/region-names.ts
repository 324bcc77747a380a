// What regions are called. It goes by the whole network, so that a filter renames nothing.
import type { Columns } from '../../diagram/columns/columns.js';
import type { Regions } from '../../diagram/model/regions.js';
import { nodesByDegree, textOf } from '../../diagram/network/network.js';
import type { Display } from '../settings/settings.js';

/** A value names a region if this share of the members have it, and this share of those that have it are members. */
const SHARED_BY = 0.6;
const OWN_SHARE = 0.55;
/** In characters. A longer value is a description, and no name. */
const LONGEST_VALUE = 40;
const MAX_COLUMNS = 12;
const LEADERS_NAMED = 2;

interface Named {
  columns: Columns;
  regions?: Regions;
  labelOf(node: number): string;
}

export interface Roster {
  /** Most neighbours first. */
  members: number[];
  /** An attribute's value that sets them apart, with its share unless all have it. */
  trait?: string;
}

function findTraits(columns: Columns, of: Int32Array, rosters: Roster[]): void {
  const scores = rosters.map(() => 0);
  const plain = columns.attributes('nodes').filter(({ isCompound }) => !isCompound);
  for (const { name, isNumeric } of plain.slice(0, MAX_COLUMNS)) {
    const values = columns.values('nodes', name).map((value) => textOf(value).trim());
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
      const trait = isNumeric || /^(?:.|true|false|yes|no)$/i.test(value) ? `${name} ${value}` : value;
      roster.trait = share < 1 ? `mostly ${trait} (${Math.floor(100 * share)}%)` : trait;
    });
  }
}

/** They go by nothing that an edit changes but the regions themselves, which a new network gets anew. */
const known = new WeakMap<Int32Array, Roster[]>();

/** By region. */
export function rostersOf(columns: Columns, of: Int32Array): Roster[] {
  const { network } = columns;
  const before = known.get(of);
  if (before) return before;
  const count = of.reduce((most, region) => Math.max(most, region + 1), 0);
  const rosters = Array.from({ length: count }, (): Roster => ({ members: [] }));
  for (const node of nodesByDegree(of.map((_, each) => network.degree(each))))
    if (of[node] >= 0) rosters[of[node]].members.push(node);
  findTraits(columns, of, rosters);
  known.set(of, rosters);
  return rosters;
}

/** The parts of a region's name: the user's name, a value that its members share, or its leaders. */
export function titleParts(source: Named, region: number): string[] {
  const roster = source.regions && rostersOf(source.columns, source.regions.of)[region];
  if (!roster) return [];
  const name = source.regions?.names.get(region) ?? roster.trait;
  return name ? [name] : roster.members.slice(0, LEADERS_NAMED).map((node) => source.labelOf(node));
}

/** Labels often hold commas, so these would not part them. */
export const joined = (parts: string[]): string => parts.join(' · ');

/** By region. */
export const regionNames = (source: Named): string[] =>
  source.regions
    ? rostersOf(source.columns, source.regions.of).map((_, region) => joined(titleParts(source, region)))
    : [];

export const bareName = (name: string): string => name.replace(/^mostly (.*) \(\d+%\)$/s, '$1');

/** A region's present name, from one with another share or with none, as documents and scripts may hold it. */
export function presentName(source: Named, name: string): string {
  const names = regionNames(source);
  return names.includes(name) ? name : (names.find((each) => bareName(each) === bareName(name)) ?? name);
}

/** A display whose filters, colours and legend names have the regions' present names. */
export function withPresentNames(source: Named, display: Display): Display {
  const { filters, valueColors, legendNames } = display;
  const isAbout = ({ by }: { by: string }): boolean => by === '@region';
  if (![...filters, ...valueColors, ...legendNames].some(isAbout)) return display;
  const named = <Item extends { by: string; value?: string }>(item: Item): Item =>
    isAbout(item) && item.value ? { ...item, value: presentName(source, item.value) } : item;
  return {
    ...display,
    filters: filters.map((filter) =>
      isAbout(filter) && filter.values
        ? { ...filter, values: filter.values.map((value) => presentName(source, value)) }
        : filter,
    ),
    valueColors: valueColors.map(named),
    legendNames: legendNames.map(named),
  };
}
