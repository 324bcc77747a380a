import type { Cluster } from '../../diagram/scene/flat-scene.js';
import type { Graph } from '../../graph.js';
import type { RenderContext } from '../context.js';
import type { Caption, TextMeasurer } from './measurer.js';
import { distinctTexts } from './shorten.js';

/** In pixels: about a space. */
export const SUFFIX_GAP = 3;
const MAX_CENTRES = 3;

type Texts = Map<string, Map<string, string>>;

/** By length and label attribute. All nodes count, in view or not, so that a label does not change with the camera. */
const textsOfNodes = new WeakMap<Graph, Texts>();

/** The captions of one picture's nodes and clusters. No two different labels are shortened to the same text. */
export class Captions {
  readonly #context: RenderContext;
  readonly #measurer: TextMeasurer;
  readonly #ofNodes: Texts;
  readonly #ofClusters: Texts = new Map();

  constructor(context: RenderContext, measurer: TextMeasurer) {
    this.#context = context;
    this.#measurer = measurer;
    this.#ofNodes = textsOfNodes.get(context.network.graph) ?? new Map();
    textsOfNodes.set(context.network.graph, this.#ofNodes);
  }

  ofNode(node: number, limit: number): Caption {
    const { encoding } = this.#context.style;
    const all = (): string[] => encoding.network.graph.nodes.map((_, each) => encoding.scope.labelOf(each));
    const part = encoding.scope.columns.part;
    // The few nodes that a neighbourhood is about stand out in it.
    const { nodes = [], steps } = part?.focus ?? {};
    const isCentre =
      steps !== 0 && nodes.length <= MAX_CENTRES && nodes.includes(encoding.network.idOf(node));
    const caption = this.#caption(encoding.scope.labelOf(node), limit, this.#ofNodes, all, isCentre);
    if (!part?.outside[node]) return caption;
    // As part of the label, the count of neighbours outside a focus can collide with nothing.
    const { text, width } = this.#measurer.caption(`+${part.outside[node]}`, Infinity);
    return { ...caption, width: caption.width + SUFFIX_GAP + width, suffix: { text, width } };
  }

  ofCluster(cluster: Cluster, limit: number): Caption {
    const { style, discs } = this.#context;
    const all = (): string[] => discs.map((disc) => style.encoding.scope.nameOf(disc.cluster));
    return this.#caption(style.encoding.scope.nameOf(cluster), limit, this.#ofClusters, all, true);
  }

  #caption(label: string, limit: number, known: Texts, all: () => string[], bold = false): Caption {
    if (label.length <= limit) return this.#measurer.caption(label, limit, bold);
    const key = `${limit} ${this.#context.style.encoding.display.labelBy}`;
    if (!known.has(key)) known.set(key, distinctTexts(all(), limit));
    const text = known.get(key)?.get(label);
    return this.#measurer.caption(text ?? label, text ? Infinity : limit, bold);
  }
}
