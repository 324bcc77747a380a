// Cuts a column of numbers into the bars of a histogram.
import { bisectRight, tickStep } from 'd3-array';

/** About as many bars as can be told apart in a filter's card. */
const USUAL_COUNT = 30;
/** Values are long-tailed if the greatest is this many times as far from zero as the upper quartile. */
const LONG_TAIL = 12;
/** Smaller magnitudes share the bar next to zero. */
const MAX_DECADES = 9;

export interface Bins {
  /** Rising. Bar `i` holds the values from `edges[i]` up to, but without, `edges[i + 1]`. */
  edges: number[];
  /** The bounds that keep the bars from `first` to `last`. */
  least(this: void, first: number): number;
  greatest(this: void, last: number): number;
}

export const binOf = ({ edges }: Pick<Bins, 'edges'>, value: number): number =>
  Math.max(0, Math.min(edges.length - 2, bisectRight(edges, value) - 1));

/** Without the rounding error of a product. */
const tidy = (value: number): number => Number(value.toPrecision(14));

function evenEdges(low: number, high: number, areWhole: boolean): number[] {
  const step = Math.max(areWhole ? 1 : 0, tickStep(low, high, USUAL_COUNT - 10)) || 1;
  const first = Math.floor(low / step);
  const count = Math.floor(high / step) - first + 2;
  return count < 4 * USUAL_COUNT
    ? Array.from({ length: count }, (_, at) => tidy((first + at) * step))
    : [low, high];
}

/** Round numbers that grow by about the same factor, on both sides of zero. */
function growingEdges(sorted: Float64Array, areWhole: boolean): number[] {
  const magnitudes = sorted.map(Math.abs).filter(Boolean).sort();
  const top = Math.floor(Math.log10(magnitudes[magnitudes.length - 1])) + 1;
  const bottom = Math.max(top - MAX_DECADES, Math.floor(Math.log10(magnitudes[0])));
  const leads = top - bottom > 5 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
  const positive = Array.from({ length: top - bottom + 1 }, (_, at) =>
    leads.map((lead) => tidy(lead * 10 ** (bottom + at))),
  )
    .flat()
    .filter((edge) => !areWhole || Number.isInteger(edge));
  const edges = [...positive.map((edge) => -edge).reverse(), 0, ...positive];
  return edges.slice(
    Math.max(0, bisectRight(edges, sorted[0]) - 1),
    bisectRight(edges, sorted[sorted.length - 1]) + 1,
  );
}

/** `sorted` holds at least one number, and only finite ones. */
export function binsOf(sorted: Float64Array, { mayGrow = true } = {}): Bins {
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  const areWhole = sorted.every(Number.isInteger);
  const magnitudes = sorted.map(Math.abs).sort();
  const isLongTailed =
    (!areWhole || high - low > USUAL_COUNT) &&
    Math.max(-low, high) > LONG_TAIL * magnitudes[Math.floor(0.75 * sorted.length)] &&
    high > low;
  const edges = mayGrow && isLongTailed ? growingEdges(sorted, areWhole) : evenEdges(low, high, areWhole);
  return {
    edges,
    least: (first) => edges[first],
    greatest: (last) => {
      const edge = edges[last + 1];
      if (areWhole && edge < 1e6) return edge - 1;
      // A bound is inclusive, so a round one will only do where no value lies on it.
      const below = sorted.findLast((value) => value < edge) ?? low;
      return sorted.includes(edge) ? below : edge;
    },
  };
}
