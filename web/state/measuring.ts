import { measured, METRIC_TITLES } from '../diagram/columns/measured.js';
import type { MetricName } from '../diagram/types.js';
import type { Stage } from '../interact/stage.js';
import { metricOf, metricsOf, nodeColumnsOf } from './scope/built-in.js';
import type { Notices } from '../ui/notices.js';
import { causeOf } from '../element/on-demand.js';

/** Works out the metrics that the display and the panels ask for, with progress, while the picture stays usable. */
export class MetricRunner {
  readonly #stage: Stage;
  readonly #notices: Notices;
  #queue: Promise<unknown> = Promise.resolve();
  #running?: AbortController;

  constructor(stage: Stage, notices: Notices) {
    this.#stage = stage;
    this.#notices = notices;
    stage.watch(['model'], () => this.#running?.abort());
    stage.watch(['display', 'scene'], (topics) => {
      const { display } = stage;
      // Clusters are a column too.
      if (!topics.includes('display') && nodeColumnsOf(display).includes('@cluster')) stage.setDisplay({});
      const missing = this.#missing(metricsOf(display));
      if (missing.length > 0) void this.measure(missing);
    });
  }

  /** Resolves when nothing is being worked out. */
  get settled(): Promise<unknown> {
    return this.#queue;
  }

  /** Says whether all are known afterwards. They are not if the user cancels, or if another network is shown. */
  measure(names: MetricName[]): Promise<boolean> {
    const network = this.#stage.encoding?.network;
    const done = this.#queue.then(() => network === this.#stage.encoding?.network && this.#run(names));
    this.#queue = done;
    return done;
  }

  #missing(names: MetricName[]): MetricName[] {
    const { encoding } = this.#stage;
    return names.filter((name) => encoding && !measured(encoding, name, encoding.display.weightBy));
  }

  async #run(names: MetricName[]): Promise<boolean> {
    const stage = this.#stage;
    const { encoding } = stage;
    const missing = this.#missing(names);
    if (!encoding || missing.length === 0) return true;
    const running = (this.#running = new AbortController());
    const show = this.#notices.showProgress(() => running.abort(), 'metrics');
    let isDone = false;
    try {
      const { measure } = await import('../diagram/columns/measure.js');
      for (const name of missing) {
        const onProgress = (share?: number): void => show(`Measuring: ${METRIC_TITLES[name]}`, share);
        onProgress();
        const { weightBy } = encoding.display;
        await measure(encoding, name, { weightBy, maySample: true, signal: running.signal, onProgress });
      }
      isDone = true;
    } catch (error) {
      if (!running.signal.aborted) stage.report(causeOf(error), true);
    }
    this.#notices.dismiss('metrics');
    if (stage.encoding?.network !== encoding.network || stage.model?.isDisposed) return false;
    if (!isDone) this.#drop(this.#missing(missing));
    else if (metricsOf(stage.display).some((name) => missing.includes(name))) stage.setDisplay({});
    return isDone;
  }

  /** Takes metrics out of the display, which would otherwise claim to show them. */
  #drop(names: MetricName[]): void {
    const { colorBy, sizeBy, filters } = this.#stage.display;
    const stays = (column: string): boolean => !names.some((name) => name === metricOf(column));
    this.#stage.setDisplay({
      colorBy: stays(colorBy) ? colorBy : '',
      sizeBy: stays(sizeBy) ? sizeBy : '',
      filters: filters.filter(({ by }) => stays(by)),
    });
  }
}
