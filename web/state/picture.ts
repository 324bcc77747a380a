import type { Model } from '../diagram/model/model.js';
import type { Circle, Focus } from '../diagram/types.js';
import { isRecord } from '../formats/shared/values.js';
import type { Graph } from '../graph.js';
import type { Selection } from './interaction/interaction.js';
import type { Display } from './settings/settings.js';

/** The middle of a view and half its shorter side. With its `aspect`, a window of another shape shows as much. */
export type Seen = Circle & { aspect?: number };

/** How a picture is looked at. */
export interface Look {
  /** In the model's coordinates. Without one, all is fitted. */
  view?: Seen;
  /** Exactly, for coming back to it in a window of the same size. */
  camera?: Record<'k' | 'x' | 'y' | 'width' | 'height', number>;
}

/** A drawing with its display. A trail is the whole network's picture, and those of the foci that lead on from it. */
export interface Picture extends Look {
  model: Model;
  display: Display;
  /** What was selected when it was left. That holds only until the model's next revision. */
  left?: { selection?: Selection; revision: number };
  /** For a focus: the data and the filters that it was cut from. */
  basis?: { graph: Graph; filters: Partial<Display>[] };
  /** For a focus: the model's revision while its user had not touched it. One from a document may hold work. */
  untouchedAt?: number;
}

export const focusOf = ({ model }: Picture): Focus => model.columns.part?.focus ?? {};

export function viewOf(view: unknown): Seen | undefined {
  const isView =
    isRecord(view) && [view.x, view.y, view.radius].every(Number.isFinite) && Number(view.radius) > 0;
  if (!isView) return undefined;
  const aspect = Number(view.aspect) > 0 ? Number(view.aspect) : undefined;
  return { x: Number(view.x), y: Number(view.y), radius: Number(view.radius), aspect };
}
