import { clamp, extend, type Box } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { framing, toWorld } from '../../render/camera.js';
import { markScaleOf, RenderContext } from '../../render/context.js';
import { MAX_SVG_MARKS } from '../../render/draw-frame.js';
import { DIMMED, drawEmphasis, type Emphasis } from '../../render/emphasis.js';
import { boundsOfFrame, fitAll } from '../../render/fit.js';
import { KEY_FROM_HEIGHT, KEY_MARGIN, keyHeight, widthKeyOf } from '../../render/keys/width-key.js';
import { boundsOf, type RotatedBox } from '../../render/labels/collision.js';
import { drawLabels } from '../../render/labels/draw.js';
import type { TextMeasurer } from '../../render/labels/measurer.js';
import { spotsOf, type Label } from '../../render/labels/place.js';
import { placeLabels } from '../../render/labels/policy.js';
import type { Pen } from '../../render/pens/pen.js';
import type { PictureOptions } from './options.js';
import { pageAround, pageWithin, type PageLayout } from './page-layout.js';
import { sizeOf, type Size } from './sizes.js';
import type { Block } from './words.js';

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
  /** The part of the view that no panel covers. */
  freeArea?: Box;
}

/** A picture composed for a file. */
export interface Figure {
  context: RenderContext;
  /** In the file's pixels. All else is in units of `zoom` of them. */
  width: number;
  height: number;
  zoom: number;
  /** Whether the drawing goes on past its room, and must be kept off the words. */
  isClipped: boolean;
  /** Where the render context's top left corner lies. */
  origin: Point;
  /** The picture fades under a selection. */
  opacity: number;
  /** Whether the screen would sum its faint links in a density layer. */
  isDense: boolean;
  drawEmphases(this: void, pen: Pen): void;
  drawLabels(this: void, pen: Pen): void;
  /** The words, the legend and the keys, on the page and not in the render context. */
  blocks: (Block & Point)[];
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

function extentOf({ camera }: RenderContext, spots: RotatedBox[]): Box {
  const [right, bottom] = [camera.width - LABEL_MARGIN, camera.height - LABEL_MARGIN];
  const extent = { left: LABEL_MARGIN, top: LABEL_MARGIN, right, bottom };
  for (const box of spots.map(boundsOf)) extend(extend(extent, box.left, box.top), box.right, box.bottom);
  return extent;
}

/** A page, and the drawing with its labels at a place on it. */
interface Placement {
  page: PageLayout;
  context: RenderContext;
  labels: Label[];
  origin: Point;
}

const labelsOf = (context: RenderContext, measurer: TextMeasurer): Label[] =>
  placeLabels(context, measurer, { maxLabels: Infinity });

/** The whole drawing at the present zoom, cropped to its labels. The page grows round it. */
function cropped({ context: seen, measurer }: Subject, options: PictureOptions): Placement {
  const context = wholeContext(seen, measurer);
  const labels = labelsOf(context, measurer);
  const around = (width: number, height: number): PageLayout =>
    pageAround({ style: context.style, measurer, options }, { width, height }, context.markScale);
  const { left, top, right, bottom } = extentOf(context, [
    ...labels.flatMap(spotsOf),
    ...(context.map?.plates(context.camera, measurer) ?? []),
  ]);
  const key = options.legend === false ? undefined : widthKeyOf(context, measurer);
  const page = around(
    Math.ceil(Math.max(right - left + 2 * MARGIN, key ? key.width + 2 * KEY_MARGIN : 0)),
    Math.ceil(bottom - top + 2 * MARGIN + (key ? key.height + KEY_MARGIN : 0)),
  );
  const origin = { x: Math.round(page.area.x + MARGIN - left), y: Math.round(page.area.y + MARGIN - top) };
  return { page, context, labels, origin };
}

/** The part of the drawing's box that is in view, or the view itself if that shows none of it. */
function boxInView({ context: { camera }, freeArea }: Subject, whole: Box): Box {
  const { left = 0, top = 0, right = camera.width, bottom = camera.height } = freeArea ?? {};
  const [from, to] = [toWorld(camera, { x: left, y: top }), toWorld(camera, { x: right, y: bottom })];
  const slack = LABEL_MARGIN / 2 / camera.k;
  const box = {
    left: Math.max(from.x, whole.left - slack),
    top: Math.max(from.y, whole.top - slack),
    right: Math.min(to.x, whole.right + slack),
    bottom: Math.min(to.y, whole.bottom + slack),
  };
  return box.left < box.right && box.top < box.bottom
    ? box
    : { left: from.x, top: from.y, right: to.x, bottom: to.y };
}

/** On a page of a given size, in the room that the words leave. A view is zoomed in no further than `closest`. */
function atSize(
  subject: Subject,
  options: PictureOptions,
  isWhole: boolean,
  size: Size,
  closest = Infinity,
): Placement {
  const { measurer } = subject;
  const { frame, style } = subject.context;
  const whole = boundsOfFrame(frame, style);
  const box = isWhole ? whole : boxInView(subject, whole);
  const aspect = clamp((box.right - box.left) / (box.bottom - box.top) || 1, 0.5, 2.5);
  const [width, height] = [size.width, size.height].map((side) => side && side / size.zoom);
  const pageAt = (markScale: number): PageLayout =>
    pageWithin({ style, measurer, options }, { width, height }, aspect, markScale);
  // The legend's samples of size follow the zoom, which follows the room that the legend leaves. So the page is
  // first laid out for the largest samples.
  const { area } = pageAt(markScaleOf(Infinity));
  const view = { k: 1, x: 0, y: 0, width: area.width, height: area.height };
  const hasKey =
    (style.encoding.chordScale.isWeighted || style.encoding.map || style.encoding.hasBands) &&
    options.legend !== false &&
    area.height >= KEY_FROM_HEIGHT;
  const room = {
    left: 0,
    top: 0,
    right: area.width,
    bottom: area.height - (hasKey ? keyHeight(measurer) : 0),
  };
  const camera = isWhole ? fitAll(frame, style, measurer, view, room) : framing(view, box, room, closest);
  const page = pageAt(markScaleOf(frame.unit * camera.k));
  const [dx, dy] = [(page.area.width - area.width) / 2, (page.area.height - area.height) / 2];
  const context = new RenderContext(frame, style, {
    ...camera,
    x: camera.x + dx,
    y: camera.y + dy,
    width: page.area.width,
    height: page.area.height,
  });
  return { page, context, labels: labelsOf(context, measurer), origin: page.area };
}

/** The view at the viewer's size. Words take their room from it, as they do on the screen. */
function asOnScreen(subject: Subject, options: PictureOptions): Placement {
  const { context, measurer } = subject;
  const { width, height, k } = context.camera;
  const page = pageWithin({ style: context.style, measurer, options }, { width, height }, 1, 1);
  return page.blocks.length > 0
    ? atSize(subject, options, false, { width, height, zoom: 1 }, k)
    : { page, context, labels: labelsOf(context, measurer), origin: page.area };
}

export function compose(subject: Subject, options: PictureOptions): Figure {
  const { measurer, emphases } = subject;
  const size = sizeOf(options);
  const { area = size ? 'all' : 'view' } = options;
  if (area !== 'view' && area !== 'all') throw new Error(`"${area}" is not an area. Use one of: view, all.`);
  const isWhole = area === 'all' || subject.context.camera.width === 0;
  const { page, context, labels, origin } = size
    ? atSize(subject, options, isWhole, size)
    : (isWhole ? cropped : asOnScreen)(subject, options);
  const key = options.legend === false ? undefined : widthKeyOf(context, measurer);
  const widths = key && {
    ...key,
    name: 'widths',
    zoom: 1,
    x: page.area.x + KEY_MARGIN,
    y: page.area.y + page.area.height - key.height - KEY_MARGIN,
    draw: (pen: Pen) => key.draw(pen, { x: 0, y: 0 }),
  };
  const zoom = size?.zoom ?? 1;
  return {
    width: size?.width ?? Math.round(zoom * page.width),
    height: size?.height ?? Math.round(zoom * page.height),
    zoom,
    context,
    origin: { x: origin.x, y: origin.y },
    isClipped: !isWhole && page.blocks.length > 0,
    blocks: [...page.blocks, ...(widths ? [widths] : [])],
    opacity: emphases.some(({ dims }) => dims) ? DIMMED : 1,
    isDense: context.exceeds(MAX_SVG_MARKS),
    drawEmphases: (pen) =>
      emphases.forEach((emphasis, index) => drawEmphasis(pen, context, emphasis, `e${index}`)),
    drawLabels(pen) {
      drawLabels(pen, context, measurer, labels, emphases);
      context.map?.drawNames(pen, context, measurer, 1);
    },
  };
}
