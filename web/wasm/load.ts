import type { Core } from './bindings.js';
import { instantiateCore } from './instantiate.js';

let compiled: Promise<WebAssembly.Module> | undefined;

async function readBinary(): Promise<BufferSource> {
  const url = new URL('./core.wasm', import.meta.url);
  const files = globalThis.process?.getBuiltinModule?.('node:fs');
  if (files && url.protocol === 'file:') return files.readFileSync(url);
  const response = await fetch(url);
  if (!response.ok)
    throw new Error(`ChordLink's core could not be loaded from ${url}: HTTP ${response.status}.`);
  return response.arrayBuffer();
}

/** Compiles the core once for all diagrams. `binary` stands in for the download. */
export function compileCore(binary?: BufferSource): Promise<WebAssembly.Module> {
  compiled ??= (async () => WebAssembly.compile(binary ?? (await readBinary())))().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

/** A new instance of the core. WebAssembly memory never shrinks, so each diagram has one that goes with it. */
export async function loadCore(): Promise<Core> {
  return instantiateCore(await compileCore());
}
