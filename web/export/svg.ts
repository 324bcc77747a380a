import type { Stage } from '../interact/stage.js';
import { context2d } from '../render/canvas-pen.js';
import type { Pen } from '../render/pen.js';
import { drawWholePicture } from '../render/picture.js';
import { appendSvg, SvgPen } from '../render/svg-pen.js';
import { THEME_COLORS, type Theme } from '../render/theme.js';
import type { PictureOptions } from './options.js';
import { compose, type Print } from './print.js';

/** No escape can put these into XML: most controls, lone surrogates and two non-characters. */
const ILLEGAL_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const BROWSER_FAMILIES = /^(?:system-ui|ui-[a-z-]+|-apple-system|BlinkMacSystemFont|sans-serif)$/i;
/** These are narrower than most screen fonts, so labels that stood apart still do. */
const FALLBACK_FAMILIES = ['Helvetica', 'Arial', '"Liberation Sans"', 'sans-serif'];

function portableFonts(families: string): string {
  const named = families.split(/\s*,\s*/).filter((family) => !BROWSER_FAMILIES.test(family));
  return [...new Set([...named, ...FALLBACK_FAMILIES])].join(', ').replaceAll('"', "'");
}

/** A host page may theme the viewer in `oklch()` or `color()`, which few drawing programs read. */
function convertColors(svg: Element, theme: Theme): void {
  const context = context2d(Object.assign(document.createElement('canvas'), { width: 1, height: 1 }));
  for (const color of THEME_COLORS.map((name) => theme[name]).filter((each) => !/^(?:rgb|#)/.test(each))) {
    context.clearRect(0, 0, 1, 1);
    Object.assign(context, { fillStyle: color }).fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    const channels = `${red}, ${green}, ${blue}`;
    const plain = alpha === 255 ? `rgb(${channels})` : `rgba(${channels}, ${(alpha / 255).toFixed(3)})`;
    for (const name of ['fill', 'stroke'])
      for (const element of svg.querySelectorAll(`[${name}="${color}"]`)) element.setAttribute(name, plain);
  }
}

/** Programs that ignore `paint-order` would paint a halo over its text, so halos become a layer underneath. */
function separateHalos(layer: SVGElement): void {
  const halos = appendSvg(layer, 'g', { class: 'halos', 'aria-hidden': 'true' });
  layer.prepend(halos);
  for (const text of layer.querySelectorAll('text')) {
    text.removeAttribute('paint-order');
    if (!text.hasAttribute('stroke')) continue;
    const halo = halos.appendChild(text.cloneNode(true) as Element);
    halo.setAttribute('class', 'halo');
    halo.setAttribute('fill', 'none');
    for (const name of ['stroke', 'stroke-width', 'stroke-opacity']) text.removeAttribute(name);
  }
}

/** Keeps the gradients of different pictures apart when they are pasted into one page. */
function idPrefixOf({ shot: { camera, network, look } }: Print): string {
  let hash = 0;
  for (const char of JSON.stringify([camera, network.tieCount, look.encoding.display]))
    hash = (Math.imul(hash, 31) + char.charCodeAt(0)) >>> 0;
  return `g${hash.toString(36)}`;
}

/** The picture as an SVG file that needs nothing outside itself. */
export function toSvg(stage: Stage, options: PictureOptions = {}): string {
  const print = compose(stage, options);
  const { shot, width, height, origin } = print;
  const theme = { ...shot.look.theme, fontFamily: portableFonts(shot.look.theme.fontFamily) };
  const svg = appendSvg(document.createElement('div'), 'svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  });
  if (options.background !== false)
    appendSvg(svg, 'rect', { class: 'background', width, height, fill: theme.background });

  const shifted = appendSvg(svg, 'g', { transform: `translate(${origin.x},${origin.y})` });
  const paint = (parent: Element, name: string, draw: (pen: Pen) => void): SVGElement => {
    const layer = appendSvg(parent, 'g', { class: name });
    new SvgPen(layer, `${idPrefixOf(print)}-${name[0]}`).paint(theme, draw);
    if (!layer.firstChild) layer.remove();
    return layer;
  };
  const picture = paint(shifted, 'picture', (pen) => drawWholePicture(pen, shot));
  if (print.opacity < 1) picture.setAttribute('opacity', String(print.opacity));
  paint(shifted, 'emphasis', print.drawEmphases);
  separateHalos(paint(shifted, 'labels', print.drawLabels));
  paint(svg, 'key', (pen) => print.legend?.draw(pen));

  convertColors(svg, theme);
  for (const text of svg.querySelectorAll('text'))
    text.textContent = text.textContent.replace(ILLEGAL_IN_XML, '\ufffd');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}
