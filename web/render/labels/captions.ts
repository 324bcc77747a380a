import { least } from 'd3-array';
import { clamp, mix } from '../../diagram/geometry.js';
import type { Cluster } from '../../diagram/scene/flat-scene.js';
import type { Graph } from '../../graph.js';
import type { RenderContext } from '../context.js';
import type { Caption, TextMeasurer } from './measurer.js';
import { distinctTexts } from './shorten.js';

/** In pixels: about a space. */
export const SUFFIX_GAP = 3;
const MAX_CENTRES = 3;

/** The grade from which a name is bold. */
const BOLD_FROM = 0.26;
/** Times the font size: the most important name beside routed rings, beside straight links, and on a map. */
const LARGEST = { routed: 2.15, straight: 1.75, map: 1.65 };
/** In pixels: the shorter side of a view from which the largest type has its full size, and the least that it has. */
const [FULL_FROM, LEAST_SHARE] = [680, 0.42];
const SEPARATE_LETTERS =
  /^[ -~\u00a1-\u024f\u0386-\u0482\u1e00-\u1eff\u2010-\u2027\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3]+$/;

export function largestType({ camera, frame, map }: RenderContext): number {
  const largest = LARGEST[map ? 'map' : frame.strandPitch > 0 ? 'routed' : 'straight'];
  return mix(1, largest, clamp((Math.min(camera.width, camera.height) / FULL_FROM) ** 1.5, LEAST_SHARE, 1));
}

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
    const grade = encoding.hierarchy.gradeOf(node);
    const plain = this.#caption(
      encoding.scope.labelOf(node),
      limit,
      this.#ofNodes,
      all,
      isCentre || grade >= BOLD_FROM || encoding.map?.isLeader(node),
    );
    // In steps, so that names that hardly differ are alike.
    const scale = 1 + Math.round(20 * grade * (largestType(this.#context) - 1)) / 20;
    const caption =
      scale > 1 ? { ...plain, scale, width: scale * plain.width, height: scale * plain.height } : plain;
    if (!part?.outside[node]) return caption;
    // As part of the label, the count of neighbours outside a focus can collide with nothing.
    const { text, width } = this.#measurer.caption(`+${part.outside[node]}`, Infinity);
    return { ...caption, width: caption.width + SUFFIX_GAP + width, suffix: { text, width } };
  }

  /** A name on two lines, parted at the space or hyphen that makes them most alike. Nothing if it has none. */
  halved(caption: Caption): Caption | undefined {
    const { text, bold, scale = 1, height, suffix } = caption;
    const widthOf = (part: string): number => scale * this.#measurer.caption(part, Infinity, bold).width;
    const partings = Array.from(text.matchAll(/[ -](?=\S{2})/g), ({ index }) => [
      text.slice(0, index + 1),
      text.slice(index + 1),
    ]);
    const halves = suffix ? undefined : least(partings, (parts) => Math.max(...parts.map(widthOf)));
    const width = Math.max(...(halves ?? []).map(widthOf));
    return halves && width < 0.75 * caption.width
      ? { ...caption, halves, width, height: 1.87 * height }
      : undefined;
  }

  /** The middle of each letter, in pixels from that of the name. Nothing for a script whose letters join or combine. */
  lettersOf({
    text,
    bold,
    scale = 1,
    width,
    suffix,
  }: Caption): [letter: string, along: number][] | undefined {
    if (suffix || !SEPARATE_LETTERS.test(text)) return undefined;
    const upTo = (end: number): number =>
      scale * this.#measurer.caption(`${text.slice(0, end)}|`, Infinity, bold).width;
    return text.split('').map((letter, at) => [letter, (upTo(at) + upTo(at + 1)) / 2 - upTo(0) - width / 2]);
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
