import { clamp, type Box } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { framing, toScreen, toWorld, type Camera } from '../../render/camera.js';
import type { RenderContext } from '../../render/context.js';
import { boundsOfFrame } from '../../render/fit.js';
import { sketch } from '../../render/screen/sketch.js';
import { placeOf } from '../../render/screen/transition.js';
import type { Theme } from '../../render/theme.js';
import { selectedNodes } from '../../state/interaction/interaction.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { ARROWS } from '../../ui/keys.js';

/** In pixels. In less room the map would cover too much of the picture. */
const LEAST_ROOM = { width: 340, height: 360 };
/** The map's longer side, in pixels and as a share of the room's width. */
const [LONGEST, MAX_SHARE] = [168, 0.28];
/** Pixels from the room's corner, and round the drawing in the map. */
const [INSET, PADDING] = [12, 6];
/** In pixels, as in the style sheet. */
const CAPTION_HEIGHT = 20;
/** The map shows while the view spans less than this share of the drawing's width times that of its height. */
const MAX_IN_VIEW = 0.5;
/** An arrow key moves the view by this share of its size. */
const KEY_STEP = 0.4;

function paint(
  canvas: HTMLCanvasElement,
  { style: { encoding, theme } }: RenderContext,
  camera: Camera,
): void {
  const { network, scene } = encoding;
  const colorOf = (node: number): string =>
    encoding.scale?.colors[node] ?? encoding.map?.colorOf(node) ?? theme.node;
  const pen = sketch(
    canvas,
    camera,
    theme,
    {
      network,
      placeOf: (node) => scene.homeOf(node) ?? scene.positionOf(node),
      colorOf: (node) => (scene.homeOf(node) || encoding.scope.hiddenNodes[node] ? undefined : colorOf(node)),
      hiddenTies: encoding.scope.hiddenTies,
    },
    devicePixelRatio,
  );
  if (!pen) return;
  for (const cluster of scene.clusters.values()) {
    if (!encoding.scope.showsCluster(cluster)) continue;
    const { x, y } = toScreen(camera, cluster);
    const radius = Math.max(0.7, camera.k * cluster.radius);
    pen.fillStyle = encoding.map
      ? colorOf(cluster.interior.members[0])
      : encoding.arcColor(encoding.scope.leaderOf(cluster));
    // A square needs no path, and at this size looks the same.
    if (radius < 1) pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    else {
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
    }
  }
}

function place({ style }: HTMLElement, sizes: Record<string, number>): void {
  for (const [name, pixels] of Object.entries(sizes)) style.setProperty(name, `${pixels}px`);
}

/** The whole drawing in small, with a frame round the part in view. */
export class OverviewMap {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #canvas = h('canvas');
  readonly #window = h('div', { class: 'window' });
  readonly #chosen = h('div', { class: 'chosen' });
  /** Names the region in the middle of the view, whose own name is mostly out of it. */
  readonly #caption = h('p', { class: 'whereabouts', dir: 'auto' });
  #bounds?: Box;
  #painted?: { camera: Camera; theme: Theme };

