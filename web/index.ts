import type { Diagram } from './diagram/types.js';
import type { SvgOptions } from './export/figure/options.js';
import { modelOf } from './state/diagram.js';

export type { Graph, GraphEdge, GraphGroup, GraphNode } from './graph.js';
export { ReadError } from './formats/error.js';
export type { Columns, Projection, ReadOptions, TableShape } from './formats/options.js';
export { readGraph } from './formats/read.js';
export { createDiagram, openDiagram } from './state/diagram.js';
export type * from './diagram/types.js';
export type { SvgOptions } from './export/figure/options.js';

export type { Display, LabelPolicy } from './state/settings/settings.js';
export type { Filter, LegendName, Note, TimeWindow } from './state/settings/values.js';

/** The picture as the text of an SVG file, with its labels and legend. It needs no DOM. */
export async function toSVG(diagram: Diagram, options: SvgOptions = {}): Promise<string> {
  const { modelToSvg } = await import('./export/figure/diagram-svg.js');
  return modelToSvg(modelOf(diagram), options);
}
