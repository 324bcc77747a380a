/** Half the width and half the height of the room that each body takes. */
export interface Extents {
  halfWidths: Float32Array;
  halfHeights: Float32Array;
}

interface Box {
  bodies: number[];
  left: number;
  top: number;
  width: number;
  height: number;
}

interface Packing {
  corners: [box: Box, x: number, y: number][];
  width: number;
  height: number;
}

const STRIP_WIDTHS_TRIED = 16;

function boxOf(
  bodies: number[],
  positions: Float64Array,
  { halfWidths, halfHeights }: Extents,
  gap: number,
): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const body of bodies) {
    left = Math.min(left, positions[2 * body] - halfWidths[body]);
    right = Math.max(right, positions[2 * body] + halfWidths[body]);
    top = Math.min(top, positions[2 * body + 1] - halfHeights[body]);
    bottom = Math.max(bottom, positions[2 * body + 1] + halfHeights[body]);
  }
  // Sizes in whole gaps let like components line up in rows.
  const width = Math.ceil((right - left) / gap + 1) * gap;
  const height = Math.ceil((bottom - top) / gap + 1) * gap;
  return { bodies, left: (left + right - width) / 2, top: (top + bottom - height) / 2, width, height };
}

/** Best-fit strip packing (Burke, Kendall and Whitwell, 2004): the least filled ledge takes the widest box that fits. */
function fillStrip(narrowestFirst: Box[], stripWidth: number): Packing {
  const waiting = [...narrowestFirst];
  const ledges = [{ x: 0, y: 0, width: stripWidth }];
  const packing: Packing = { corners: [], width: 0, height: 0 };
  while (waiting.length > 0) {
    let at = ledges.reduce((best, ledge, index) => (ledge.y < ledges[best].y ? index : best), 0);
    const ledge = ledges[at];
    const fitting =
      waiting[0].width <= ledge.width ? waiting.findLastIndex((box) => box.width <= ledge.width) : -1;
    if (fitting < 0) {
      ledge.y = Math.min(ledges[at - 1]?.y ?? Infinity, ledges[at + 1]?.y ?? Infinity);
    } else {
      const [box] = waiting.splice(fitting, 1);
      packing.corners.push([box, ledge.x, ledge.y]);
      packing.width = Math.max(packing.width, ledge.x + box.width);
      packing.height = Math.max(packing.height, ledge.y + box.height);
      if (box.width < ledge.width) {
        ledges.splice(at + 1, 0, { x: ledge.x + box.width, y: ledge.y, width: ledge.width - box.width });
      }
      ledge.y += box.height;
      ledge.width = box.width;
    }
    if (ledges[at - 1]?.y === ledge.y) ledges[--at].width += ledges.splice(at + 1, 1)[0].width;
    if (ledges[at + 1]?.y === ledge.y) ledges[at].width += ledges.splice(at + 1, 1)[0].width;
  }
  return packing;
}

/** Moves whole components apart, into a block of the given aspect round the origin. `gap` is a whole number. */
export function packComponents(
  positions: Float64Array,
  components: number[][],
  extents: Extents,
  { aspect, gap }: { aspect: number; gap: number },
): Float64Array {
  const boxes = components.map((bodies) => boxOf(bodies, positions, extents, gap));
  boxes.reverse().sort((a, b) => a.width - b.width || a.height - b.height);
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const narrowest = Math.max(boxes.at(-1)?.width ?? 0, Math.round(Math.sqrt(area * aspect) * 0.9));
  const windowWidth = ({ width, height }: Packing) => Math.max(width, height * aspect);
  let best = fillStrip(boxes, narrowest);
  // Very many boxes pack tightly at any width.
  const tries = Math.min(STRIP_WIDTHS_TRIED, 30_000 / boxes.length);
  for (let attempt = 1; attempt < tries; attempt++) {
    const packing = fillStrip(boxes, Math.round(narrowest * (1 + (0.5 * attempt) / tries)));
    if (windowWidth(packing) < windowWidth(best)) best = packing;
  }
  for (const [box, x, y] of best.corners) {
    for (const body of box.bodies) {
      positions[2 * body] += x - box.left - best.width / 2;
      positions[2 * body + 1] += y - box.top - best.height / 2;
    }
  }
  return positions;
}
