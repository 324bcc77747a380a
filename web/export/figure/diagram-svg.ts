// `toSVG` of the main entry: a diagram fitted to a window that is only imagined, and written as the page would.
import type { Model } from '../../diagram/model/model.js';
import { RenderContext } from '../../render/context.js';
import { Encoding } from '../../render/encoding.js';
import { fitAll } from '../../render/fit.js';
import { TextMeasurer } from '../../render/labels/measurer.js';
import { ShapeCache } from '../../render/rings/shape-cache.js';
import { colorsOfTheme, DEFAULT_FONT_SIZE } from '../../render/theme.js';
import { Scope } from '../../state/scope/scope.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../state/settings/display.js';
import { compose } from './figure.js';
import { FONT_FAMILY, tableMetrics } from './glyph-widths.js';
import type { SvgOptions } from './options.js';
import { sizeOf } from './sizes.js';
import { writeSvg } from './svg.js';

/** The window that automatic pictures are laid out for. */
const DEFAULT_VIEW = { width: 1440, height: 900 };

function draw(encoding: Encoding, options: SvgOptions): string {
  const { scene } = encoding;
  const colors = colorsOfTheme(options.theme ?? 'light');
  const theme = { ...colors, fontFamily: FONT_FAMILY, fontSize: DEFAULT_FONT_SIZE };
  const style = { encoding, theme, shapeCache: new ShapeCache(encoding, theme) };
  const measurer = new TextMeasurer(tableMetrics(theme.fontSize));
  const view = { k: 1, x: 0, y: 0, ...DEFAULT_VIEW };
  const room = { left: 0, top: 0, right: view.width, bottom: view.height };
  // A figure of a given size finds its own camera.
  const camera = sizeOf(options) ? view : fitAll(scene, style, measurer, view, room);
  const context = new RenderContext(scene, style, camera);
  return writeSvg(compose({ context, measurer, emphases: [] }, { ...options, area: 'all' }), options);
}

/** Works out the metrics that the display shows, exactly. The scene is left as it was, since a viewer may be showing it. */
export async function modelToSvg(model: Model, options: SvgOptions): Promise<string> {
  const encoding = new Encoding(await Scope.measured(model, changeDisplay(PLAIN_DISPLAY, options.display)));
  const before = model.arcSizes;
  model.sizeArcs(encoding.sizes);
  try {
    return draw(encoding, options);
  } finally {
    model.sizeArcs(before);
  }
}
