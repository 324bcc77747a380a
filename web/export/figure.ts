import { extend, type Box } from '../diagram/geometry.js';
import type { Point } from '../diagram/types.js';
import { DIMMED, drawEmphasis, type Emphasis } from '../render/emphasis.js';
import { boundsOfFrame, fitAll } from '../render/fit.js';
import type { Label } from '../render/labels/place.js';
import { drawLabels, placeLabels } from '../render/labels/policy.js';
import type { TextMeasurer } from '../render/labels/measurer.js';
import { boundsOf } from '../render/labels/collision.js';
import type { Pen } from '../render/pen.js';
import { MAX_SVG_MARKS } from '../render/draw-frame.js';
import { RenderContext } from '../render/context.js';
import { KEY_MARGIN, widthKeyOf } from '../render/width-key.js';
import { legendCard, type Legend } from './legend.js';
import type { PictureOptions } from './options.js';

/** The whole drawing is laid out with this margin for its labels, and then cropped to them. */
const LABEL_MARGIN = 240;
const MARGIN = 20;
const LONGEST_SIDE = 7000;
/** For a viewer that has no size, as in a hidden tab. */
const NOMINAL_VIEW = { width: 1200, height: 800 };

/** All that an exporter is given: a scene in a style and a camera, what stands out in it, and a way to measure text. */
export interface Subject {
  context: RenderContext;
  measurer: TextMeasurer;
  emphases: Emphasis[];
}

/** A picture composed for a file. */
export interface Figure {
  context: RenderContext;
  width: number;
  height: number;
  /** Where the render context's top left corner lies. */
  origin: Point;
  /** The picture fades under a selection. */
  opacity: number;
  /** Whether the screen would sum its faint links in a density layer. */
  isDense: boolean;
  drawEmphases(this: void, pen: Pen): void;
  drawLabels(this: void, pen: Pen): void;
  /** The legend and the key to chords' widths, on the page and not in the render context. */
  drawKeys(this: void, pen: Pen): void;
}

/** All of the drawing, at the zoom in view or the one that fits it, whichever is closer. */
function wholeContext({ frame, style, camera }: RenderContext, measurer: TextMeasurer): RenderContext {
  const view = camera.width > 0 ? camera : { ...camera, ...NOMINAL_VIEW, k: 0 };
  const { left, top, right, bottom } = boundsOfFrame(frame, style);
  const isAllInView =
    view.k * (right - left) < 0.7 * view.width && view.k * (bottom - top) < 0.7 * view.height;
  const freeArea = { left: 0, top: 0, right: view.width, bottom: view.height };
  const wanted = isAllInView ? Math.max(view.k, fitAll(frame, style, measurer, view, freeArea).k) : view.k;
  const k = Math.min(wanted, LONGEST_SIDE / Math.max(right - left, bottom - top));
  return new RenderContext(frame, style, {
    k,
    x: LABEL_MARGIN - k * left,
    y: LABEL_MARGIN - k * top,
    width: k * (right - left) + 2 * LABEL_MARGIN,
    height: k * (bottom - top) + 2 * LABEL_MARGIN,
  });
}

function extentOf({ camera }: RenderContext, labels: Label[]): Box {
  const [right, bottom] = [camera.width - LABEL_MARGIN, camera.height - LABEL_MARGIN];
  const extent = { left: LABEL_MARGIN, top: LABEL_MARGIN, right, bottom };
  for (const box of labels.map(({ spot }) => boundsOf(spot)))
    extend(extend(extent, box.left, box.top), box.right, box.bottom);
  return extent;
}

/** Crops to what is drawn, with the legend beside it. */
function cropTo({ left, top, right, bottom }: Box, legend?: Legend) {
  const inset = (legend?.width ?? 0) + MARGIN;
  const drawnHeight = bottom - top;
  const height = Math.ceil(Math.max(drawnHeight + 2 * MARGIN, legend?.height ?? 0));
  const origin = { x: Math.round(inset - left), y: Math.round((height - drawnHeight) / 2 - top) };
  return { width: Math.ceil(inset + right - left + MARGIN), height, origin };
}

export function compose(
  { context: seen, measurer, emphases }: Subject,
  { area = 'view' }: PictureOptions,
): Figure {
  if (area !== 'view' && area !== 'all') throw new Error(`"${area}" is not an area. Use one of: view, all.`);
  const isWhole = area === 'all' || seen.camera.width === 0;
  const context = isWhole ? wholeContext(seen, measurer) : seen;
  const labels = placeLabels(context, measurer, { maxLabels: Infinity });
  const legend = legendCard(
    context.style,
    measurer,
    isWhole ? Infinity : context.camera.height,
    context.markScale,
  );
  const page = isWhole
    ? cropTo(extentOf(context, labels), legend)
    : { width: context.camera.width, height: context.camera.height, origin: { x: 0, y: 0 } };
  const key = widthKeyOf(context, measurer);
  if (key && isWhole) {
    page.height += Math.ceil(key.height) + KEY_MARGIN;
    page.width = Math.max(page.width, Math.ceil(key.width) + 2 * KEY_MARGIN);
  }
  return {
    ...page,
    context,
    drawKeys(pen) {
      legend?.draw(pen);
      key?.draw(pen, { x: KEY_MARGIN, y: page.height - key.height - KEY_MARGIN });
    },
    opacity: emphases.some(({ dims }) => dims) ? DIMMED : 1,
    isDense: context.exceeds(MAX_SVG_MARKS),
    drawEmphases: (pen) =>
      emphases.forEach((emphasis, index) => drawEmphasis(pen, context, emphasis, `e${index}`)),
    drawLabels: (pen) => drawLabels(pen, context, measurer, labels, emphases),
  };
}
