import { beforeAll, describe, expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { tableMetrics } from '../../../web/export/figure/glyph-widths.js';
import { createDiagram } from '../../../web/index.js';
import { toScreen } from '../../../web/render/camera.js';
import { RenderContext } from '../../../web/render/context.js';
import { Encoding } from '../../../web/render/encoding.js';
import { fitAll } from '../../../web/render/fit.js';
import { boxesOverlap } from '../../../web/render/labels/collision.js';
import { TextMeasurer } from '../../../web/render/labels/measurer.js';
import { placeLabels, prepareLabels } from '../../../web/render/labels/policy.js';
import { placeOf } from '../../../web/render/screen/transition.js';
import { modelOf } from '../../../web/state/diagram.js';
import { PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { clique, nested, range, seeded } from '../../support/topologies.mjs';
import '../../../web/export/figure/figure.js';

const VIEW = { k: 1, x: 0, y: 0, width: 1200, height: 800 };
/** The first three are of one team. */
const HUBS = [0, 1, 2, 100, 200, 300, 400, 500];
const CLIQUE = range(18, 1200);
const measurer = new TextMeasurer(tableMetrics(12));

function network() {
  const random = seeded(3);
  const spokes = HUBS.flatMap((hub) => range(30).map(() => [hub, Math.floor(random() * 1200)]));
  return {
    nodes: range(1218).map((node) => ({ id: `${node}`, label: `Person ${node}` })),
    edges: [...nested(1200), ...spokes, ...clique(CLIQUE)].map(([a, b]) => ({
      source: `${a}`,
      target: `${b}`,
    })),
  };
}

describe.each(['straight', 'routed'] as const)('a large network with %s links', (links) => {
  let diagram, model;
  beforeAll(async () => {
    diagram = await createDiagram(network());
    await diagram.autoCluster({ links });
    diagram.cluster(range(16).map(String), { view: 'chord' });
    diagram.cluster(range(16, 96).map(String), { view: 'matrix' });
    diagram.cluster(range(16, 192).map(String), { view: 'collapsed' });
    model = modelOf(diagram);
  }, 120_000);

  function picture(display = {}) {
    const style = { encoding: new Encoding(new Scope(model, { ...PLAIN_DISPLAY, ...display })) } as never;
    const fitted = fitAll(model.scene, style, measurer, VIEW, { left: 0, top: 0, right: 1200, bottom: 800 });
    const labelsAt = (camera) =>
      placeLabels(new RenderContext(model.scene, style, camera), measurer).filter(
        ({ key }) => key[0] !== 'k',
      );
    const platesAt = (camera) => new RenderContext(model.scene, style, camera).map.plates(camera, measurer);
    return { style, fitted, labelsAt, platesAt };
  }

  test('names its hubs from afar, wherever they are, and not all of an isolated clique', () => {
    const { fitted, labelsAt } = picture();
    const texts = labelsAt(fitted).map(({ caption }) => caption.text);
    expect(texts).toEqual(expect.arrayContaining(HUBS.map((hub) => `Person ${hub}`)));
    expect(texts.filter((text) => text.endsWith('more'))).toEqual([]);
    expect(CLIQUE.filter((node) => texts.includes(`Person ${node}`)).length).toBeLessThan(4);
  });

  test('has the same labels if they are planned a step at a time', () => {
    const [whole, stepped] = [picture(), picture()];
    const camera = {
      ...VIEW,
      k: 3 * whole.fitted.k,
      x: 3 * whole.fitted.x - 1200,
      y: 3 * whole.fitted.y - 800,
    };
    const context = new RenderContext(model.scene, stepped.style, camera);
    let steps = 0;
    while (!prepareLabels(context, measurer).next().done) steps++;
    expect(steps).toBeGreaterThan(20);
    expect(stepped.labelsAt(camera)).toEqual(whole.labelsAt(camera));
  });

  test('leaves out a hidden label', () => {
    const { fitted, labelsAt } = picture({ hiddenLabels: ['100'] });
    expect(labelsAt(fitted).map(({ node }) => node)).not.toContain(100);
  });

  test.each([0, 100, 200, 777, 1205])(
    'only adds labels on the way in to node %i, and none overlap',
    (goal) => {
      const { fitted, labelsAt } = picture();
      const at = placeOf(model.scene, goal);
      const fixed = toScreen(fitted, at);
      const seen = new Set();
      let before = labelsAt(fitted);
      for (let k = fitted.k; k < 40 * fitted.k; k *= 1.13) {
        const camera = { ...VIEW, k, x: fixed.x - k * at.x, y: fixed.y - k * at.y };
        const now = labelsAt(camera);
        for (const { node, spot, caption } of before) {
          // A member's label stands at its cluster's edge, so that must be in view too.
          const home = model.scene.homeOf(node);
          const { x, y } = toScreen(camera, home ?? placeOf(model.scene, node));
          if (Math.min(x, y, 1200 - x, 800 - y) < (home ? k * (home.radius + home.lanes) : 0)) continue;
          expect(
            now.find((label) => label.node === node),
            `${node} at ${k}`,
          ).toMatchObject({
            caption,
            spot: { angle: spot.angle, anchor: spot.anchor },
          });
        }
        const clashes = now.filter((a, index) =>
          now.slice(0, index).some((b) => boxesOverlap(a.spot, b.spot)),
        );
        expect(clashes).toEqual([]);
        for (const { node } of now) seen.add(node);
        before = now;
      }
      expect(seen).toContain(goal);
      expect(seen.size).toBeGreaterThan(labelsAt(fitted).length);
    },
  );

  test('keeps labels off the names of regions', () => {
    const { fitted, labelsAt, platesAt } = picture();
    for (const zoom of [1, 1.5, 3]) {
      const camera = {
        ...VIEW,
        k: zoom * fitted.k,
        x: 600 + zoom * (fitted.x - 600),
        y: 400 + zoom * (fitted.y - 400),
      };
      const plates = platesAt(camera);
      expect(plates.length).toBeGreaterThan(0);
      expect(
        labelsAt(camera).filter(({ spot }) => plates.some((plate) => boxesOverlap(spot, plate))),
      ).toEqual([]);
    }
  });

  test('moves a label with its cluster', () => {
    const { fitted, labelsAt } = picture();
    const spotOf = () => labelsAt({ ...fitted }).find(({ node }) => node === 100)?.spot;
    const before = spotOf();
    const { id, x, y } = model.scene.homeOf(100);
    const shift = (before.x < 600 ? 250 : -250) / fitted.k;
    model.moveCluster(id, { x: x + shift, y });
    expect(Math.abs(spotOf().x - before.x)).toBeGreaterThan(100);
  });
});
