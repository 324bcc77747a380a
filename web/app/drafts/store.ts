import { parseDocument } from '../../diagram/model/document.js';
import type { SavedDiagram } from '../../diagram/types.js';
import { SLICE_MS, until, type Task } from '../../slices.js';
import type { Subject } from '../page.js';
import type { Copies } from '../saving/cluster-copies.js';

/** Unsaved work that the browser keeps. */
export interface Draft {
  id: string;
  name: string;
  nodeCount: number;
  time: number;
}

/** Of the stores and their records. Each head also names its document's version. */
const VERSION = 2;
/**
 * A draft's JSON is a head, which holds the graph and is written once, and a tail, which follows the edits. Its
 * clusters are apart in blocks, so that an edit writes only those that it touched. In version 1 the tail had them.
 */
const STORES = ['drafts', 'heads', 'tails', 'clusters'];

/** The table that the work was read from, so that it can still be read another way. */
export type Reading = Pick<Subject, 'table' | 'statesDirection'>;

export interface Parts {
  head?: string[];
  /** It is written with the head. */
  reading?: Reading;
  tail: string;
  clusters: Copies;
}

/** The strings in one record of a head: a few megabytes, which are stored without a long task. */
const HEAD_PARTS = 25;

/** The keys of a draft's numbered records. */
const blocksOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

const readingOf = (id: string): IDBValidKey => [id, 'reading'];

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function committed(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
    // At once, since the page may be closing.
    transaction.commit();
  });
}

/** The drafts of all tabs, in IndexedDB. Each method rejects where the browser allows no storage. */
export class DraftStore {
  #database?: Promise<IDBDatabase>;

  /** Newest first. */
  async list(): Promise<Draft[]> {
    const drafts: Draft[] = await resultOf((await this.#begin('readonly')).objectStore('drafts').getAll());
    return drafts.sort((a, b) => b.time - a.time);
  }

  async read(id: string): Promise<SavedDiagram> {
    const transaction = await this.#begin('readonly');
    const [head, tail, moreHead, blocks] = await Promise.all([
      ...['heads', 'tails'].map((name) => resultOf(transaction.objectStore(name).get(id))),
      ...['heads', 'clusters'].map((name) => resultOf(transaction.objectStore(name).getAll(blocksOf(id)))),
    ]);
    if (!head || !tail)
      throw new Error('That work is no longer kept. Another tab has restored or discarded it.');
    const saved = parseDocument([head, ...moreHead, tail].flat().join(''));
    return blocks.length > 0
      ? { ...saved, drawing: { ...(saved.drawing as object), clusters: blocks.flat() } }
      : saved;
  }

  /** Older drafts have none. */
  async reading(id: string): Promise<Reading | undefined> {
    return resultOf((await this.#begin('readonly')).objectStore('heads').get(readingOf(id)));
  }

  /** Says whether the draft is whole, which it is not if its head was removed since it was written. */
  async write(draft: Draft, { head, reading, tail, clusters }: Parts): Promise<boolean> {
    const transaction = await this.#begin('readwrite');
    const [drafts, heads, tails, blocks] = STORES.map((name) => transaction.objectStore(name));
    let request!: IDBRequest;
    function* putParts(): Task {
      if (clusters.isAll) blocks.delete(blocksOf(draft.id));
      for (const [block, list] of clusters.blocks) {
        request = blocks.put(list, [draft.id, block]);
        yield;
      }
      if (head) heads.delete(blocksOf(draft.id));
      if (head) heads.put(reading, readingOf(draft.id));
      for (let at = 0; head && at < head.length; at += HEAD_PARTS) {
        request = heads.put(head.slice(at, at + HEAD_PARTS), at === 0 ? draft.id : [draft.id, at]);
        yield;
      }
    }
    const putting = putParts();
    // Only a wait for one of its own requests leaves a transaction open, so `inSlices` would close it.
    while (!until(performance.now() + SLICE_MS, putting).done) await resultOf(request);
    tails.put(tail, draft.id);
    drafts.put(draft, draft.id);
    const [count] = await Promise.all([resultOf(heads.count(draft.id)), committed(transaction)]);
    return count > 0;
  }

  async remove(id: string): Promise<void> {
    const transaction = await this.#begin('readwrite');
    for (const name of STORES)
      for (const key of [id, blocksOf(id), readingOf(id)]) transaction.objectStore(name).delete(key);
    await committed(transaction);
  }

  async #begin(mode: IDBTransactionMode): Promise<IDBTransaction> {
    if (!this.#database) {
      const request = indexedDB.open('chordlink', VERSION);
      request.onupgradeneeded = () => {
        for (const name of STORES)
          if (!request.result.objectStoreNames.contains(name)) request.result.createObjectStore(name);
      };
      this.#database = resultOf(request);
    }
    const database = await this.#database;
    // A tab that was left open must not hold up a later release's upgrade.
    database.onversionchange = () => database.close();
    return database.transaction(STORES, mode);
  }
}
