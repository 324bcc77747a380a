import { expect, test } from 'vitest';
import { Curve, outsideRibbon, WAIST } from '../../../web/render/rings/ribbon.js';
import { seeded } from '../../support/networks.mjs';

const TAU = 2 * Math.PI;
const pointsOf = (curve) => Array.from({ length: 81 }, (_, step) => curve.at((curve.length * step) / 80));
const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));

function cross(one, other) {
  const [p, q] = [pointsOf(one), pointsOf(other)];
  const meets = (i, j) =>
    side(p[i], p[i + 1], q[j]) !== side(p[i], p[i + 1], q[j + 1]) &&
    side(q[j], q[j + 1], p[i]) !== side(q[j], q[j + 1], p[i + 1]);
  return p.slice(1).some((_, i) => q.slice(1).some((_point, j) => meets(i, j)));
}

test('two chords cross on screen exactly when their ends alternate round the rim', () => {
  const random = seeded(1);
  for (let trial = 0; trial < 300; trial++) {
    const gaps = Array.from({ length: 4 }, () => 0.01 + random() ** 3);
    const whole = gaps.reduce((sum, gap) => sum + gap);
    let angle = TAU * random();
    const [a, b, c, d] = gaps.map((gap) => (angle += (TAU * gap) / whole));
    const curve = (from, to) => new Curve(100, from, to);
    expect([
      cross(curve(a, b), curve(c, d)),
      cross(curve(a, d), curve(c, b)),
      cross(curve(a, c), curve(b, d)),
    ]).toEqual([false, false, true]);
  }
});

test('a curve ends on the rim, and a short one hugs it', () => {
  const short = new Curve(100, 1, 1.3);
  expect(short.at(short.length).x).toBeCloseTo(100 * Math.cos(1.3), 6);
  expect(Math.min(...pointsOf(short).map(({ x, y }) => Math.hypot(x, y)))).toBeGreaterThan(90);
});

test.each([0.3, 1, 2, Math.PI, 4, 6])(
  'a ribbon that spans %f has the same waist, and is hit within it',
  (span) => {
    const [width, start] = [0.1, 0.7];
    const [near, far] = [1, -1].map((side) => {
      const edge = new Curve(100, start + (side * width) / 2, start + span - (side * width) / 2);
      return edge.at(edge.length / 2);
    });
    expect(Math.hypot(near.x - far.x, near.y - far.y)).toBeCloseTo(100 * width * WAIST, 3);

    const [source, target] = [start, start + span].map((angle) => ({ angle, width, tip: width }));
    const isHit = (share) =>
      outsideRibbon(100, source, target, {
        x: near.x + share * (far.x - near.x),
        y: near.y + share * (far.y - near.y),
      }) <= 0;
    expect([-0.1, 0.1, 0.9, 1.1].map(isHit)).toEqual([false, true, true, false]);
  },
);
