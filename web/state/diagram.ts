import { DISPOSED } from '../diagram/errors.js';
import { autoCluster, communities, layOut, linkStyleOf, setLinks } from '../diagram/model/automatic.js';
import { mergeNodes, relabelNode, removeNodes } from '../diagram/model/cleaning.js';
import { createModel } from '../diagram/model/create.js';
import { documentOf, openDocument } from '../diagram/model/document.js';
import type { Model } from '../diagram/model/model.js';
import { checkedName } from '../diagram/model/names.js';
import { clusterId, clusterOfId, publicScene } from '../diagram/model/public-scene.js';
import { attributeOf } from '../diagram/network/network.js';
import type { CommunityOptions, Diagram } from '../diagram/types.js';
import type { Graph } from '../graph.js';
import { METRICS } from '../jobs/metrics.js';
import { Scope } from './scope/scope.js';
import { changeDisplay, filtersOf, PLAIN_DISPLAY, writingIn } from './settings/display.js';

const models = new WeakMap<Diagram, Model>();

/** The model behind a diagram that is still in use. @internal */
export function modelOf(diagram: Diagram): Model {
  const model = models.get(diagram);
  if (!model) throw new Error('This is not a diagram. Pass what createDiagram or openDiagram gave.');
  if (model.isDisposed) throw new Error(DISPOSED);
  return model;
}

/** Text is iterable too, and "12" would remove the nodes 1 and 2. */
function listOf(ids: string[]): string[] {
  if (typeof ids !== 'object' || !ids?.[Symbol.iterator]) throw new Error('Give a list of node ids.');
  return [...ids];
}

/** The public face of a model: ids in place of indices, and nothing else of it in reach. @internal */
export function diagramOf(model: Model, dispose = () => model.dispose()): Diagram {
  const node = (id: string): number => model.network.node(id);
  const cluster = (id: string): number => clusterOfId(model, id);
  const point = (x: number, y: number): { x: number; y: number } => ({ x: Number(x), y: Number(y) });
  const checked = <Options extends CommunityOptions>(options: Options): Options => {
    const { weightBy } = options;
    if (weightBy && !model.network.graph.edges.some((edge) => attributeOf(edge, weightBy) !== undefined))
      throw new Error(`No edge has an attribute "${weightBy}".`);
    return options;
  };
  const diagram: Diagram = {
    get graph() {
      return model.network.graph;
    },
    get links() {
      return linkStyleOf(model);
    },
    setLinks: (style) => setLinks(model, style),
    layout: (options = {}) => layOut(model, options),
    autoCluster: async (options = {}) => autoCluster(model, checked(options)),
    communities: (options = {}) =>
      communities(model, checked(options)).map((part) => part.map((member) => model.network.idOf(member))),
    metric: async (name, options = {}) => {
      const { weightBy, signal, onProgress } = checked(options);
      const pacing = { signal, onProgress };
      if (!options.display) return (await model.columns.measure(name, { weightBy }, pacing)).values.slice();
      const given = changeDisplay(changeDisplay(PLAIN_DISPLAY, options.display), { weightBy });
      const display = { ...PLAIN_DISPLAY, ...filtersOf(given), ...writingIn(given) };
      const scope = await Scope.measured(model, display, { signal });
      const measures = METRICS[name]?.isGrouping ? model.columns : scope.shownMeasures;
      return (await measures.measure(name, display, pacing)).values.slice();
    },
    cluster: (nodeIds, options) => clusterId(model.cluster(Array.from(nodeIds, node), options)),
    addToCluster: (id, nodeId) => model.addToCluster(cluster(id), node(nodeId)),
    removeFromCluster: (id, nodeId) => model.removeFromCluster(cluster(id), node(nodeId)),
    dissolve: (id) => model.dissolve([cluster(id)]),
    setView: (id, view) => model.setView([cluster(id)], view),
    setSolver: (id, solver) => model.setSolver(cluster(id), solver),
    renameCluster: (id, name) => model.rename(cluster(id), checkedName(name) ?? ''),
    moveNode: (nodeId, x, y) => model.moveNode(node(nodeId), point(x, y)),
    moveCluster: (id, x, y) => model.moveCluster(cluster(id), point(x, y)),
    removeNodes: async (nodeIds) => removeNodes(model, listOf(nodeIds).map(node)),
    mergeNodes: async (nodeIds) => mergeNodes(model, listOf(nodeIds).map(node)),
    relabelNode: async (nodeId, label) => relabelNode(model, node(nodeId), label),
    undo: () => model.undo(),
    redo: () => model.redo(),
    save: () => JSON.parse(JSON.stringify(documentOf(model))),
    scene: () => publicScene(model),
    dispose,
  };
  models.set(diagram, model);
  return diagram;
}

/** Keeps x and y as given when every node has them. Otherwise call `layout` or `autoCluster` next. */
export async function createDiagram(graph: Graph): Promise<Diagram> {
  return diagramOf(await createModel(graph));
}

/** Opens what `save` gave, as an object or as JSON text. */
export async function openDiagram(saved: unknown): Promise<Diagram> {
  return diagramOf(await openDocument(saved));
}
