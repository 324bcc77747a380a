import { groves, migration, tangle } from '../support/networks.mjs';
import { expect, test } from './visit.mjs';

/** Runs in the page. How much each painted chord fills of the rim round its ends, and of the line across its middle. */
function measure(paths, [chords, isTable]) {
  const USUAL_RIM = 88.5;
  const filled = (path, from, to, pointAt) => {
    const steps = Array.from({ length: 2000 }, (_, step) => from + ((to - from) * (step + 0.5)) / 2000);
    return (steps.filter((along) => path.isPointInFill(pointAt(along))).length * (to - from)) / 2000;
  };
  const polar = (radius, angle) => ({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
  return chords.map(({ sourceAngle, targetAngle, sourceWidth, targetWidth }, index) => {
    // In a table of flows, what arrives lies beside what leaves.
    const axis =
      (sourceAngle +
        targetAngle +
        (isTable && sourceAngle !== targetAngle ? (sourceWidth + targetWidth) / 2 : 0)) /
      2;
    // Chords begin further in where arcs are deep, and keep their width there.
    const { x, y } = paths[index].getPointAtLength(0);
    const rim = Math.hypot(x, y);
    return {
      ends: (filled(paths[index], 0, 2 * Math.PI, (angle) => polar(rim - 0.3, angle)) * rim) / USUAL_RIM,
      middle: filled(paths[index], -1, 1, (along) => polar(USUAL_RIM * along, axis)),
    };
  });
}

for (const [name, graph] of Object.entries({
  'straight links': groves({ size: 6 }),
  'routed links': tangle(),
  'a table of flows': migration(),
})) {
  test(`chords are painted as wide as the scene says, with ${name}`, async ({ visit }) => {
    await visit.show(graph);
    const { clusters } = await visit.scene();
    const chords = clusters.flatMap((cluster) => cluster.chords);
    const paths = visit.viewer.locator('.picture .chord');
    await expect(paths).toHaveCount(chords.length);
    const painted = await paths.evaluateAll(measure, [chords, name === 'a table of flows']);
    let pinched = 0;
    chords.forEach(({ sourceArc, targetArc, sourceWidth, targetWidth }, index) => {
      // In a table of flows a loop is a hump with one end, and any other chord a ribbon each way.
      const ribbons = name === 'a table of flows' ? 2 : 1;
      const width = sourceArc === targetArc ? sourceWidth : ribbons * (sourceWidth + targetWidth);
      // A tapering ribbon's sides have their middles off the line that is measured.
      const tolerance = ribbons * (0.003 + 0.05 * Math.abs(sourceWidth - targetWidth));
      expect(Math.abs(painted[index].middle - width / Math.PI)).toBeLessThan(tolerance);
      expect(painted[index].ends).toBeLessThan(width + 0.01);
      // The end at which a ribbon arrives is a point.
      if (painted[index].ends < (sourceArc === targetArc ? width : width / ribbons) - 0.01) pinched++;
    });
    expect(pinched / chords.length).toBeLessThanOrEqual(name === 'a table of flows' ? 0 : 0.3);
  });
}

test('the key shows a weight as wide as its chords, at any zoom', async ({ visit }) => {
  const graph = groves({ size: 6 });
  await visit.show(graph);
  const [ring] = (await visit.scene()).clusters;
  const { sourceWidth } = ring.chords.find(({ edges }) => graph.edges[edges[0]].weight === 2);
  for (const button of ['Zoom in', 'Zoom out', 'Zoom out']) {
    await visit.press(button);
    const { k } = await visit.onScreen(ring);
    const weights = (await visit.viewer.locator('svg.key text').allTextContents()).slice(1);
    const sample = visit.viewer.locator('svg.key .sample').nth(weights.indexOf('2'));
    expect(await sample.evaluate((path) => path.getBBox().height)).toBeCloseTo(
      0.885 * k * ring.radius * sourceWidth,
      1,
    );
  }
});
