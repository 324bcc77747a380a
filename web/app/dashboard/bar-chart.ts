import { max } from 'd3-array';
import { axisLeft } from 'd3-axis';
import { scaleBand, scaleLinear } from 'd3-scale';
import { select, type Selection } from 'd3-selection';

export interface Bar {
  id: string;
  value: number;
  color?: string;
}

type Listeners = Record<'onSelect' | 'onHover', (ids: string[]) => void>;

const MARGIN = { top: 14, right: 8, bottom: 86, left: 44 };
const NARROWEST_BAR = 15;

/** Columns that can be hovered and selected. They scroll sideways where they do not fit. */
export class BarChart {
  readonly #container: HTMLElement;
  readonly #listeners: Listeners;
  readonly #svg: Selection<SVGSVGElement, unknown, null, undefined>;
  readonly #axis: Selection<SVGGElement, unknown, null, undefined>;
  #bars: Bar[] = [];
  #selected: string[] = [];

  constructor(container: HTMLElement, listeners: Listeners) {
    this.#container = container;
    this.#listeners = listeners;
    this.#svg = select(container).append('svg');
    this.#axis = this.#svg.append('g').attr('class', 'axis').attr('aria-hidden', true);
    new ResizeObserver(() => this.show(this.#bars)).observe(container);
  }

  show(bars: Bar[]): void {
    this.#bars = bars;
    const width = Math.max(this.#container.clientWidth, MARGIN.left + NARROWEST_BAR * bars.length);
    const height = this.#container.clientHeight;
    const floor = height - MARGIN.bottom;
    const x = scaleBand(
      bars.map(({ id }) => id),
      [MARGIN.left, width - MARGIN.right],
    );
    const y = scaleLinear([0, max(bars, ({ value }) => value) ?? 0], [floor, MARGIN.top]);
    const middle = x.step() / 2;

    this.#svg.attr('width', width).attr('height', height);
    this.#axis.attr('transform', `translate(${MARGIN.left},0)`).call(
      axisLeft(y)
        .ticks(3)
        .tickSize(MARGIN.left + MARGIN.right - width)
        .tickPadding(8),
    );
    const columns = this.#columns
      .data(bars, ({ id }) => id)
      .join((enter) => this.#create(enter.append('g')))
      .attr('aria-label', ({ id, value }) => `${id}: ${value}`)
      .attr('transform', ({ id }) => `translate(${x(id)},0)`);
    columns
      .select('.reach')
      .attr('width', x.step())
      .attr('height', floor + 4);
    columns
      .select('.bar')
      .attr('x', 0.14 * x.step())
      .attr('width', 0.72 * x.step())
      .attr('y', ({ value }) => y(value) - 1)
      .attr('height', ({ value }) => floor - y(value) + 1)
      .style('fill', ({ color }) => color ?? null);
    columns
      .select('.value')
      .attr('x', middle)
      .attr('y', ({ value }) => y(value) - 5)
      .text(({ value }) => value);
    columns.select('.name').attr('transform', `translate(${middle + 3},${floor + 8}) rotate(-55)`);
  }

  select(ids: string[]): void {
    this.#selected = ids;
    this.#svg.classed('has-selection', ids.length > 0);
    this.#columns.attr('aria-pressed', ({ id }) => ids.includes(id));
  }

  highlight(ids: string[]): void {
    this.#columns.classed('highlighted', ({ id }) => ids.includes(id));
  }

  get #columns(): Selection<SVGGElement, Bar, SVGSVGElement, unknown> {
    return this.#svg.selectAll('.column');
  }

  #create(columns: Selection<SVGGElement, Bar, SVGSVGElement, unknown>): typeof columns {
    columns.append('rect').attr('class', 'reach');
    columns.append('rect').attr('class', 'bar').attr('rx', 2);
    columns.append('text').attr('class', 'value');
    columns
      .append('text')
      .attr('class', 'name')
      .text(({ id }) => id);
    return columns
      .attr('class', 'column')
      .attr('role', 'button')
      .attr('tabindex', 0)
      .attr('aria-pressed', false)
      .on('pointerenter', (_, { id }) => this.#listeners.onHover([id]))
      .on('pointerleave', () => this.#listeners.onHover([]))
      .on('click', (event: MouseEvent, { id }) => this.#toggle(id, event.shiftKey))
      .on('keydown', (event: KeyboardEvent, { id }) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        this.#toggle(id, event.shiftKey);
      });
  }

  #toggle(id: string, keepsOthers: boolean): void {
    const others = this.#selected.filter((each) => each !== id);
    const goes = this.#selected.includes(id) && (keepsOthers || others.length === 0);
    this.#listeners.onSelect([...(keepsOthers ? others : []), ...(goes ? [] : [id])]);
  }
}
