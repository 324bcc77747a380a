import { atOnce, nextTurn, waitFor, type Task } from '../../slices.js';
import type { Core } from '../../wasm/bindings.js';
import type { CoreChange, CoreDrawing } from '../../wasm/drawing-bindings.js';
import { loadCore } from '../../wasm/load.js';
import type { Outcome } from '../../wasm/outcome.js';
import { Columns, type Part } from '../columns/columns.js';
import { choice, DISPOSED, EDITED, unwrap } from '../errors.js';
import { totalsOf } from '../network/flows.js';
import type { IndexedGraph } from '../network/index-graph.js';
import { handleOf, Network } from '../network/network.js';
import { FlatScene, SOLVERS, VIEWS, type SceneChange } from '../scene/flat-scene.js';
import type { ClusterOptions, LinkStyle, Point, Solver, View } from '../types.js';
import { colorMembers } from './coloring.js';
import { History, type Reversible } from './history.js';
import { chooseHues, MAX_HUED } from './hues.js';
import { checkedName, inheritedNames } from './names.js';
import type { Regions } from './regions.js';

/** `replace` changes the whole picture; `drag` is a frame of a drag, and no step of undo. */
export type Cause = 'edit' | 'replace' | 'history' | 'drag';
export type Listener = (change: SceneChange, cause: Cause) => void;

/** An edit of the core's drawing, which must be released. */
export type CoreStep = Reversible & { release(): void };

interface StepOptions {
  cause?: Cause;
  /** Nodes that have just joined their cluster, and whose colours may not suit it. */
  newcomers?: Iterable<number>;
  /** Brings the scene up to date in its own way. */
  sync?: Task<SceneChange>;
  /** Changes names as part of the step. */
  name?: (set: (cluster: number, name: string | undefined) => void) => void;
}

/** All that goes by the numbers of nodes and ties, and so is replaced when nodes are removed or merged. */
export interface Content {
  network: Network;
  columns: Columns;
  drawing: CoreDrawing;
  scene: FlatScene;
  colors: Map<number, number>;
  regions?: Regions;
  /** What `sizeArcs` was last given. */
  arcSizes?: Float64Array;
}

/** A network's content before anything is drawn. */
export function emptyContent(core: Core, network: Network): Content {
  if (network.tieCount <= core.MAX_OPEN_MEMBERS ** 2) network.handle.setTotals(totalsOf(network));
  const scene = new FlatScene(network.nodeCount, network.tieCount);
  const columns = new Columns(network, scene.clusterOf);
  return { network, columns, drawing: new core.Drawing(network.handle), scene, colors: new Map() };
}

/** A diagram by index: the core's drawing, the scene that mirrors it, and the names and colours beside it. */
export class Model {
  readonly names = new Map<number, string>();
  /** Clusters that are matrices, or were until they collapsed. */
  readonly matrices = new Map<number, true>();
  /** By cluster, its index into `HUES`, once its links have been routed. */
  readonly hues = new Map<number, number>();
  /** It was stored with routed links before rings had hues, and looks as it did unless a display says otherwise. */
  keepsMemberColors = false;
  /** The largest cluster that can be a chord diagram or a matrix. */
  readonly maxOpenMembers: number;
  readonly history = new History();
  /** False until the nodes have places that a file, a layout or a user gave them. */
  isPlaced = false;
  /** The style of links that was last chosen for it, which holds when its clusters are found again. */
  chosenLinks?: LinkStyle;
  /** Stops the layout that is running, if any. Every step does so, as the layout would overwrite it. */
  runningLayout?: AbortController;
  /** Counts the steps made, undone and redone. */
  revision = 0;
  readonly #listeners = new Set<Listener>();
  #core?: Core;
  #content: Content;

  private constructor(core: Core, network: Network) {
    this.#core = core;
    this.#content = emptyContent(core, network);
    this.maxOpenMembers = core.MAX_OPEN_MEMBERS;
  }

