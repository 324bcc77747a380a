import type { ChainBindings } from './chain-bindings.js';
import type { DrawingBindings } from './drawing-bindings.js';
import type { LayoutCore } from './layout-bindings.js';
import type { MetricBindings } from './metric-bindings.js';
import type { NetworkBindings } from './network-bindings.js';

/** What the files in wasm/ expose. */
export interface Core extends ChainBindings, DrawingBindings, LayoutCore, MetricBindings, NetworkBindings {}
