import { diagramOf } from '../diagram/diagram.js';
import { parseDocument } from '../diagram/document.js';
import { messageOf } from '../diagram/errors.js';
import type { Diagram, SavedDiagram } from '../diagram/types.js';
import type { PictureOptions } from '../export/options.js';
import type { Graph } from '../graph.js';
import { showPath } from '../interact/actions.js';
import { changeDisplay, PLAIN_DISPLAY, type Display, type LabelPolicy } from '../render/display.js';
import { Deferred } from './deferred.js';
import { pickedOf, type ChordLinkEventMap, type Picked } from './events.js';
import { INSIDE } from './inside.js';
import { fetching, type Source } from './sources.js';
import { styleSheet } from './style.js';
import { isAbort } from './tasks.js';
import { Viewer } from './viewer.js';

const DISPLAY_ATTRIBUTES = {
  labels: 'labels',
  'label-by': 'labelBy',
  'color-by': 'colorBy',
  'weight-by': 'weightBy',
} as const;
const SETTABLE = ['src', 'labels', 'theme', 'toolbar', 'readOnly', 'display', 'data', 'document'];

/** On a server there is no HTMLElement, and the module must still load. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

interface Request {
  /** None, when the element is only to show again what it did before it was removed. */
  source?: Source;
  carriesOver?: boolean;
}

/** `<chord-link>`. docs/embedding.md is its manual. */
export class ChordLinkElement extends Base {
  static readonly observedAttributes = [
    'src',
    'theme',
    'toolbar',
    'readonly',
    'standalone',
    ...Object.keys(DISPLAY_ATTRIBUTES),
  ];

  readonly #shadow = this.attachShadow({ mode: 'open' });
  #viewer?: Viewer;
  #diagram?: Diagram;
  /** What is being opened, or will be when the element is connected. */
  #request?: Request;
  /** What the element showed when it was removed. */
  #parked?: SavedDiagram;
  #ready = new Deferred();
  /** Settings made through `display` before there was a picture to apply them to. */
  #earlyDisplay: Partial<Display> = {};
  #isQuiet = false;

  /** Resolves when what was last asked for is drawn, and rejects if it cannot be opened. */
  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** Edits through it repaint. Opening something, or removing the element, replaces it. */
  get diagram(): Diagram | undefined {
    return this.#diagram;
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }
  set src(url: string) {
    this.setAttribute('src', url);
  }

  /** The nodes that remain in new data keep their positions and clusters. */
  get data(): Graph | undefined {
    return this.#diagram?.graph;
  }
  set data(graph: Graph | undefined) {
    if (graph) this.#ask({ source: graph, carriesOver: true });
  }

  /** What `save()` gave, as an object or as JSON text. */
  get document(): SavedDiagram | undefined {
    return this.save();
  }
  set document(saved: SavedDiagram | string | undefined) {
    if (saved) this.#ask({ source: async () => parseDocument(saved) });
  }

  get labels(): LabelPolicy {
    return this.display.labels;
  }
  set labels(policy: LabelPolicy) {
    this.setAttribute('labels', policy);
  }

  get theme(): 'auto' | 'light' | 'dark' {
    const theme = this.getAttribute('theme');
    return theme === 'light' || theme === 'dark' ? theme : 'auto';
  }
  set theme(theme: 'auto' | 'light' | 'dark') {
    this.setAttribute('theme', theme);
  }

