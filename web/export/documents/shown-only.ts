// A document of only what a picture shows, for readers who must not get what filters or a focus hide.
import { carryOver } from '../../diagram/model/carry-over.js';
import { documentWith } from '../../diagram/model/document.js';
import { subgraph } from '../../state/focus/extent.js';
import { repinned } from '../../diagram/network/merges.js';
import type { Model } from '../../diagram/model/model.js';
import { attributeOf, textOf } from '../../diagram/network/network.js';
import { parts } from '../../diagram/network/part.js';
import { SPELLS, timelineOf } from '../../diagram/columns/timeline.js';
import type { Circle, SavedDiagram } from '../../diagram/types.js';
import { isRecord } from '../../formats/shared/values.js';
import type { Attributes, Graph } from '../../graph.js';
import { metricOf, titleOf, valuesOf } from '../../state/scope/built-in.js';
import type { Display, LegendName, ValueColor } from '../../state/settings.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { pinOf } from '../../render/labels/notes.js';
import { legendOf } from '../../render/keys/legend.js';
import { valueColorsOf } from '../../state/scales/value-colors.js';
import { countShown } from '../../state/scope/visibility.js';

type Item = { attributes?: Attributes };

const shownIn = (hidden: Uint8Array): number[] => [...hidden.keys()].filter((index) => !hidden[index]);

/** Whether a picture leaves anything out by choice. Edges of weight zero, which are hidden unasked, do not count. */
export function hidesData({ network, display, hiddenNodes, hiddenEdges, hiddenZeros }: Encoding): boolean {
  const hiddenCount = hiddenEdges.length - countShown(hiddenEdges);
  return parts.has(network) || display.time !== null || hiddenNodes.includes(1) || hiddenCount > hiddenZeros;
}

/** Gives a function that takes the dates and spells outside the time window off a node or an edge. */
export function windowCutter({
  network,
  display: { time },
}: Encoding): <Each extends Item>(item: Each) => Each {
  const timeline = time && timelineOf(network.graph, time.by);
  if (!timeline) return (item) => item;
  const { spanOf, by } = timeline;
  const [from, to] = [spanOf(time.from)?.start ?? -Infinity, spanOf(time.to)?.end ?? Infinity];
  const isInside = (entry: unknown): boolean => {
    const [first, last] = isRecord(entry)
      ? [entry.start, entry.end].map(spanOf)
      : [spanOf(entry), spanOf(entry)];
    const isDated = by === SPELLS || first !== undefined;
    return isDated && (first?.start ?? -Infinity) <= to && (last?.end ?? Infinity) >= from;
  };
  return (item) => {
    const cut = (by === SPELLS ? ['spells', 'weights'] : [by]).flatMap((name) => {
      const list = attributeOf(item, name);
      return Array.isArray(list) ? [[name, list.filter(isInside)]] : [];
    });
    return cut.length > 0
      ? { ...item, attributes: { ...item.attributes, ...Object.fromEntries(cut) } }
      : item;
  };
}

/** The graph in view, with the weights of the time window. Metrics become attributes, so that they keep their values. */
function shownGraph(encoding: Encoding): { graph: Graph; columns: Pick<Display, 'colorBy' | 'sizeBy'> } {
  const { network, display } = encoding;
  const [nodes, edges] = [encoding.hiddenNodes, encoding.hiddenEdges].map(shownIn);
  const graph = subgraph(network.graph, { nodes, edges });
  const cut = windowCutter(encoding);
  const weighs = display.time !== null && !display.weightBy;
  graph.edges = graph.edges.map((edge, index) => {
    const weight = encoding.weights[edges[index]];
    return cut(weighs && weight !== undefined && weight !== (edge.weight ?? 1) ? { ...edge, weight } : edge);
  });
  const own = graph.nodes.map(cut);
  graph.nodes = own;
  const [colorBy, sizeBy] = [display.colorBy, display.sizeBy].map((column) => {
    const values = metricOf(column) && valuesOf(encoding, 'nodes', column);
    if (!values) return column;
    // The reader's table works the metric out again for what is left, and the two must be told apart.
    let name = `${titleOf(column)} in the whole network`;
    while (own.some((node) => attributeOf(node, name) !== undefined)) name += '*';
    graph.nodes = graph.nodes.map((node, index) => ({
      ...node,
      attributes: { ...node.attributes, [name]: values[nodes[index]] },
    }));
    return name;
  });
  return { graph, columns: { colorBy, sizeBy } };
}

/** The colours of the categories that are left. */
function shownColors({ display, scale, edgeColors }: Encoding, { nodes, edges }: Graph): ValueColor[] {
  const sources = [
    { by: display.colorBy, scale, items: nodes },
    { by: display.edgeColorBy, scale: edgeColors?.scale, items: edges },
  ];
  return sources.flatMap((source) => {
    const left = new Set(source.items.map((item: Item) => textOf(attributeOf(item, source.by))));
    return valueColorsOf(source.scale, source.by).filter(({ value }) => left.has(value));
  });
}

