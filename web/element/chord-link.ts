import { parseDocument } from '../diagram/model/document.js';
import type { Model } from '../diagram/model/model.js';
import type { Diagram, Focus, LinkStyle, SavedDiagram } from '../diagram/types.js';
import type { PictureOptions } from '../export/figure/options.js';
import type { Graph } from '../graph.js';
import { messageOf } from '../message.js';
import { diagramOf } from '../state/diagram.js';
import { pickedOf, type Picked } from '../state/interaction/picked.js';
import { Requests, type Request } from '../state/opening/requests.js';
import { fetching } from '../state/opening/sources.js';
import type { Source } from '../state/opening/types.js';
import { changeDisplay, PLAIN_DISPLAY, savedDisplay, SETTING_ROWS } from '../state/settings/display.js';
import type { Display, LabelPolicy } from '../state/settings/settings.js';
import type { Store } from '../state/store.js';
import { isTooOld, TOO_OLD } from './browser-floor.js';
import { DOOR, type Door } from './door.js';
import { FEATURES } from './features.js';
import { Pointing } from './pointing.js';
import { relay, type Emit } from './relay.js';
import { adoptStyles } from './style.js';
import type { NamedView } from './types.js';
import { Viewer } from './viewer.js';

/** In the order in which they take effect: `data` builds on `document`, and both win over `src`. */
const SETTABLE = [
  'labels',
  'links',
  'theme',
  'toolbar',
  'readOnly',
  'standalone',
  'display',
  'src',
  'document',
  'data',
  'focusTrail',
];

/** On a server there is no HTMLElement, and the module must still load. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** `<chord-link>`. docs/embedding.md is its manual. */
export class ChordLinkElement extends Base {
  static readonly observedAttributes: string[] = [
    'src',
    'links',
    'theme',
    'toolbar',
    'readonly',
    'standalone',
    ...SETTING_ROWS.flatMap(([, { attribute }]) => attribute ?? []),
  ];

  readonly #shadow = this.attachShadow({ mode: 'open' });

  readonly #requests = new Requests((error) => this.#fail(error));
  readonly #pointing = new Pointing(this.#requests);
  readonly #diagrams = new WeakMap<Model, Diagram>();
  #viewer?: Viewer;
  /** The address that is shown or on its way. Setting it again does nothing. */
  #address?: string;

  /** Resolves when what was last asked for is drawn, and rejects if it cannot be opened. */
  get ready(): Promise<void> {
    return this.#requests.ready;
  }

