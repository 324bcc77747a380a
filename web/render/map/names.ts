// Where the names of regions stand. They are placed once for a view's first screen, and from there on each is pinned to
// a point of the drawing, so that zooming in moves none of them and none can displace a label.
import { sum } from 'd3-array';
import { clamp, type Box } from '../../diagram/geometry.js';
import { MARGIN } from '../../diagram/model/regions.js';
import type { Circle, Point } from '../../diagram/types.js';
import { counted, formatNumber } from '../../numbers.js';
import { isInView, NARROW, toScreen, type Camera } from '../camera.js';
import { distanceToBox } from '../labels/collision.js';
import type { TextMeasurer } from '../labels/measurer.js';
import { clearOfAll, type Due } from '../labels/pinned.js';
import { lineOf, plateOf, type Plate } from './plate.js';

/** Times the font size, for the largest region and for one of no size. */
const SCALES = [1.6, 1.25];
const NARROW_SCALES = [1.1, 1];
/** In pixels. A lower view, as above the drawer, has the short names of a narrow one. */
const LOW = 560;
/** In characters, on a wide view and on a narrow one. */
const LENGTHS = [28, 16];
/** Names cover no more than this share of a view. The smallest regions' wait for a closer zoom. */
const MAX_SHARE = 0.16;

/** The share of a view's width and height that a fitted map takes at least, unless panels stand beside it. */
const FITTED = { width: 0.85, height: 0.82 };
/** In pixels: how far a name may stand out of the map, and the room that names have round a map that is smaller. */
const OVERHANG = 8;
const LEAST_ROOM = 300;

export interface Subject {
  region: number;
  /** Where its name may stand, best first. */
  places: Point[];
  /** Without one it goes by its leaders, whose own labels say that already. */
  title?: string;
  size: number;
  fullSize: number;
  /** Its clusters, which a name keeps off. */
  discs: Circle[];
}

export interface Margin {
  box: Box;
  groups: number;
  size: number;
}

interface Name extends Due {
  box: Plate;
}

export class RegionNames {
  readonly #subjects: Subject[];
  readonly #margin?: Margin;
  readonly #bounds: Box;
  readonly #measurer: TextMeasurer;
  /** Labels, painters and hit tests all ask for those of one frame. */
  readonly #plates = new WeakMap<Camera, Plate[]>();
  #pinned?: { width: number; height: number; names: Name[] };

  /** `subjects` come largest first, and `bounds` holds their shapes. */
  constructor(subjects: Subject[], margin: Margin | undefined, bounds: Box, measurer: TextMeasurer) {
    this.#subjects = subjects;
    this.#margin = margin;
    this.#bounds = bounds;
    this.#measurer = measurer;
  }

  pinned(camera: Camera): Name[] {
    const { width, height } = camera;
    if (this.#pinned?.width !== width || this.#pinned.height !== height)
      this.#pinned = { width, height, names: this.#place({ ...camera, k: this.#firstZoom(camera) }) };
    return this.#pinned.names;
  }

  plates(camera: Camera): Plate[] {
    const plates = this.#plates.get(camera) ?? this.#inView(camera);
    this.#plates.set(camera, plates);
    return plates;
  }

  /** From further off than the first screen they need other places, for which labels make way. */
  #inView(camera: Camera): Plate[] {
    const names = camera.k < this.#firstZoom(camera) ? this.#place(camera) : this.pinned(camera);
    return names.flatMap(({ pin, box, from }) => {
      const { x, y } = toScreen(camera, pin);
      const isShown = from <= camera.k && isInView(camera, x, y, box.halfWidth + box.halfHeight);
      return isShown ? { ...box, x: x + box.x, y: y + box.y } : [];
    });
  }

  #firstZoom({ width, height }: Camera): number {
    const { left, top, right, bottom } = this.#bounds;
    const k = Math.min((FITTED.width * width) / (right - left), (FITTED.height * height) / (bottom - top));
    return k > 0 && k < Infinity ? k : 1;
  }

  /** Each takes the form and place that is clear soonest, and of those the first that covers least of its clusters. */
  #place(camera: Camera): Name[] {
    const { k, width, height } = camera;
    const { left, top, right, bottom } = this.#bounds;
    const within = (at: number, half: number, low: number, high: number, side: number): number => {
      const room = Math.max(k * (high - low) + 2 * OVERHANG, Math.min(LEAST_ROOM, FITTED.height * side));
      const reach = Math.max(0, room / 2 - half) / k;
      return clamp(at, (low + high) / 2 - reach, (low + high) / 2 + reach);
    };
    const names: Name[] = [];
    if (this.#margin) {
      const { pin, box } = this.#caption(this.#margin);
      names.push({ pin: { ...pin, x: within(pin.x, box.halfWidth, left, right, width) }, box, from: 0 });
    }
    let area = 0;
    for (const subject of this.#subjects) {
      const due = k * Math.max(1, Math.sqrt(area / (MAX_SHARE * width * height)));
      let best: (Name & { covered: number }) | undefined;
      for (const box of this.#formsOf(subject, camera)) {
        for (const place of subject.places) {
          const pin = {
            x: within(place.x, box.halfWidth, left, right, width),
            y: within(place.y, box.halfHeight, top, bottom, height),
          };
          const from = clearOfAll({ pin, box }, names, due);
          const covers = (disc: Circle): boolean =>
            distanceToBox({ x: k * (disc.x - pin.x), y: k * (disc.y - pin.y) }, box) < k * disc.radius + 2;
          const covered = sum(subject.discs, (disc) => (covers(disc) ? disc.radius ** 2 : 0));
          if (!best || from < best.from || (from === best.from && covered < best.covered))
            best = { pin, box, from, covered };
        }
      }
      if (!best) continue;
      area += 4 * best.box.halfWidth * best.box.halfHeight;
      names.push(best.from > k ? best : { ...best, from: 0 });
    }
    return names;
  }

  /** The fullest first. */
  #formsOf({ region, title, size, fullSize }: Subject, { width, height }: Camera): Plate[] {
    const measurer = this.#measurer;
    const isNarrow = width < NARROW || height < LOW;
    const [greatest, least] = isNarrow ? NARROW_SCALES : SCALES;
    const limit = LENGTHS[Number(isNarrow)];
    const largest = Math.max(...this.#subjects.map((each) => each.fullSize));
    const scale = least + (greatest - least) * Math.sqrt(fullSize / largest);
    const count = `${size < fullSize ? `${formatNumber(size)} of ` : ''}${counted(fullSize, 'node')}`;
    const note = lineOf(measurer, count, Infinity);
    if (title === undefined) return isNarrow ? [] : [plateOf(region, [note])];
    const name = lineOf(measurer, title, limit + 8, scale, true);
    return (isNarrow ? [[name]] : [[name, note], [name]]).map((lines) => plateOf(region, lines));
  }

  #caption({ box, groups, size }: Margin): Name {
    const text =
      groups === size
        ? counted(size, 'lone node')
        : `${counted(groups, 'small group')}, ${counted(size, 'node')}`;
    const plate = plateOf(MARGIN, [lineOf(this.#measurer, text, Infinity)]);
    const pin = { x: (box.left + box.right) / 2, y: box.bottom };
    return { pin, box: { ...plate, y: plate.halfHeight + 2 }, from: 0 };
  }
}
