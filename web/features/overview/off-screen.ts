import { bearing, boxOf, distance, isIn, type Box } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { counted } from '../../numbers.js';
import { toScreen } from '../../render/camera.js';
import type { Encoding } from '../../render/encoding.js';
import { placeOf } from '../../render/screen/transition.js';
import { goToNode } from '../../ui/actions.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { spotAtEdge } from './edge-spots.js';

/** In pixels: the least that a finger can hit. */
const HEIGHT = 24;
/** In pixels, for the arrow and the padding, and for a count of up to three digits. */
const [TRIM, COUNT_WIDTH] = [32, 30];
/** In characters. */
const LENGTH = 22;
/** One name for so many pixels of the room's width and height, up to a dozen. More would fence the picture in. */
const [PIXELS_PER_NAME, MAX_NAMES] = [160, 12];
/** In pixels. A smaller room has no edge to spare. */
const LEAST_ROOM = { width: 260, height: 180 };
/** In pixels round the chosen node, which no name may cover. */
const CLEARANCE = 16;

interface Name {
  node: number;
  text: string;
  box: Box;
  direction: number;
  /** The neighbours off screen that have no name of their own, and lie closest to this one's direction. */
  rest: number;
}

/** The best connected first. */
const neighboursOf = ({ shownDegrees, scope }: Encoding, node: number): number[] =>
  scope.neighboursOf(node).sort((a, b) => shownDegrees[b] - shownDegrees[a] || a - b);

/** Names the chosen node's neighbours that are out of view, at the edge that they lie beyond. */
export class OffScreenNames {
  readonly element = h('div', {
    class: 'off-screen',
    role: 'group',
    'aria-label': 'Neighbours out of view',
    hidden: true,
  });
  readonly #host: Host;
  /** By node. They are kept while the camera moves, so that one under the pointer or with the focus stays. */
  readonly #buttons = new Map<number, HTMLElement>();

  constructor(host: Host) {
    this.#host = host;
  }

  update(area: Box, covered: Box | undefined): void {
    const names = this.#names(area, covered);
    for (const [node, button] of this.#buttons) {
      if (names.some((name) => name.node === node)) continue;
      if (button.matches(':focus')) this.#host.stage.surface.focus({ preventScroll: true });
      button.remove();
      this.#buttons.delete(node);
    }
    this.element.hidden = names.length === 0;
    names.forEach(({ node, text, box, direction, rest }, index) => {
      const button = this.#buttons.get(node) ?? this.#button(node);
      const [arrow, words, count] = button.children as unknown as HTMLElement[];
      const more = rest > 0 ? `, with ${counted(rest, 'more neighbour')} that way` : '';
      button.ariaLabel = button.title = `Go to ${this.#host.stage.encoding?.scope.labelOf(node)}${more}`;
      arrow.style.rotate = `${direction}rad`;
      words.textContent = text;
      count.textContent = rest > 0 ? `+${rest}` : '';
      Object.assign(button.style, {
        left: `${box.left - area.left}px`,
        top: `${box.top - area.top}px`,
        width: `${box.right - box.left}px`,
        height: `${HEIGHT}px`,
      });
      if (this.element.children[index] !== button)
        this.element.insertBefore(button, this.element.children[index] ?? null);
    });
  }

  #button(node: number): HTMLElement {
    const onclick = (): void => goToNode(this.#host, node);
    const button = h('button', { type: 'button', class: 'card', onclick }, h('i'), h('bdi'), h('small'));
    this.#buttons.set(node, button);
    return button;
  }

  #names(area: Box, covered: Box | undefined): Name[] {
    const { interaction } = this.#host.store;
    const { isBusy } = this.#host.store.mode;
    const { encoding, viewport, painter } = this.#host.stage;
    const { selection } = interaction;
    const { measurer } = painter;
    const [width, height] = [area.right - area.left, area.bottom - area.top];
    if (!encoding || !measurer || isBusy || viewport.isFitted) return [];
    if (selection?.kind !== 'nodes' || selection.nodes.length !== 1) return [];
    if (width < LEAST_ROOM.width || height < LEAST_ROOM.height) return [];
    const onScreen = (node: number): Point => toScreen(viewport.camera, placeOf(encoding.scene, node));
    const chosen = onScreen(selection.nodes[0]);
    // From the chosen node, a name stands where its link leaves the view.
    const from = isIn(area, chosen) ? chosen : { x: area.left + width / 2, y: area.top + height / 2 };
    const away = neighboursOf(encoding, selection.nodes[0])
      .filter((node) => node !== selection.nodes[0])
      .map((node) => ({ node, at: onScreen(node) }))
      .filter(({ at }) => !isIn(area, at));
    const most = Math.min(MAX_NAMES, Math.floor((width + height) / PIXELS_PER_NAME));
    const lay = (trim: number): { names: Name[]; unnamed: Point[] } => {
      const taken = [boxOf({ ...chosen, radius: CLEARANCE }), ...(covered ? [covered] : [])];
      const [names, unnamed]: [Name[], Point[]] = [[], []];
      for (const { node, at } of away) {
        const caption = names.length < most && measurer.caption(encoding.scope.labelOf(node), LENGTH);
        const box = caption && spotAtEdge(area, from, at, Math.ceil(caption.width) + trim, HEIGHT, taken);
        if (box) {
          taken.push(box);
          names.push({ node, text: caption.text, box, direction: bearing(from, at), rest: 0 });
        } else unnamed.push(at);
      }
      return { names, unnamed };
    };
    const plain = lay(TRIM);
    const { names, unnamed } = plain.unnamed.length > 0 ? lay(TRIM + COUNT_WIDTH) : plain;
    for (const at of names.length > 0 ? unnamed : []) {
      const nearness = ({ direction }: Name): number =>
        (Math.cos(direction) * (at.x - from.x) + Math.sin(direction) * (at.y - from.y)) / distance(from, at);
      names.reduce((best, name) => (nearness(name) > nearness(best) ? name : best)).rest++;
    }
    return names;
  }
}
