// The legend as marks, for a file.
import { PALETTE } from '../diagram/palette.js';
import { formatNumber } from '../numbers.js';
import { MAX_DOT_RADIUS, type Style } from '../render/context.js';
import { isFaint } from '../render/contrast.js';
import type { TextMeasurer } from '../render/labels/measurer.js';
import { distinctTexts } from '../render/labels/shorten.js';
import { legendOf, type LegendEntry, type LegendSection } from '../render/legend.js';
import type { Pen, Text } from '../render/pen.js';
import type { Theme } from '../render/theme.js';

const MARGIN = 12;
const PADDING = 10;
const RAMP_WIDTH = 140;
const NOTE_WIDTH = 180;
const SWATCH_RADIUS = 4.5;
const GAP = 12;
const LONGEST_LABEL = 26;

export interface Legend {
  /** What it takes of the picture's top left corner. */
  width: number;
  height: number;
  draw(pen: Pen): void;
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

const box = (x: number, y: number, width: number, height: number, radius = 0): string => {
  const corner = (dx: number, dy: number): string =>
    radius ? `a${radius},${radius} 0 0 1 ${dx * radius},${dy * radius}` : '';
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  return `M${x + radius},${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
};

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
    const name = measurer.caption(texts.get(label) ?? label, texts.has(label) ? Infinity : LONGEST_LABEL);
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

function wrapped(note: string, measurer: TextMeasurer): string[] {
  const lines: string[] = [];
  for (const word of note.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measurer.caption(longer, Infinity).width <= NOTE_WIDTH)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function rowsOf(section: LegendSection, theme: Theme, measurer: TextMeasurer, markScale: number): Row[] {
  const { heading, ramp, entries, notes } = section;
  const textRow = (line: string, limit: number, bold: boolean): Row => {
    const { text, width, height } = measurer.caption(line, limit, bold);
    return {
      width,
      height: height + (bold ? 10 : 2),
      draw: (place) => write(place, text, theme.muted, { bold }),
    };
  };
  return [
    ...(heading ? [textRow(heading, LONGEST_LABEL + 7, true)] : []),
    ...(ramp ? [rampRow(ramp, theme, measurer)] : []),
    ...entryRows(entries, theme, measurer, markScale),
    ...notes.flatMap((note) => wrapped(note, measurer)).map((line) => textRow(line, Infinity, false)),
  ];
}

/** In as many columns as its height needs. None if nothing is mapped. */
export function legendCard(
  { encoding, theme }: Style,
  measurer: TextMeasurer,
  maxHeight: number,
  markScale = 1,
): Legend | undefined {
  const sections = legendOf(encoding).map((section) => rowsOf(section, theme, measurer, markScale));
  if (sections.length === 0) return undefined;
  const room = maxHeight - 2 * (MARGIN + PADDING);
  const columnWidth = Math.ceil(Math.max(...sections.flat().map(({ width }) => width)));
  let [column, top, tallest] = [0, 0, 0];
  const placed = sections.flatMap((rows) => {
    const whole = rows.reduce((sum, { height }) => sum + height, 0);
    return rows.map((row, index) => {
      // A section is split only if no column could hold it.
      const needed = index === 0 && whole <= room ? whole : row.height;
      if (top > 0 && top + needed > room) [column, top] = [column + 1, 0];
      tallest = Math.max(tallest, (top += row.height));
      const y = MARGIN + PADDING / 2 + top - row.height / 2;
      return { row, x: MARGIN + PADDING + column * (columnWidth + GAP), y };
    });
  });
  const width = (column + 1) * (columnWidth + GAP) - GAP + 2 * PADDING;
  const height = Math.ceil(tallest) + PADDING + 2;

  const draw = (pen: Pen): void => {
    const d = box(MARGIN, MARGIN, width, height, 10);
    pen.shape('card', { kind: 'card', d, fill: theme.background, stroke: theme.link, width: 0.6 });
    placed.forEach(({ row, x, y }, index) => row.draw({ pen, key: `row${index}`, x, y, width: columnWidth }));
  };
  return { width: MARGIN + width, height: height + 2 * MARGIN, draw };
}
