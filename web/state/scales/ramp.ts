// Colours for a quantity.
import { extent } from 'd3-array';
import { interpolateRgbBasis, quantize } from 'd3-interpolate';
import { scaleLinear, scaleSymlog } from 'd3-scale';

const STEPS = 16;
const stepsOf = (...colors: string[]): string[] => quantize(interpolateRgbBasis(colors), STEPS + 1);
const SEQUENTIAL = stepsOf('#f2cf4a', '#58b98a', '#2a86b5', '#5a3fa8');
/** Red below zero, as negative weights are, and blue above. Zero is sand, as grey means no value. */
const DIVERGING = [
  ...stepsOf('#c01f33', '#e8603c', '#f0a47c').filter((_, step) => step % 2),
  '#cfc5a5',
  ...stepsOf('#9cc7e4', '#4a94d4', '#2b50c4').filter((_, step) => step % 2),
];
/** If the median lies within this share of the range, an even scale would give most values its first two steps. */
const LONG_TAIL = 0.11;

export interface Ramp {
  /** The values at its two ends, and half way along it. */
  low: number;
  middle: number;
  high: number;
  colors: string[];
  isLogarithmic: boolean;
  colorOf(this: void, value: number): string;
}

/** Values of both signs get a ramp that is alike on both sides of zero, and those with a long tail a logarithmic one. */
export function rampOf(numbers: number[]): Ramp {
  const [least = 0, greatest = 0] = extent(numbers);
  const diverges = least < 0 && greatest > 0;
  const high = diverges ? Math.max(greatest, -least) : greatest;
  // Negative values have their tail at the low end.
  const origin = diverges ? 0 : greatest > 0 ? least : greatest;
  const far = diverges || greatest > 0 ? high : least;
  // In halves, so that no difference overflows.
  const shareOf = (value: number): number => Math.abs((value / 2 - origin / 2) / (far / 2 - origin / 2)) || 0;
  const shares = Float64Array.from(numbers, shareOf)
    .filter((share) => share > 0)
    .sort();
  const knee = Math.max(1e-12, shares[(shares.length - 1) >> 1]);
  const isLogarithmic = knee < LONG_TAIL;
  const scale = (isLogarithmic ? scaleSymlog().constant(knee) : scaleLinear()).clamp(true);
  const half = scale.invert(0.5);
  const colorOf = (value: number): string => {
    const along = scale(shareOf(value));
    // Rounding up keeps the colour of zero for zero.
    if (diverges) return DIVERGING[STEPS / 2 + Math.sign(value) * Math.ceil((STEPS / 2) * along)];
    return SEQUENTIAL[Math.round(STEPS * (far < origin ? 1 - along : along))];
  };
  return {
    low: diverges ? -high : least,
    middle: diverges ? 0 : origin * (1 - half) + far * half,
    high,
    colors: diverges ? DIVERGING : SEQUENTIAL,
    isLogarithmic,
    colorOf,
  };
}
