import { METRICS, type MetricName } from '../jobs/metrics.js';
import { messageOf } from '../message.js';
import { metricsOf } from './scope/built-in.js';
import { withoutColumns } from './settings/display.js';
import type { Store } from './store.js';

/** Works out the metrics that the display and the panels ask for, with progress, while the picture stays usable. */
export class Measuring {
  readonly #store: Store;
  #queue: Promise<unknown> = Promise.resolve();
  #running?: AbortController;

  constructor(store: Store) {
    this.#store = store;
    store.subscribe(({ has }) => {
      if (has('open', 'data', 'focus')) this.#running?.abort();
      const missing = has('display', 'scene') ? this.#missing(metricsOf(store.display)) : [];
      if (missing.length > 0) void this.measure(missing);
    });
  }

  /** Resolves when nothing is being worked out. */
  get settled(): Promise<unknown> {
    return this.#queue;
  }

  /** Says whether all are known afterwards. They are not if the user cancels, or if another network is shown. */
  measure(names: MetricName[]): Promise<boolean> {
    const network = this.#store.scope?.network;
    const done = this.#queue.then(() => network === this.#store.scope?.network && this.#run(names));
    this.#queue = done;
    return done;
  }

  #missing(names: MetricName[]): MetricName[] {
    const { scope } = this.#store;
    return names.filter((name) => scope && !scope.measured(name));
  }

  async #run(names: MetricName[]): Promise<boolean> {
    const store = this.#store;
    const { scope, surroundings } = store;
    const missing = this.#missing(names);
    if (!scope || missing.length === 0) return true;
    const running = (this.#running = new AbortController());
    const show = surroundings.notices.showProgress(() => running.abort(), 'metrics');
    let isDone = false;
    try {
      for (const name of missing) {
        const onProgress = (share?: number): void => show(`Measuring: ${METRICS[name].title}`, share);
        onProgress();
        await scope.measure(name, { maySample: true, signal: running.signal, onProgress });
      }
      isDone = true;
    } catch (error) {
      if (!running.signal.aborted) store.report(messageOf(error), true);
    }
    surroundings.notices.dismiss('metrics');
    if (store.scope?.network !== scope.network) return false;
    // The display would otherwise claim to show them.
    const lacking = this.#missing(missing).map((name) => `@${name}`);
    if (!isDone) store.setDisplay(withoutColumns(store.display, lacking));
    else if (metricsOf(store.display).some((name) => missing.includes(name))) store.rescope();
    return isDone;
  }
}
