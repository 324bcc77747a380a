// A histogram on which a run of bars is chosen, by pointer or by keys. d3-brush has no keys, and does not snap.
import { clamp } from '../../diagram/geometry.js';
import { h } from '../../ui/dom.js';

/** The first and the last bar. */
export type Run = [first: number, last: number];

export interface BrushOptions {
  label: string;
  count: number;
  /** What a run stands for, in words. */
  describe(this: void, run: Run): string;
  choose(this: void, run: Run): void;
}

export interface Brush {
  element: HTMLElement;
  /** The count in each bar, without this histogram's own choice and with it. */
  setBars(this: void, all: ArrayLike<number>, shown: ArrayLike<number>): void;
  /** Nothing stands for all bars. */
  setRun(this: void, run: Run | undefined): void;
}

type Part = 'start' | 'window' | 'end';
/** A bar with anything in it is at least this share of the tallest, so that a few outliers can be seen. */
const MIN_BAR = 0.04;

function moved([first, last]: Run, part: Part, by: number, count: number): Run {
  if (part === 'start') return [clamp(first + by, 0, last), last];
  if (part === 'end') return [first, clamp(last + by, first, count - 1)];
  const shift = clamp(by, -first, count - 1 - last);
  return [first + shift, last + shift];
}

export function brush({ label, count, describe, choose }: BrushOptions): Brush {
  let run: Run | undefined;
  let drag: { part?: Part; from: number; run: Run; hasMoved: boolean } | undefined;
  const present = (): Run => run ?? [0, count - 1];
  const offer = (next: Run): unknown => String(next) === String(run) || choose(next);
  const slider = (part: Part, name: string): HTMLElement =>
    h('div', {
      class: `brush-${part}`,
      role: 'slider',
      tabindex: 0,
      'aria-label': `${label}: ${name}`,
      'aria-valuemin': 0,
      'aria-valuemax': count - 1,
      onkeydown: (event: KeyboardEvent) => {
        const page = Math.ceil(count / 10);
        const by = {
          ArrowLeft: -1,
          ArrowDown: -1,
          ArrowRight: 1,
          ArrowUp: 1,
          PageDown: -page,
          PageUp: page,
          Home: -count,
          End: count,
        }[event.key];
        if (!by) return;
        event.preventDefault();
        event.stopPropagation();
        offer(moved(present(), part, by, count));
      },
    });
  const parts = {
    start: slider('start', 'start'),
    window: slider('window', 'window'),
    end: slider('end', 'end'),
  };
  const bars = Array.from({ length: count }, () => h('i'));
  /** In bars, with the fraction. */
  const placeOf = ({ clientX }: PointerEvent): number => {
    const { left, width } = element.getBoundingClientRect();
    return (count * (clientX - left)) / width;
  };
  const barAt = (place: number): number => clamp(Math.floor(place), 0, count - 1);
  const element: HTMLElement = h(
    'div',
    {
      class: count > 120 ? 'brush fine' : 'brush',
      onpointerdown: (event: PointerEvent) => {
        if (event.button !== 0) return;
        const part = (Object.keys(parts) as Part[]).find((each) => parts[each] === event.target);
        drag = {
          part: part === 'window' && !run ? undefined : part,
          from: placeOf(event),
          run: present(),
          hasMoved: false,
        };
        element.setPointerCapture(event.pointerId);
      },
      onpointermove: (event: PointerEvent) => {
        const place = placeOf(event);
        element.title = describe([barAt(place), barAt(place)]);
        if (!drag) return;
        drag.hasMoved ||= Math.abs(place - drag.from) > 0.5;
        if (!drag.hasMoved) return;
        const ends = [barAt(drag.from), barAt(place)];
        offer(
          drag.part
            ? moved(drag.run, drag.part, Math.round(place - drag.from), count)
            : [Math.min(...ends), Math.max(...ends)],
        );
      },
      onpointerup: () => {
        if (drag && !drag.hasMoved) offer([barAt(drag.from), barAt(drag.from)]);
        drag = undefined;
      },
      onpointercancel: () => (drag = undefined),
    },
    h('div', { class: 'bars', 'aria-hidden': true }, ...bars),
    ...Object.values(parts),
  );
  const setRun = (next: Run | undefined): void => {
    run = next;
    const [first, last] = present();
    element.classList.toggle('chosen', run !== undefined);
    element.style.setProperty('--start', `${(100 * first) / count}%`);
    element.style.setProperty('--end', `${(100 * (last + 1)) / count}%`);
    for (const [part, handle] of Object.entries(parts)) {
      handle.setAttribute('aria-valuenow', String(part === 'end' ? last : first));
      handle.setAttribute('aria-valuetext', describe(present()));
    }
  };
  const setBars: Brush['setBars'] = (all, shown) => {
    const tallest = Math.max(1, ...Array.from(all));
    const heightOf = (value: number): string => `${value && 100 * Math.max(MIN_BAR, value / tallest)}%`;
    bars.forEach(({ style }, bar) => {
      style.setProperty('--all', heightOf(all[bar]));
      style.setProperty('--shown', heightOf(shown[bar]));
    });
  };
  return { element, setBars, setRun };
}
