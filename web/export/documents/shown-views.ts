// "Leave out the hidden data" for a document with a selection or named views. What stays is what the picture or any
// view shows. Filters could quote hidden values, and those on metrics would keep other nodes of a smaller network, so
// each view instead filters by a new attribute that marks what it shows.
import { SPELLS } from '../../diagram/columns/timeline.js';
import { attributeOf } from '../../diagram/network/network.js';
import type { SavedDiagram } from '../../diagram/types.js';
import { toRecord } from '../../formats/shared/values.js';
import type { Attributes, Graph } from '../../graph.js';
import { withVersion } from '../../state/document.js';
import { scopeOf } from '../../state/focus/cut.js';
import { savedSelection } from '../../state/interaction/saved-selection.js';
import type { Scope } from '../../state/scope/scope.js';
import { changeDisplay, filtersOf, mappingsOf, PLAIN_DISPLAY } from '../../state/settings/display.js';
import type { Filter } from '../../state/settings/values.js';
import type { Work } from '../../state/tasks.js';
import { picturesOf } from '../../state/views/focused.js';
import type { SavedSelection, SavedView } from '../../state/views/saved-view.js';
import type { Workspace } from '../../state/workspace.js';
import { shownOnly, windowCutter } from './shown-only.js';

type Item = { attributes?: Attributes };

/** What one picture shows, by the whole network's indices. */
interface Shown {
  nodes: Set<number>;
  /** Each edge, with the weight that a time window gives it. */
  edges: Map<number, number | undefined>;
  /** Takes off the dates outside the time window. */
  cut: (item: Item) => Item;
  /** The attributes that hold those dates. */
  dated: string[];
}

function shownBy(scope: Scope): Shown {
  const { columns, display, weights, timeline } = scope;
  const weighs = display.time !== null && !display.weightBy;
  const by = display.time && timeline?.by;

  return {
    nodes: new Set(scope.shown('nodes').map((node) => columns.inWhole('nodes', node))),
    edges: new Map(
      scope
        .shown('edges')
        .map((edge) => [columns.inWhole('edges', edge), weighs ? weights[edge] : undefined]),
    ),
    cut: windowCutter(scope),
    dated: by === SPELLS ? ['spells', 'weights'] : by ? [by] : [],
  };
}

const withAttributes = <Each extends Item>(item: Each, added: Attributes): Each => ({
  ...item,
  attributes: { ...item.attributes, ...added },
});

/** An item with only the dates that one of the pictures which show it has in its window. */
function withinWindows<Each extends Item>(item: Each, pictures: Shown[]): Each {
  const cuts = pictures.map(({ cut }) => cut(item));
  const lists = pictures
    .flatMap(({ dated }) => dated)
    .flatMap((name) => {
      const list = attributeOf(item, name);
      if (!Array.isArray(list)) return [];
      const kept = new Set(cuts.flatMap((each) => attributeOf(each, name)));
      return [[name, list.filter((entry) => kept.has(entry))]];
    });
  return lists.length > 0 ? withAttributes(item, Object.fromEntries(lists)) : item;
}

/** An edge or a path that is not whole in the graph is dropped, as it would tell of a hidden edge. */
function selectionIn({ nodes, edges }: Graph, saved: SavedSelection | undefined): SavedSelection | undefined {
  if (!saved) return undefined;
  const ids = new Set(nodes.map(({ id }) => id));
  const left = saved.nodes.filter((id) => ids.has(id));
  const joins = (id: string, at: number): boolean =>
    edges.some(({ source, target }) => {
      const before = saved.nodes[at];
      return (source === before && target === id) || (source === id && target === before);
    });
  const isBroken = (saved.kind === 'edge' || saved.kind === 'path') && !saved.nodes.slice(1).every(joins);
  return isBroken || left.length === 0 ? undefined : { ...saved, nodes: left };
}

