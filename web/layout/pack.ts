// Packs the components' bounding boxes into a block of the window's shape, by best-fit strip packing (Burke,
// Kendall and Whitwell, 2004). That method fills a strip of a given width, so several widths are tried, and the
// one that can be shown largest is kept. Boxes are never turned. A try costs O(boxes^2) at worst.

/** Half the width and half the height of each body, with its labels. */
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

/** Chosen by trial. More give a slightly tighter block, in more time. */
const STRIP_WIDTHS_TRIED = 16;

function boxOf(
  bodies: number[],
  positions: Float64Array,
  { halfWidths, halfHeights }: Extents,
  gap: number,
): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < bodies.length; at++) {
    const body = bodies[at];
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

/** The lowest segment of the skyline takes the widest box that fits, or else rises to its lower neighbour. */
function fillStrip(narrowestFirst: Box[], stripWidth: number): Packing {
  const waiting = [...narrowestFirst];
  const segments = [{ x: 0, y: 0, width: stripWidth }];
  const packing: Packing = { corners: [], width: 0, height: 0 };
  while (waiting.length > 0) {
    let at = segments.reduce((best, segment, index) => (segment.y < segments[best].y ? index : best), 0);
    const segment = segments[at];
    const fitting =
      waiting[0].width <= segment.width ? waiting.findLastIndex((box) => box.width <= segment.width) : -1;
    if (fitting < 0) {
      segment.y = Math.min(segments[at - 1]?.y ?? Infinity, segments[at + 1]?.y ?? Infinity);
    } else {
      const [box] = waiting.splice(fitting, 1);
      packing.corners.push([box, segment.x, segment.y]);
      packing.width = Math.max(packing.width, segment.x + box.width);
      packing.height = Math.max(packing.height, segment.y + box.height);
      if (box.width < segment.width) {
        segments.splice(at + 1, 0, {
          x: segment.x + box.width,
          y: segment.y,
          width: segment.width - box.width,
        });
      }
      segment.y += box.height;
      segment.width = box.width;
    }
    if (segments[at - 1]?.y === segment.y) segments[--at].width += segments.splice(at + 1, 1)[0].width;
    if (segments[at + 1]?.y === segment.y) segments[at].width += segments.splice(at + 1, 1)[0].width;
  }
  return packing;
}

/** Moves whole components apart, into a block of the given aspect or else width, round the origin. Lengths are whole. */
export function packComponents(
  positions: Float64Array,
  components: number[][],
  extents: Extents,
  { aspect, gap, width }: { aspect: number; gap: number; width?: number },
): Float64Array {
  const boxes = components.map((bodies) => boxOf(bodies, positions, extents, gap));
  boxes.reverse().sort((a, b) => a.width - b.width || a.height - b.height);
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const narrowest = Math.max(boxes.at(-1)?.width ?? 0, width ?? Math.round(Math.sqrt(area * aspect) * 0.9));
  const windowWidth = (packing: Packing) => Math.max(packing.width, packing.height * aspect);
  let best = fillStrip(boxes, narrowest);
  // Very many boxes pack tightly at any width.
  const tries = width ? 1 : Math.min(STRIP_WIDTHS_TRIED, 30_000 / boxes.length);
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
