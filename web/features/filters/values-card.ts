import { textOf } from '../../diagram/network/network.js';
import { formatNumber, tally } from '../../numbers.js';
import { itemsOf } from '../../state/scope/filters.js';
import { h, refill } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { plain } from '../../ui/name-words.js';
import { filterOn, hiddenByOthers, setFilter, type Card, type Subject } from './card.js';
import { valueText } from '../../state/scope/words.js';

/** A longer list gets a search box, and no more than the most are listed at once. */
const SEARCH_FROM = 9;
const MAX_LISTED = 100;

/** How many nodes or edges have each value, commonest first. */
export function countValues(values: readonly unknown[]): [value: string, count: number][] {
  const counts = tally(values.flatMap((value) => [...new Set(itemsOf(value).map(textOf))]));
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** A choice of values. With none ticked, all are shown. */
export function valuesCard(
  { store }: Host,
  subject: Subject & { title: string },
  values: readonly unknown[],
): Card {
  const { title } = subject;
  const counts = countValues(values);
  let chosen: string[] = [];
  let boxes: HTMLInputElement[] = [];
  /** How many of each value the other filters leave. */
  let passing = new Map(counts);
  const list = h('div', { class: 'value-list' });
  const tick = (): void => {
    for (const box of boxes) {
      box.checked = chosen.includes(box.value);
      box.parentElement?.lastElementChild?.replaceChildren(formatNumber(passing.get(box.value) ?? 0));
    }
  };
  const toggle = (value: string): void => {
    const next = chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value];
    setFilter(store, subject, next.length > 0 ? { values: next } : {});
  };
  const fill = (): void => {
    const query = plain(search.value.trim());
    const matches = counts.filter(([value]) => !query || plain(valueText(value)).includes(query));
    const listed = matches.filter(([value], index) => index < MAX_LISTED || chosen.includes(value));
    boxes = listed.map(([value]) => h('input', { type: 'checkbox', value, onchange: () => toggle(value) }));
    const rows = listed.map(([value], index) =>
      h(
        'label',
        { class: 'check', title: valueText(value) },
        boxes[index],
        h('span', {}, valueText(value)),
        h('span', { class: 'muted' }),
      ),
    );
    const left = matches.length - listed.length;
    refill(
      list,
      ...rows,
      (left > 0 || rows.length === 0) &&
        h(
          'p',
          { class: 'muted' },
          left ? `Search for the other ${formatNumber(left)}.` : 'No value matches.',
        ),
    );
    tick();
  };
  const search = h('input', {
    type: 'text',
    placeholder: 'Find a value',
    'aria-label': `${title}: find a value`,
    oninput: fill,
  });
  return {
    element: h('div', { class: 'values' }, counts.length >= SEARCH_FROM && search, list),
    update(scope) {
      chosen = filterOn(scope, subject)?.values ?? [];
      const hidden = hiddenByOthers(scope, subject);
      passing = new Map(countValues(values.filter((_, index) => !hidden[index])));
      if (list.firstChild) tick();
      else fill();
    },
  };
}
