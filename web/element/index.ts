// The entry `chordlink/element`. Importing it defines <chord-link>.
import { ChordLinkElement } from './chord-link.js';
import type { ChordLinkEventMap } from './types.js';

export type { Focus } from '../diagram/types.js';
export type { PictureOptions } from '../export/figure/options.js';
export type { Display, LabelPolicy } from '../state/settings.js';
export type { ChordLinkEventMap, Content, Loader, NamedView, Picked, Source } from './types.js';
export { ChordLinkElement };

declare global {
  interface HTMLElementTagNameMap {
    'chord-link': ChordLinkElement;
  }
  interface GlobalEventHandlersEventMap extends ChordLinkEventMap {}
}

if (globalThis.customElements && !customElements.get('chord-link'))
  customElements.define('chord-link', ChordLinkElement);
