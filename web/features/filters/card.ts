// What the cards of the filter panel share. Each is one column, and edits that column's filter in the display.
import type { Stage } from '../../interact/stage.js';
import { isNarrowing, type Display, type Filter, type Items } from '../../state/settings.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { visibilityOf } from '../../state/scope/visibility.js';
import { weighingOf } from '../../diagram/columns/weighing.js';

export type Subject = Pick<Filter, 'of' | 'by'>;

export interface Card {
  element: HTMLElement;
  /** Shows the filter as the display has it, and what is in view. */
  update(this: void, encoding: Encoding): void;
}

export const isAbout = (filter: Subject, { of, by }: Subject): boolean =>
  filter.of === of && filter.by === by;

export const filterOn = ({ display }: Encoding, subject: Subject): Filter | undefined =>
  display.filters.find((filter) => isAbout(filter, subject) && isNarrowing(filter));

/** The nodes or edges that only some of the filters would hide. A histogram shows what all but its own leave. */
export function hiddenUnder(
  encoding: Encoding,
  of: Items,
  some: Pick<Display, 'filters' | 'time'>,
): Uint8Array {
  const { network, scene, regions } = encoding;
  const display = { ...encoding.display, ...some };
  const labelOf = (node: number): string => encoding.labelOf(node);
  const nameOf = encoding.nameOf.bind(encoding);
  const { hiddenNodes, hiddenEdges } = visibilityOf(
    { network, scene, regions, display, labelOf, nameOf },
    weighingOf(network, display.weightBy).flows,
  );
  return of === 'nodes' ? hiddenNodes : hiddenEdges;
}

/** What would be hidden without a column's own filter. */
export function hiddenByOthers(encoding: Encoding, subject: Subject): Uint8Array {
  const { filters, time } = encoding.display;
  if (!filterOn(encoding, subject))
    return subject.of === 'nodes' ? encoding.hiddenNodes : encoding.hiddenEdges;
  return hiddenUnder(encoding, subject.of, {
    filters: filters.filter((other) => !isAbout(other, subject)),
    time,
  });
}

/** Takes the place of the column's filter. With no bounds and no values it removes that. */
export function setFilter(stage: Stage, { of, by }: Subject, choice: Omit<Filter, keyof Subject>): void {
  const { filters } = stage.display;
  const filter = { of, by, ...choice };
  const at = filters.findIndex((other) => isAbout(other, filter));
  const others = filters.filter((other) => !isAbout(other, filter));
  stage.setDisplay({
    filters: isNarrowing(filter) ? others.toSpliced(at < 0 ? others.length : at, 0, filter) : others,
  });
}
