// `toSVG` of the main entry: a diagram fitted to a window that is only imagined, and written as the page would.
import { arcSizesOf, sizeArcs } from '../diagram/arc-sizes.js';
import { clamp } from '../diagram/geometry.js';
import type { Model } from '../diagram/model.js';
import { ShapeCache } from '../render/shape-cache.js';
import { changeDisplay, PLAIN_DISPLAY } from '../render/display.js';
import { Encoding, type SceneData } from '../render/encoding.js';
import { boundsOfFrame, fitAll } from '../render/fit.js';
import { TextMeasurer } from '../render/labels/measurer.js';
import { RenderContext, type Style } from '../render/context.js';
import { DEFAULT_COLORS, DEFAULT_FONT_SIZE, themeColors, type Theme } from '../render/theme.js';
import { KEY_FROM_HEIGHT, keyHeight } from '../render/width-key.js';
import { FONT_FAMILY, tableMetrics } from './glyph-widths.js';
import { legendCard } from './legend.js';
import type { SvgOptions } from './options.js';
import { compose } from './figure.js';
import { writeSvg } from './svg.js';

/** The window that automatic pictures are laid out for. */
const DEFAULT_VIEW = { width: 1440, height: 900 };
const SIDES = [50, 20_000] as const;
const THEMES = ['light', 'dark'];

function themeOf(name: string): Theme {
  if (!THEMES.includes(name)) throw new Error(`"${name}" is not a theme. Use one of: ${THEMES.join(', ')}.`);
  const colors = themeColors((color) => DEFAULT_COLORS[color][THEMES.indexOf(name)]);
  return { ...colors, fontFamily: FONT_FAMILY, fontSize: DEFAULT_FONT_SIZE };
}

/** A side that is left out follows from the other and the drawing's shape. */
function sizeOf(
  data: SceneData,
  style: Style,
  { width, height }: SvgOptions,
): { width: number; height: number } {
  for (const [name, side] of Object.entries({ width, height })) {
    if (side !== undefined && !(typeof side === 'number' && side >= SIDES[0] && side <= SIDES[1]))
      throw new Error(`The ${name} must be a number of pixels from ${SIDES.join(' to ')}, not ${side}.`);
  }
  const { left, top, right, bottom } = boundsOfFrame(data.scene, style);
  const aspect = clamp((right - left) / (bottom - top) || 1, 0.5, 2.5);
  if (width !== undefined) return { width, height: height ?? Math.round(width / aspect) };
  return height === undefined ? DEFAULT_VIEW : { width: Math.round(height * aspect), height };
}

function draw(data: SceneData, encoding: Encoding, options: SvgOptions): string {
  const theme = themeOf(options.theme ?? 'light');
  const style = { encoding, theme, shapeCache: new ShapeCache(encoding, theme) };
  const measurer = new TextMeasurer(tableMetrics(theme.fontSize));
  const { width, height } = sizeOf(data, style, options);
  const isCropped = options.width === undefined && options.height === undefined;
  // A cropped picture grows by its legend. One of a given size gives the legend up to half of it.
  const left = isCropped ? 0 : Math.min(width / 2, legendCard(style, measurer, height)?.width ?? 0);
  const view = { k: 1, x: 0, y: 0, width, height };
  const bottom =
    height -
    (encoding.chordScale.isWeighted && !isCropped && height >= KEY_FROM_HEIGHT ? keyHeight(measurer) : 0);
  const camera = fitAll(data.scene, style, measurer, view, { left, top: 0, right: width, bottom });
  const context = new RenderContext(data.scene, style, camera);
  return writeSvg(compose({ context, measurer, emphases: [] }, { area: isCropped ? 'all' : 'view' }));
}

/** The scene is as it was afterwards, since a viewer may be showing it with other sizes. */
export function sceneToSvg(model: Model, options: SvgOptions): string {
  const encoding = new Encoding(model, changeDisplay(PLAIN_DISPLAY, options.display));
  const before = arcSizesOf(model);
  sizeArcs(model, encoding.sizes);
  try {
    return draw(model, encoding, options);
  } finally {
    sizeArcs(model, before);
  }
}
