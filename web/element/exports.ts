// What a viewer shows, handed to the exporters. It loads with them, on first use.
import { compose, type Figure } from '../export/figure/figure.js';
import type { PictureOptions } from '../export/figure/options.js';
import { writePng } from '../export/figure/png.js';
import { sizeOf } from '../export/figure/sizes.js';
import { writeSvg } from '../export/figure/svg.js';
import { emphasesOf } from '../interact/emphases.js';
import { RenderContext } from '../render/context.js';
import { Encoding } from '../render/encoding.js';
import { context2d } from '../render/pens/canvas-pen.js';
import { ShapeCache } from '../render/rings/shape-cache.js';
import { colorsOfTheme, themeColors, type Theme } from '../render/theme.js';
import type { Door } from './door.js';

/** A host page may theme the viewer in `oklch()` or `color()`, which few drawing programs read. */
function withPlainColors(theme: Theme): Theme {
  const canvas2d = context2d(Object.assign(document.createElement('canvas'), { width: 1, height: 1 }));
  const plain = (color: string): string => {
    if (/^(?:rgb|#)/.test(color)) return color;
    canvas2d.clearRect(0, 0, 1, 1);
    Object.assign(canvas2d, { fillStyle: color }).fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = canvas2d.getImageData(0, 0, 1, 1).data;
    const channels = `${red}, ${green}, ${blue}`;
    return alpha === 255 ? `rgb(${channels})` : `rgba(${channels}, ${(alpha / 255).toFixed(3)})`;
  };
  return { ...theme, ...themeColors((name) => plain(theme[name])) };
}

/** What the screen shows, without the pointer's traces and the controls. */
export function figureOf({ stage, workspace }: Door, options: PictureOptions = {}): Figure {
  const { painter, navigator } = stage;
  const { scope, interaction } = workspace.store;
  const { context: seen, measurer } = painter;
  if (!seen || !measurer || !scope) throw new Error('There is no picture to export yet.');
  // A picture that was turned to suit a phone is turned back for a page of another shape.
  const turnsBack = navigator.turn !== 0 && options.area !== 'view' && sizeOf(options) !== undefined;
  const encoding = turnsBack ? new Encoding(scope) : seen.style.encoding;
  const theme =
    options.theme === undefined
      ? withPlainColors(seen.style.theme)
      : { ...seen.style.theme, ...colorsOfTheme(options.theme) };
  const context = new RenderContext(
    turnsBack ? scope.scene : seen.frame,
    { encoding, theme, shapeCache: new ShapeCache(encoding, theme) },
    seen.camera,
  );
  const { selection, highlight } = options.selection === false ? {} : interaction;
  const emphases = emphasesOf(encoding, { selection, highlight });
  const freeArea = navigator.freeArea;
  return compose({ context, measurer, emphases, freeArea }, options);
}

export const toSvg = (door: Door, options?: PictureOptions): string =>
  writeSvg(figureOf(door, options), options);

export const toPng = (door: Door, scale: number, options?: PictureOptions): Promise<Blob> =>
  writePng(figureOf(door, options), scale, options);
