// The names of regions on the screen. Each stands on a plate at its region's middle, and they are placed before
// all other labels.
import { clamp, round, type Box } from '../../diagram/geometry.js';
import { MARGIN } from '../../diagram/regions.js';
import type { Point } from '../../diagram/types.js';
import { counted, formatNumber } from '../../numbers.js';
import { NARROW, rooms, toScreen, type Camera } from '../camera.js';
import { boxesOverlap, type RotatedBox } from '../labels/collision.js';
import type { TextMeasurer } from '../labels/measurer.js';
import type { Pen } from '../pen.js';
import type { Theme } from '../theme.js';
import { joined } from './titles.js';

/** Times the font size, for the largest region and for one of no size. */
const SCALES = [1.4, 1.1];
const NARROW_SCALES = [1.1, 1];
/** In pixels. A lower view, as above the drawer, has the short names of a narrow one. */
const LOW = 560;
/** Pixels round the text. */
const PADDING = { x: 7, y: 3.5 };
/** In pixels. Two leaders that need more stand on a line each. */
const ONE_LINE = 130;
/** In characters, on a wide view and on a narrow one. */
const LENGTHS = [28, 16];
/** Names cover no more than this share of a view. The smallest regions' go without. */
const MAX_SHARE = 0.16;
/** Where a name may stand, in its own widths and heights from its region's middle. */
// prettier-ignore
const SHIFTS = [[0, 0], [0, -0.3], [0, 0.3], [-0.25, 0], [0.25, 0], [0, -0.6], [0, 0.6], [-0.5, 0], [0.5, 0],
  [-0.5, -0.6], [0.5, -0.6], [-0.5, 0.6], [0.5, 0.6], [0, -1.1], [0, 1.1]];

export interface Subject {
  region: number;
  middle: Point;
  parts: string[];
  size: number;
  fullSize: number;
  /** Its leader, if the name does not say who that is. */
  leader?: string;
}

export interface Margin {
  box: Box;
  groups: number;
  size: number;
}

interface Line {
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

function lineOf(measurer: TextMeasurer, label: string, limit: number, scale = 1, bold = false): Line {
  const { text, width, height } = measurer.caption(label, limit, bold);
  return { text, width: scale * width, height: scale * height, scale, bold };
}

const plateOf = (region: number, lines: Line[], { x, y }: Point): Plate => ({
  region,
  lines,
  x,
  y,
  angle: 0,
  halfWidth: Math.max(...lines.map(({ width }) => width)) / 2 + PADDING.x + 1,
  halfHeight: lines.reduce((sum, { height }) => sum + height, 0) / 2 + PADDING.y + 1,
});

function marginPlate({ box, groups, size }: Margin, camera: Camera, measurer: TextMeasurer): Plate {
  const text =
    groups === size
      ? counted(size, 'lone node')
      : `${counted(groups, 'small group')}, ${counted(size, 'node')}`;
  const foot = toScreen(camera, { x: (box.left + box.right) / 2, y: box.bottom });
  const plate = plateOf(MARGIN, [lineOf(measurer, text, Infinity)], foot);
  return { ...plate, y: foot.y + plate.halfHeight + 2 };
}

/** `subjects` come largest first. */
export function placeNames(
  subjects: Subject[],
  margin: Margin | undefined,
  camera: Camera,
  measurer: TextMeasurer,
): Plate[] {
  const room = rooms.get(camera) ?? { left: 0, top: 0, right: camera.width, bottom: camera.height };
  const isNarrow = camera.width < NARROW || camera.height < LOW;
  const [greatest, least] = isNarrow ? NARROW_SCALES : SCALES;
  const limit = LENGTHS[Number(isNarrow)];
  const largest = Math.max(...subjects.map(({ fullSize }) => fullSize));
  const plates: Plate[] = [];
  let areaLeft = MAX_SHARE * camera.width * camera.height;
  const put = (plate: Plate): boolean => {
    const { halfWidth, halfHeight } = plate;
    // A name is held in view while its place is, and then slides out after it.
    const x = clamp(plate.x, room.left, room.right);
    const y = clamp(plate.y, room.top, room.bottom);
    const [outX, outY] = [plate.x - x, plate.y - y];
    if (Math.abs(outX) > 2 * halfWidth || Math.abs(outY) > 2 * halfHeight) return false;
    for (const [across, down] of SHIFTS) {
      const moved = {
        ...plate,
        x: outX + clamp(x + 2 * across * halfWidth, room.left + halfWidth, room.right - halfWidth),
        y: outY + clamp(y + 2 * down * halfHeight, room.top + halfHeight, room.bottom - halfHeight),
      };
      if (plates.some((other) => boxesOverlap(moved, other))) continue;
      areaLeft -= 4 * halfWidth * halfHeight;
      plates.push(moved);
      return true;
    }
    return false;
  };
  for (const { region, middle, parts, size, fullSize, leader } of subjects) {
    const at = toScreen(camera, middle);
    if (areaLeft < 0) break;
    const scale = least + (greatest - least) * Math.sqrt(fullSize / largest);
    const title = (text: string, most = limit): Line => lineOf(measurer, text, most, scale, true);
    const count = `${size < fullSize ? `${formatNumber(size)} of ` : ''}${counted(fullSize, 'node')}`;
    const note = (text: string): Line => lineOf(measurer, text, limit + 16);
    // A bare number would not be taken for a node's name.
    const lead = !leader && /^\d+$/.test(parts[0]) ? 'Around ' : '';
    const whole = title(lead + joined(parts), parts.length * limit);
    const full = [
      ...(parts.length > 1 && (lead || whole.width <= ONE_LINE) ? [whole] : parts.map((part) => title(part))),
      note(leader ? joined([count, leader]) : count),
    ];
    const short = [title(lead + parts[0]), note(count)];
    (isNarrow ? [short] : [full, short]).some((lines) => put(plateOf(region, lines, at)));
  }
  if (margin) put(marginPlate(margin, camera, measurer));
  return plates;
}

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