  get toolbar(): boolean {
    return !['false', 'none'].includes(this.getAttribute('toolbar') ?? '');
  }
  set toolbar(isShown: boolean | 'false' | 'none') {
    this.setAttribute('toolbar', String(isShown));
  }

  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }
  set readOnly(isReadOnly: boolean) {
    this.toggleAttribute('readonly', isReadOnly);
  }

  /** Labels, colours and filters. Setting it changes only the fields that are given. */
  get display(): Display {
    return structuredClone(
      this.#viewer?.stage.model
        ? this.#viewer.stage.display
        : changeDisplay(PLAIN_DISPLAY, this.#displayOverrides()),
    );
  }
  set display(changes: Partial<Display>) {
    if (this.#request || !this.#diagram) Object.assign(this.#earlyDisplay, changes);
    this.#viewer?.stage.setDisplay(changes);
  }

  get selection(): Picked {
    return pickedOf(this.#viewer?.stage.encoding, this.#viewer?.stage.attention.selection);
  }

  /** Opens something afresh, and gives `ready`. If that fails, the picture in view stays. */
  open(source: Source): Promise<void> {
    this.#ask({ source });
    return this.ready;
  }

  /** The diagram with its display and view, as plain JSON data. */
  save(): SavedDiagram | undefined {
    const saved = this.#viewer?.save() ?? this.#parked;
    return saved && JSON.parse(JSON.stringify(saved));
  }

  /** The picture as the text of an SVG file. */
  async toSVG(options?: PictureOptions): Promise<string> {
    return (await import('../export/svg.js')).toSvg(this[INSIDE].stage, options);
  }

  /** The picture as a PNG file, with `scale` pixels to each CSS pixel. */
  async toPNG(scale = 2, options?: PictureOptions): Promise<Blob> {
    return (await import('../export/png.js')).toPng(this[INSIDE].stage, scale, options);
  }

  /** @internal */
  get [INSIDE](): Viewer {
    if (!this.#viewer) throw new Error('This <chord-link> is not in a page.');
    return this.#viewer;
  }

  /** Pins nodes, as a click does. Ids that the graph lacks are ignored, here and below. */
  select(nodeIds: Iterable<string> = []): void {
    const nodes = this.#nodesOf(nodeIds);
    this.#quietly(() =>
      this.#viewer?.stage.attend({ selection: nodes.length > 0 ? { kind: 'nodes', nodes } : undefined }),
    );
  }

  /** Makes nodes stand out, as hovering does, until it is called again. */
  highlight(nodeIds: Iterable<string> = []): void {
    this.#viewer?.stage.attend({ highlight: this.#nodesOf(nodeIds) });
  }

  /** Pins a shortest path and gives its nodes, or none if there is no path. */
  selectPath(fromId: string, toId: string): string[] {
    const [[from], [to], stage] = [this.#nodesOf([fromId]), this.#nodesOf([toId]), this.#viewer?.stage];
    if (!stage || from === undefined || to === undefined) return [];
    this.#quietly(() => showPath(stage, from, to));
    const { selection } = stage.attention;
    return selection?.kind === 'path' && selection.path ? this.selection.nodes : [];
  }

  async flyTo(nodeIds: Iterable<string>): Promise<void> {
    await this.#viewer?.stage.navigator.flyTo(this.#nodesOf(nodeIds));
    await this.#viewer?.stage.painter.settled();
  }

  async fit(): Promise<void> {
    await this.#viewer?.stage.navigator.fit(true);
    await this.#viewer?.stage.painter.settled();
  }

  override focus(options?: FocusOptions): void {
    this.#viewer?.stage.surface.focus(options);
  }

  connectedCallback(): void {
    if (this.#viewer) return;
    this.#shadow.adoptedStyleSheets = [styleSheet(this.ownerDocument)];
    this.#viewer = new Viewer(this.#shadow);
    this.#relayEvents(this.#viewer);
    this.#applyMode();
    if (this.#request) void this.#perform(this.#request);
    // What was set before the element was defined hides its accessors.
    for (const name of SETTABLE.filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  disconnectedCallback(): void {
    // A move within the page connects it again at once, and should cost nothing.
    queueMicrotask(() => {
      const viewer = this.#viewer;
      if (this.isConnected || !viewer) return;
      this.#parked = viewer.save() ?? this.#parked;
      this.#viewer = this.#diagram = undefined;
      viewer.destroy();
      if (this.#parked && !this.#request) this.#ask({});
    });
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'src' && value && value !== old) this.#ask({ source: fetching(value) });
    const field = DISPLAY_ATTRIBUTES[name as keyof typeof DISPLAY_ATTRIBUTES];
    if (field) this.display = { [field]: value ?? PLAIN_DISPLAY[field] };
    this.#applyMode();
  }

  #applyMode(): void {
    if (!this.#viewer) return;
    this.#viewer.hasToolbar = this.toolbar;
    this.#viewer.isStandalone = this.hasAttribute('standalone');
    if (this.#viewer.stage.isReadOnly !== this.readOnly)
      this.#viewer.stage.setMode({ isReadOnly: this.readOnly });
    this.#viewer.refreshTheme();
  }

  #displayOverrides(): Partial<Display> {
    const given = Object.entries(DISPLAY_ATTRIBUTES).filter(([name]) => this.hasAttribute(name));
    return {
      ...Object.fromEntries(given.map(([name, field]) => [field, this.getAttribute(name)])),
      ...this.#earlyDisplay,
    };
  }

  #ask(request: Request): void {
    if (this.#ready.isSettled) this.#ready = new Deferred();
    this.#request = request;
    if (this.#viewer) void this.#perform(request);
  }

  async #perform(request: Request): Promise<void> {
    const viewer = this.#viewer;
    const isLatest = (): boolean => this.#request === request && this.#viewer === viewer;
    try {
      const { source, carriesOver } = request;
      if (this.#parked) await viewer?.open(this.#parked, { display: () => this.#earlyDisplay });
      if (!isLatest()) return;
      this.#parked = undefined;
      if (source !== undefined)
        await viewer?.open(source, { carriesOver, display: () => this.#displayOverrides() });
      if (!isLatest()) return;
      this.#earlyDisplay = {};
      this.#ready.resolve();
    } catch (error) {
      if (!isLatest()) return;
      this.#ready.reject(error);
      if (isAbort(error)) return;
      viewer?.notices.show({ topic: 'error', text: messageOf(error), isError: true });
      this.#emit('chordlink-error', { message: messageOf(error), error });
    } finally {
      if (isLatest()) this.#request = undefined;
    }
  }

  #relayEvents({ stage }: Viewer): void {
    let [hovered, selected] = [
      JSON.stringify(pickedOf(undefined, undefined)),
      JSON.stringify(this.selection),
    ];
    let { model, display } = stage;
    stage.watch(['hover'], () => {
      const picked = pickedOf(stage.encoding, stage.attention.hover);
      if (hovered !== (hovered = JSON.stringify(picked))) this.#emit('chordlink-hover', picked);
    });
    stage.watch(['selection'], () => {
      if (selected !== (selected = JSON.stringify(this.selection)) && !this.#isQuiet)
        this.#emit('chordlink-select', this.selection);
    });
    stage.watch(['scene', 'display'], () => {
      const cause = stage.model !== model ? 'open' : stage.display !== display ? 'display' : 'edit';
      ({ model, display } = stage);
      if (cause === 'open') this.#diagram = model && diagramOf(model);
      if (model) this.#emit('chordlink-change', { cause });
    });
  }

  #emit<Type extends keyof ChordLinkEventMap>(type: Type, detail: ChordLinkEventMap[Type]['detail']): void {
    if (this.#viewer) this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #quietly(act: () => void): void {
    this.#isQuiet = true;
    act();
    this.#isQuiet = false;
  }

  #nodesOf(ids: Iterable<string>): number[] {
    const network = this.#viewer?.stage.model?.network;
    return [...new Set(typeof ids === 'string' ? [ids] : ids)].flatMap((id) => network?.find(id) ?? []);
  }
}
