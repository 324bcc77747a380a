import { USUAL_DAYS, type TimeOrder } from '../../diagram/columns/transfers.js';
import { isAbort } from '../../diagram/errors.js';
import { messageOf } from '../../message.js';
import { counted, formatNumber } from '../../numbers.js';
import { inSlices } from '../../slices.js';
import type { Change } from '../../state/change.js';
import type { Scope } from '../../state/scope/scope.js';
import { withCurrency } from '../../state/scope/sums.js';
import { coverageOf, dateText, spoken } from '../../state/scope/words.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Tab } from '../../ui/feature.js';
import { button, orderChoice } from '../../ui/widgets.js';
import { findTrips, MAX_STEPS, MAX_TRIPS, type Question, type Trip } from './search.js';
import css from './trips.css';

function summaryOf(scope: Scope, count: number, isCutShort: boolean, through?: number): string {
  const found =
    count === MAX_TRIPS
      ? `The ${count} ${scope.isWeighted ? 'heaviest' : 'first'} round trips`
      : count > 0
        ? counted(count, 'round trip')
        : 'No round trip';
  return [
    `${found} of up to ${MAX_STEPS} steps${through === undefined ? '' : ` through ${scope.labelOf(through)}`} (${coverageOf(scope)}).`,
    count > 0 && scope.isWeighted && spoken(scope, 'Each has the weight of its least step.'),
    isCutShort &&
      'The search was cut short, so some may be missing. Filter, or allow fewer days, to see all.',
  ]
    .filter(Boolean)
    .join(' ');
}

export class TripsTab implements Tab {
  readonly controls = h('div');
  readonly #status = h('div', { class: 'trips-status', role: 'status' });
  readonly #list = h('div');
  readonly element = h('div', { class: 'trips' }, this.#status, this.#list);
  readonly #host: Host;
  readonly #question: Question;
  #order: TimeOrder = { inOrder: true, days: USUAL_DAYS };
  #isShown = false;
  #running?: AbortController;
  #rows: { trip: Trip; element: HTMLElement }[] = [];

  constructor(host: Host, question: Question) {
    this.#host = host;
    this.#question = question;
    host.addStyles(css);
  }

  update({ has }: Change): void {
    if (has('display')) this.search();
    const { selection } = this.#host.store.interaction;
    if (!has('selection')) return;
    for (const { trip, element } of this.#rows)
      element.ariaPressed = String(selection?.kind === 'path' && selection.path === trip.path);
  }

  readonly setShown = (isShown: boolean): void => {
    this.#isShown = isShown;
    this.search();
  };

  readonly search = (): void => {
    this.#running?.abort();
    const { scope } = this.#host.store;
    this.#rows = [];
    refill(this.#list);
    if (!this.#isShown || !scope) return;
    const id = this.#question.through;
    const through =
      id === undefined ? undefined : scope.network.find(scope.columns.whole.network.presentId(id));
    const everywhere = (): void => {
      delete this.#question.through;
      this.search();
    };
    const choose = (order: TimeOrder): void => {
      this.#order = order;
      this.search();
    };
    refill(
      this.controls,
      orderChoice(scope.timeline, this.#order, choose),
      through !== undefined && button('Through any node', everywhere),
    );
    void this.#run(scope, through);
  };

  async #run(scope: Scope, through?: number): Promise<void> {
    const running = (this.#running = new AbortController());
    const stop = (): void => {
      running.abort();
      refill(this.#status, 'The search was cancelled.', button('Search again', this.search));
    };
    refill(this.#status, 'Searching…', button('Cancel', stop));
    try {
      const { trips, isCutShort } = await inSlices(findTrips(scope, this.#order, through), {
        signal: running.signal,
      });
      refill(this.#status, summaryOf(scope, trips.length, isCutShort, through));
      this.#rows = trips.map((trip) => ({ trip, element: this.#rowOf(scope, trip) }));
      refill(this.#list, ...this.#rows.map(({ element }) => element));
    } catch (error) {
      if (!isAbort(error)) refill(this.#status, messageOf(error));
    }
  }

  #rowOf(scope: Scope, { path, weight, edge }: Trip): HTMLElement {
    const { store, stage } = this.#host;
    const { nodes, steps } = path;
    const dates =
      steps && new Set([steps[0], steps[steps.length - 1]].map(({ time }) => dateText(scope, time)));
    const onclick = (): void => {
      store.select({ kind: 'path', from: nodes[0], to: nodes[0], path, ...(steps && this.#order) });
      stage.navigator.revealAll(nodes);
    };
    const onpointerenter = (): void => store.setInteraction({ listed: nodes });
    const onpointerleave = (): void => store.setInteraction({ listed: undefined });
    return h(
      'button',
      { class: 'item', type: 'button', 'aria-pressed': false, onclick, onpointerenter, onpointerleave },
      scope.isWeighted && h('strong', {}, withCurrency(scope, edge, formatNumber(weight))),
      dates && h('time', {}, [...dates].join(' to ')),
      h('div', {}, ...nodes.flatMap((node, at) => [at > 0 && ' → ', h('bdi', {}, scope.labelOf(node))])),
    );
  }
}
