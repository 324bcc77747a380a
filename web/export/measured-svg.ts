import { measure } from '../diagram/metrics.js';
import type { Model } from '../diagram/model.js';
import { metricsOf } from '../render/columns.js';
import { changeDisplay, PLAIN_DISPLAY } from '../render/display.js';
import { sceneToSvg } from './diagram-svg.js';
import type { SvgOptions } from './options.js';

/** Works out the metrics that the display shows, exactly, and then draws. */
export async function measuredSvg(model: Model, options: SvgOptions): Promise<string> {
  const display = changeDisplay(PLAIN_DISPLAY, options.display);
  for (const name of metricsOf(display)) await measure(model, name, { weightBy: display.weightBy });
  return sceneToSvg(model, options);
}
