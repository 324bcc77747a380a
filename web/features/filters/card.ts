// What the cards of the filter panel share. Each is one column, and edits that column's filter in the display.
import { builtIn, CHANGE } from '../../state/scope/built-in.js';
import type { Scope } from '../../state/scope/scope.js';
import { isNarrowing, type Filter } from '../../state/settings/values.js';
import type { Store } from '../../state/store.js';

export type Subject = Pick<Filter, 'of' | 'by'>;

export interface Card {
  element: HTMLElement;
  /** Shows the filter as the display has it, and what is in view. */
  update(this: void, scope: Scope): void;
}

export const isAbout = (filter: Subject, { of, by }: Subject): boolean =>
  filter.of === of && filter.by === by;

export const filterOn = ({ display }: Scope, subject: Subject): Filter | undefined =>
  display.filters.find((filter) => isAbout(filter, subject) && isNarrowing(filter));

/** What would be hidden without a column's own filter. A histogram shows what all the others leave. */
export function hiddenByOthers(scope: Scope, subject: Subject): Uint8Array {
  const filters = scope.display.filters.filter((other) => !isAbout(other, subject));
  return (filterOn(scope, subject) ? scope.with({ filters }) : scope).hidden(subject.of);
}

/** A column's values at all times, so that a card's bars hold still while the time window moves. */
export const valuesOf = (scope: Scope, { of, by }: Subject): readonly unknown[] | undefined =>
  (builtIn(of, by) && by !== CHANGE ? scope.with({ time: null }) : scope).wholeValues({ of, by });

/** Takes the place of the column's filter. With no bounds and no values it removes that. */
export function setFilter(store: Store, { of, by }: Subject, choice: Omit<Filter, keyof Subject>): void {
  const { filters } = store.display;
  const filter = { of, by, ...choice };
  const at = filters.findIndex((other) => isAbout(other, filter));
  const others = filters.filter((other) => !isAbout(other, filter));
  store.setDisplay({
    filters: isNarrowing(filter) ? others.toSpliced(at < 0 ? others.length : at, 0, filter) : others,
  });
}
