export const TOO_OLD =
  'This browser is too old for ChordLink, which needs Safari 16.4, Chrome 111, Firefox 121 or later.';

/**
 * These came in exactly those versions. We use `color-mix()` and `:has()` themselves. The unit stands for what else
 * Safari 16.4 brought: constructed style sheets, compression streams and SIMD in WebAssembly.
 */
export const isTooOld = (): boolean =>
  !CSS.supports('(width: 1lh) and (color: color-mix(in srgb, red, red)) and selector(:has(a))');