/** The title's lines and the legend's names, but for those that name or quote what is hidden. */
function shownWords(
  encoding: Encoding,
  columns: Pick<Display, 'colorBy' | 'sizeBy'>,
  betrays: (text: string) => boolean,
): Partial<Display> {
  const { display } = encoding;
  const sections = legendOf(encoding);
  const isShown = ({ by, value }: LegendName): boolean =>
    sections.some(
      ({ column, entries }) =>
        column === by &&
        (value === undefined || entries.some((entry) => entry.value === value && entry.count)),
    );
  // A metric has become an attribute of another name.
  const renamed = (by: string): string =>
    by === display.colorBy ? columns.colorBy : by === display.sizeBy ? columns.sizeBy : by;
  const [title, subtitle, source] = [display.title, display.subtitle, display.source].map((text) =>
    betrays(text) ? '' : text,
  );
  const legendNames = display.legendNames
    .filter((name) => isShown(name) && !betrays(name.text))
    .map((name) => ({ ...name, by: renamed(name.by) }));
  return { title, subtitle, source, legendNames };
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Every id, label and attribute value of a graph's nodes and edges, as its words. */
function phrasesOf({ nodes, edges }: Graph): Set<string> {
  const texts = new Set<string>();
  const add = (value: unknown): unknown =>
    typeof value === 'object' && value !== null
      ? Object.values(value).forEach(add)
      : texts.add(textOf(value));
  for (const { id, label, attributes } of nodes) add([id, label, attributes]);
  for (const { label, attributes } of edges) add([label, attributes]);
  return new Set(Array.from(texts, (text) => wordsOf(text).join(' ')));
}

/** Gives a test of whether a name quotes something that only the hidden data has, as "Friends of Ann" may. */
function betrayalTest(whole: Graph, shown: Graph): (name: string) => boolean {
  const [all, open] = [whole, shown].map(phrasesOf);
  return (name) => {
    const words = wordsOf(name);
    return words.some((_, start) =>
      words.slice(start).some((_word, more) => {
        const phrase = words.slice(start, start + more + 1).join(' ');
        // A number within a name, such as a year, would match some hidden id or amount by chance.
        const counts = /\p{L}/u.test(phrase) || more + 1 === words.length;
        return counts && all.has(phrase) && !open.has(phrase);
      }),
    );
  };
}

/** Nodes and clusters keep their places, and members and categories their colours. */
export async function shownOnly(
  model: Model,
  encoding: Encoding,
  { view, title, credit }: { view?: Circle; title: string; credit?: string },
  signal?: AbortSignal,
): Promise<SavedDiagram> {
  const { network, display } = encoding;
  if (!encoding.hiddenNodes.includes(0)) throw new Error('Nothing is shown, so nothing would be left.');
  const { graph, columns } = shownGraph(encoding);
  const betrays = betrayalTest((parts.get(network)?.whole.network ?? network).graph, graph);
  for (const group of graph.groups ?? []) if (betrays(textOf(group.label))) delete group.label;
  const ids = new Set(graph.nodes.map(({ id }) => id));
  const [shownLabels, hiddenLabels] = [display.shownLabels, display.hiddenLabels].map((list) =>
    list.filter((id) => ids.has(id)),
  );
  const notes = display.notes
    .filter((note) => pinOf(encoding, note) !== undefined && !betrays(note.text))
    .map((note) => repinned(network, note))
    .map((note) => (note.members ? { ...note, members: note.members.filter((id) => ids.has(id)) } : note));
  const unfiltered = {
    filters: [],
    time: null,
    minWeight: null,
    largestComponent: false,
    showUnlinked: false,
  };

  // A drawing holds only indices, so it serves as it is if no node or edge goes.
  const drawn = encoding.hidesAny ? (await carryOver(model, graph, signal)).model : model;
  const { regions } = drawn;
  const document = documentWith(drawn, {
    graph,
    ...(regions && {
      regions: { of: [...regions.of], names: [...regions.names].filter(([, name]) => !betrays(name)) },
    }),
    names: [...drawn.names].filter(([, name]) => !betrays(name)),
    display: {
      ...display,
      ...columns,
      ...unfiltered,
      shownLabels,
      hiddenLabels,
      notes,
      ...shownWords(encoding, columns, betrays),
      valueColors: shownColors(encoding, graph),
    },
    view: view ?? null,
    title: betrays(title) ? 'Network' : title,
    credit,
  });
  if (drawn !== model) drawn.dispose();
  return document;
}
