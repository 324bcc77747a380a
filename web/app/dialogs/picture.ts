import { DOOR } from '../../element/door.js';
import { figureOf } from '../../element/exports.js';
import type { Figure } from '../../export/figure/figure.js';
import type { PictureOptions } from '../../export/figure/options.js';
import { largestScale, possibleScale, rasterize, writePng } from '../../export/figure/png.js';
import { SIDES } from '../../export/figure/sizes.js';
import { writeSvg } from '../../export/figure/svg.js';
import { formatNumber } from '../../numbers.js';
import { legendOf } from '../../render/keys/legend.js';
import { h } from '../../ui/dom.js';
import { checkbox, dropdown, field, segments } from '../../ui/widgets.js';
import type { Page } from '../page.js';
import { download } from '../saving/save.js';
import { Dialog, note } from './dialog.js';

const SCALES = [1, 2, 3, 4, 6, 8];
const PREVIEW = { width: 700, height: 340 };
const SIZES = { screen: 'Screen', slide: 'Slide', page: 'Page', column: 'Column', typed: 'Custom' };
const ADVICE: Record<keyof typeof SIZES, string> = {
  screen: 'At the present zoom. Zoom in first for a larger picture with more labels.',
  slide: 'For a 16:9 slide.',
  page: 'For the width of a printed page.',
  column: 'For one column of two.',
  typed: 'Labels keep their size, so a larger picture has more of them.',
};
const THEMES = { screen: 'As on screen', light: 'Light', dark: 'Dark' };
const AREAS = { all: 'Whole picture', view: 'What is in view' };
const FORMATS = { svg: 'SVG', png: 'PNG' };

interface Choices extends Required<Omit<PictureOptions, 'size' | 'theme'>> {
  size: keyof typeof SIZES;
  theme: keyof typeof THEMES;
  format: keyof typeof FORMATS;
  scale: number;
}

const optionsOf = ({ size, theme, width, height, ...rest }: Choices): PictureOptions => ({
  ...rest,
  ...(size === 'typed' ? { width, height } : size !== 'screen' && { size }),
  ...(theme !== 'screen' && { theme }),
});

const pixelsOf = ({ width, height }: Figure, scale: number): string =>
  `${[width, height].map((side) => formatNumber(Math.round(scale * side))).join(' × ')} pixels`;

const scalesOf = (figure: Figure): number[] =>
  SCALES.filter((scale) => scale === 1 || scale <= largestScale(figure));

/** Shows a small copy of a figure. A later call takes over from an earlier one. */
function previewer(holder: HTMLElement): (figure?: Figure, background?: boolean) => void {
  let drawing: AbortController | undefined;
  return (figure, background) => {
    drawing?.abort();
    if (!figure) return;
    const { signal } = (drawing = new AbortController());
    const scale = 2 * Math.min(PREVIEW.width / figure.width, PREVIEW.height / figure.height);
    rasterize(figure, scale, { background, signal }).then(
      (canvas) => signal.aborted || holder.replaceChildren(canvas),
      () => signal.aborted || holder.replaceChildren(),
    );
  };
}

