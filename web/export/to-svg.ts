import { modelOf } from '../state/diagram.js';
import type { Diagram } from '../diagram/types.js';
import type { SvgOptions } from './figure/options.js';

/** The picture as the text of an SVG file, with its labels and legend. It needs no DOM. */
export async function toSVG(diagram: Diagram, options: SvgOptions = {}): Promise<string> {
  const { measuredSvg } = await import('./measured-svg.js');
  return measuredSvg(modelOf(diagram), options);
}
