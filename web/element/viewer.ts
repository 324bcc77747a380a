import { weakTies } from '../diagram/network/backbone.js';
import { documentWith } from '../diagram/model/document.js';
import type { Model } from '../diagram/model/model.js';
import type { Focus, LinkStyle, SavedDiagram } from '../diagram/types.js';
import { isSame } from '../formats/shared/values.js';
import { selectedNodes } from '../state/interaction/interaction.js';
import { PointerInput } from '../features/gestures/index.js';
import { Stage, type Presented } from '../interact/stage.js';
import { counted } from '../numbers.js';
import { inSlices } from '../pacer.js';
import { isInView, toScreen } from '../render/camera.js';
import { changeDisplay, PLAIN_DISPLAY, type Display } from '../state/settings.js';
import { MAP_FROM_NODES, mapLabels } from '../render/labels/policy.js';
import { placeOf } from '../render/screen/transition.js';
import { Access } from '../features/access/index.js';
import { h } from '../ui/dom.js';
import { figurePanels } from '../features/figure/index.js';
import type { FocusTrail } from './focus/types.js';
import { Frame } from './frame.js';
import { routeKeys } from '../features/keyboard/index.js';
import { explainLabelLimit } from './label-limit.js';
import { attachMap, loadMap } from './map/attach.js';
import { MetricRunner } from '../state/measuring.js';
import { attachNotes } from '../features/notes/index.js';
import { Notices } from '../ui/notices.js';
import { onDemand } from './on-demand.js';
import type { PanelContext, TabName } from '../ui/feature.js';
import { detailsPanel } from '../features/details/index.js';
import { dock } from './panels/dock.js';
import { legendPanel } from './panels/legend.js';
import { explainNegativeWeights, explainZeros, offerClusters, warnOfTotals } from '../features/remarks/index.js';
import { imposeLinks, openSource, type Opened, type Source } from '../state/opening/sources.js';
import { adoptStyles } from './style.js';
import { Tasks } from '../state/tasks.js';
import { ThemeProbe } from './theme-probe.js';
import { announcer, tooltip } from '../features/tooltip/index.js';
import { viewsIn } from './views/in-document.js';
import { savedSelection } from '../state/interaction/saved-selection.js';

export interface OpenOptions {
  /** The nodes that remain keep their places and clusters. */
  carriesOver?: boolean;
  /** Settings that win over a document's. */
  display: (isCarried: boolean) => Partial<Display>;
  /** It goes on as it was, whatever style of links the host asks for. */
  keepsLinks?: boolean;
}

/** All that is inside a connected element. Destroying it leaves no listener, timer, worker or memory behind. */
export class Viewer {
  readonly stage: Stage;
  readonly access: Access;
  readonly notices = new Notices();
  /** Whether the wheel, swipes and shortcuts are the viewer's even without the focus. */
  isStandalone = false;
  /** Called when a newly opened picture is in place, before it is painted. */
  onShown = (): void => {};
  readonly #root: HTMLElement;
  readonly #frame: Frame;
  readonly #tasks: Tasks;
  readonly #context: PanelContext;
  #drawer?: Promise<((tab: TabName | undefined) => void) | void>;
  #backbone?: Promise<void>;
  readonly #probe = new ThemeProbe();
  readonly #legendReady: () => unknown;
  readonly #notesReady: () => unknown;
  readonly #mapReady: () => unknown;
  readonly #lifetime = new AbortController();

