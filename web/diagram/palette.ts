/**
 * Twenty-five colours of middle lightness, which stand out on light and on dark. Any two are at least 0.1 apart
 * in Oklab, and each is the farthest from those before it, so a small cluster gets the most distinct ones.
 * Documents store indices into this list: change a colour only for a near one, and add only at the end.
 */
// prettier-ignore
export const PALETTE: readonly string[] = [
  '#2c6acf', '#d6a20a', '#af2843', '#8bd6fa', '#04a19b', '#ba93fb', '#bb731b', '#f779ba', '#33724c',
  '#f7bd8f', '#ad459b', '#22c373', '#d04a69', '#d2d332', '#07bfde', '#56932b', '#fc7756', '#9769dc',
  '#ba7c9f', '#edb6e7', '#3e96ea', '#905211', '#8ee0ab', '#1b7390', '#754d9e',
];

/**
 * The hues of rings and regions. They are of middle lightness, so that they suit light and dark, and the first are the
 * most distinct. Documents store indices into this list too.
 */
// prettier-ignore
export const HUES: readonly string[] = [
  '#3b78d8', '#e08a1e', '#2f9e63', '#d6455d', '#8f63d2', '#12a3b4', '#b39b12', '#d662b0',
  '#a5653a', '#76a82b', '#5a6fa8', '#ee7358', '#2b8078', '#a8487f', '#5aaeea', '#7d7f35',
];

/** Neighbouring arcs get colours this far apart for every kind of vision: the palette's spacing in normal vision. */
export const MIN_COLOR_DISTANCE = 0.1;

/** On linear RGB: normal vision, then protanopia, deuteranopia and tritanopia after Machado et al. (2009). */
const VISIONS = [
  [1, 0, 0, 0, 1, 0, 0, 0, 1],
  [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
];
const RGB_TO_CONES = [0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63];
const CONES_TO_OKLAB = [0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087];

const times = (matrix: number[], [a, b, c]: number[]): number[] =>
  [0, 3, 6].map((row) => matrix[row] * a + matrix[row + 1] * b + matrix[row + 2] * c);

function inEachVision(hex: string): number[][] {
  const linear = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return VISIONS.map((vision) => {
    const seen = times(vision, linear).map((value) => Math.max(0, value));
    return times(CONES_TO_OKLAB, times(RGB_TO_CONES, seen).map(Math.cbrt));
  });
}

/** The Oklab distance between each two of some colours, for the vision that tells them apart worst. */
function differencesOf(colors: readonly string[], visions = VISIONS.length): number[][] {
  const seen = colors.map((color) => inEachVision(color).slice(0, visions));
  return seen.map((one) =>
    seen.map((other) =>
      Math.min(
        ...one.map((color, vision) => Math.hypot(...color.map((part, axis) => part - other[vision][axis]))),
      ),
    ),
  );
}

export const DIFFERENCE = differencesOf(PALETTE);
/** In normal vision, and in the worst. */
export const HUE_DIFFERENCES = [differencesOf(HUES, 1), differencesOf(HUES)];
