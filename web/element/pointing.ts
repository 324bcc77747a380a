import type { Stage } from '../interact/stage.js';
import { pickedOf } from '../state/interaction/picked.js';
import type { Requests } from '../state/opening/requests.js';
import type { Host, Mount } from '../ui/feature.js';

type Flight = (stage: Stage) => Promise<void>;
type Ids = Iterable<string> | null | undefined;

/** A lone id is no list of its letters, and numbers are ids as they are in a graph. */
const listOf = (ids: Ids): string[] =>
  typeof ids === 'string' || typeof ids === 'number'
    ? [String(ids)]
    : [...new Set(Array.from(ids ?? [], String))];

/** What a host page points at, by id. A call made while something is being opened is meant for that too. */
export class Pointing {
  readonly #requests: Requests;
  #host?: Host;
  #highlighted: string[] = [];
  /** A selection that waits for a picture. */
  #wanted?: string[];
  /** A flight that waits for the element to have a size. */
  #flight?: Flight;

  constructor(requests: Requests) {
    this.#requests = requests;
  }

  /** Serves a viewer, as one of its features. */
  readonly mount: Mount = (host) => {
    this.#host = host;
    return {
      update: ({ has }) => {
        const fly = has('camera') && host.stage.viewport.camera.width > 0 && this.#flight;
        if (fly) {
          this.#flight = undefined;
          // After the fit that a first size brings.
          queueMicrotask(() => void fly(host.stage));
        }
        if (has('open', 'data', 'focus')) this.highlight(this.#highlighted);
        if (!has('open', 'data') || !host.store.model) return;
        if (this.#wanted) this.#pin(this.#wanted);
        if (this.#requests.count <= 1) this.#wanted = undefined;
      },
      destroy: () => (this.#host = undefined),
    };
  };

  select(ids: Ids): void {
    const list = listOf(ids);
    const isEarly = this.#requests.count > 0 || !this.#host?.store.model;
    this.#wanted = isEarly ? list : undefined;
    this.#pin(list);
    // An open that fails, or that had already shown its picture, leaves the waiting selection unused.
    const forget = (): void => void (this.#wanted === list && (this.#wanted = undefined));
    if (isEarly) this.#requests.ready.then(forget, forget);
  }

  highlight(ids: Ids): void {
    this.#highlighted = listOf(ids);
    const nodes = this.#nodesOf(this.#highlighted);
    this.#host?.store.setInteraction({ highlight: nodes.length > 0 ? nodes : undefined });
  }

  selectPath(fromId: string, toId: string): string[] {
    const [[from], [to]] = [fromId, toId].map((id) => this.#nodesOf([String(id)]));
    const store = this.#host?.store;
    if (!store || from === undefined || to === undefined) return [];
    store.quietly(() => store.showPath(from, to, {}));
    const { selection } = store.interaction;
    return selection?.kind === 'path' && selection.path ? this.#picked().nodes : [];
  }

  flyTo(ids: Ids): Promise<void> {
    const list = listOf(ids);
    return this.#move(({ navigator }) => navigator.flyTo(this.#nodesOf(list)));
  }

  fit(): Promise<void> {
    return this.#move(({ navigator }) => navigator.fit(true));
  }

  async showView(index: number): Promise<void> {
    if (this.#requests.count > 0) await this.#requests.ready.catch(() => {});
    await this.#host?.views.show(index, { isQuiet: true });
    await this.#requests.painted();
  }

  async #move(fly: Flight): Promise<void> {
    if (this.#requests.count > 0) await this.#requests.ready.catch(() => {});
    const stage = this.#host?.stage;
    if (!stage) return;
    this.#flight = stage.viewport.camera.width > 0 ? undefined : fly;
    if (this.#flight) return;
    await fly(stage);
    await this.#requests.painted();
  }

  #pin(ids: string[]): void {
    const nodes = this.#nodesOf(ids);
    const { nodes: pinned } = this.#picked();
    // A host that echoes an event back must not turn a selected edge or cluster into its nodes.
    const isEcho = ids.length > 0 && ids.length === pinned.length && ids.every((id, at) => id === pinned[at]);
    const store = this.#host?.store;
    store?.quietly(
      () =>
        isEcho ||
        store.setInteraction({ selection: nodes.length > 0 ? { kind: 'nodes', nodes } : undefined }),
    );
  }

  #picked(): { nodes: string[] } {
    return pickedOf(this.#host?.store.scope, this.#host?.store.interaction.selection);
  }

  #nodesOf(ids: string[]): number[] {
    const network = this.#host?.store.model?.network;
    return ids.flatMap((id) => network?.find(id) ?? []);
  }
}
