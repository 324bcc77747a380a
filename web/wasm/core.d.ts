// Types for core.js, which Emscripten writes beside this file.
import type { Core } from './bindings.js';

export default function createCore(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
  locateFile(name: string): string;
}): Promise<Core>;
