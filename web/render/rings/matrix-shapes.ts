import type { Interior } from '../../diagram/scene/flat-scene.js';
import { flowFrom } from '../../diagram/network/flows.js';
import { mix, round } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';
import { opacityOf } from './arc-shapes.js';
import type { Encoding } from '../encoding.js';
import { colorOfFlow, lookOf, MISSING, NEGATIVE } from './flow-looks.js';
import { SHAPE_RADIUS, type Shape } from '../pens/pen.js';
import type { Theme } from '../theme.js';

/** Half the side of a matrix, in radii: `kMatrixHalfSide` in the core. */
export const MATRIX_HALF_SIDE = 0.65;
const HALF = MATRIX_HALF_SIDE * SHAPE_RADIUS;
const SHADES = 6;

/** A directed edge runs from its row to its column. */
export interface Cell {
  row: number;
  column: number;
  tie: number;
  flow: number;
}

/** How far a cluster's mark reaches from its centre, in radii, across and down. */
export const reachOf = ({ view }: Interior): number => (view === 'matrix' ? MATRIX_HALF_SIDE : 1);

/** The middle of a row or column, in radii from the centre. */
export const rowOffset = (row: number, size: number): number => MATRIX_HALF_SIDE * ((2 * row + 1) / size - 1);

/** Where a link that ends at a port of a matrix's disc goes on to: the side of the square, at its row or column. */
export function leadFrom(port: Point, { x, y, radius }: Circle): Point {
  const [dx, dy, half] = [port.x - x, port.y - y, MATRIX_HALF_SIDE * radius];
  return Math.abs(dx) > Math.abs(dy)
    ? { x: x + Math.sign(dx) * half, y: port.y }
    : { x: port.x, y: y + Math.sign(dy) * half };
}

export function cellsOf({ members }: Interior, encoding: Encoding): Cell[] {
  const { network } = encoding;
  const rowOf = new Map(members.map((node, row) => [node, row]));
  return members.flatMap((node, row) =>
    [...network.tiesAt.at(node)].flatMap((tie) => {
      const column = rowOf.get(network.across(tie, node));
      const flow = flowFrom(network, tie, node);
      return column === undefined || encoding.scope.hiddenFlows[flow] ? [] : [{ row, column, tie, flow }];
    }),
  );
}

export const cellOpacity = (thickness: number): number => mix(0.25, 1, thickness);

/** The outline of a block of cells. */
export function blockPath(
  size: number,
  row: number,
  column: number,
  rows = 1,
  columns = 1,
  inset = 0,
): string {
  const side = (2 * HALF) / size;
  const [width, height] = [columns, rows].map((count) => round(side * (count - 2 * inset)));
  return `M${round(side * (column + inset) - HALF)},${round(side * (row + inset) - HALF)}h${width}v${height}h${-width}Z`;
}

/**
 * Cells are darker for weights of greater magnitude. A negative one has its own colour and a minus sign, and one whose
 * weight is missing is hollow. Where edges are coloured by a column, a cell has just that colour, since a shade would read
 * as another value. Those that look alike are one shape.
 */
export function cellShapes(cells: Cell[], size: number, encoding: Encoding, theme: Theme): Shape[] {
  const color = cellColor(encoding.network.tieSource[cells[0]?.tie], encoding, theme);
  const shapes = new Map<string, Shape>();
  const add = (key: string, shape: Shape): unknown =>
    shapes.set(key, { ...shape, d: (shapes.get(key)?.d ?? '') + shape.d });
  let signs = '';
  for (const { row, column, flow } of cells) {
    const look = lookOf(encoding, flow);
    const own = colorOfFlow(encoding, theme, flow);
    if (look === MISSING) {
      const d = blockPath(size, row, column, 1, 1, 0.16);
      add(`missing${own}`, {
        kind: 'cell missing',
        d,
        stroke: own ?? theme.muted,
        width: (0.14 * HALF) / size,
      });
      continue;
    }
    const shade = encoding.scope.isWeighted
      ? Math.round(SHADES * encoding.thicknessOf(encoding.scope.flows[flow]))
      : SHADES - 1;
    add(`${look}-${own ?? shade}`, {
      kind: look === NEGATIVE ? 'cell negative' : 'cell',
      d: blockPath(size, row, column, 1, 1, 0.06),
      fill: own ?? (look === NEGATIVE ? theme.negative : color),
      opacity: own ? 1 : cellOpacity(shade / SHADES),
    });
    if (look === NEGATIVE) signs += blockPath(size, row + 0.41, column + 0.22, 0.18, 0.56);
  }
  return [...shapes.values(), ...(signs ? [{ kind: 'minus', d: signs, fill: theme.background }] : [])];
}

export function matrixShapes(interior: Interior, encoding: Encoding, theme: Theme): Shape[] {
  const { members } = interior;
  const size = members.length;
  const whole = blockPath(size, 0, 0, size, size);
  const stripes = members.map((_, row) =>
    row % 2 ? blockPath(size, row, 0, 1, size) + blockPath(size, 0, row, size, 1) : '',
  );
  const diagonal = members.map((node, row) => ({
    kind: 'diagonal',
    node: encoding.network.idOf(node),
    d: blockPath(size, row, row, 1, 1, 0.06),
    fill: encoding.scale?.colors[node] ?? theme.link,
    opacity: (encoding.scale ? 1 : 0.6) * opacityOf(encoding, node),
  }));
  return [
    { kind: 'matrix', d: whole, fill: theme.disc },
    { kind: 'stripes', d: stripes.join(''), fill: theme.link, opacity: 0.12 },
    ...diagonal,
    ...cellShapes(cellsOf(interior, encoding), size, encoding, theme),
    { kind: 'frame', d: whole, stroke: theme.node, width: 0.7 },
  ];
}

/** That of the matrix which holds a node. */
export const cellColor = (node: number, encoding: Encoding, theme: Theme): string =>
  encoding.scale ? theme.text : (encoding.hueOf(node) ?? theme.accent);
