import { pair } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import type { Pen } from '../../render/pens/pen.js';
import { drawWholeFrame } from '../../render/draw-frame.js';
import type { PictureOptions } from './options.js';
import type { Figure } from './figure.js';
import { element, SvgTextPen } from './svg-text-pen.js';
import { VectorDensity } from './vector-density.js';

const BROWSER_FAMILIES = /^(?:system-ui|ui-[a-z-]+|-apple-system|BlinkMacSystemFont|sans-serif)$/i;
/** These are narrower than most screen fonts, so labels that stood apart still do. */
const FALLBACK_FAMILIES = ['Helvetica', 'Arial', '"Liberation Sans"', 'sans-serif'];

function portableFonts(families: string): string {
  const named = families.split(/\s*,\s*/).filter((family) => !BROWSER_FAMILIES.test(family));
  return [...new Set([...named, ...FALLBACK_FAMILIES])].join(', ').replaceAll('"', "'");
}

/** Keeps the gradients of different pictures apart when they are pasted into one page. */
function idPrefixOf({ context: { camera, network, style } }: Figure): string {
  const { k, x, y, width, height } = camera;
  const traits = [[k, x, y, width, height].map((value) => value.toPrecision(6)), network.tieCount];
  let hash = 0;
  for (const char of JSON.stringify([traits, style.encoding.display]))
    hash = (Math.imul(hash, 31) + char.charCodeAt(0)) >>> 0;
  return `g${hash.toString(36)}`;
}

/** The text of an SVG file that needs nothing outside itself. */
export function writeSvg(figure: Figure, { background = true }: PictureOptions = {}): string {
  const { context, width, height, zoom, origin, opacity } = figure;
  const theme = { ...context.style.theme, fontFamily: portableFonts(context.style.theme.fontFamily) };
  const layer = (name: string, draw: (pen: Pen) => void, fade = 1): string => {
    const pen = new SvgTextPen(theme, `${idPrefixOf(figure)}-${name[0]}`);
    draw(pen);
    return pen.toGroup({ class: name, opacity: fade < 1 ? fade : undefined });
  };
  const drawMarks = (pen: Pen): void =>
    drawWholeFrame(pen, context, figure.isDense ? new VectorDensity(pen) : undefined);
  const drawing =
    layer('picture', drawMarks, opacity) +
    layer('emphasis', figure.drawEmphases) +
    layer('labels', figure.drawLabels);
  const clipId = `${idPrefixOf(figure)}-view`;
  const view = element('rect', { width: context.camera.width, height: context.camera.height });
  const clipped = figure.isClipped
    ? element('clipPath', { id: clipId }, view) + element('g', { 'clip-path': `url(#${clipId})` }, drawing)
    : drawing;
  const placed = (at: Point, factor: number, content: string): string =>
    element(
      'g',
      { transform: `translate(${pair(at)})${factor === 1 ? '' : ` scale(${factor.toFixed(4)})`}` },
      content,
    );
  const page =
    placed(origin, 1, clipped) +
    figure.blocks.map((block) => placed(block, block.zoom, layer(block.name, block.draw))).join('');
  const parts = [
    background ? element('rect', { class: 'background', width, height, fill: theme.background }) : '',
    zoom === 1 ? page : placed({ x: 0, y: 0 }, zoom, page),
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, parts.join(''))}\n`;
}
