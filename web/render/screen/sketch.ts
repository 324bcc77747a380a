// A rough picture of a whole network from a sample of its marks, which is quick at any size.
import { clamp } from '../../diagram/geometry.js';
import type { Network } from '../../diagram/network/network.js';
import type { Point } from '../../diagram/types.js';
import { toScreen, type Camera } from '../camera.js';
import type { Theme } from '../theme.js';

/** So many links, and so many nodes, give a drawing's shape. */
const [MAX_LINKS, MAX_DOTS] = [2000, 10_000];

export interface Sketched {
  network: Network;
  placeOf(this: void, node: number): Point;
  /** None for a node that has no dot. */
  colorOf(this: void, node: number): string | undefined;
  hiddenTies?: Uint8Array;
}

/** Sizes and clears the canvas first. Gives its pen, for more marks. */
export function sketch(
  canvas: HTMLCanvasElement,
  camera: Camera,
  theme: Theme,
  { network, placeOf, colorOf, hiddenTies }: Sketched,
  pixelRatio: number,
): CanvasRenderingContext2D | undefined {
  Object.assign(canvas, { width: camera.width * pixelRatio, height: camera.height * pixelRatio });
  const pen = canvas.getContext('2d');
  if (!pen) return undefined;
  pen.scale(pixelRatio, pixelRatio);
  const at = (node: number): Point => toScreen(camera, placeOf(node));
  for (let tie = 0; tie < network.tieCount; tie += Math.ceil(network.tieCount / MAX_LINKS)) {
    if (hiddenTies?.[tie]) continue;
    const [from, to] = [at(network.tieSource[tie]), at(network.tieTarget[tie])];
    pen.moveTo(from.x, from.y);
    pen.lineTo(to.x, to.y);
  }
  Object.assign(pen, { strokeStyle: theme.link, lineWidth: 0.4, globalAlpha: 0.4 }).stroke();
  pen.globalAlpha = 0.7;
  // The dots cover about a twelfth of the canvas.
  const dots = Math.min(MAX_DOTS, network.nodeCount);
  const side = clamp(Math.sqrt((camera.width * camera.height) / 12 / dots), 0.7, 2.5);
  for (let node = 0; node < network.nodeCount; node += Math.ceil(network.nodeCount / MAX_DOTS)) {
    const color = colorOf(node);
    if (!color) continue;
    const { x, y } = at(node);
    pen.fillStyle = color;
    pen.fillRect(x - side / 2, y - side / 2, side, side);
  }
  return pen;
}
