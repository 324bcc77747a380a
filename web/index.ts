export type { Graph, GraphEdge, GraphGroup, GraphNode } from './graph.js';
export { ReadError } from './formats/error.js';
export type { Columns, ReadOptions } from './formats/options.js';
export { readGraph } from './formats/read.js';
export { createDiagram, openDiagram } from './diagram/diagram.js';
export type * from './diagram/types.js';