/** A view of the smaller graph, in which `indices` are the whole network's. It adds its marks to that graph. */
function markedView(
  view: SavedView,
  number: number,
  shown: Shown,
  graph: Graph,
  indices: Record<'nodes' | 'edges', number[]>,
): SavedView {
  const unused = (name: string): string =>
    [...graph.nodes, ...graph.edges].some((item) => attributeOf(item, name) !== undefined)
      ? unused(`${name}*`)
      : name;
  const [mark, weight] = [`In view ${number}`, `Weight in view ${number}`].map(unused);
  const filters = (['nodes', 'edges'] as const).flatMap((of): Filter | [] => {
    if (shown[of].size === indices[of].length) return [];
    const marked = graph[of].map((item, at) =>
      withAttributes(item, { [mark]: shown[of].has(indices[of][at]) ? 'yes' : 'no' }),
    );
    Object.assign(graph, { [of]: marked });
    return { of, by: mark, values: ['yes'] };
  });
  const weights = indices.edges.map((edge) => shown.edges.get(edge));
  const isReweighed = weights.some(
    (each, at) => each !== undefined && each !== (graph.edges[at].weight ?? 1),
  );
  if (isReweighed)
    graph.edges = graph.edges.map((edge, at) =>
      weights[at] === undefined ? edge : withAttributes(edge, { [weight]: weights[at] }),
    );
  const ids = new Set(graph.nodes.map(({ id }) => id));
  const { name, caption, camera, focus } = view;
  const own = { ...view.display, ...toRecord(focus?.at(-1)?.display) };
  const { weightBy } = changeDisplay(PLAIN_DISPLAY, own);
  return {
    name,
    caption,
    // A focus is laid out again from what the view shows, and the old camera would miss it.
    camera:
      camera && !focus ? { ...camera, anchors: camera.anchors.filter(([id]) => ids.has(id)) } : undefined,
    focus: focus && [{ name }],
    selection: selectionIn(graph, view.selection),
    display: {
      ...mappingsOf(own),
      ...filtersOf(PLAIN_DISPLAY),
      filters,
      showZeros: true,
      showUnlinked: true,
      weightBy: isReweighed ? weight : weightBy,
    },
  };
}

async function withViews(
  { store, tasks }: Workspace,
  present: Scope,
  views: SavedView[],
  about: Parameters<typeof shownOnly>[2],
  work: Work,
): Promise<SavedDiagram> {
  const [{ model, display }] = store.trail;
  const all: Shown[] = [];
  for (const view of views) {
    const whole = { model, display: changeDisplay(display, view.display) };
    const below = await picturesOf(view, whole, tasks, work);
    const last = below.at(-1) ?? whole;
    await scopeOf(last, work)
      .then((scope) => all.push(shownBy(scope)))
      .finally(() => below.forEach((picture) => picture.model.dispose()));
  }
  all.push(shownBy(present));

  // An unfiltered scope of its own, which is then told to hide what no picture shows.
  const union = await scopeOf(
    {
      model,
      display: { ...display, ...filtersOf(PLAIN_DISPLAY), weightBy: display.weightBy, showZeros: true },
    },
    work,
  );
  const showing = (of: 'nodes' | 'edges', index: number): Shown[] =>
    all.filter((each) => each[of].has(index));
  const indices = { nodes: [] as number[], edges: [] as number[] };
  for (const [of, hidden] of [
    ['nodes', union.hiddenNodes],
    ['edges', union.hiddenEdges],
  ] as const) {
    for (const index of hidden.keys()) {
      hidden[index] = Number(showing(of, index).length === 0);
      if (!hidden[index]) indices[of].push(index);
    }
  }
  const document = await shownOnly(model, union, { ...about, view: undefined }, work.signal);
  const graph = document.graph as Graph;
  graph.nodes = graph.nodes.map((node, at) => withinWindows(node, showing('nodes', indices.nodes[at])));
  graph.edges = graph.edges.map((edge, at) => {
    const pictures = showing('edges', indices.edges[at]);
    const weights = pictures.flatMap(({ edges }) => edges.get(indices.edges[at]) ?? []);
    // The weight over all time is hidden, unless some picture shows it.
    const isWindowed = weights.length === pictures.length && weights[0] !== (edge.weight ?? 1);
    return withinWindows(isWindowed ? { ...edge, weight: weights[0] } : edge, pictures);
  });
  const marked = views.map((view, at) => markedView(view, at + 1, all[at], graph, indices));
  return withVersion({ ...document, views: marked });
}

/** A document of only what the picture and its named views show. */
export async function shownWithViews(
  workspace: Workspace,
  about: Parameters<typeof shownOnly>[2],
  signal: AbortSignal,
): Promise<SavedDiagram> {
  const { model, scope } = workspace.store;
  if (!model || !scope) throw new Error('No network is open.');
  const views = workspace.views.list;
  const document =
    views.length > 0
      ? await workspace.tasks.run((work) => withViews(workspace, scope, views, about, work))
      : await shownOnly(model, scope, about, signal);
  const selection = selectionIn(document.graph as Graph, savedSelection(workspace.store));
  return selection ? withVersion({ ...document, selection }) : document;
}
