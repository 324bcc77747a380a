// The card on which a region's name stands.
import { round } from '../../diagram/geometry.js';
import { MARGIN } from '../../diagram/model/regions.js';
import type { RotatedBox } from '../labels/collision.js';
import type { TextMeasurer } from '../labels/measurer.js';
import type { Pen } from '../pens/pen.js';
import type { Theme } from '../theme.js';

/** Pixels round the text. */
const PADDING = { x: 7, y: 3.5 };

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

export function drawPlate(pen: Pen, theme: Theme, plate: Plate, opacity: number, rim: string): void {
  const { region, lines, x, y } = plate;
  const key = `region${region}`;
  const isMargin = region === MARGIN;
  const corner = 6;
  const [across, down] = [plate.halfWidth, plate.halfHeight].map((half) => round(2 * (half - 1 - corner)));
  const turn = (dx: number, dy: number): string => `a${corner},${corner} 0 0 1 ${dx * corner},${dy * corner}`;
  const d = `M${round(x - across / 2)},${round(y - down / 2 - corner)}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}z`;
  pen.shape(`${key}-plate`, { kind: 'plate', d, fill: theme.background, opacity: 0.92 * opacity });
  if (!isMargin) pen.shape(`${key}-rim`, { kind: 'plate', d, stroke: rim, width: 1.5, opacity });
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
      fill: bold ? theme.text : theme.muted,
      bold,
      scale,
      opacity,
    });
    top += height;
  });
}
