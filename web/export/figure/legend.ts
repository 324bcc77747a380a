// The legend and the reading key as marks, for a file.
import { pair } from '../../diagram/geometry.js';
import { PALETTE } from '../../diagram/palette.js';
import { formatNumber } from '../../numbers.js';
import { MAX_DOT_RADIUS, type Style } from '../../render/context.js';
import { legendOf, type LegendEntry, type LegendSection } from '../../render/keys/legend.js';
import { KEY_HEADING, readingKeyOf, SAMPLE_SIZE } from '../../render/keys/reading-key.js';
import type { TextMeasurer } from '../../render/labels/measurer.js';
import { distinctTexts } from '../../render/labels/shorten.js';
import type { Pen, Text } from '../../render/pens/pen.js';
import { isFaint, type Theme } from '../../render/theme.js';
import type { FigureOptions } from './options.js';
import { wrap, type Block } from './words.js';

const SECTION_GAP = 12;
const COLUMN_GAP = 24;
/** Lower columns would scatter a short legend along the page. */
const MIN_COLUMN_HEIGHT = 104;
const RAMP_WIDTH = 140;
const NOTE_WIDTH = 180;
const SWATCH_RADIUS = 4.5;
const GAP = 12;
const LONGEST_LABEL = 26;

/** The rows of a legend, which run down one column after another. */
export interface LegendFlow {
  /** In as many columns as a height needs. */
  within(height: number): Block;
  /** As low as a width allows. */
  across(width: number): Block;
}

/** Where a row is drawn. `y` is its middle. */
interface Place {
  pen: Pen;
  key: string;
  x: number;
  y: number;
  width: number;
}

interface Row {
  width: number;
  height: number;
  draw(place: Place): void;
}

const box = (x: number, y: number, width: number, height: number): string =>
  `M${pair({ x, y })}h${width}v${height}h${-width}z`;

function write({ pen, key, x, y }: Place, text: string, fill: string, more: Partial<Text> = {}): void {
  pen.text({ key, kind: 'legend', text, x, y, angle: 0, anchor: 'start', fill, ...more });
}

/** `x` is the mark's middle. */
function drawMark({ pen, key, x, y }: Place, entry: LegendEntry, radius: number, theme: Theme): void {
  const { mark, color = theme.node } = entry;
  const edge = (mark === 'hollow' || isFaint(color, theme)) && { stroke: theme.node, width: 1 };
  const paint = { fill: mark === 'hollow' ? theme.background : color, ...edge };
  if (mark === 'dot' || mark === 'hollow')
    return pen.circle(`${key}-mark`, 'swatch', { x, y, radius }, paint);
  const height = mark === 'line' ? 3 : 9;
  pen.shape(`${key}-mark`, { kind: 'swatch', d: box(x - 6, y - height / 2, 12, height), ...paint });
  if (mark === 'stripe')
    pen.shape(`${key}-stripe`, { kind: 'swatch', d: box(x - 6, y, 12, 4.5), fill: PALETTE[1] });
}

function entryRows(entries: LegendEntry[], theme: Theme, measurer: TextMeasurer, markScale: number): Row[] {
  const texts = distinctTexts(
    entries.map(({ label }) => label),
    LONGEST_LABEL,
  );
  // Samples of size get the room that they need at any zoom, since the zoom depends on the legend's width.
  const markWidth = entries.some(({ radius }) => radius) ? 2 * MAX_DOT_RADIUS : 12;
  return entries.map((entry) => {
    const { label, count } = entry;
    // A name that the user wrote may be longer than one from the data.
    const limit = entry.value === undefined || entry.value === label ? LONGEST_LABEL : 3 * LONGEST_LABEL;
    const distinct = limit === LONGEST_LABEL ? texts.get(label) : undefined;
    const name = measurer.caption(distinct ?? label, distinct ? Infinity : limit);
    const number = measurer.caption(count === undefined ? '' : formatNumber(count), LONGEST_LABEL);
    const radius = entry.radius ? entry.radius * markScale : SWATCH_RADIUS;
    return {
      width: markWidth + 6 + name.width + GAP + number.width,
      height: Math.max(measurer.lineHeight + 6, 2 * radius + 3),
      draw(place) {
        const { key, x, width } = place;
        drawMark({ ...place, x: x + markWidth / 2 }, entry, radius, theme);
        write(place, name.text, theme.text, { x: x + markWidth + 6 });
        if (number.text)
          write(place, number.text, theme.muted, { key: `${key}-count`, x: x + width, anchor: 'end' });
      },
    };
  });
}

