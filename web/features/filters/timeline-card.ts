import type { DateOrder, Timeline } from '../../diagram/columns/timeline.js';
import { spanText } from '../../state/scope/words.js';
import { filtersOf } from '../../state/settings/display.js';
import type { TimeWindow } from '../../state/settings/values.js';
import { h, refill } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { strokeIcon } from '../../ui/icons.js';
import { dropdown } from '../../ui/widgets.js';
import { binOf } from './bins.js';
import { boundInput } from './bound-input.js';
import { brush, type Run } from './brush.js';
import type { Card } from './card.js';
import { frameMs, framesOf, type PlayMode } from './playing.js';
import { runOf, type TimeBins } from './time-bins.js';

const [PLAY, PAUSE] = ['M6.5 4.5v11l9-5.5z', 'M7 4.5v11M13 4.5v11'];

export interface TimelineCard extends Card {
  stop(this: void): void;
}

/** A histogram of when edges are there, with a window that can be dragged, typed and played. `choice` picks another column. */
export function timelineCard(
  { store, stage }: Host,
  timeline: Timeline,
  bins: TimeBins,
  choice: HTMLElement,
): TimelineCard {
  const { by, isCalendar } = timeline;
  const count = bins.edges.length - 1;
  const runs = (timeline.edges ?? timeline.nodes ?? []).map((spells) =>
    spells?.map((spell) => runOf(bins, spell)),
  );
  let run: Run | undefined;
  let mode: PlayMode = 'steps';
  /** While it plays, or is paused: the frames, the next one, and the window to come back to. */
  let show:
    | { frames: Run[]; next: number; before: TimeWindow | null; timer?: ReturnType<typeof setTimeout> }
    | undefined;
  let isOwnChange = false;
  let talliedFor: string | undefined;
  let shownWindow: string | undefined;

  const setWindow = (time: TimeWindow | null): void => store.setDisplay({ time: time && { ...time, by } });
  const choose = (next: Run): void =>
    setWindow(next[0] === 0 && next[1] === count - 1 ? null : bins.windowOf(next));
  const describe = ([first, last]: Run): string => {
    const { from, to } = bins.windowOf([first, last]);
    return spanText(timeline.spanOf(from)?.start, timeline.spanOf(to)?.end, isCalendar);
  };
  const histogram = brush({ label: 'Time', count, describe, choose });

  const showButton = (): void => {
    refill(playButton, strokeIcon(show?.timer ? PAUSE : PLAY), show?.timer ? 'Pause' : 'Play');
  };
  const stop = (): void => {
    clearTimeout(show?.timer);
    if (show) show.timer = undefined;
    showButton();
  };
  const advance = (): void => {
    if (!show) return;
    const { frames, before } = show;
    const frame = frames.at(show.next++);
    // A slow picture is finished before the next replaces it.
    const timer =
      frame &&
      setTimeout(
        () => void stage.painter.settled().then(() => show?.timer === timer && advance()),
        frameMs(frames.length),
      );
    show = frame && { ...show, timer };
    isOwnChange = true;
    setWindow(frame ? bins.windowOf(frame) : before);
    isOwnChange = false;
    showButton();
  };
  const playButton = h('button', {
    class: 'button play',
    type: 'button',
    onclick: () => {
      if (show?.timer) return stop();
      show ??= { frames: framesOf(mode, run, count), next: 0, before: store.display.time };
      advance();
    },
  });
  const { unit } = bins;
  const modes: [PlayMode, string][] = [
    ['steps', `${unit[0].toUpperCase()}${unit.slice(1)} by ${unit}`],
    ['adding', 'Adding up'],
    ['sliding', 'Sliding the window'],
  ];
  const modeChoice = dropdown(modes, mode, (value) => {
    stop();
    [mode, show] = [value as PlayMode, undefined];
  });
  modeChoice.setAttribute('aria-label', 'How to play');

  const whole = bins.windowOf([0, count - 1]);
  const [from, to] = (['from', 'to'] as const).map((end) =>
    boundInput(`Time: ${end}`, String(whole[end]), (text) => {
      if (text !== undefined && !timeline.spanOf(text))
        return `“${text}” is not a time. Write it as ${whole[end]}.`;
      const time = { ...store.display.time, [end]: text };
      setWindow((time.from ?? time.to) === undefined ? null : time);
    }),
  );
  const periods = bins.periods.map(({ label, run: own }) => {
    const onclick = (): void => (String(own) === String(run) ? setWindow(null) : choose(own));
    const button = h(
      'button',
      { type: 'button', 'aria-label': label, title: describe(own), onclick },
      h('span', {}, label),
    );
    button.style.flex = `${own[1] - own[0] + 1} 0 0`;
    return button;
  });

  const tally = (hidden: Uint8Array): Int32Array => {
    const counts = new Int32Array(count + 1);
    runs.forEach((own, index) => {
      for (const [first, last] of (!hidden[index] && own) || []) {
        counts[first]++;
        counts[last + 1]--;
      }
    });
    for (let bar = 1; bar <= count; bar++) counts[bar] += counts[bar - 1];
    return counts;
  };
  let passing: Int32Array = new Int32Array(count);
  showButton();
  const orders: [DateOrder, string][] = [
    ['day', 'Day first'],
    ['month', 'Month first'],
  ];
  const order =
    timeline.doubtfulOrder &&
    dropdown(orders, timeline.doubtfulOrder, (dateOrder) =>
      store.setDisplay({ dateOrder: dateOrder as DateOrder }),
    );
  if (order) order.ariaLabel = 'Order of day and month';
  return {
    stop,
    element: h(
      'div',
      { class: 'timeline', role: 'group', 'aria-label': 'Timeline' },
      h(
        'div',
        { class: 'timeline-head' },
        choice,
        from.element,
        h('span', { class: 'muted' }, 'to'),
        to.element,
        order || undefined,

        modeChoice,
        playButton,
      ),
      histogram.element,
      h('div', { class: 'periods' }, ...periods),
    ),
    update(scope) {
      const { time } = scope.display;
      if (!isOwnChange && JSON.stringify(time) !== shownWindow) {
        stop();
        show = undefined;
      }
      shownWindow = JSON.stringify(time);
      const [start, end] = [timeline.spanOf(time?.from)?.start, timeline.spanOf(time?.to)?.end];
      run = time ? [binOf(bins, start ?? -Infinity), binOf(bins, end ?? Infinity)] : undefined;
      // The bars show what the other filters leave, at all times, so that one can see where to go.
      const key = JSON.stringify(filtersOf({ ...scope.display, time: null }));
      if (key !== talliedFor)
        passing = tally(scope.with({ time: null }).hidden(timeline.edges ? 'edges' : 'nodes'));
      talliedFor = key;
      histogram.setRun(run);
      histogram.setBars(
        passing,
        passing.map((value, bar) => (!run || (bar >= run[0] && bar <= run[1]) ? value : 0)),
      );
      from.show(time?.from);
      to.show(time?.to);
      periods.forEach((button, index) =>
        button.setAttribute('aria-pressed', String(String(bins.periods[index].run) === String(run))),
      );
    },
  };
}
