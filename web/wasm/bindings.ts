import type { LayoutCore } from './layout-bindings.js';

/** What the files in wasm/ expose. */
export interface Core extends LayoutCore {
  Network: unknown;
}
