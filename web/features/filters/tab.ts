// The drawer's tab of filters: the timeline, a card for each column, and a few switches.
import { SPELLS } from '../../diagram/columns/timeline.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Change } from '../../state/change.js';
import { builtIn, CHANGE, metricOf } from '../../state/scope/built-in.js';
import { itemsOf } from '../../state/scope/filters.js';
import { periodsOf } from '../../state/scope/periods.js';
import type { Scope } from '../../state/scope/scope.js';
import { spoken, titleIn } from '../../state/scope/words.js';
import type { TimeWindow } from '../../state/settings/values.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Tab } from '../../ui/feature.js';
import { checkbox, dropdown, iconButton } from '../../ui/widgets.js';
import { filterOn, isAbout, setFilter, valuesOf, type Card, type Subject } from './card.js';
import css from './filters.css';
import { rangeCard } from './range-card.js';
import { firstSubjects, subjectsOf, type Offer } from './subjects.js';
import { timeBins } from './time-bins.js';
import { timelineCard, type TimelineCard } from './timeline-card.js';
import { valuesCard } from './values-card.js';

interface Shown extends Card {
  subject: Subject;
}

class FilterTab implements Tab {
  readonly #host: Host;
  readonly #timelineHolder = h('div');
  readonly #switches = h('div', { class: 'filter switches', role: 'group', 'aria-label': 'More filters' });
  readonly #list = h('div', { class: 'filter-list' }, this.#switches);
  readonly element = h('div', { class: 'filters' }, this.#timelineHolder, this.#list);
  readonly controls = h('div');
  #isShown = false;
  /** The cards are those of another picture. */
  #isNewPicture = true;
  /** What the cards were made from. */
  #basis: unknown[] = [];
  #time?: TimeWindow | null;
  #subjects: Offer[] = [];
  #cards: Shown[] = [];
  #timeline?: { by?: string; card?: TimelineCard };

  constructor(host: Host) {
    this.#host = host;
    host.addStyles(css);
  }

  update({ has }: Change): void {
    if (has('open', 'focus')) this.#isNewPicture = true;
    if (has('display', 'scene')) this.#refresh(has('scene'));
  }

  readonly setShown = (isShown: boolean): void => {
    this.#isShown = isShown;
    this.#timeline?.card?.stop();
    this.#refresh(true);
  };

  #refresh(mayHaveNewClusters: boolean): void {
    const { scope } = this.#host.store;
    if (!this.#isShown) return;
    this.#list.hidden = this.#timelineHolder.hidden = this.controls.hidden = !scope;
    if (!scope) return this.#timeline?.card?.stop();
    const { network, display } = scope;
    const { dateOrder, weightBy, labelBy, resolution } = display;
    const basis = [network, dateOrder, weightBy, labelBy, resolution, periodsOf(scope) === undefined];
    const isOutdated = ({ subject: { of, by } }: Shown): boolean | undefined =>
      by === CHANGE ? display.time !== this.#time : mayHaveNewClusters && builtIn(of, by)?.readsClusters;
    if (basis.some((part, index) => part !== this.#basis[index])) this.#start(scope);
    else for (const { subject } of this.#cards.filter(isOutdated)) this.#add(subject);
    [this.#basis, this.#time] = [basis, display.time];
    for (const filter of display.filters)
      if (!this.#cards.some(({ subject }) => isAbout(subject, filter))) this.#add(filter, true);
    if (
      !this.#timeline ||
      (display.time && (display.time.by ?? scope.columns.times[0]) !== this.#timeline.by)
    )
      this.#showTimeline(scope, display.time?.by);
    this.#timeline?.card?.update(scope);
    for (const card of this.#cards) card.update(scope);
    this.#fillSwitches(scope);
  }

  #start(scope: Scope): void {
    this.#subjects = subjectsOf(scope);
    const kept = this.#cards.map(({ subject }) => subject);
    for (const { element } of this.#cards.splice(0)) element.remove();
    for (const subject of this.#isNewPicture ? firstSubjects(scope, this.#subjects) : kept)
      this.#add(subject);
    this.#isNewPicture = false;
    if (scope.network !== this.#basis[0] || scope.display.dateOrder !== this.#basis[1]) {
      this.#timeline?.card?.stop();
      this.#timeline = undefined;
    }
    const select = dropdown([['', 'Add a filter…']], '', (index) => {
      select.value = '';
      this.#add(this.#subjects[Number(index)], true);
    });
    const optionsOf = (of: string): HTMLElement[] =>
      this.#subjects.flatMap((subject, index) =>
        subject.of === of ? h('option', { value: index, title: subject.explanation }, subject.title) : [],
      );
    select.append(
      h('optgroup', { label: 'Nodes' }, ...optionsOf('nodes')),
      h('optgroup', { label: 'Edges' }, ...optionsOf('edges')),
    );
    select.setAttribute('aria-label', 'Add a filter');
    select.className = 'add-filter';
    refill(this.controls, select);
  }

  /** Makes a column's card, in place of the one that it has. */
  #add({ of, by }: Subject, scrolls = false): void {
    const host = this.#host;
    const { metrics } = host;
    const { scope } = host.store;
    const subject = { of, by };
    if (!scope) return;
    const offer = this.#subjects.find((each) => isAbout(each, subject));
    const metric = of === 'nodes' ? metricOf(by) : undefined;
    const values = valuesOf(scope, subject);
    const isRange =
      !filterOn(scope, subject)?.values &&
      offer?.isNumeric !== false &&
      values?.some((value) => toNumber(itemsOf(value)[0]) !== undefined);
    const title = titleIn(scope, by);
    const explanation = offer?.explanation && spoken(scope, offer.explanation);
    const body = values && (isRange ? rangeCard : valuesCard)(host, { ...subject, title }, values);
    const remove = (): void => {
      this.#cards = this.#cards.filter((other) => other !== card);
      this.controls.querySelector('select')?.focus();
      element.remove();
      setFilter(host.store, subject, {});
    };
    const isEstimate = metric && scope.columns.measured(metric, scope.display)?.samples;
    const element = h(
      'div',
      { class: 'filter', role: 'group', 'aria-label': `${title} of ${of}` },
      h(
        'div',
        { class: 'filter-head' },
        h(
          'h3',
          { title: explanation ?? title },
          title,
          h('span', { class: 'muted' }, ` of ${of}${isEstimate ? ', estimated' : ''}`),
        ),
        iconButton('close', `Close ${title}`, remove),
      ),
      body?.element ?? h('p', { class: 'muted' }, 'Measuring…'),
      explanation &&
        h('p', { class: 'muted' }, explanation, metric && ' This filter goes by the whole network.'),
    );
    const card: Shown = { subject, element, update: (now) => body?.update(now) };
    const at = this.#cards.findIndex((other) => isAbout(other.subject, subject));
    if (at < 0) this.#switches.before(element);
    else this.#cards[at].element.replaceWith(element);
    this.#cards[at < 0 ? this.#cards.length : at] = card;
    card.update(scope);
    if (scrolls) this.#list.scrollTo({ left: element.offsetLeft - this.#list.offsetLeft - 12, top: 0 });
    if (metric && !values)
      void metrics
        .measure([metric])
        .then((isKnown) => this.#cards.includes(card) && (isKnown ? this.#add(subject) : remove()));
  }

  #showTimeline(scope: Scope, by?: string): void {
    const { columns } = scope;
    const host = this.#host;
    this.#timeline?.card?.stop();
    const timeline = scope.timelineOf(by);
    const bins = timeline && timeBins(timeline);
    const choices = columns.times.map((name): [string, string] => [
      name,
      name === SPELLS ? 'Start and end' : name,
    ]);
    const choice =
      choices.length > 1
        ? dropdown(choices, timeline?.by ?? '', (name) => {
            if (!host.store.scope) return;
            this.#showTimeline(host.store.scope, name);
            host.store.setDisplay({ time: null });
          })
        : h('h3', {}, 'Time');
    if (choices.length > 1) choice.setAttribute('aria-label', 'Column of times');
    const card = bins && timelineCard(host, timeline, bins, choice);
    this.#timeline = { by: by ?? timeline?.by, card };
    refill(this.#timelineHolder, card?.element);
  }

  #fillSwitches(scope: Scope): void {
    const { display, weighing } = scope;
    const { store } = this.#host;
    refill(
      this.#switches,
      h('div', { class: 'filter-head' }, h('h3', {}, 'Show')),
      checkbox('Largest connected part only', display.largestComponent, (largestComponent) =>
        store.setDisplay({ largestComponent }),
      ),
      checkbox('Nodes whose edges are all hidden', display.showUnlinked, (showUnlinked) =>
        store.setDisplay({ showUnlinked }),
      ),
      (display.showAllTies || Boolean(store.scope?.weakTieCount)) &&
        checkbox('All ties of a dense block', display.showAllTies, (showAllTies) =>
          store.setDisplay({ showAllTies }),
        ),
      weighing.known.includes(0) &&
        checkbox(spoken(scope, 'Edges of weight zero'), display.showZeros, (showZeros) =>
          store.setDisplay({ showZeros }),
        ),
    );
  }
}

export const filterTab = (host: Host): Tab => new FilterTab(host);
