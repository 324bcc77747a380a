import { headOf, tailOf } from '../../export/documents/json.js';
import type { Graph } from '../../graph.js';
import { askToLeave } from '../dialogs/leave.js';
import type { Page } from '../page.js';
import { ClusterCopier, drawingWith } from '../saving/cluster-copies.js';
import { withStorage } from '../storage.js';
import { claim, claimed } from './claims.js';
import { DraftStore, type Draft } from './store.js';

const LAST_OF_TAB = 'chordlink-draft';
const SHORTEST_PAUSE_MS = 300;
const LONGEST_PAUSE_MS = 10_000;
const MARKS_A_MILLISECOND = 15;

/** One spell of work on one picture. Its id is its own, so no tab ever writes over another's work. */
interface Spell {
  id: string;
  release: () => void;
  /** The draft that it was restored from, until it has been written itself. */
  continues?: string;
  /** What the stored head was made of. The version goes by what the document uses, and cleaning gives new lists. */
  head?: unknown[];
  /** Knows which clusters the store lacks. A write that fails ends it, as the next must then have them all. */
  copier?: ClusterCopier;
  /** Counts of changes: made, handed to the store, and safely in it. */
  made: number;
  sent: number;
  stored: number;
}

function startAfresh(spell: Spell): void {
  spell.copier?.end();
  spell.copier = spell.head = undefined;
}

/** Keeps a copy of unsaved work in the browser. It writes when the user pauses, and waits longer for a large network. */
export class Keeper {
  readonly store = new DraftStore();
  /** What this tab was working on before it was reloaded. */
  readonly reloaded = withStorage('sessionStorage', (storage) => storage.getItem(LAST_OF_TAB));
  /** The drafts that are open in no tab, newest first. */
  others: Draft[] = [];
  /** Called with the draft of a picture that another has replaced. */
  onLeft: (draft: Draft) => void = () => {};
  readonly #page: Page;
  #spell?: Spell;
  #timer?: ReturnType<typeof setTimeout>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(page: Page) {
    this.#page = page;
    page.watch((happening) => {
      const isRevised = happening === 'open' && page.subject.isRevision && this.#spell;
      const continues = isRevised ? this.#spell?.id : page.subject.draft;
      if (happening !== 'edit') void this.#end(happening === 'save');
      if (page.isUnsaved) this.#noteChange(happening === 'open' ? continues : undefined);
    });
    page.mayLeave = async () => {
      await this.#flush();
      return this.#isSafe || askToLeave(page);
    };
    for (const type of ['pointerdown', 'pointermove', 'wheel'] as const) {
      const postpone = (event: MouseEvent): unknown =>
        this.#timer && (event.buttons || type === 'wheel') && this.#schedule();
      addEventListener(type, postpone, { capture: true, passive: true });
    }
    addEventListener('focus', () => this.refresh());
    document.addEventListener('visibilitychange', () => document.hidden && this.#flush());
    addEventListener('beforeunload', (event) => {
      void this.#flush();
      if (!this.#isSafe) event.preventDefault();
    });
  }

  get #isSafe(): boolean {
    return !this.#spell || this.#spell.stored === this.#spell.made;
  }

  async refresh(released = this.reloaded): Promise<void> {
    const [drafts, open] = await Promise.all([this.store.list().catch(() => []), claimed()]);
    // A claim outlasts its release by a moment.
    const isOpen = (id: string): boolean => id === this.#spell?.id || (open.has(id) && id !== released);
    this.others = drafts.filter(({ id }) => !isOpen(id) && id !== this.#spell?.continues);
  }

  /** Forgets a draft, unless some tab is working on it. */
  async discard(id: string): Promise<void> {
    if (!(await claimed()).has(id)) await this.store.remove(id);
    await this.refresh();
  }

  #noteChange(continues?: string): void {
    if (!this.#spell) {
      const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
      this.#spell = { id, release: claim(id), continues, made: 0, sent: 0, stored: 0 };
      withStorage('sessionStorage', (storage) => storage.setItem(LAST_OF_TAB, id));
    }
    this.#spell.made++;
    this.#schedule();
  }

  #schedule(): void {
    const { nodes = [], edges = [] } = this.#page.graph ?? {};
    const pause = SHORTEST_PAUSE_MS + (nodes.length + edges.length) / MARKS_A_MILLISECOND;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#flushInSlices(), Math.min(pause, LONGEST_PAUSE_MS));
  }

  /** Unlike a page that is being left, one whose user has only paused has time, and must stay responsive. */
  async #flushInSlices(): Promise<void> {
    const [spell, timer] = [this.#spell, this.#timer];
    if (spell && spell.sent < spell.made) await this.#copierOf(spell)?.catchUp();
    // Meanwhile the user may have gone on.
    if (timer === this.#timer) await this.#flush();
  }

  #copierOf(spell: Spell): ClusterCopier | undefined {
    const model = this.#page.workspace.store.whole;
    if (model !== spell.copier?.model) startAfresh(spell);
    return model?.isDisposed === false ? (spell.copier ??= new ClusterCopier(model)) : undefined;
  }

  /** Resolves when all changes so far are stored, or have failed to be. */
  async #flush(): Promise<void> {
    const spell = this.#spell;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (spell && spell.sent < spell.made) {
      const write = this.#prepareWrite(spell);
      this.#queue = this.#queue.then(write).catch(() => {
        spell.sent = spell.stored;
        startAfresh(spell);
      });
    }
    await this.#queue;
  }

  /** Takes the picture as it is now, since another may have replaced it when the write has its turn. */
  #prepareWrite(spell: Spell): () => Promise<void> {
    const copier = this.#copierOf(spell);
    if (!copier) throw new Error('No network is open.');
    const clusters = copier.take();
    const saved = this.#page.snapshot(drawingWith(copier.model, []));
    const { nodes, edges } = saved.graph as Graph;
    const head = [saved.version, nodes, edges];
    const draft = { id: spell.id, name: this.#page.title, nodeCount: nodes.length, time: Date.now() };
    const { table, statesDirection } = this.#page.subject;
    const changes = (spell.sent = spell.made);
    return async () => {
      // It would add to a write that has failed.
      if (!clusters.isAll && copier !== spell.copier) return;
      const tail = (await tailOf(saved.views ? { ...saved, resume: true } : saved)).join('');
      const hasHead = !clusters.isAll && head.every((part, index) => part === spell.head?.[index]);
      const parts = {
        tail,
        clusters,
        reading: { table, statesDirection },
        head: hasHead ? undefined : await headOf(saved),
      };
      if (!(await this.store.write(draft, parts))) {
        startAfresh(spell);
        return spell === this.#spell ? this.#prepareWrite(spell)() : this.store.remove(spell.id);
      }
      spell.head = head;
      spell.stored = changes;
      if (spell.continues) await this.discard(spell.continues);
      spell.continues = undefined;
    };
  }

  async #end(isSaved: boolean): Promise<void> {
    const spell = this.#spell;
    if (!spell) return;
    this.#spell = undefined;
    spell.release();
    spell.copier?.end();
    const obsolete = isSaved ? [spell.id, spell.continues ?? spell.id] : [];
    const tidy = () => Promise.all(obsolete.map((id) => this.store.remove(id)));
    await (this.#queue = this.#queue.then(tidy).catch(() => {}));
    await this.refresh(spell.id);
    const left = this.others.find(({ id }) => id === spell.id);
    if (left) this.onLeft(left);
  }
}
