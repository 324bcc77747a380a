export type { Graph, GraphEdge, GraphGroup, GraphNode } from './graph.js';
export { ReadError } from './formats/error.js';
export type { Columns, Projection, ReadOptions, TableShape } from './formats/options.js';
export { readGraph } from './formats/read.js';
export { createDiagram, openDiagram } from './state/diagram.js';
export type * from './diagram/types.js';
export type { SvgOptions } from './export/figure/options.js';
export { toSVG } from './export/to-svg.js';
export type { Display, Filter, LabelPolicy, LegendName, Note, TimeWindow } from './state/settings.js';
