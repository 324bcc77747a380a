import type { Graph } from '../../graph.js';
import { inSlices } from '../../slices.js';
import { indexGraph } from '../network/index-graph.js';
import { Model } from './model.js';
import { LAYOUT_UNIT, replaceDrawing } from './replace-drawing.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The nth point of a sunflower spiral, whose points lie about one apart. */
function spiral(index: number): [number, number] {
  // Each point then has an area of 0.36π, a little over 1.
  const radius = 0.6 * Math.sqrt(index + 0.5);
  return [radius * Math.cos(index * GOLDEN_ANGLE), radius * Math.sin(index * GOLDEN_ANGLE)];
}

const hasCoordinates = ({ x, y }: Graph['nodes'][number]): boolean =>
  Number.isFinite(x) && Number.isFinite(y);

/** Some tools write 0, 0 for every node that was never laid out. */
export const hasOwnPositions = ({ nodes }: Graph): boolean =>
  nodes.every(hasCoordinates) && nodes.some(({ x, y }) => x !== nodes[0].x || y !== nodes[0].y);

/**
 * A model with the graph's own positions if every node has them, and otherwise on a spiral. A caller that `laysOut`
 * every model that is not placed, before anything reads its scene, is spared the spiral.
 */
export async function createModel(graph: Graph, { laysOut = false } = {}): Promise<Model> {
  const model = await inSlices(Model.of(await inSlices(indexGraph(graph))));
  if (laysOut && !hasOwnPositions(model.network.graph)) return model;
  const { nodes } = model.network.graph;
  const isGiven = nodes.every(hasCoordinates);
  const positions = new Float64Array(2 * nodes.length);
  nodes.forEach(({ x = 0, y = 0 }, node) => {
    positions.set(isGiven ? [x, y] : spiral(node).map((part) => part * LAYOUT_UNIT), 2 * node);
  });
  await replaceDrawing(model, { positions, unit: isGiven ? undefined : LAYOUT_UNIT }, { isUnseen: true });
  model.forgetHistory();
  model.isPlaced = hasOwnPositions(model.network.graph);
  return model;
}