  /** The nodes have no places yet: call `replaceDrawing`, or open a saved drawing. */
  static *of(indexed: IndexedGraph): Task<Model> {
    const core = yield* waitFor(loadCore());
    // The next step is the longest of opening a large network, and gets a turn to itself.
    yield* waitFor(nextTurn());
    const handle = handleOf(core, indexed);
    yield;
    const network = new Network(core, indexed, handle);
    yield;
    return new Model(core, network);
  }

  /** Cleaning, and its undoing, replace this, the scene, the colours and the drawing. Do not keep them. */
  get network(): Network {
    return this.#content.network;
  }

  get columns(): Columns {
    return this.#content.columns;
  }

  /** Makes it the drawing of a focus. `graph` is that part of the whole network's, and must fit the drawing. */
  drawPart(part: Part, graph = this.network.graph): void {
    this.network.graph = graph;
    this.#content.columns = new Columns(this.network, this.scene.clusterOf, part);
  }

  get scene(): FlatScene {
    return this.#content.scene;
  }

  /** Each node's index into the palette, once it has been in a chord diagram. */
  get colors(): Map<number, number> {
    return this.#content.colors;
  }

  /** Those of a large network's automatic layout. Any step may replace them. */
  get regions(): Regions | undefined {
    return this.#content.regions;
  }

  /** Takes other regions, and gives that change for a step of undo. */
  setRegions(regions: Regions | undefined): Reversible {
    const content = this.#content;
    const swap = (): void => void ([content.regions, regions] = [regions, content.regions]);
    swap();
    return { swap };
  }

