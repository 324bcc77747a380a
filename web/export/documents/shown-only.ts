// A document of only what a picture shows, for readers who must not get what filters or a focus hide.
import { spanBetween, SPELLS } from '../../diagram/columns/timeline.js';
import { carryOver } from '../../diagram/model/carry-over.js';
import type { Model } from '../../diagram/model/model.js';
import { attributeOf, textOf } from '../../diagram/network/network.js';
import type { Circle, SavedDiagram } from '../../diagram/types.js';
import { isRecord } from '../../formats/shared/values.js';
import type { Attributes, Graph, Items } from '../../graph.js';
import { Encoding } from '../../render/encoding.js';
import { legendOf } from '../../render/keys/legend.js';
import { documentWith } from '../../state/document.js';
import { subgraph } from '../../state/focus/extent.js';
import { valueColorsOf } from '../../state/scales/value-colors.js';
import { builtIn, CHANGE, metricOf } from '../../state/scope/built-in.js';
import { pinOf, repinned } from '../../state/scope/pins.js';
import type { Scope } from '../../state/scope/scope.js';
import { titleIn } from '../../state/scope/words.js';
import { NO_FILTERS } from '../../state/settings/display.js';
import type { Display } from '../../state/settings/settings.js';
import type { LegendName, ValueColor } from '../../state/settings/values.js';

type Item = { attributes?: Attributes };

/** Gives a function that takes the dates and spells outside the time window off a node or an edge. */
export function windowCutter({
  timeline,
  display: { time },
}: Scope): <Each extends Item>(item: Each) => Each {
  if (!time || !timeline) return (item) => item;
  const { spanOf, by } = timeline;
  const { start: from, end: to } = spanBetween(timeline, time);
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

const MAPPED = ['colorBy', 'sizeBy', 'edgeColorBy'] as const;
type Mapped = Pick<Display, (typeof MAPPED)[number]>;

/** The graph in view, with the weights of the time window. Metrics become attributes, so that they keep their values. */
function shownGraph(scope: Scope): { graph: Graph; columns: Mapped } {
  const { network, display } = scope;
  const [nodes, edges] = [scope.shown('nodes'), scope.shown('edges')];
  const graph = subgraph(network.graph, { nodes, edges });
  const cut = windowCutter(scope);
  const weighs = display.time !== null && !display.weightBy;
  graph.edges = graph.edges.map((edge, index) => {
    const weight = scope.weights[edges[index]];
    return cut(weighs && weight !== undefined && weight !== (edge.weight ?? 1) ? { ...edge, weight } : edge);
  });
  graph.nodes = graph.nodes.map(cut);
  const own = { ...graph };
  const kept = (of: Items, column: string): string => {
    const values = (metricOf(column) || column === CHANGE) && scope.values(of, column);
    if (!values) return column;
    // The reader's table works the metric out again for what is left, and the two must be told apart.
    const isOfShown = column === CHANGE || (scope.measuresShown && builtIn(of, column)?.isNumeric);
    let name = `${titleIn(scope, column)} ${isOfShown ? 'as it was shown' : 'in the whole network'}`;
    while (own[of].some((item) => attributeOf(item, name) !== undefined)) name += '*';
    const indices = { nodes, edges }[of];
    const items = graph[of].map((item, at) => ({
      ...item,
      attributes: { ...item.attributes, [name]: values[indices[at]] },
    }));
    Object.assign(graph, { [of]: items });
    return name;
  };
  const [colorBy, sizeBy] = [display.colorBy, display.sizeBy].map((column) => kept('nodes', column));
  return { graph, columns: { colorBy, sizeBy, edgeColorBy: kept('edges', display.edgeColorBy) } };
}

/** The colours of the categories that are left. */
function shownColors(scope: Scope, graph: Graph): ValueColor[] {
  return (['nodes', 'edges'] as const).flatMap((of) => {
    const colors = valueColorsOf(scope, of);
    const left = new Set(graph[of].map((item: Item) => textOf(attributeOf(item, colors[0]?.by))));
    return colors.filter(({ value }) => left.has(value));
  });
}

/** The title's lines and the legend's names, but for those that name or quote what is hidden. */
function shownWords(scope: Scope, columns: Mapped, betrays: (text: string) => boolean): Partial<Display> {
  const { display } = scope;
  const sections = legendOf(new Encoding(scope));
  const isShown = ({ by, value }: LegendName): boolean =>
    sections.some(
      ({ column, entries }) =>
        column === by &&
        (value === undefined || entries.some((entry) => entry.value === value && entry.count)),
    );
  // A metric has become an attribute of another name.
  const renamed = (by: string): string =>
    columns[MAPPED.find((setting) => display[setting] === by) as keyof Mapped] ?? by;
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
  scope: Scope,
  { view, title, credit }: { view?: Circle; title: string; credit?: string },
  signal?: AbortSignal,
): Promise<SavedDiagram> {
  const { display } = scope;
  const whole = scope.columns.whole.network;
  if (!scope.hiddenNodes.includes(0)) throw new Error('Nothing is shown, so nothing would be left.');
  const { graph, columns } = shownGraph(scope);
  const betrays = betrayalTest(whole.graph, graph);
  for (const group of graph.groups ?? []) if (betrays(textOf(group.label))) delete group.label;
  const ids = new Set(graph.nodes.map(({ id }) => id));
  const [shownLabels, hiddenLabels] = [display.shownLabels, display.hiddenLabels].map((list) =>
    list.filter((id) => ids.has(id)),
  );
  const notes = display.notes
    .filter((note) => pinOf(scope, note) !== undefined && !betrays(note.text))
    .map((note) => repinned(whole, note))
    .map((note) => (note.members ? { ...note, members: note.members.filter((id) => ids.has(id)) } : note));

  // A drawing holds only indices, so it serves as it is if no node or edge goes.
  const drawn = scope.hidesAny ? await carryOver(model, graph, { signal }) : model;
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
      ...NO_FILTERS,
      showUnlinked: false,
      shownLabels,
      hiddenLabels,
      notes,
      ...shownWords(scope, columns, betrays),
      valueColors: shownColors(scope, graph),
    },
    view: view ?? null,
    title: betrays(title) ? 'Network' : title,
    credit,
  });
  if (drawn !== model) drawn.dispose();
  return document;
}
