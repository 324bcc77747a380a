import { toNumber } from '../../formats/shared/values.js';
import { itemsOf } from '../../state/scope/filters.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { binOf, binsOf } from './bins.js';
import { boundInput } from './bound-input.js';
import { brush, type Run } from './brush.js';
import { filterOn, hiddenByOthers, setFilter, type Card, type Subject } from './card.js';
import { boundText, rangeText } from '../../state/scope/words.js';

type Bounds = { min?: number; max?: number };

/** Takes 1,500 and 2.5M, as we write them, besides plain numbers. */
export function typedNumber(text: string): number | undefined {
  const [, digits = '', unit = ''] =
    /^(.*?) ?(k|m|b|million|billion|t|trillion)?$/i.exec(text.replace('−', '-')) ?? [];
  const number = toNumber(digits.replace(/,(?=\d{3}(?!\d))/g, '').replace(',', '.'));
  return number === undefined
    ? undefined
    : number * 1000 ** (unit ? 1 + 'kmbt'.indexOf(unit[0].toLowerCase()) : 0);
}

/** A histogram with typed bounds. `values` hold at least one number. */
export function rangeCard(
  { store }: Host,
  subject: Subject & { title: string },
  values: readonly unknown[],
): Card {
  const { title } = subject;
  const numbers = values.map((value) => itemsOf(value).flatMap((item) => toNumber(item) ?? []));
  const sorted = Float64Array.from(numbers.flat()).sort();
  const bins = binsOf(sorted);
  const count = bins.edges.length - 1;
  const barsOf = numbers.map((own) => own.map((number) => binOf(bins, number)));
  const tally = (hidden: Uint8Array): Int32Array => {
    const counts = new Int32Array(count);
    barsOf.forEach((bars, index) => hidden[index] || bars.forEach((bar) => counts[bar]++));
    return counts;
  };
  let bounds: Bounds = {};
  const boundsOf = ([first, last]: Run): Bounds => ({
    min: first > 0 ? bins.least(first) : undefined,
    max: last < count - 1 ? bins.greatest(last) : undefined,
  });
  const histogram = brush({
    label: title,
    count,
    describe: (run) => `${title} ${rangeText(boundsOf(run).min, boundsOf(run).max)}`,
    choose: (run) => setFilter(store, subject, boundsOf(run)),
  });
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  const [min, max] = (['min', 'max'] as const).map((end) =>
    boundInput(
      `${title}: at ${end === 'min' ? 'least' : 'most'}`,
      boundText(end === 'min' ? low : high),
      (text) => {
        const number = text === undefined ? undefined : typedNumber(text);
        if (text !== undefined && number === undefined) return `“${text}” is not a number.`;
        setFilter(store, subject, { ...bounds, [end]: number });
      },
    ),
  );
  const signs: [string, Bounds][] =
    low < 0 && high > 0
      ? [
          ['Negative', { max: sorted.findLast((value) => value < 0) }],
          ['Positive', { min: sorted.find((value) => value > 0) }],
        ]
      : [];
  const isChosen = (choice: Bounds): boolean => choice.min === bounds.min && choice.max === bounds.max;
  const buttons = signs.map(([text, choice]) =>
    h(
      'button',
      {
        class: 'button',
        type: 'button',
        onclick: () => setFilter(store, subject, isChosen(choice) ? {} : choice),
      },
      text,
    ),
  );
  return {
    element: h(
      'div',
      { class: 'range' },
      histogram.element,
      h('div', { class: 'row' }, min.element, h('span', { class: 'muted' }, 'to'), max.element),
      buttons.length > 0 && h('div', { class: 'row' }, ...buttons),
    ),
    update(scope) {
      const filter = filterOn(scope, subject);
      bounds = { min: filter?.min, max: filter?.max };
      const last = binOf(bins, bounds.max ?? high);
      // A round upper bound is the first value of the next bar, which is not chosen unless it holds that value.
      const isShort = bounds.max === bins.edges[last] && !sorted.includes(bins.edges[last]);
      const first = binOf(bins, bounds.min ?? low);
      histogram.setRun(filter && [first, Math.max(first, last - Number(isShort))]);

      histogram.setBars(tally(hiddenByOthers(scope, subject)), tally(scope.hidden(subject.of)));
      min.show(bounds.min);
      max.show(bounds.max);
      buttons.forEach((button, index) =>
        button.setAttribute('aria-pressed', String(isChosen(signs[index][1]))),
      );
    },
  };
}