  constructor(host: Host) {
    this.#host = host;
    const properties = {
      class: 'overview card',
      hidden: true,
      tabindex: 0,
      role: 'application',
      'aria-label': 'Overview map. The arrow keys move the view, and Enter shows all.',
      onpointerdown: (event: PointerEvent) => {
        if (event.button !== 0) return;
        this.element.setPointerCapture(event.pointerId);
        this.#follow(event);
      },
      onpointermove: (event: PointerEvent) =>
        this.element.hasPointerCapture(event.pointerId) && this.#follow(event),
      onkeydown: (event: KeyboardEvent) => this.#key(event),
    };
    this.element = h('div', properties, this.#canvas, this.#window, this.#chosen, this.#caption);
  }

  invalidate(): void {
    this.#bounds = this.#painted = undefined;
  }

  /** Gives the box of the view that it covers, if it shows. */
  update(area: Box): Box | undefined {
    const { interaction } = this.#host.store;
    const { isBusy } = this.#host.store.mode;
    const { painter, viewport, surface } = this.#host.stage;
    const { context } = painter;
    const [roomWidth, roomHeight] = [area.right - area.left, area.bottom - area.top];
    const hasRoom = roomWidth >= LEAST_ROOM.width && roomHeight >= LEAST_ROOM.height;
    const isWanted = context && hasRoom && !isBusy && !viewport.isFitted && this.#isMostlyOut(context);
    if (!isWanted && this.element.matches(':focus')) surface.focus({ preventScroll: true });
    this.element.hidden = !isWanted;
    if (!isWanted || !this.#bounds) return undefined;

    const bounds = this.#bounds;
    const aspect = clamp((bounds.right - bounds.left) / (bounds.bottom - bounds.top) || 1, 0.6, 2);
    const longest = Math.min(LONGEST, MAX_SHARE * roomWidth);
    const [width, height] = [Math.min(1, aspect), Math.min(1, 1 / aspect)].map((share) =>
      Math.round(share * longest),
    );
    const { theme, encoding } = context.style;
    if (this.#painted?.camera.width !== width || this.#painted.theme !== theme) {
      const inner = { left: PADDING, top: PADDING, right: width - PADDING, bottom: height - PADDING };
      this.#painted = {
        camera: framing({ ...viewport.camera, width, height }, bounds, inner, viewport.camera.k),
        theme,
      };
      paint(this.#canvas, context, this.#painted.camera);
      place(this.#canvas, { height });
      place(this.element, { width, right: INSET, bottom: INSET });
    }
    const { camera } = this.#painted;
    const middle = toScreen(camera, this.#middleOf(area));
    const scale = camera.k / viewport.camera.k;
    place(this.#window, {
      left: clamp(middle.x, 0, width),
      top: clamp(middle.y, 0, height),
      width: scale * roomWidth,
      height: scale * roomHeight,
    });
    const [node] = selectedNodes(encoding.scope, interaction.selection);
    this.#chosen.hidden = node === undefined;
    if (node !== undefined) {
      const { x, y } = toScreen(camera, placeOf(encoding.scene, node));
      place(this.#chosen, { left: x, top: y });
    }
    const { map } = context;
    const region = map?.regionAt(this.#middleOf(area));
    const name = map && region !== undefined ? map.nameOf(region) : '';
    if (this.#caption.textContent !== name) this.#caption.textContent = name;
    this.#caption.hidden = !map;
    const top = area.bottom - INSET - height - (map ? CAPTION_HEIGHT : 0);
    return { ...area, left: area.right - INSET - width, top };
  }

  #isMostlyOut({ frame, style, camera }: RenderContext): boolean {
    const { left, top, right, bottom } = (this.#bounds ??= boundsOfFrame(frame, style));
    const share = (view: number, drawing: number): number => Math.min(1, view / (camera.k * drawing));
    return share(camera.width, right - left) * share(camera.height, bottom - top) < MAX_IN_VIEW;
  }

  #middleOf({ left, top, right, bottom }: Box): Point {
    return toWorld(this.#host.stage.viewport.camera, { x: (left + right) / 2, y: (top + bottom) / 2 });
  }

  get #area(): Box {
    return this.#host.stage.navigator.freeArea;
  }

  /** The middle of the view never leaves the drawing. */
  #centreOn({ x, y }: Point): void {
    if (!this.#bounds) return;
    const { left, top, right, bottom } = this.#bounds;
    const { viewport } = this.#host.stage;
    const [from, { k }] = [this.#middleOf(this.#area), viewport.camera];
    viewport.panBy(k * (from.x - clamp(x, left, right)), k * (from.y - clamp(y, top, bottom)));
  }

  #follow({ clientX, clientY }: PointerEvent): void {
    const { x, y } = this.#canvas.getBoundingClientRect();
    if (this.#painted) this.#centreOn(toWorld(this.#painted.camera, { x: clientX - x, y: clientY - y }));
  }

  #key(event: KeyboardEvent): void {
    const { navigator, viewport } = this.#host.stage;
    const direction = ARROWS[event.key];
    if (direction) {
      const { x, y } = this.#middleOf(this.#area);
      const { k, width, height } = viewport.camera;
      this.#centreOn({
        x: x + (KEY_STEP * direction.x * width) / k,
        y: y + (KEY_STEP * direction.y * height) / k,
      });
    } else if (event.key === 'Enter') void navigator.fit(true);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
