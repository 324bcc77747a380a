import { distance } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { ARCS_FROM } from '../../render/context.js';
import type { Change } from '../../state/change.js';
import type { Follow } from '../../state/interaction/follow.js';
import { isSameTarget, type Target } from '../../state/interaction/interaction.js';
import { activate, inspect } from '../../ui/actions.js';
import type { Feature, Host, Mount } from '../../ui/feature.js';
import { dragCluster, dragMember, dragNode, dragView, type Drag } from './drags.js';
import { dragLasso } from './lasso.js';

const LONG_PRESS_MS = 450;
/** Below this spacing on the screen, nodes are too small to be meant by a drag. */
const DRAGS_FROM = 8;

const slackOf = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? 10 : 4);

/** The cluster, for one of its chords or cells. */
const wholeOf = (target?: Target): Target | undefined =>
  target?.kind === 'tie' && target.cluster !== undefined
    ? { kind: 'cluster', cluster: target.cluster }
    : target;

interface Press {
  start: Point;
  target?: Target;
  /** A finger pans, unless it first rests on what it means to take. */
  takesHold: boolean;
  isLong?: boolean;
  /** The second press of a double click. */
  isRepeat?: boolean;
  timer?: ReturnType<typeof setTimeout>;
  drag?: Drag;
}

/** The drag that takes hold of a target, if it can be moved. */
function dragOf(host: Host, target: Target | undefined, start: Point): Drag | undefined {
  const { model } = host.store;
  const { encoding, painter } = host.stage;
  if (
    !model ||
    !encoding ||
    !painter.context ||
    !target ||
    target.kind === 'suggestion' ||
    target.kind === 'region'
  )
    return undefined;
  const { scene } = encoding;
  if (target.kind === 'node') {
    const home = scene.homeOf(target.node);
    if (home) return dragMember(host, encoding, target.node, home);
    return painter.context.spacing >= DRAGS_FROM
      ? dragNode(host, model, encoding, target.node, start)
      : undefined;
  }
  const cluster = scene.clusters.get(target.cluster ?? -1);
  if (!cluster) return undefined;
  const { k, width, height } = painter.camera;
  const isSpeck = k * cluster.radius < ARCS_FROM && painter.context.spacing < DRAGS_FROM;
  // A cluster that fills the view leaves no background to pan by.
  const fillsView = k * cluster.radius > Math.max(width, height) / 2;
  return isSpeck || fillsView ? undefined : dragCluster(host, model, cluster, start);
}

/** Mouse, pen and touch: hover, click, long press, drags, pinch and wheel. */
class PointerInput implements Feature {
  readonly #host: Host;
  readonly #fingers = new Map<number, Point>();
  #press?: Press;
  /** The last two clicks, with the number of steps of undo that each made. */
  #clicks: { target?: Target; steps: number }[] = [];

