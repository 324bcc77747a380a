import type { Core } from './bindings.js';
import { instantiateCore } from './instantiate.js';

let compiled: Promise<WebAssembly.Module> | undefined;

async function compileFile(): Promise<WebAssembly.Module> {
  const url = new URL('./core.wasm', import.meta.url);
  try {
    const files = globalThis.process?.getBuiltinModule?.('node:fs');
    if (files && url.protocol === 'file:') return await WebAssembly.compile(files.readFileSync(url));
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    // A single-page site answers every unknown address with its page.
    if (response.headers.get('content-type')?.includes('html'))
      throw new Error('the server sent a web page.');
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`ChordLink's core could not be loaded from ${url}: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** Compiles the core once for all diagrams. `binary` stands in for the download. */
export function compileCore(binary?: BufferSource): Promise<WebAssembly.Module> {
  compiled ??= (binary ? WebAssembly.compile(binary) : compileFile()).catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

/** A new instance of the core. WebAssembly memory never shrinks, so each diagram has one that goes with it. */
export async function loadCore(): Promise<Core> {
  return instantiateCore(await compileCore());
}