  constructor(shadow: ShadowRoot) {
    const { signal } = this.#lifetime;
    const surface = h('div', {
      class: 'surface',
      tabindex: 0,
      role: 'application',
      'aria-roledescription': 'network drawing',
    });
    this.#root = shadow.appendChild(h('div', { class: 'viewer' }, this.#probe.element, surface));
    const stage = (this.stage = new Stage(surface, this.#probe.read()));
    this.access = new Access(stage);
    this.#tasks = new Tasks(stage, this.notices);
    const frame = (this.#frame = new Frame(stage, this.#root, signal));
    const context: PanelContext = (this.#context = {
      stage,
      slots: frame.slots,
      tasks: this.#tasks,
      notices: this.notices,
      metrics: new MetricRunner(stage, this.notices),
      addStyles: (css: string) => adoptStyles(shadow, css),
      showTab: (tab: TabName | undefined) => void this.#showTab(tab),
      panelsReady: () => Promise.all([details.ready(), this.#legendReady()]).then(() => frame.measure()),
    });
    this.#notesReady = attachNotes(context);
    this.#mapReady = attachMap(stage);
    const details = detailsPanel(context);
    const legend = legendPanel(context);
    const figure = figurePanels(context);
    this.#legendReady = () => Promise.all([legend.ready(), figure.ready()]);
    frame.slots.side.append(legend.element);
    frame.room.append(details.element);
    frame.addDock(dock(context, this.access.button));
    this.#root.append(frame.element, tooltip(stage), announcer(stage));
    stage.report = (text, isError) => this.notices.show({ topic: 'report', text, isError });
    stage.removeNodes = async (nodes) => {
      const { encoding } = stage;
      const edits = this.hasToolbar && (await onDemand(stage, import('../features/cleaning/edits.js')));
      if (edits && encoding?.network === stage.encoding?.network) edits.removeNodes(context, nodes);
    };

    stage.openCluster = async (id) => {
      const { model } = stage;
      const code = await onDemand(stage, import('../features/focus/index.js'));
      if (model === stage.model) code?.openCluster(context, id);
    };
    let overview: Promise<void> | undefined;
    stage.watch(['camera'], () => {
      // The picture works without it, so a failure to load is not worth a message.
      if (!stage.viewport.isFitted)
        overview ??= import('../features/overview/index.js').then(
          ({ keepPlace }) => keepPlace(context, frame.free),
          () => {},
        );
    });
    stage.watch(['display', 'scene'], () => {
      const { encoding: now } = stage;
      if (now && !this.#backbone && weakTies(now.network, now.flows, now.scene.clusterOf))
        this.#backbone = onDemand(stage, import('../features/backbone/index.js')).then((code) =>
          code?.explainBackbone(context),
        );
    });

    const pointer = new PointerInput(
      stage,
      () => this.isStandalone || this.#root.matches(':focus-within'),
      signal,
    );
    const focusDetails = (): void =>
      void details.ready().then(() => details.element.focus({ preventScroll: true }));
    routeKeys({ root: this.#root, stage, pointer, viewer: this, focusDetails }, signal);
    this.#root.addEventListener(
      'transitionend',
      ({ target }) => this.#probe.element.contains(target as Node) && this.refreshTheme(),
    );
    document.fonts.addEventListener('loadingdone', () => stage.setTheme(this.#probe.read()), { signal });
    // A hidden viewer hears of no change of theme.
    const observer = new ResizeObserver(() => this.refreshTheme());
    observer.observe(surface);
    signal.addEventListener('abort', () => observer.disconnect());

    stage.watch(['mode'], () => {
      this.#root.dataset.tool = stage.tool;
      this.#root.classList.toggle('readonly', stage.isReadOnly);
    });
    stage.watch(['suggestions'], () => stage.interaction.suggestions || this.notices.dismiss('suggestions'));
    stage.watch(['display'], () => this.hasToolbar && explainZeros(stage, this.notices));
    explainLabelLimit(stage, this.notices);
    stage.watch(['scene'], () => surface.setAttribute('aria-label', summaryOf(stage.model)));
  }

  get context(): PanelContext {
    return this.#context;
  }

  get hasToolbar(): boolean {
    return !this.#root.classList.contains('bare');
  }

  set hasToolbar(isShown: boolean) {
    if (isShown === this.hasToolbar) return;
    this.#root.classList.toggle('bare', !isShown);
    if (this.#drawer) void this.#showTab(undefined);
    this.#measure();
  }

  /** The style of links that the host asks for. It holds for what is opened from now on. */
  set links(style: LinkStyle) {
    this.#tasks.links = style;
  }

  /** The whole network's model, which is not the one in view during a focus. */
  get whole(): Model | undefined {
    return this.#context.trail?.whole ?? this.stage.model;
  }

  get foci(): Focus[] {
    return this.#context.trail?.foci ?? [];
  }

  async setFoci(foci: unknown): Promise<void> {
    await (await this.#trail()).set(foci);
    await this.painted();
  }

  /** Applies a host's settings to every picture of the trail. Says whether the foci must be set again. */
  setDisplay(changes: Partial<Display>): boolean {
    const isStale = this.#context.trail?.share(changes) ?? false;
    this.stage.setDisplay(changes);
    return isStale;
  }

  /** Gives the picture in view the host's style of links. */
  async restyle(): Promise<void> {
    const { model } = this.stage;
    if (!model) return;
    await this.#tasks.run((work) => this.#tasks.restyle(model, this.#tasks.links, work));
    await this.painted();
  }

  /** Rejects if the source cannot be opened, and the picture in view then stays. */
  async open(source: Source, { carriesOver, display, keepsLinks }: OpenOptions): Promise<void> {
    const { stage } = this;
    this.notices.dismiss('error');
    this.#measure();
    const opened = await this.#tasks.run(async (work) => {
      const result = await openSource(source, this.#tasks, work, carriesOver ? this.whole : undefined);
      if (!keepsLinks) await imposeLinks(result, this.#tasks, work);
      const restoreViews = await viewsIn(result, this.#context, keepsLinks);
      if (result.model.network.nodeCount >= MAP_FROM_NODES)
        mapLabels.loaded ??= (await onDemand(stage, import('../render/labels/by-zoom.js'))) || undefined;
      if (result.model.regions) await loadMap(stage);
      await stage.oriented;
      const isCarried = result.origin === 'carried';
      const isFocused = result.document?.focus || (carriesOver && this.foci.length > 0);
      const rehearsed =
        isFocused || result.model.network.nodeCount < MAP_FROM_NODES
          ? undefined
          : await inSlices(stage.rehearse(result.model, this.#displayOf(result, display(isCarried))));
      if (work.signal.aborted) result.model.dispose();
      work.signal.throwIfAborted();
      const overrides = display(isCarried);
      if (isFocused) await (await this.#trail()).open(result, overrides, work);
      else this.#show(result, overrides, rehearsed);
      restoreViews(overrides);
      this.onShown();
      return result;
    });
    this.#comment(opened);
    await this.#context.views?.start();
    await this.painted();
  }

  /** A browser tab in the background paints nothing, and must not hold up its scripts. */
  async painted(): Promise<void> {
    await this.#context.metrics.settled;
    await this.#notesReady();
    await this.#backbone;
    await this.#mapReady();
    await this.#legendReady();
    this.#frame.measure();
    await this.stage.oriented;
    if (!this.#root.ownerDocument.hidden) await this.stage.painter.settled();
  }

  /** Frees a model, and leaves the viewer empty if it was the one in view. */
  close(model: Model): void {
    const shown = this.stage.model;
    if (model === shown || model === this.whole) {
      this.#context.trail?.clear();
      this.stage.show(undefined);
      shown?.dispose();
    }
    model.dispose();
  }

  save(): SavedDiagram | undefined {
    const { model, display, navigator } = this.stage;
    if (!model || model.isDisposed) return undefined;
    const focused = this.#context.trail?.save();
    const views = this.#context.views?.list;
    return documentWith(this.whole ?? model, {
      ...(focused ?? { display, view: navigator.view ?? null }),
      selection: savedSelection(this.stage),
      views: views?.length ? views : undefined,
    });
  }

  refreshTheme(): void {
    const theme = this.#probe.read();
    if (!isSame(theme, this.stage.theme)) this.stage.setTheme(theme);
  }

  destroy(): void {
    const { model } = this.stage;
    this.#tasks.cancel();
    this.#lifetime.abort();
    this.stage.viewport.stop();
    this.#context.trail?.clear();
    this.stage.show(undefined);
    this.notices.clear();
    model?.dispose();
    this.#root.remove();
  }

  async #trail(): Promise<FocusTrail> {
    return (await import('../state/focus/trail.js')).trailOf(this.#context);
  }

  #displayOf({ origin, display }: Opened, overrides: Partial<Display>): Display {
    const before = origin === 'carried' ? this.stage.display : PLAIN_DISPLAY;
    return changeDisplay(changeDisplay(before, display), overrides);
  }

  #show(opened: Opened, overrides: Partial<Display>, rehearsed?: Presented): void {
    const { model, origin, view } = opened;
    const { stage } = this;
    const { model: old, encoding } = stage;
    const isCarried = origin === 'carried';
    const picked =
      isCarried && encoding
        ? selectedNodes(encoding, stage.interaction.selection).map((node) => encoding.network.idOf(node))
        : [];
    this.#context.trail?.clear();
    stage.show(model, this.#displayOf(opened, overrides), rehearsed);
    old?.dispose();
    const nodes = picked.flatMap((id) => model.network.find(id) ?? []);
    if (nodes.length > 0) stage.setInteraction({ selection: { kind: 'nodes', nodes } });
    if (!isCarried) stage.navigator.restore(view);
    else if (stage.viewport.isFitted && this.#overflows()) void stage.navigator.fit(true);
  }

  async #showTab(tab: TabName | undefined): Promise<void> {
    const root = this.#root;
    root.dataset.tab = tab ?? '';
    for (const button of root.querySelectorAll<HTMLElement>('[data-opens]'))
      button.setAttribute(
        'aria-expanded',
        String(tab !== undefined && (tab === 'filters') === (button.dataset.opens === 'filters')),
      );
    const loading = (): Promise<(tab: TabName | undefined) => void> =>
      import('../features/drawer/index.js').then(({ addDrawer }) => addDrawer(root, this.#context));
    const show = await (this.#drawer ??= onDemand(this.stage, loading()));
    if (show) show(tab);
    else this.#drawer = undefined;
  }

  #overflows(): boolean {
    const { encoding, viewport } = this.stage;
    if (!encoding) return false;
    const [{ network, scene }, { camera }] = [encoding, viewport];
    return network.graph.nodes.some((_, node) => {
      const { x, y } = toScreen(camera, placeOf(scene, node));
      return !isInView(camera, x, y, 0);
    });
  }

  #comment(opened: Opened): void {
    const { model, origin } = opened;
    this.notices.dismiss('offer', 'report', 'totals');
    if (model.network.nodeCount === 0) this.stage.report('This network has no nodes.');
    if (this.stage.model !== model) return;
    if (!this.hasToolbar || this.stage.isReadOnly || origin === 'document' || origin === 'carried') return;
    explainNegativeWeights(opened, this.notices);
    warnOfTotals(opened, this.context);
    offerClusters(opened, this.notices, this.#tasks);
  }

  #measure(): void {
    this.refreshTheme();
    this.#frame.measure();
  }
}

function summaryOf(model: Model | undefined): string {
  if (!model) return 'No network is open';
  const { nodes, edges } = model.network.graph;
  return `Network of ${counted(nodes.length, 'node')}, ${counted(edges.length, 'edge')} and ${counted(model.scene.clusters.size, 'cluster')}. The arrow keys go from mark to mark.`;
}
