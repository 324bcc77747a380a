/** What the files in wasm/ expose. */
export interface Core {
  Network: unknown;
}
