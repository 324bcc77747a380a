// Shares a figure's page out among its words, its legend and its drawing, so that none covers another.
import { clamp } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import type { Style } from '../../render/context.js';
import { backboneNote } from '../../render/keys/legend.js';
import type { TextMeasurer } from '../../render/labels/measurer.js';
import { legendFlow } from './legend.js';
import type { FigureOptions } from './options.js';
import { paragraph, type Block } from './words.js';

const MARGIN = 24;
const GAP = 8;
/** Type sizes, as multiples of the labels'. A title grows with the page's width, between these two. */
const TITLE_ZOOMS = [1.45, 2.6] as const;
const LEGEND_ZOOM = 1.2;
/** On a narrower page the legend goes under the drawing if it can, and in the labels' size. */
const WIDE_FROM = 900;
/** A page of open height gets this much more for notes: a card of three lines above the drawing, and one under it. */
const NOTE_ROOM = 140;
/** A small drawing still leaves its title this much width. */
const MIN_TITLED_WIDTH = 420;

interface Dimensions {
  width: number;
  height: number;
}

export interface PageLayout extends Dimensions {
  /** The drawing's room. */
  area: Point & Dimensions;
  blocks: (Block & Point)[];
}

interface Content {
  style: Style;
  measurer: TextMeasurer;
  options: FigureOptions;
}

const heightOf = (blocks: Block[]): number => blocks.reduce((sum, { height }) => sum + height + 2, 0);

/** The blocks above and under the drawing, and the height that each part takes with its margin. */
function wordsOf(
  { style: { encoding, theme }, measurer, options }: Content,
  width: number,
  height = Infinity,
) {
  const margin = Math.min(MARGIN, Math.round(width / 30));
  const zoom = clamp(width / 460, ...TITLE_ZOOMS);
  const set = (name: 'title' | 'subtitle' | 'source', size: number, share: number): Block[] => {
    const type = {
      name,
      zoom: size,
      bold: name === 'title',
      fill: name === 'title' ? theme.text : theme.muted,
    };
    const own = options.title === false ? '' : encoding.display[name];
    const text = name === 'source' ? `${backboneNote(encoding.scope)} ${own}`.trim() : own;
    const block = paragraph(text, type, measurer, width - 2 * margin, share * height);
    return block ? [block] : [];
  };
  const head = [...set('title', zoom, 0.16), ...set('subtitle', Math.max(1.1, 0.58 * zoom), 0.12)];
  const foot = set('source', 1, 0.1);
  const [top, bottom] = [head, foot].map((part) =>
    part.length > 0 ? Math.ceil(heightOf(part)) + margin : 0,
  );
  const place = (pageHeight: number): (Block & Point)[] => [
    ...head.map((block, at) => ({ ...block, x: margin, y: 0.8 * margin + heightOf(head.slice(0, at)) })),
    ...foot.map((block) => ({ ...block, x: margin, y: pageHeight - bottom + 0.4 * margin })),
  ];
  return { margin, top, bottom, place };
}

/** A page that grows round a drawing of a given size. `markScale` sizes the legend's samples. */
export function pageAround(content: Content, drawing: Dimensions, markScale: number): PageLayout {
  const { style, measurer, options } = content;
  const flow = legendFlow(style, measurer, options, markScale, 1);
  const legend = flow?.within(Math.max(drawing.height - 2 * GAP, 480));
  const beside = legend ? Math.ceil(legend.width) + MARGIN : 0;
  const isTitled = wordsOf(content, MIN_TITLED_WIDTH).place(0).length > 0;
  const width = Math.max(beside + drawing.width, isTitled ? MIN_TITLED_WIDTH : 0);
  const { margin, top, bottom, place } = wordsOf(content, width);
  const middle = Math.max(drawing.height, legend ? Math.ceil(legend.height) + 2 * GAP : 0);
  const height = top + middle + bottom;
  const [x, y] = [(width + beside - drawing.width) / 2, top + (middle - drawing.height) / 2].map(Math.round);
  const blocks = [...place(height), ...(legend ? [{ ...legend, x: margin, y: top + GAP }] : [])];
  return { width, height, area: { x, y, ...drawing }, blocks };
}

/**
 * A page of a given size, for a drawing that is `aspect` times as wide as tall. The legend stands beside the drawing or
 * under it, whichever leaves that larger. A side that is not given is as long as the content needs.
 */
export function pageWithin(
  content: Content,
  size: Partial<Dimensions>,
  aspect: number,
  markScale: number,
): PageLayout {
  const { style, measurer, options } = content;
  const guess = size.width ?? (size.height ?? 0) * aspect;
  const flow = legendFlow(style, measurer, options, markScale, guess >= WIDE_FROM ? LEGEND_ZOOM : 1);
  const width = size.width ?? Math.round(guess + (flow ? flow.within(guess / aspect).width + MARGIN : 0));
  const { margin, top, bottom, place } = wordsOf(content, width, size.height);
  const room = size.height === undefined ? undefined : Math.max(1, size.height - top - bottom);

  // Labels may reach the edge of the drawing's room, and beside words they should keep a margin as those do.
  const inset = flow || top + bottom > 0 ? Math.round(0.7 * margin) : 0;
  const spare = style.encoding.display.notes.length > 0 ? NOTE_ROOM : 0;

  const arrange = (isBeside: boolean): PageLayout => {
    const tall = (room ?? width / aspect) - 3 * GAP;
    const whole = isBeside ? flow?.within(tall) : flow?.across(width - 2 * margin);
    // A legend that would take more than half of the page shrinks.
    const limits = isBeside ? [width / 2 - margin, tall] : [width - 2 * margin, (room ?? Infinity) / 2];
    const shrink = whole ? clamp(Math.min(limits[0] / whole.width, limits[1] / whole.height), 0.01, 1) : 1;
    const left = whole && isBeside ? Math.ceil(shrink * whole.width) + margin : 0;
    const under = whole && !isBeside ? Math.ceil(shrink * whole.height) + GAP : 0;
    const middle = room ?? Math.round(width / aspect + under + spare);
    const height = size.height ?? top + middle + bottom;
    const x = left || inset;
    const area = { x, y: top, width: width - x - inset, height: Math.max(1, middle - under) };
    const legend = whole && {
      ...whole,
      width: shrink * whole.width,
      height: shrink * whole.height,
      zoom: shrink * whole.zoom,
      x: margin,
      y: isBeside ? top + 2 * GAP : top + area.height,
    };
    return { width, height, area, blocks: [...place(height), ...(legend ? [legend] : [])] };
  };
  if (room === undefined) return arrange(width >= WIDE_FROM);
  const [beside, under] = [arrange(true), arrange(false)];
  const reach = ({ area }: PageLayout): number => Math.min(area.width, area.height * aspect);
  return reach(beside) >= reach(under) ? beside : under;
}
