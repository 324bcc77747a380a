// The entry `chordlink/element`. Importing it defines <chord-link>.
import { ChordLinkElement } from './chord-link.js';
import type { ChordLinkEventMap } from './types.js';

export type { Focus } from '../diagram/types.js';
export type { PictureOptions } from '../export/figure/options.js';
export type { Display, LabelPolicy } from '../state/settings/settings.js';
export type { Picked } from '../state/interaction/picked.js';
export type { Content, Loader, Source } from '../state/opening/types.js';
export type { ChordLinkEventMap, NamedView } from './types.js';
export { ChordLinkElement };

declare global {
  interface HTMLElementTagNameMap {
    'chord-link': ChordLinkElement;
  }
  interface GlobalEventHandlersEventMap extends ChordLinkEventMap {}
}

if (globalThis.customElements && !customElements.get('chord-link'))
  customElements.define('chord-link', ChordLinkElement);
