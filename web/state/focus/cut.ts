// Makes the picture of a focus. Every one is cut from the whole network, however deep it lies in the trail, so that
// a neighbourhood is always complete. The picture above it only lends its filters.
import { autoCluster } from '../../diagram/model/automatic.js';
import { canCarry, carryOver } from '../../diagram/model/carry-over.js';
import { createModel } from '../../diagram/model/create.js';
import { orFree } from '../../diagram/model/model.js';
import type { Focus } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import type { Picture } from '../picture.js';
import { valueColorsOf } from '../scales/value-colors.js';
import { Scope } from '../scope/scope.js';
import { filtersOf, handedDown, withFiltersOf } from '../settings/display.js';
import type { Display } from '../settings/settings.js';
import type { ValueColor } from '../settings/values.js';
import type { Tasks, Work } from '../tasks.js';
import { extentOf, subgraph } from './extent.js';
import { isUntouched, type Shelf } from './shelf.js';

/** All that decides what a focus below some pictures gets. */
export const basisOf = (above: readonly Picture[]): Picture['basis'] => ({
  graph: above[0].model.network.graph,
  filters: above.map(({ display }) => ({ ...filtersOf(display), dateOrder: display.dateOrder })),
});

/** Whether a focus below some pictures would get what it has. */
export function isCutFrom({ basis }: Picture, above: readonly Picture[]): boolean {
  const now = basisOf(above);
  return basis?.graph === now?.graph && isSame(basis?.filters, now?.filters);
}

export const scopeOf = ({ model, display }: Picture, { signal, step }: Work): Promise<Scope> =>
  Scope.measured(model, display, {
    maySample: true,
    signal,
    onProgress: (share) => step('Measuring')(share),
  });

/** What the last of some pictures hides of the whole network, and its own scope. */
async function visibleFrom(above: Picture[], work: Work): Promise<{ own: Scope; hidden: Scope }> {
  const [whole, last] = [above[0], above[above.length - 1]];
  // A backbone is no filter: a focus gets the ties that it leaves out.
  const display = { ...last.display, showAllTies: true };
  const own = await scopeOf({ ...last, display }, work);
  const { part } = own.columns;
  if (!part) return { own, hidden: own };
  const hidden = await scopeOf(
    { ...whole, display: withFiltersOf(whole.display, handedDown(display)) },
    work,
  );
  part.nodes.forEach((node, index) => (hidden.hiddenNodes[node] |= own.hiddenNodes[index]));
  return { own, hidden };
}

/** The display that a focus starts with. A category has the same colour all along the trail. */
function displayBelow(above: Picture, scope: Scope): Display {
  const { valueColors } = above.display;
  const isNew = ({ by, value }: ValueColor): boolean =>
    !valueColors.some((each) => each.by === by && each.value === value);
  const seen = [...valueColorsOf(scope, 'nodes'), ...valueColorsOf(scope, 'edges')];
  return { ...handedDown(above.display), valueColors: [...valueColors, ...seen.filter(isNew)] };
}

/**
 * The picture of a focus below others, or nothing if the network has none of its nodes. It has the display of the
 * picture that it `replaces`. With `keepsPlaces` it also has that one's places, clusters and look, if it can.
 */
export async function cut(
  focus: Focus,
  above: Picture[],
  tasks: Tasks,
  work: Work,
  { replaces, keepsPlaces, shelf }: { replaces?: Picture; keepsPlaces?: boolean; shelf?: Shelf } = {},
): Promise<(Picture & { isCarried?: boolean }) | undefined> {
  const [{ network, columns }, last] = [above[0].model, above[above.length - 1]];
  const basis = basisOf(above);
  const { own, hidden } = await visibleFrom(above, work);
  const starts =
    focus.nodes?.flatMap((id) => network.find(id) ?? []) ??
    own.shown('nodes').map((node) => own.columns.inWhole('nodes', node));
  if (focus.nodes && starts.length === 0) return undefined;

  const part = { whole: columns, focus, ...extentOf(hidden, starts, focus) };
  const graph = subgraph(network.graph, part);
  const display = replaces?.display ?? displayBelow(last, own);
  if (replaces && keepsPlaces && canCarry(replaces.model, graph)) {
    const model = await carryOver(replaces.model, graph, { signal: work.signal });
    model.drawPart({ ...part, hasOwnScales: replaces.model.columns.part?.hasOwnScales });
    const untouchedAt = isUntouched(replaces) ? model.revision : undefined;
    return { model, display, basis, view: replaces.view, untouchedAt, isCarried: true };
  }
  const left = shelf?.take(focus, graph);
  left?.drawPart(part, graph);
  if (left) return { model: left, display, basis };

  const model = await createModel(graph, { laysOut: true });
  model.drawPart(part);
  // Members keep their colours where those suit their new rings.
  const from = (replaces ?? last).model;
  for (const [node, color] of from.colors) {
    const here = model.network.find(from.network.idOf(node));
    if (here !== undefined) model.colors.set(here, color);
  }
  const options = { weightBy: display.weightBy, ...tasks.layoutOptions(model, work, 'Finding clusters') };
  await orFree([{ model }], () => autoCluster(model, options, true));
  return { model, display, basis, untouchedAt: model.revision };
}
