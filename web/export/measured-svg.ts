import { measure } from '../diagram/columns/measure.js';
import type { Model } from '../diagram/model/model.js';
import { metricsOf } from '../state/scope/built-in.js';
import { changeDisplay, PLAIN_DISPLAY } from '../state/settings.js';
import { sceneToSvg } from './figure/diagram-svg.js';
import type { SvgOptions } from './figure/options.js';

/** Works out the metrics that the display shows, exactly, and then draws. */
export async function measuredSvg(model: Model, options: SvgOptions): Promise<string> {
  const display = changeDisplay(PLAIN_DISPLAY, options.display);
  for (const name of metricsOf(display)) await measure(model, name, { weightBy: display.weightBy });
  return sceneToSvg(model, options);
}