export function exportPicture(page: Page): void {
  const door = page.viewer[DOOR];
  const { store } = page.workspace;
  const [{ display }, { encoding, viewport }] = [store, door.stage];
  const choices: Choices = {
    size: 'screen',
    width: 1200,
    height: 800,
    theme: 'screen',
    area: viewport.isFitted ? 'all' : 'view',
    title: true,
    legend: true,
    key: display.showKey,
    // A node that was selected to write its note is not meant to dim the figure.
    selection: !display.notes.some(({ node }) => String(page.viewer.selection.nodes) === node),
    background: true,
    format: 'svg',
    scale: 2,
  };
  let figure = figureOf(door, optionsOf(choices));
  const dialog = new Dialog('Export a picture', { isWide: true });
  const holder = h('div', { class: 'proof', role: 'img', 'aria-label': 'Preview' });
  const preview = previewer(holder);
  void dialog.closed.then(() => preview());
  const advice = note();
  const scales = h('div');

  /** Leaves the controls in place, since a field's change comes in the middle of a click on the next control. */
  function refresh(changes: Partial<Choices>): void {
    Object.assign(choices, changes);
    const isSameFigure = changes.format ?? changes.scale;
    try {
      if (!isSameFigure) {
        if (Object.keys(changes).length > 0) figure = figureOf(door, optionsOf(choices));
        preview(figure, choices.background);
        dialog.complain();
      }
    } catch (error) {
      dialog.complain(error);
    }
    advice.textContent = `${pixelsOf(figure, 1)}. ${ADVICE[choices.size]}`;
    choices.scale = scalesOf(figure).findLast((scale) => scale <= choices.scale) ?? 1;
    const menu = dropdown(
      scalesOf(figure).map((scale) => [String(scale), `${scale}× (${pixelsOf(figure, scale)})`]),
      String(choices.scale),
      (scale) => (choices.scale = Number(scale)),
    );
    scales.replaceChildren(field('Scale', choices.format === 'png' ? menu : note('Any. Labels stay text.')));
  }

  function side(name: 'width' | 'height', label: string): HTMLElement {
    const input: HTMLInputElement = h('input', {
      type: 'number',
      min: SIDES[0],
      max: SIDES[1],
      value: choices[name],
      'aria-label': label,
      onchange: () => refresh({ [name]: Number(input.value) }),
    });
    return input;
  }

  function choose(changes: Partial<Choices>): void {
    refresh(changes);
    const pick = <Name extends 'size' | 'theme' | 'area' | 'format'>(
      name: Name,
      label: string,
      values: Record<Choices[Name], string>,
    ): HTMLElement =>
      field(
        label,
        segments(label, values, choices[name], (value) => choose({ [name]: value })),
      );
    const part = (name: 'title' | 'legend' | 'key' | 'selection', label: string): HTMLElement =>
      checkbox(label, choices[name], (isIn) => refresh({ [name]: isIn }));
    const hasLegend = encoding && (legendOf(encoding).length > 0 || encoding.chordScale.isWeighted);
    dialog.fill(
      holder,
      advice,
      pick('size', 'Size', SIZES),
      choices.size === 'typed' &&
        field('Pixels', h('div', { class: 'parts' }, side('width', 'Width'), '×', side('height', 'Height'))),
      pick('area', 'Area', AREAS),
      pick('theme', 'Colours', THEMES),
      field(
        'With',
        h(
          'div',
          { class: 'parts' },
          (display.title || display.subtitle || display.source) && part('title', 'Title and source'),
          hasLegend && part('legend', 'Legend'),
          part('key', 'How to read this'),
          store.interaction.selection && part('selection', 'Selection'),
          checkbox('Transparent background', !choices.background, (isClear) =>
            refresh({ background: !isClear }),
          ),
        ),
      ),
      pick('format', 'Format', FORMATS),
      scales,
    );
  }

  const write = async (): Promise<void> => {
    const { format, scale: wanted } = choices;
    const options = optionsOf(choices);
    let remark = '';
    const file = await dialog.run('Drawing', async ({ signal }) => {
      const final = figureOf(door, options);
      if (format === 'svg') return new Blob([writeSvg(final, options)], { type: 'image/svg+xml' });
      const scale = possibleScale(final, wanted);
      if (scale < wanted)
        remark = `This browser cannot draw ${pixelsOf(final, wanted)}, so the PNG has ${pixelsOf(final, scale)}. SVG has no such limit.`;
      return writePng(final, scale, { ...options, signal });
    });
    if (!file) return;
    download(page, format, file);
    dialog.close();
    if (remark) store.report(remark);
  };
  choose({});
  dialog.offer({ Download: write }).focus();
}
