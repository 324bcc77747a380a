// The drawer's tab of filters: the timeline, a card for each column, and a few switches.
import { measured } from '../../diagram/columns/measured.js';
import { SPELLS, timeColumns, timelineOf } from '../../diagram/columns/timeline.js';
import { toNumber } from '../../formats/shared/values.js';
import { metricOf } from '../../state/scope/built-in.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { filterValues, itemsOf } from '../../state/scope/filters.js';
import { h, refill } from '../../ui/dom.js';
import type { PanelContext, Tab } from '../../ui/feature.js';
import { checkbox, dropdown, iconButton } from '../../ui/widgets.js';
import { filterOn, isAbout, setFilter, type Card, type Subject } from './card.js';
import css from './filters.css';
import { rangeCard } from './range-card.js';
import { firstSubjects, subjectsOf, type Offer } from './subjects.js';
import { timeBins } from './time-bins.js';
import { timelineCard, type TimelineCard } from './timeline-card.js';
import { valuesCard } from './values-card.js';
import { filterTitle } from './words.js';

interface Shown extends Card {
  subject: Subject;
}

class FilterTab implements Tab {
  readonly #context: PanelContext;
  readonly #timelineHolder = h('div');
  readonly #switches = h('div', { class: 'filter switches', role: 'group', 'aria-label': 'More filters' });
  readonly #list = h('div', { class: 'filter-list' }, this.#switches);
  readonly element = h('div', { class: 'filters' }, this.#timelineHolder, this.#list);
  readonly controls = h('div');
  #isShown = false;
  /** What the cards were made from. */
  #basis: unknown[] = [];
  #subjects: Offer[] = [];
  #cards: Shown[] = [];
  #timeline?: { by?: string; card?: TimelineCard };

  constructor(context: PanelContext) {
    this.#context = context;
    context.addStyles(css);
    context.stage.watch(['display', 'scene'], (topics) => this.#refresh(topics.includes('scene')));
  }

  readonly setShown = (isShown: boolean): void => {
    this.#isShown = isShown;
    this.#timeline?.card?.stop();
    this.#refresh(true);
  };

  #refresh(mayHaveNewClusters: boolean): void {
    const { encoding } = this.#context.stage;
    if (!this.#isShown) return;
    this.#list.hidden = this.#timelineHolder.hidden = this.controls.hidden = !encoding;
    if (!encoding) return this.#timeline?.card?.stop();
    const { network, display } = encoding;
    const basis = [network, display.weightBy, display.labelBy];
    if (basis.some((part, index) => part !== this.#basis[index]))
      this.#start(encoding, network !== this.#basis[0]);
    else if (mayHaveNewClusters)
      for (const { subject } of this.#cards.filter((card) =>
        /^@(?:cluster|otherClusters)$/.test(card.subject.by),
      ))
        this.#add(subject);
    this.#basis = basis;
    for (const filter of display.filters)
      if (!this.#cards.some(({ subject }) => isAbout(subject, filter))) this.#add(filter, true);
    if (
      !this.#timeline ||
      (display.time && (display.time.by ?? timelineOf(network.graph)?.by) !== this.#timeline.by)
    )
      this.#showTimeline(encoding, display.time?.by);
    this.#timeline?.card?.update(encoding);
    for (const card of this.#cards) card.update(encoding);
    this.#fillSwitches(encoding);
  }

  #start(encoding: Encoding, isNewNetwork: boolean): void {
    this.#subjects = subjectsOf(encoding);
    const kept = this.#cards.map(({ subject }) => subject);
    for (const { element } of this.#cards.splice(0)) element.remove();
    for (const subject of isNewNetwork ? firstSubjects(encoding, this.#subjects) : kept) this.#add(subject);
    if (isNewNetwork) {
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
    const { stage, metrics } = this.#context;
    const { encoding } = stage;
    const subject = { of, by };
    if (!encoding) return;
    const offer = this.#subjects.find((each) => isAbout(each, subject));
    const metric = of === 'nodes' ? metricOf(by) : undefined;
    const values = filterValues(encoding, of, by);
    const isRange =
      !filterOn(encoding, subject)?.values &&
      offer?.isNumeric !== false &&
      values?.some((value) => toNumber(itemsOf(value)[0]) !== undefined);
    const body = values && (isRange ? rangeCard : valuesCard)(stage, subject, values);
    const title = filterTitle(subject);
    const remove = (): void => {
      this.#cards = this.#cards.filter((other) => other !== card);
      this.controls.querySelector('select')?.focus();
      element.remove();
      setFilter(stage, subject, {});
    };
    const isEstimate = metric && measured(encoding, metric, encoding.display.weightBy)?.samples;
    const element = h(
      'div',
      { class: 'filter', role: 'group', 'aria-label': `${title} of ${of}` },
      h(
        'div',
        { class: 'filter-head' },
        h(
          'h3',
          { title: offer?.explanation ?? title },
          title,
          h('span', { class: 'muted' }, ` of ${of}${isEstimate ? ', estimated' : ''}`),
        ),
        iconButton('close', `Close ${title}`, remove),
      ),
      body?.element ?? h('p', { class: 'muted' }, 'Measuring…'),
      offer?.explanation && h('p', { class: 'muted' }, offer.explanation),
    );
    const card: Shown = { subject, element, update: (now) => body?.update(now) };
    const at = this.#cards.findIndex((other) => isAbout(other.subject, subject));
    if (at < 0) this.#switches.before(element);
    else this.#cards[at].element.replaceWith(element);
    this.#cards[at < 0 ? this.#cards.length : at] = card;
    card.update(encoding);
    if (scrolls) this.#list.scrollTo({ left: element.offsetLeft - this.#list.offsetLeft - 12, top: 0 });
    if (metric && !values)
      void metrics
        .measure([metric])
        .then((isKnown) => this.#cards.includes(card) && (isKnown ? this.#add(subject) : remove()));
  }

  #showTimeline({ network: { graph } }: Encoding, by?: string): void {
    const { stage } = this.#context;
    this.#timeline?.card?.stop();
    const timeline = timelineOf(graph, by);
    const bins = timeline && timeBins(timeline);
    const columns = timeColumns(graph).map((name): [string, string] => [
      name,
      name === SPELLS ? 'Start and end' : name,
    ]);
    const choice =
      columns.length > 1
        ? dropdown(columns, timeline?.by ?? '', (name) => {
            if (!stage.encoding) return;
            this.#showTimeline(stage.encoding, name);
            stage.setDisplay({ time: null });
          })
        : h('h3', {}, 'Time');
    if (columns.length > 1) choice.setAttribute('aria-label', 'Column of times');
    const card = bins && timelineCard(stage, timeline, bins, choice);
    this.#timeline = { by: by ?? timeline?.by, card };
    refill(this.#timelineHolder, card?.element);
  }

  #fillSwitches({ display, knownWeights }: Encoding): void {
    const { stage } = this.#context;
    refill(
      this.#switches,
      h('div', { class: 'filter-head' }, h('h3', {}, 'Show')),
      checkbox('Largest connected part only', display.largestComponent, (largestComponent) =>
        stage.setDisplay({ largestComponent }),
      ),
      checkbox('Nodes whose edges are all hidden', display.showUnlinked, (showUnlinked) =>
        stage.setDisplay({ showUnlinked }),
      ),
      (display.showAllTies || Boolean(stage.encoding?.weakTieCount)) &&
        checkbox('All ties of a dense block', display.showAllTies, (showAllTies) =>
          stage.setDisplay({ showAllTies }),
        ),
      knownWeights.includes(0) &&
        checkbox('Edges of weight zero', display.showZeros, (showZeros) => stage.setDisplay({ showZeros })),
    );
  }
}

export const filterTab = (context: PanelContext): Tab => new FilterTab(context);
