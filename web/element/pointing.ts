import { showPath } from '../ui/actions.js';
import type { Stage } from '../interact/stage.js';
import { pickedOf } from '../state/interaction/picked.js';
import type { Relay } from './relay.js';
import type { Requests } from '../state/opening/requests.js';
import type { Viewer } from './viewer.js';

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
  #attached?: { viewer: Viewer; stage: Stage; relay: Relay };
  #highlighted: string[] = [];
  /** A selection that waits for a picture. */
  #wanted?: string[];
  /** A flight that waits for the element to have a size. */
  #flight?: Flight;

  constructor(requests: Requests) {
    this.#requests = requests;
  }

  attach(viewer: Viewer, relay: Relay): void {
    const { stage } = viewer;
    this.#attached = { viewer, stage, relay };
    viewer.context.relay = relay;
    stage.watch(['camera'], () => {
      const fly = stage.viewport.camera.width > 0 && this.#flight;
      if (!fly) return;
      this.#flight = undefined;
      // After the fit that a first size brings.
      queueMicrotask(() => void fly(stage));
    });
    stage.watch(['model'], () => this.highlight(this.#highlighted));
    viewer.onShown = () => {
      if (this.#wanted) this.#pin(this.#wanted);
      if (this.#requests.count <= 1) this.#wanted = undefined;
    };
  }

  detach(): void {
    this.#attached = undefined;
  }

  select(ids: Ids): void {
    const list = listOf(ids);
    const isEarly = this.#requests.count > 0 || !this.#attached?.stage.model;
    this.#wanted = isEarly ? list : undefined;
    this.#pin(list);
    // An open that fails, or that had already shown its picture, leaves the waiting selection unused.
    const forget = (): void => void (this.#wanted === list && (this.#wanted = undefined));
    if (isEarly) this.#requests.ready.then(forget, forget);
  }

  highlight(ids: Ids): void {
    this.#highlighted = listOf(ids);
    const nodes = this.#nodesOf(this.#highlighted);
    this.#attached?.stage.setInteraction({ highlight: nodes.length > 0 ? nodes : undefined });
  }

  selectPath(fromId: string, toId: string): string[] {
    const [[from], [to]] = [fromId, toId].map((id) => this.#nodesOf([String(id)]));
    if (!this.#attached || from === undefined || to === undefined) return [];
    showPath(this.#attached.stage, from, to);
    this.#attached.relay.acceptSelection();
    const { selection } = this.#attached.stage.interaction;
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
    const viewer = this.#attached?.viewer;
    await viewer?.context.views?.show(index, { isQuiet: true });
    await viewer?.painted();
  }

  async #move(fly: Flight): Promise<void> {
    if (this.#requests.count > 0) await this.#requests.ready.catch(() => {});
    const viewer = this.#attached?.viewer;
    if (!viewer) return;
    this.#flight = viewer.stage.viewport.camera.width > 0 ? undefined : fly;
    if (this.#flight) return;
    await fly(viewer.stage);
    await viewer.painted();
  }

  #pin(ids: string[]): void {
    const nodes = this.#nodesOf(ids);
    const { nodes: pinned } = this.#picked();
    // A host that echoes an event back must not turn a selected edge or cluster into its nodes.
    const isEcho = ids.length > 0 && ids.length === pinned.length && ids.every((id, at) => id === pinned[at]);
    if (!isEcho)
      this.#attached?.stage.setInteraction({
        selection: nodes.length > 0 ? { kind: 'nodes', nodes } : undefined,
      });
    this.#attached?.relay.acceptSelection();
  }

  #picked(): { nodes: string[] } {
    return pickedOf(this.#attached?.stage.encoding, this.#attached?.stage.interaction.selection);
  }

  #nodesOf(ids: string[]): number[] {
    const network = this.#attached?.stage.model?.network;
    return ids.flatMap((id) => network?.find(id) ?? []);
  }
}