function rampRow(
  { colors, ticks }: NonNullable<LegendSection['ramp']>,
  theme: Theme,
  measurer: TextMeasurer,
): Row {
  const widest = Math.max(...ticks.map((tick) => measurer.caption(tick, LONGEST_LABEL).width));
  const height = measurer.lineHeight + 17;
  return {
    // A tick in the middle has half its width on each side.
    width: Math.max(RAMP_WIDTH, ticks.length * widest + GAP),
    height,
    draw(place) {
      const { pen, key, x, y, width } = place;
      // Each step runs to the end and lies under the next, so that no seams show.
      colors.forEach((fill, step) => {
        const offset = Math.round((width * step) / colors.length);
        pen.shape(`${key}-${step}`, {
          kind: 'ramp',
          d: box(x + offset, y - height / 2 + 2, width - offset, 9),
          fill,
        });
      });
      ticks.forEach((tick, index) => {
        const share = index / (ticks.length - 1) || 0;
        const anchor = share === 0 ? 'start' : share === 1 ? 'end' : 'middle';
        write(place, tick, theme.text, {
          key: `${key}-tick${index}`,
          x: x + share * width,
          y: y + 6,
          anchor,
        });
      });
    },
  };
}

function textRows(text: string, bold: boolean, theme: Theme, measurer: TextMeasurer): Row[] {
  return wrap(text, measurer, NOTE_WIDTH, bold).map((line, _, { length }) => ({
    width: measurer.caption(line, Infinity, bold).width,
    height: measurer.lineHeight + (bold && length === 1 ? 8 : 2),
    draw: (place) => write(place, line, bold ? theme.text : theme.muted, { bold }),
  }));
}

function rowsOf(section: LegendSection, theme: Theme, measurer: TextMeasurer, markScale: number): Row[] {
  const { heading, ramp, entries, notes } = section;
  return [
    ...textRows(measurer.caption(heading, 3 * LONGEST_LABEL).text, true, theme, measurer),
    ...(ramp ? [rampRow(ramp, theme, measurer)] : []),
    ...entryRows(entries, theme, measurer, markScale),
    ...notes.flatMap((note) => textRows(note, false, theme, measurer)),
  ];
}

function keyRows({ encoding, theme }: Style, measurer: TextMeasurer): Row[] {
  const { lineHeight } = measurer;
  const indent = SAMPLE_SIZE + 8;
  const rows = readingKeyOf(encoding).map(({ term, meaning, draw }): Row => {
    const lines = [term, ...wrap(meaning, measurer, NOTE_WIDTH - indent)];
    return {
      width: NOTE_WIDTH,
      height: Math.max(SAMPLE_SIZE, lines.length * lineHeight) + 6,
      draw(place) {
        const { pen, key, x, y } = place;
        draw(pen, { x: x + SAMPLE_SIZE / 2, y }, theme);
        lines.forEach((line, index) =>
          write(place, line, index ? theme.muted : theme.text, {
            key: `${key}-${index}`,
            x: x + indent,
            y: y + (index - (lines.length - 1) / 2) * lineHeight,
            bold: index === 0,
          }),
        );
      },
    };
  });
  return rows.length > 0 ? [...textRows(KEY_HEADING, true, theme, measurer), ...rows] : [];
}

/** The legend and the reading key. None if the figure has neither. */
export function legendFlow(
  style: Style,
  measurer: TextMeasurer,
  { legend = true, key = style.encoding.display.showKey }: FigureOptions,
  markScale: number,
  zoom: number,
): LegendFlow | undefined {
  const sections = [
    ...(legend ? legendOf(style.encoding) : []).map((each) => rowsOf(each, style.theme, measurer, markScale)),
    key ? keyRows(style, measurer) : [],
  ].filter((rows) => rows.length > 0);
  if (sections.length === 0) return undefined;
  const widthOf = (rows: Row[]): number => Math.ceil(Math.max(...rows.map(({ width }) => width)));
  const heightOf = (rows: Row[]): number => rows.reduce((sum, { height }) => sum + height, 0);

  function within(height: number): Block {
    const room = height / zoom;
    let [left, right, top, tallest] = [0, 0, 0, 0];
    const placed = sections.flatMap((rows) => {
      const [width, whole] = [widthOf(rows), heightOf(rows)];
      if (top > 0) top += SECTION_GAP;
      return rows.map((row, index) => {
        // A section is split only if no column could hold it, and never just under its heading.
        const needed = index > 0 ? row.height : whole <= room ? whole : heightOf(rows.slice(0, 2));
        if (top > 0 && top + needed > room) [left, top] = [right + COLUMN_GAP, 0];
        right = Math.max(right, left + width);
        tallest = Math.max(tallest, (top += row.height));
        return { row, x: left, y: top - row.height / 2, width };
      });
    });
    const draw = (pen: Pen): void =>
      placed.forEach(({ row, ...place }, index) => row.draw({ pen, key: `row${index}`, ...place }));
    return { name: 'key', width: zoom * right, height: zoom * tallest, zoom, draw };
  }

  function across(width: number): Block {
    const single = within(Infinity);
    for (let height = MIN_COLUMN_HEIGHT; height < single.height; height += measurer.lineHeight) {
      const block = within(height);
      if (block.width > width) continue;
      // Sections read better whole, which is worth a third more height.
      const unsplit = within(zoom * Math.max(...sections.map(heightOf)) + 1);
      return unsplit.width <= width && unsplit.height <= 1.35 * block.height ? unsplit : block;
    }
    return single;
  }
  return { within, across };
}
