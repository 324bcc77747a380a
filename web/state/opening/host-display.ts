import { changeDisplay, PLAIN_DISPLAY, type Display } from '../settings.js';

export const DISPLAY_ATTRIBUTES: Record<string, keyof Display> = {
  labels: 'labels',
  'label-by': 'labelBy',
  'color-by': 'colorBy',
  'size-by': 'sizeBy',
  'edge-color-by': 'edgeColorBy',
  'weight-by': 'weightBy',
};

/** The display settings that a host page has made. They hold for whatever is opened, and win over a document's. */
export class HostDisplay {
  readonly all: Partial<Display> = {};
  /** Those made since there was last a picture to apply them to. */
  #missed: Partial<Display> = {};

  /** A field that is undefined goes back to its default. Gives the changes to make to the picture. */
  set(given: Partial<Record<keyof Display, unknown>>, { isMissed = false }): Partial<Display> {
    const fields = (Object.keys(given) as (keyof Display)[]).filter((field) => field in PLAIN_DISPLAY);
    const checked = changeDisplay(PLAIN_DISPLAY, given);
    const changes = Object.fromEntries(fields.map((field) => [field, checked[field]]));
    Object.assign(this.all, changes);
    for (const field of fields) if (given[field] === undefined) delete this.all[field];
    if (isMissed) Object.assign(this.#missed, changes);
    return changes;
  }

  takeMissed(): Partial<Display> {
    const missed = this.#missed;
    this.#missed = {};
    return missed;
  }
}
