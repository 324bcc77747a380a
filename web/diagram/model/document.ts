import { ReadError } from '../../formats/error.js';
import { isRecord } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';
import { messageOf } from '../../message.js';
import { inSlices } from '../../slices.js';
import { DAMAGED_DOCUMENT, unwrap } from '../errors.js';
import { indexGraph } from '../network/index-graph.js';
import { HUES, PALETTE } from '../palette.js';
import type { SavedDiagram } from '../types.js';
import { Model } from './model.js';
import { MARGIN, MAX_REGIONS } from './regions.js';
import { syncInParts } from './replace-drawing.js';

/** The latest. Each version only adds to the one before, and a document has the lowest that holds all it uses. */
const VERSION = 4;

export const damaged = (cause: string): Error => new ReadError(`${DAMAGED_DOCUMENT}: ${cause}`);

/**
 * Its graph is the model's own, so write it out or copy it, but do not hand it on. `drawing` spares the copy out of the
 * core, for a caller that has made it in slices.
 */
export function documentOf(model: Model, drawing = model.engine.drawing.save()): SavedDiagram {
  const { warnings: _, ...graph } = model.network.graph;
  const { regions } = model;
  const hasHues = model.scene.isRouted && !regions && !model.keepsMemberColors;
  return {
    format: 'chordlink',
    version: hasHues ? 4 : regions ? 3 : model.scene.isRouted ? 2 : 1,
    graph,
    drawing,
    colors: graph.nodes.map((_node, index) => model.colors.get(index) ?? -1),
    names: [...model.names].sort(([a], [b]) => a - b),
    matrices: [...model.matrices.keys()].sort((a, b) => a - b),
    ...(hasHues && { hues: [...model.hues].sort(([a], [b]) => a - b) }),
    ...(regions && { regions: { of: [...regions.of], names: [...regions.names].sort(([a], [b]) => a - b) } }),
  };
}

/** Checks that something is a document of a version that can be opened. It may still be JSON text. */
export function parseDocument(saved: unknown): SavedDiagram {
  let document = saved;
  try {
    if (typeof saved === 'string') document = JSON.parse(saved);
  } catch (error) {
    throw damaged(`it is not whole JSON (${messageOf(error)}).`);
  }
  if (!isRecord(document) || document.format !== 'chordlink')
    throw new ReadError('This is not a ChordLink document.');
  const { version } = document;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw damaged('it has no version.');
  if (version > VERSION) {
    throw new ReadError(
      `This document is from a newer ChordLink (format ${version}; this one reads up to ${VERSION}). Update to open it.`,
    );
  }
  return document as SavedDiagram;
}

/** Reads what is kept beside the core's drawing. */
function readAppearance(model: Model, { colors, names, matrices, hues = [] }: SavedDiagram): void {
  const isHue = (entry: unknown): boolean =>
    Array.isArray(entry) && entry.every(Number.isInteger) && entry[1] in HUES;
  if (!Array.isArray(hues) || !hues.every(isHue)) throw damaged('a hue is unknown.');
  for (const [id, hue] of hues) model.hues.set(id, hue);
  if (!Array.isArray(matrices) || !matrices.every(Number.isInteger))
    throw damaged('its list of matrices is missing.');
  for (const id of matrices) model.matrices.set(id, true);
  if (!Array.isArray(colors) || colors.length !== model.network.nodeCount)
    throw damaged('its colours are missing.');
  colors.forEach((color: number, node) => {
    if (!Number.isInteger(color) || color < -1 || color >= PALETTE.length)
      throw damaged('a colour is unknown.');
    if (color >= 0) model.colors.set(node, color);
  });
  if (!Array.isArray(names)) throw damaged('its cluster names are missing.');
  for (const entry of names) {
    if (!Array.isArray(entry) || !Number.isInteger(entry[0]) || typeof entry[1] !== 'string') {
      throw damaged('a cluster name is not text.');
    }
    model.names.set(entry[0], entry[1]);
  }
}

function readRegions(model: Model, { regions }: SavedDiagram): void {
  if (regions === undefined) return;
  const { of, names } = isRecord(regions) ? regions : ({} as Record<string, unknown>);
  const isRegion = (each: number): boolean => Number.isInteger(each) && each >= MARGIN && each < MAX_REGIONS;
  if (!Array.isArray(of) || of.length !== model.network.nodeCount || !of.every(isRegion))
    throw damaged('its regions do not fit the network.');
  const isName = (entry: unknown): boolean =>
    Array.isArray(entry) && entry[0] >= 0 && isRegion(entry[0]) && typeof entry[1] === 'string';
  if (!Array.isArray(names) || !names.every(isName)) throw damaged('a region name is not text.');
  model.setRegions({ of: Int32Array.from(of), names: new Map(names) });
}

function checkGroups({ groups }: Graph): void {
  const isGroup = (group: unknown): boolean => isRecord(group) && Array.isArray(group.members);
  if (groups !== undefined && !(Array.isArray(groups) && groups.every(isGroup)))
    throw damaged('its groups are not lists.');
}

export async function openDocument(saved: unknown): Promise<Model> {
  const document = parseDocument(saved);
  if (!isRecord(document.graph) || !isRecord(document.drawing))
    throw damaged('its network or drawing is missing.');
  const graph = document.graph as unknown as Graph;
  checkGroups(graph);
  const indexed = await inSlices(indexGraph(graph)).catch((error: unknown) =>
    Promise.reject(damaged(messageOf(error))),
  );
  const model = await inSlices(Model.of(indexed));
  try {
    readAppearance(model, document);
    readRegions(model, document);
    // Opening cannot be undone, so its change is not kept.
    unwrap(model.engine.drawing.open(document.drawing)).delete();
  } catch (error) {
    model.dispose();
    throw error;
  }
  await inSlices(model.finishStepInParts([], { cause: 'replace', sync: syncInParts(model) }));
  model.keepsMemberColors = model.scene.isRouted && document.hues === undefined;
  model.forgetHistory();
  model.isPlaced = true;
  return model;
}