  get engine(): { core: Core; drawing: CoreDrawing } {
    if (!this.#core) throw new Error(DISPOSED);
    return { core: this.#core, drawing: this.#content.drawing };
  }

  get isDisposed(): boolean {
    return !this.#core;
  }

  /** Takes other content, as part of a step, and gives what it had. */
  exchange(content: Content): Content {
    const old = this.#content;
    this.#content = content;
    return old;
  }

  /** Gives a function that unsubscribes. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  cluster(
    members: number[],
    { circle, view = 'chord', solver = 'refined', name }: ClusterOptions = {},
  ): number {
    const disc = circle && { x: Number(circle.x), y: Number(circle.y), radius: Number(circle.radius) };
    const [viewNumber, solverNumber] = [choice('view', view, VIEWS), choice('solver', solver, SOLVERS)];
    const given = checkedName(name);
    const [inherited] =
      given === undefined ? inheritedNames(this, [{ members }]) : [{ from: [], name: given }];
    const { id, change } = unwrap(
      this.engine.drawing.cluster(Int32Array.from(members), disc, viewNumber, solverNumber),
    );
    this.finishStep([this.reversible(change)], {
      newcomers: members,
      name: (set) => {
        for (const old of inherited.from) set(old, undefined);
        set(id, inherited.name);
      },
    });
    return id;
  }

  /** Makes several clusters of free nodes, in one step of undo. */
  clusterAll(groups: { members: number[]; view: View; name?: string }[]): void {
    const { drawing } = this.engine;
    const names = groups.map(({ name }) => checkedName(name));
    const ids: number[] = [];
    const changes: CoreStep[] = [];
    try {
      for (const { members, view } of groups) {
        const { id, change } = unwrap(
          drawing.cluster(
            Int32Array.from(members),
            undefined,
            VIEWS.indexOf(view),
            SOLVERS.indexOf('refined'),
          ),
        );
        ids.push(id);
        changes.push(this.reversible(change));
      }
    } catch (error) {
      for (const change of changes.toReversed()) {
        change.swap();
        change.release();
      }
      throw error;
    }
    if (ids.length === 0) return;
    this.finishStep(changes, {
      newcomers: groups.flatMap(({ members }) => members),
      name: (set) => ids.forEach((id, index) => set(id, names[index])),
    });
  }

  addToCluster(cluster: number, node: number): void {
    this.#edit(this.engine.drawing.addToCluster(cluster, node), { newcomers: [node] });
  }

  removeFromCluster(cluster: number, node: number, to?: Point): void {
    this.#edit(this.engine.drawing.removeFromCluster(cluster, node, to));
  }

  dissolve(clusters: number[]): void {
    if (clusters.length > 0) this.#edit(this.engine.drawing.dissolve(Int32Array.from(clusters)));
  }

  setView(clusters: number[], view: View): void {
    this.#setViews(clusters, () => view);
  }

  /** Gives collapsed clusters the views that they had. */
  expand(clusters: number[]): void {
    this.#setViews(clusters, (id) => (this.matrices.has(id) ? 'matrix' : 'chord'));
  }

  setSolver(cluster: number, solver: Solver): void {
    const number = choice('solver', solver, SOLVERS);
    if (this.scene.clusters.get(cluster)?.solver !== solver)
      this.#edit(this.engine.drawing.setSolver(cluster, number));
  }

  rename(cluster: number, name: string): void {
    if (name.trim() === (this.names.get(cluster) ?? '')) return;
    this.engine.drawing.cancelDrag();
    this.finishStep([], { name: (set) => set(cluster, name) });
  }

  /** An empty name gives the region its automatic one again. */
  renameRegion(region: number, name: string): void {
    const { regions } = this;
    if (region < 0 || !regions?.of.includes(region)) throw new Error(`There is no region ${region}.`);
    const text = checkedName(name)?.trim() ?? '';
    if (text === (regions.names.get(region) ?? '')) return;
    const names = new Map(regions.names).set(region, text);
    if (!text) names.delete(region);
    this.engine.drawing.cancelDrag();
    this.finishStep([this.setRegions({ of: regions.of, names })]);
  }

  moveNode(node: number, { x, y }: Point): void {
    this.#edit(this.engine.drawing.moveNode(node, x, y));
  }

  moveCluster(cluster: number, { x, y }: Point): void {
    this.#edit(this.engine.drawing.moveCluster(cluster, x, y));
  }

  /** A frame of a drag. `moveNode` ends the drag, and any other edit cancels it. */
  dragNode(node: number, { x, y }: Point): void {
    unwrap(this.engine.drawing.dragNode(node, x, y));
    this.#notify(this.#syncScene(), 'drag');
  }

  dragCluster(cluster: number, { x, y }: Point): void {
    unwrap(this.engine.drawing.dragCluster(cluster, x, y));
    this.#notify(this.#syncScene(), 'drag');
  }

  cancelDrag(): void {
    this.engine.drawing.cancelDrag();
    this.#notify(this.#syncScene(), 'drag');
  }

  get arcSizes(): Float64Array | undefined {
    return this.#content.arcSizes;
  }

  /**
   * Has the scene show routed rings with arcs in proportion to their members' areas, until it is called without
   * `widths` (see `sizeScale`). This is no edit, so the listeners do not hear of it. Gives what changed.
   */
  sizeArcs(widths: Float64Array | undefined): SceneChange | undefined {
    const old = this.arcSizes;
    const isSame = old === widths || (widths && old?.every((width, node) => Object.is(width, widths[node])));
    if (isSame || this.isDisposed) return undefined;
    const areas = Float64Array.from(widths ?? [], (width) => width ** 2 || 0);
    const update = unwrap(this.engine.drawing.sizeArcs(areas));
    this.#content.arcSizes = widths;
    return this.scene.apply(update);
  }

  /** What a solver would make of a chord diagram. Changes nothing. */
  trial(cluster: number, solver: Solver): { arcs: number; crossings: number } {
    return unwrap(this.engine.drawing.trial(cluster, SOLVERS.indexOf(solver)));
  }

  /** Says whether there was a step to undo. */
  undo(): boolean {
    return this.#swapStep('undo', this.history.canUndo);
  }

  redo(): boolean {
    return this.#swapStep('redo', this.history.canRedo);
  }

  /** Makes the present picture the one that undo goes back to. */
  forgetHistory(): void {
    this.history.clear();
  }

  /** An edit of the core's drawing, as an entry of the history. */
  reversible(change: CoreChange): CoreStep {
    const { drawing } = this.engine;
    return { swap: () => drawing.swap(change), release: () => change.delete() };
  }

  /** Records changes that have been made as one step of undo, and brings the scene, names and colours up to date. */
  finishStep(changes: Reversible[], options: StepOptions = {}): void {
    atOnce(this.finishStepInParts(changes, options));
  }

  /** Nothing may read or edit the model while this pauses. */
  *finishStepInParts(
    changes: Reversible[],
    { cause = 'edit', newcomers = [], name, sync }: StepOptions,
  ): Task {
    const { history, names, colors } = this;
    history.beginStep(changes);
    this.#noteStep(cause);
    yield;
    const change = sync ? yield* sync : this.#syncScene();
    yield;
    const fresh = new Uint8Array(this.network.nodeCount);
    for (const node of newcomers) fresh[node] = 1;
    for (const id of change.clusters.keys()) {
      yield;
      const interior = this.scene.clusters.get(id)?.interior;
      if (!interior) history.set(names, id, undefined);
      // A new cluster may have the id of an old one.
      if (this.hues.has(id) && (!interior || interior.members.every((node) => fresh[node])))
        history.set(this.hues, id, undefined);
      if (interior?.view !== 'collapsed' || interior.members.every((node) => fresh[node]))
        history.set(this.matrices, id, interior?.view === 'matrix' || undefined);
      if (interior?.view !== 'chord') {
        // A colour that was never checked against these members is chosen when their arcs first appear.
        for (const node of interior?.members ?? []) if (fresh[node]) history.set(colors, node, undefined);
        continue;
      }
      const chosen = colorMembers(
        interior,
        (node) => colors.get(node),
        (node) => fresh[node] === 1,
      );
      for (const [node, color] of chosen) history.set(colors, node, color);
    }
    const { isRouted, clusters } = this.scene;
    if (isRouted && !this.regions && clusters.size <= MAX_HUED)
      for (const [id, hue] of chooseHues([...clusters.values()], this.hues)) history.set(this.hues, id, hue);
    name?.((cluster, text) => history.set(names, cluster, text?.trim() || undefined));
    this.#notify(change, cause);
  }

  dispose(): void {
    this.runningLayout?.abort(new Error(DISPOSED));
    this.history.clear();
    if (this.#core) this.#content.drawing.delete();
    this.#core = undefined;
    this.network.dispose();
    this.#listeners.clear();
  }

  #setViews(clusters: number[], viewOf: (cluster: number) => View): void {
    const changing = clusters.filter((id) => this.scene.clusters.get(id)?.interior.view !== viewOf(id));
    const pairs = changing.flatMap((id) => [id, choice('view', viewOf(id), VIEWS)]);
    if (pairs.length > 0) this.#edit(this.engine.drawing.setViews(Int32Array.from(pairs)));
  }

  #edit(outcome: Outcome<CoreChange>, options?: StepOptions): void {
    this.finishStep([this.reversible(unwrap(outcome))], options);
  }

  #swapStep(direction: 'undo' | 'redo', hasStep: boolean): boolean {
    const { drawing } = this.engine;
    if (!hasStep) return false;
    drawing.cancelDrag();
    this.history[direction]();
    this.#noteStep('history');
    this.#notify(this.#syncScene(), 'history');
    return true;
  }

  #noteStep(cause: Cause): void {
    this.revision++;
    // A replacement is the running layout's own result.
    if (cause !== 'replace') this.runningLayout?.abort(new DOMException(EDITED, 'AbortError'));
  }

  #syncScene(): SceneChange {
    return this.scene.apply(this.engine.drawing.takeUpdate());
  }

  #notify(change: SceneChange, cause: Cause): void {
    for (const listener of this.#listeners) listener(change, cause);
  }
}

/** Frees models that nothing else holds yet, if the work on them fails. The list may grow meanwhile. */
export async function orFree<Result>(
  made: readonly { model: Model }[],
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    for (const { model } of made) model.dispose();
    throw error;
  }
}
