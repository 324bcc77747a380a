// Makes the picture of a focus. Every one is cut from the whole network, however deep it lies in the trail, so that
// a neighbourhood is always complete. The picture above it only lends its filters.
import { autoCluster } from '../../diagram/model/automatic.js';
import { carryOver } from '../../diagram/model/carry-over.js';
import { createModel } from '../../diagram/model/create.js';
import { extentOf, markAsPart, subgraph, type Hidden } from './extent.js';
import { measure } from '../../diagram/columns/measure.js';
import type { Model } from '../../diagram/model/model.js';
import { parts } from '../../diagram/network/part.js';
import type { Circle, Focus } from '../../diagram/types.js';
import type { Camera } from '../../render/camera.js';
import { metricsOf } from '../scope/built-in.js';
import type { Display, Filter, ValueColor } from '../settings.js';
import { Encoding } from '../../render/encoding/encoding.js';
import type { Selection } from '../interaction/interaction.js';
import { valueColorsOf } from '../scales/value-colors.js';
import type { Tasks, Work } from '../tasks.js';
import { isUntouched, markUntouched, type Shelf } from './shelf.js';

export interface Picture {
  model: Model;
  display: Display;
  view?: Circle;
  /** How it was last seen. Its selection holds only until the model's next revision. */
  left?: { camera: Camera; isFitted: boolean; selection?: Selection; revision: number };
}

export const focusOf = ({ model }: Picture): Focus => parts.get(model.network)?.focus ?? {};

/** Each picture has clusters and regions of its own, so a choice among them means nothing in another. */
const isOfClusters = ({ by }: Filter): boolean => by === '@cluster' || by === '@region';

export const handedDown = (display: Display): Display => ({
  ...display,
  largestComponent: false,
  filters: display.filters.filter((filter) => !isOfClusters(filter)),
});

/** So that a category has the same colour all along the trail. */
function colorsToKeep({ display, scale, edgeColors }: Encoding): ValueColor[] {
  const seen = [
    ...valueColorsOf(scale, display.colorBy),
    ...valueColorsOf(edgeColors?.scale, display.edgeColorBy),
  ];
  const isNew = ({ by, value }: ValueColor): boolean =>
    !display.valueColors.some((each) => each.by === by && each.value === value);
  return [...display.valueColors, ...seen.filter(isNew)];
}

export async function encodingOf(model: Model, display: Display, { signal, step }: Work): Promise<Encoding> {
  const { weightBy } = display;
  for (const name of metricsOf(display))
    await measure(model, name, { weightBy, maySample: true, signal, onProgress: step('Measuring') });
  return new Encoding(model, display);
}

/** What the last of some pictures hides of the whole network, and which nodes of that it shows. */
async function visibleFrom(
  above: Picture[],
  work: Work,
): Promise<{ own: Encoding; hidden: Hidden; shown: number[] }> {
  const [whole, last] = [above[0], above[above.length - 1]];
  // A backbone is no filter: a focus gets the ties that it leaves out.
  const own = await encodingOf(last.model, { ...last.display, showAllTies: true }, work);
  const part = parts.get(last.model.network);
  const shown = [...own.hiddenNodes.keys()].filter((node) => !own.hiddenNodes[node]);
  if (!part) return { own, hidden: own, shown };
  const filters = [...handedDown(last.display).filters, ...whole.display.filters.filter(isOfClusters)];
  const { largestComponent } = whole.display;
  const hidden = await encodingOf(whole.model, { ...own.display, filters, largestComponent }, work);
  part.nodes.forEach((node, index) => (hidden.hiddenNodes[node] |= own.hiddenNodes[index]));
  return { own, hidden, shown: shown.map((node) => part.nodes[node]) };
}

/**
 * The picture of a focus below others, or nothing if the network has none of its nodes. It has the display of the
 * picture that it `replaces`, and with `keepsPlaces` also its places and clusters.
 */
export async function pictureOf(
  focus: Focus,
  above: Picture[],
  tasks: Tasks,
  work: Work,
  { replaces, keepsPlaces, shelf }: { replaces?: Picture; keepsPlaces?: boolean; shelf?: Shelf } = {},
): Promise<Picture | undefined> {
  const whole = above[0].model;
  const { network } = whole;
  const { own, hidden, shown } = await visibleFrom(above, work);
  const starts = focus.nodes?.flatMap((id) => network.find(id) ?? []) ?? shown;
  if (focus.nodes && starts.length === 0) return undefined;
  const extent = extentOf(network, hidden, starts, focus);
  const graph = subgraph(network.graph, extent);
  const display = replaces?.display ?? {
    ...handedDown(above[above.length - 1].display),
    valueColors: colorsToKeep(own),
  };
  const part = { whole, focus, ...extent };
  const left = replaces && keepsPlaces ? undefined : shelf?.take(part, graph);
  if (left) return { model: left, display };
  const { model, isCarried } =
    replaces && keepsPlaces
      ? await carryOver(replaces.model, graph, work.signal)
      : { model: await createModel(graph), isCarried: false };
  markAsPart(model, part);
  if (isCarried && replaces && isUntouched(replaces.model)) markUntouched(model);
  if (isCarried) return { model, display, view: replaces?.view };
  // Members keep their colours where those suit their new rings.
  const from = (replaces ?? above[above.length - 1]).model;
  for (const [node, color] of from.colors) {
    const here = model.network.find(from.network.idOf(node));
    if (here !== undefined) model.colors.set(here, color);
  }
  try {
    const { weightBy } = display;
    await autoCluster(model, { weightBy, ...tasks.layoutOptions(model, work, 'Finding clusters') }, true);
  } catch (error) {
    model.dispose();
    throw error;
  }
  markUntouched(model);
  return { model, display };
}