  /** The picture in view. Edits through it repaint. Opening something, a focus, or removing the element, replaces it. */
  get diagram(): Diagram | undefined {
    const model = this.#store?.model;
    if (model && !this.#diagrams.has(model))
      this.#diagrams.set(
        model,
        diagramOf(model, () => this.#close(model)),
      );
    return model && this.#diagrams.get(model);
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }
  set src(url: string | URL | null | undefined) {
    this.#reflect('src', url);
  }

  /** The nodes that remain in new data keep their positions and clusters. Its lists are copies, to change and set again. */
  get data(): Graph | undefined {
    const { pending, parked } = this.#requests;
    if (pending?.kind === 'data') return pending.source as Graph;
    const graph = this.#store?.whole?.network.graph ?? (parked?.graph as Graph | undefined);
    return graph && { ...graph, nodes: [...graph.nodes], edges: [...graph.edges] };
  }
  set data(graph: Graph | null | undefined) {
    if (graph) void this.#ask({ source: graph, kind: 'data' });
  }

  /** What `save()` gave, as an object or as JSON text. */
  get document(): SavedDiagram | undefined {
    return this.save();
  }
  set document(saved: SavedDiagram | string | null | undefined) {
    if (saved) void this.#ask({ source: async () => parseDocument(saved), kind: 'document' });
  }

  get labels(): LabelPolicy {
    return this.display.labels;
  }
  set labels(policy: LabelPolicy | null | undefined) {
    this.#reflect('labels', policy);
  }

  /** The style of links that is asked for. `diagram.links` is the one in view. */
  get links(): LinkStyle {
    const links = this.getAttribute('links');
    return links === 'straight' || links === 'routed' ? links : 'auto';
  }
  set links(style: LinkStyle | null | undefined) {
    this.#reflect('links', style);
  }

  get theme(): 'auto' | 'light' | 'dark' {
    const theme = this.getAttribute('theme');
    return theme === 'light' || theme === 'dark' ? theme : 'auto';
  }
  set theme(theme: 'auto' | 'light' | 'dark' | null | undefined) {
    this.#reflect('theme', theme);
  }

  get toolbar(): boolean {
    return !['false', 'none'].includes(this.getAttribute('toolbar') ?? '');
  }
  set toolbar(isShown: boolean | 'false' | 'none' | null | undefined) {
    this.#reflect('toolbar', isShown);
  }

  get readOnly(): boolean {
    return this.#isOn('readonly');
  }
  set readOnly(isReadOnly: boolean | undefined) {
    this.#reflect('readonly', isReadOnly ? '' : null);
  }

  /** Whether the wheel and swipes are the viewer's even without the focus. */
  get standalone(): boolean {
    return this.#isOn('standalone');
  }
  set standalone(isStandalone: boolean | '' | undefined) {
    this.#reflect('standalone', isStandalone || isStandalone === '' ? '' : null);
  }

  /** Labels, colours and filters. Setting it changes only the fields that are given. */
  get display(): Display {
    const store = this.#store;
    const { parked } = this.#requests;
    const saved = parked ? savedDisplay(parked.display) : PLAIN_DISPLAY;
    return structuredClone(store?.model ? store.hostDisplay : changeDisplay(saved, this.#requests.display));
  }
  set display(changes: Partial<Display> | null | undefined) {
    this.#requests.setDisplay(changes ?? {});
  }

  /** The foci that lead from the whole network to the picture in view. An empty list is the whole network. */
  get focusTrail(): Focus[] {
    const { foci, parked } = this.#requests;
    const saved = (parked?.focus as Focus[] | undefined)?.map(
      ({ nodes, steps, way, inOrder, days, expanded, name }) => ({
        nodes,
        steps,
        way,
        inOrder,
        days,
        expanded,
        name,
      }),
    );
    return JSON.parse(JSON.stringify(foci ?? saved ?? this.#viewer?.workspace.trail.foci ?? []));
  }
  set focusTrail(foci: Focus[] | null | undefined) {
    this.#requests.focusOn(JSON.parse(JSON.stringify(foci ?? [])));
  }

  get selection(): Picked {
    return pickedOf(this.#store?.scope, this.#store?.interaction.selection);
  }

  /** The document's named views, in order. */
  get views(): NamedView[] {
    return this.#viewer?.workspace.views.list.map(({ name, caption }) => ({ name, caption })) ?? [];
  }

  /** The index of the named view that was last shown, or -1. */
  get viewIndex(): number {
    return this.#viewer?.workspace.views.index ?? -1;
  }

  /** Opens something afresh, and resolves when it is drawn. If that fails, the picture in view stays. */
  open(source: Source): Promise<void> {
    return this.#ask({ source, kind: 'fresh' });
  }

  /** The diagram with its display, camera, selection and named views, as plain JSON data. */
  save(): SavedDiagram | undefined {
    const saved = this.#viewer?.workspace.save() ?? this.#requests.parked;
    return saved && JSON.parse(JSON.stringify(saved));
  }

  /** The picture as the text of an SVG file. */
  async toSVG(options?: PictureOptions): Promise<string> {
    return (await import('./exports.js')).toSvg(this[DOOR], options);
  }

  /** The picture as a PNG file, with `scale` pixels to each CSS pixel. */
  async toPNG(scale = 2, options?: PictureOptions): Promise<Blob> {
    return (await import('./exports.js')).toPng(this[DOOR], scale, options);
  }

  /** @internal */
  get [DOOR](): Door {
    if (!this.#viewer) throw new Error('This <chord-link> is not in a page.');
    const { workspace, stage, host } = this.#viewer;
    return {
      workspace,
      stage,
      run: host.run,
      open: (source, options) => this.#ask({ source, kind: 'fresh', ...options }),
    };
  }

  /** Pins nodes, as a click does. Ids that the graph lacks are ignored, here and below. */
  select(nodeIds?: Iterable<string> | null): void {
    this.#pointing.select(nodeIds);
  }

  /** Makes nodes stand out, as hovering does, until it is called again. */
  highlight(nodeIds?: Iterable<string> | null): void {
    this.#pointing.highlight(nodeIds);
  }

  /** Pins a shortest path and gives its nodes, or none if there is no path. */
  selectPath(fromId: string, toId: string): string[] {
    return this.#pointing.selectPath(fromId, toId);
  }

  flyTo(nodeIds: Iterable<string>): Promise<void> {
    return this.#pointing.flyTo(nodeIds);
  }

  fit(): Promise<void> {
    return this.#pointing.fit();
  }

  /** Goes to a named view, and resolves on arrival. An index that names none is ignored. */
  showView(index: number): Promise<void> {
    return this.#pointing.showView(index);
  }

  override focus(options?: FocusOptions): void {
    this.#viewer?.stage.surface.focus(options);
  }

  /** @internal */
  connectedCallback(): void {
    if (isTooOld()) {
      this.#shadow.textContent = TOO_OLD;
      return;
    }
    adoptStyles(this.#shadow);
    if (this.#viewer) return;
    const emit: Emit = (type, detail) => this.#viewer === viewer && this.#emit(type, detail);
    const viewer = new Viewer(this.#shadow, [...FEATURES, this.#pointing.mount, (host) => relay(host, emit)]);
    this.#viewer = viewer;
    this.#requests.attach(viewer);
    this.#applyMode();
    // What was set before the element was defined hides its accessors.
    for (const name of SETTABLE.filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** @internal */
  disconnectedCallback(): void {
    // A move within the page connects it again at once, and should cost nothing.
    queueMicrotask(() => {
      const viewer = this.#viewer;
      if (this.isConnected || !viewer) return;
      this.#viewer = undefined;

      this.#requests.detach(viewer.workspace.save());
      viewer.destroy();
    });
  }

  /** @internal */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const [setting] = SETTING_ROWS.find(([, { attribute }]) => attribute === name) ?? [];
    if (setting) return this.#requests.setDisplay({ [setting]: value ?? undefined });
    if (name === 'links' && (value ?? 'auto') !== (old ?? 'auto')) this.#requests.restyle();
    if (name !== 'src') return this.#applyMode();
    if (value && value !== this.#address)
      void this.#ask({ source: fetching(value, 'same-origin'), kind: 'fresh' });
    this.#address = value ?? undefined;
  }

  #reflect(name: string, value: string | boolean | URL | null | undefined): void {
    if (value === undefined || value === null) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  /** Templates write a false flag as "false". */
  #isOn(name: string): boolean {
    return (this.getAttribute(name) ?? 'false') !== 'false';
  }

  get #store(): Store | undefined {
    return this.#viewer?.workspace.store;
  }

  #applyMode(): void {
    const { links, toolbar: hasToolbar, standalone: isStandalone, readOnly: isLocked } = this;
    this.#store?.setMode({ links, hasToolbar, isStandalone, isLocked });
    this.#viewer?.measure();
  }

  /** Frees a model, and leaves the viewer empty if it is the whole network's or the one in view. */
  #close(model: Model): void {
    if (model === this.#store?.model || model === this.#store?.whole) this.#viewer?.workspace.close();
    model.dispose();
  }

  #ask(request: Request): Promise<void> {
    this.#address = undefined;
    return this.#requests.add(request);
  }

  #fail(error: unknown): void {
    this.#address = undefined;
    this.#viewer?.host.notices.show({ topic: 'error', text: messageOf(error), isError: true });
    this.#emit('chordlink-error', { message: messageOf(error), error });
  }

  readonly #emit: Emit = (type, detail) =>
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
