import type { Reader } from '../../diagram/columns/attributes.js';
import { figuresOf, partnersOf } from '../../state/scope/region-figures.js';
import { joined, regionNames } from '../../state/scope/region-names.js';
import type { Scope } from '../../state/scope/scope.js';
import { figureColumn, type Table, type TableColumn } from './table-types.js';

const LEADERS = 3;

/** A row for each region that has nodes, with columns for its links and weight to each. */
export function regionTable(scope: Scope, countsHidden: boolean): Table {
  const of = scope.regions?.of;
  const figures = of ? figuresOf(scope, of, countsHidden) : [];
  const regions = [...figures.keys()].filter((region) => figures[region].fullSize > 0);
  const names = regionNames(scope);
  const text = (name: string, title: string, read: (region: number) => unknown): TableColumn => ({
    name,
    title,
    isNumeric: false,
    read: (row) => read(regions[row]),
  });
  const figure = (name: string, title: string, explanation: string, read: Reader): TableColumn =>
    figureColumn(name, title, explanation, (row) => read(regions[row]));
  const outside = (sums: ArrayLike<number>, region: number): number =>
    Array.from(sums).reduce((sum, each, other) => (other === region ? sum : sum + each), 0);
  const withEach = (sums: 'links' | 'weights', title: string, explanation: string): TableColumn[] =>
    regions.map((other) =>
      figure(`@${sums}${other}`, `${title} ${names[other]}`, explanation, (region) =>
        region === other ? undefined : figures[region][sums][other],
      ),
    );
  return {
    regions,
    hidden: Uint8Array.from(regions, (region) =>
      Number(figures[region].members.every((node) => scope.hiddenNodes[node])),
    ),
    columns: [
      text('@region', 'Region', (region) => names[region]),
      figure('@size', 'Size', 'How many members it has.', (region) => figures[region].members.length),
      text('@leaders', 'Leaders', (region) =>
        joined(figures[region].members.slice(0, LEADERS).map((node) => scope.labelOf(node))),
      ),
      figure(
        '@inside',
        'Weight inside',
        'The weights of the edges among its members, added up.',
        (region) => figures[region].weights[region],
      ),
      figure(
        '@out',
        'Weight outside',
        'The weights of the edges between it and the other regions, added up.',
        (region) => outside(figures[region].weights, region),
      ),
      text('@partner', 'Most linked to', (region) => names[partnersOf(figures[region], region)[0]]),
      ...withEach(
        'links',
        'Links with',
        'How many pairs of their members are linked. A band is as wide as this.',
      ),
      ...(scope.isWeighted
        ? withEach(
            'weights',
            'Weight with',
            'The weights of the edges between the two, in either direction, added up.',
          )
        : []),
    ],
  };
}
