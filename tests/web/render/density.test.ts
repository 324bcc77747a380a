import { expect, test } from 'vitest';
import { DensityBuffer } from '../../../web/render/links/density.js';

function alphasOf(buffer) {
  const pixels = new Uint8ClampedArray(4 * buffer.width * buffer.height);
  buffer.writeAlphas(0, pixels);
  return (x, y) => pixels[4 * (y * buffer.width + x) + 3];
}

test('lines too faint for eight bits show, and go on adding up', () => {
  const shades = [1, 10, 100, 1000].map((lines) => {
    const buffer = new DensityBuffer(20, 10);
    for (let line = 0; line < lines; line++) buffer.add(0, 4.5, 20, 4.5, 0.001);
    return alphasOf(buffer)(10, 4);
  });
  expect(shades[0]).toBeGreaterThan(0);
  for (const at of [1, 2, 3]) expect(shades[at]).toBeGreaterThan(1.5 * shades[at - 1]);
  expect(shades[3]).toBeLessThan(255);
});

test.each([
  [-50, -20, 90, 45],
  [30, 70, 12, -40],
  [55, 3, -8, 28],
])('the line %d,%d to %d,%d marks its own pixels and no others', (x1, y1, x2, y2) => {
  const buffer = new DensityBuffer(40, 30);
  buffer.add(x1, y1, x2, y2, 0.3);
  const alphaAt = alphasOf(buffer);
  for (let y = 1; y < 29; y++) {
    for (let x = 1; x < 39; x++) {
      const away =
        Math.abs((x + 0.5 - x1) * (y2 - y1) - (y + 0.5 - y1) * (x2 - x1)) / Math.hypot(x2 - x1, y2 - y1);
      if (away > 1) expect(alphaAt(x, y)).toBe(0);
      if (away < 0.5) expect(alphaAt(x, y)).toBeGreaterThan(50);
    }
  }
});

test('a buffer that takes over earlier memory is blank', () => {
  const spent = new DensityBuffer(20, 10);
  spent.add(0, 4.5, 20, 4.5, 1);
  expect(alphasOf(new DensityBuffer(20, 10, spent))(10, 4)).toBe(0);
});