  constructor(host: Host) {
    this.#host = host;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void => host.stage.surface.addEventListener(type, handle, { passive: false });
    // Otherwise the wheel is the page's.
    const isEngaged = (): boolean => host.store.mode.isStandalone || host.slots.root.matches(':focus-within');
    on('pointerdown', (event) => this.#down(event));
    // Only mouse events count clicks.
    on('mousedown', ({ detail }) => this.#press && (this.#press.isRepeat = detail === 2));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#up(event));
    on('pointercancel', () => this.cancel());
    on('pointerleave', () => this.#hover(undefined));
    on('wheel', (event) => (isEngaged() || event.ctrlKey || event.metaKey) && this.#wheel(event));
    on('contextmenu', (event) => this.#hostMenu(event));
    on('dblclick', (event) => this.#doubleClick(event));
    // Once a finger has taken hold of something, the page must not scroll from under it.
    on('touchmove', (event) => this.#press?.isLong && event.cancelable && event.preventDefault());
  }

  update({ has, follow }: Change): void {
    if (has('data') && follow) this.#goOn(follow);
    else if (has('network', 'mode')) this.cancel();
  }

  handleKey({ key }: KeyboardEvent): boolean {
    return key === 'Escape' && this.cancel();
  }

  destroy(): void {
    this.cancel();
  }

  /** Ends any gesture without effect. Says whether there was a drag. */
  cancel(): boolean {
    const press = this.#press;
    this.#press = undefined;
    this.#fingers.clear();
    clearTimeout(press?.timer);
    press?.drag?.cancel();
    if (press?.isLong) this.#host.store.setInteraction({ gesture: undefined });
    this.#host.stage.surface.classList.remove('dragging');
    return press?.drag !== undefined;
  }

  /** New data takes nothing out of the user's hand. A mark that is being dragged is taken hold of again where it is. */
  #goOn(follow: Follow): void {
    for (const click of this.#clicks) Object.assign(click, { target: follow(click.target), steps: 0 });
    const press = this.#press;
    if (!press) return;
    press.target = follow(press.target);
    if (!press.drag || press.drag.holdsNoMark) return;
    press.drag.cancel();
    [press.start] = this.#fingers.values();
    press.drag = dragOf(this.#host, press.target, press.start) ?? dragView(this.#host, press.start);
    press.drag.move(press.start);
  }

  #pointOf({ clientX, clientY }: MouseEvent): Point {
    const { surface } = this.#host.stage;
    const { left, top, width } = surface.getBoundingClientRect();
    // A host page may have scaled the element.
    const scale = surface.offsetWidth / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  #hover(hover: Target | undefined): void {
    if (!isSameTarget(hover, this.#host.store.interaction.hover)) this.#host.store.setInteraction({ hover });
  }

  #down(event: PointerEvent): void {
    const { store, stage } = this.#host;
    store.setInteraction({ cursor: undefined });
    if (event.button > 1) return;
    const start = this.#pointOf(event);
    const others = [...this.#fingers];
    this.cancel();
    for (const [id, at] of [...(event.isPrimary ? [] : others), [event.pointerId, start] as const])
      this.#fingers.set(id, at);
    stage.surface.setPointerCapture(event.pointerId);

    if (this.#fingers.size > 1) return;

    const isTouch = event.pointerType === 'touch';
    const press: Press = {
      start,
      target: stage.targetAt(start, slackOf(event)),
      takesHold: event.button === 0 && (!isTouch || store.mode.tool !== 'move'),
    };
    this.#press = press;
    if (event.button === 1) event.preventDefault();
    if (isTouch) press.timer = setTimeout(() => this.#longPress(press), LONG_PRESS_MS);
  }

  #longPress(press: Press): void {
    const { target } = press;
    Object.assign(press, { isLong: true, takesHold: true });
    const dropInto = target?.kind === 'cluster' || target?.kind === 'tie' ? target.cluster : undefined;
    const hint = target ? 'Drag to move it, or let go for details' : 'Draw round nodes to make a cluster';
    if (this.#host.store.editable)
      this.#host.store.setInteraction({
        gesture: { caught: target?.kind === 'node' ? [target.node] : [], dropInto, hint },
      });
  }

  #beginDrag({ start, target, takesHold, isLong }: Press, shiftKey: boolean): Drag {
    const host = this.#host;
    if (!takesHold || !host.store.editable || !host.stage.encoding) return dragView(host, start);
    // With a selection tool, a drag from a free node selects: a circle starts in the thick of a community.
    const isOnCluster =
      target?.kind === 'node' ? host.store.editable.scene.homeOf(target.node) : target && 'cluster' in target;
    const tool =
      host.store.mode.tool !== 'move'
        ? host.store.mode.tool
        : shiftKey || (isLong && !isOnCluster && target?.kind !== 'node')
          ? 'lasso'
          : undefined;
    if (tool && (shiftKey || !isOnCluster || target?.kind === 'node')) return dragLasso(host, tool, start);
    return dragOf(host, target, start) ?? dragView(host, start);
  }

  #move(event: PointerEvent): void {
    const at = this.#pointOf(event);
    const last = this.#fingers.get(event.pointerId);
    if (!last)
      return event.pointerType === 'touch'
        ? undefined
        : this.#hover(this.#host.stage.targetAt(at, slackOf(event)));
    this.#fingers.set(event.pointerId, at);
    const other = [...this.#fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) return this.#pinch(other, last, at);

    const press = this.#press;
    if (!press || (!press.drag && distance(press.start, at) < slackOf(event))) return;
    if (!press.drag) {
      clearTimeout(press.timer);
      this.#hover(undefined);
      this.#host.store.setInteraction({ gesture: undefined });
      this.#host.stage.surface.classList.add('dragging');
      press.drag = this.#beginDrag(press, event.shiftKey);
    }
    press.drag.move(at);
  }

  #pinch(fixed: Point, from: Point, to: Point): void {
    const { viewport } = this.#host.stage;
    const middle = { x: (fixed.x + from.x) / 2, y: (fixed.y + from.y) / 2 };
    viewport.jumpTo(
      viewport.zoomed(Math.max(1, distance(fixed, to)) / Math.max(1, distance(fixed, from)), middle),
    );
    viewport.panBy((to.x - from.x) / 2, (to.y - from.y) / 2);
  }

  #up(event: PointerEvent): void {
    const press = this.#press;
    if (!press) return void this.#fingers.delete(event.pointerId);
    const { drag, target, isLong } = press;
    press.drag = undefined;
    this.cancel();
    if (drag) drag.drop(this.#pointOf(event));
    else if (isLong) inspect(this.#host, wholeOf(target));
    else if (event.button === 0) this.#click(press, event.shiftKey || event.ctrlKey || event.metaKey);
  }

  #click({ target, isRepeat }: Press, adds: boolean): void {
    const { model } = this.#host.store;
    const before = model?.revision ?? 0;
    const last = this.#clicks.slice(-1);
    if (!isRepeat || last[0]?.target?.kind !== 'cluster') activate(this.#host, target, adds);
    this.#clicks = [...last, { target, steps: (model?.revision ?? 0) - before }];
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const { viewport } = this.#host.stage;
    const pixels = event.deltaY * [1, 30, 400][event.deltaMode];
    // A pinch on a trackpad comes as small steps with Ctrl held.
    const rate = event.ctrlKey && Math.abs(pixels) < 40 ? 0.014 : 0.0025;
    viewport.jumpTo(viewport.zoomed(2 ** (-rate * pixels), this.#pointOf(event)));
    this.#hover(undefined);
  }

  #hostMenu(event: MouseEvent): void {
    const target = this.#host.stage.targetAt(this.#pointOf(event), 4);
    if (this.#press || target) event.preventDefault();
    if (this.#press || !target) return;
    inspect(this.#host, wholeOf(target));
  }

  #doubleClick(event: MouseEvent): void {
    const { store, run, stage } = this.#host;
    const { editable } = store;
    const { viewport } = stage;
    const clicks = this.#clicks.splice(0);
    // The first click may have changed what is under the pointer.
    const target = wholeOf(clicks[0]?.target);
    if (!target) return void viewport.flyTo(viewport.zoomed(event.shiftKey ? 0.5 : 2, this.#pointOf(event)));
    if (target.kind === 'region' && target.other === undefined)
      return run('write', { region: target.region });
    if (!editable || (target.kind !== 'cluster' && target.kind !== 'node')) return;
    if (target.note !== undefined) return run('write', { note: target.note });
    if (target.kind === 'node') return;
    // A single click must not wait to see if another follows, so the collapse that it made is taken back.
    for (const { steps } of clicks) if (steps > 0 && editable.undo()) editable.history.dropFuture();
    run('write', { nameOf: target.cluster });
  }
}

export const gestures: Mount = (host) => new PointerInput(host);
