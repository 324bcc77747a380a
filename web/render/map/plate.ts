// A region's name, set straight on the map in its hue.
import { MARGIN } from '../../diagram/model/regions.js';
import type { RotatedBox } from '../labels/collision.js';
import type { TextMeasurer } from '../labels/measurer.js';
import type { Pen } from '../pens/pen.js';
import { blend, type Theme } from '../theme.js';

/** Pixels round the text. */
const PADDING = { x: 3, y: 1 };
/** With more of its hue, a name would be hard to read on the region's tint. */
const INK = 0.7;

export interface Line {
  text: string;
  width: number;
  height: number;
  scale: number;
  bold: boolean;
}

export interface Plate extends RotatedBox {
  region: number;
  lines: Line[];
}

export function lineOf(measurer: TextMeasurer, label: string, limit: number, scale = 1, bold = false): Line {
  const { text, width, height } = measurer.caption(label, limit, bold);
  return { text, width: scale * width, height: scale * height, scale, bold };
}

/** About the origin. */
export const plateOf = (region: number, lines: Line[]): Plate => ({
  region,
  lines,
  x: 0,
  y: 0,
  angle: 0,
  halfWidth: Math.max(...lines.map(({ width }) => width)) / 2 + PADDING.x + 1,
  halfHeight: lines.reduce((sum, { height }) => sum + height, 0) / 2 + PADDING.y + 1,
});

export function drawPlate(pen: Pen, theme: Theme, plate: Plate, opacity: number, hue: string): void {
  const { region, lines, x, y } = plate;
  const key = `region${region}`;
  const isMargin = region === MARGIN;

  let top = y - plate.halfHeight + PADDING.y + 1;
  lines.forEach(({ text, height, scale, bold }, index) => {
    pen.text({
      key: `${key}-line${index}`,
      kind: isMargin ? 'margin-note' : bold ? 'region-name' : 'region-size',
      text,
      x,
      y: top + height / 2,
      angle: 0,
      anchor: 'middle',
      fill: isMargin ? theme.muted : blend(theme.text, hue, INK),
      halo: theme.background,
      bold,
      scale,
      opacity,
    });
    top += height;
  });
}
