import { polygonContains } from 'd3-polygon';
import { expect, test } from 'vitest';
import { RegionMap } from '../../../web/render/map/region-map.js';
import { Scope } from '../../../web/state/scope/scope.js';
import { MARGIN } from '../../../web/diagram/model/regions.js';
import { tableMetrics } from '../../../web/export/figure/glyph-widths.js';
import { tableOf } from '../../../web/export/tables/table.js';
import { createDiagram, toSVG, type Display, type Graph } from '../../../web/index.js';
import { toWorld } from '../../../web/render/camera.js';
import { Encoding } from '../../../web/render/encoding.js';
import { readingKeyOf } from '../../../web/render/keys/reading-key.js';
import { boxesOverlap } from '../../../web/render/labels/collision.js';
import { TextMeasurer } from '../../../web/render/labels/measurer.js';
import { distanceToBand } from '../../../web/render/map/bands.js';
import { passingFade } from '../../../web/render/map/passing.js';
import type { Territory } from '../../../web/render/map/territory.js';
import { modelOf } from '../../../web/state/diagram.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { rounded } from '../../support/snapshot.mjs';
import { range } from '../../support/topologies.mjs';

const SIDE = 8;
const SIZE = SIDE * SIDE;
const TOWNS = ['a', 'b', 'c'];

/** Three square towns in a row, each a star round its first node, and a pair and a lone node in the margin. */
async function towns() {
  const nodes: Graph['nodes'] = TOWNS.flatMap((town, place) =>
    Array.from({ length: SIZE }, (_, at) => ({
      id: `${town}${at}`,
      x: 30 * (place * SIDE + (at % SIDE)),
      y: 30 * Math.floor(at / SIDE),
      attributes: {
        trade: town === 'b' && at > 5 ? 'Fishing' : `own ${at}`,
        country: 'Same',
        row: Math.floor(at / SIDE),
      },
    })),
  );
  nodes.push(...[0, 1, 2].map((at) => ({ id: `m${at}`, x: 30 * at, y: 330 })));
  const between = (one: string, other: string, count: number) =>
    Array.from({ length: count }, (_, at) => ({
      source: `${one}${at + 1}`,
      target: `${other}${at + 1}`,
      weight: 2,
    }));
  const edges = [
    ...TOWNS.flatMap((town) =>
      Array.from({ length: SIZE - 1 }, (_, at) => ({ source: `${town}0`, target: `${town}${at + 1}` })),
    ),
    ...between('a', 'b', 40),
    ...between('a', 'c', 20),
    { source: 'm0', target: 'm1' },
  ];
  const diagram = await createDiagram({ directed: false, nodes, edges });
  const model = modelOf(diagram);
  const of = Int32Array.from(nodes, (_, node) => (node < 3 * SIZE ? Math.floor(node / SIZE) : MARGIN));
  model.setRegions({ of, names: new Map() });
  const view = (display: Partial<Display> = {}) => {
    const encoding = new Encoding(new Scope(model, changeDisplay(PLAIN_DISPLAY, display)));
    return { encoding, map: new RegionMap(encoding, model.regions!.of) };
  };
  return { diagram, model, view };
}

const holds = (territory: Territory | undefined, x: number, y: number): boolean =>
  (territory?.outlines ?? []).filter((outline) =>
    polygonContains(
      outline.map((at) => [at.x, at.y]),
      [x, y],
    ),
  ).length %
    2 ===
  1;

const cameraAt = (zoom: number, width = 1200) => ({
  k: (zoom * width) / 720,
  x: 10,
  y: 100,
  width,
  height: 800,
});

test('a region covers its own members, and no point is in two', async () => {
  const { model, view } = await towns();
  const { map } = view();
  const ownersOf = (x: number, y: number) =>
    [0, 1, 2].filter((region) => holds(map.shapes.territories[region], x, y));
  map.of.forEach((region, node) => {
    const { x, y } = model.scene.positionOf(node);
    expect(ownersOf(x, y)).toEqual(region < 0 ? [] : [region]);
    expect(map.regionAt({ x, y })).toBe(region < 0 ? undefined : region);
  });
  for (let x = -40; x < 760; x += 3)
    for (let y = -40; y < 260; y += 15) expect(ownersOf(x, y).length).toBeLessThan(2);
});

test('figures follow filters, and shapes hold still under them but follow edits', async () => {
  const { model, view } = await towns();
  const { map } = view({ filters: [{ of: 'nodes', by: 'row', max: 2 }] });
  expect(map.membersOf(0)).toHaveLength(3 * SIDE);
  expect(map.figures[0].links[1]).toBe(3 * SIDE - 1);
  expect(map.shapes.territories).toEqual(view({}).map.shapes.territories);
  expect(map.shapes.bands).toEqual([]);
  for (let node = 0; node < 3 * SIDE; node++)
    model.moveNode(node, { x: 30 * (node % SIDE), y: model.scene.positionOf(node).y - 200 });
  map.sceneChanged();
  expect([30, -170].map((y) => holds(map.shapes.territories[0], 90, y))).toEqual([false, true]);
  const none = view({ filters: [{ of: 'nodes', by: 'row', min: 99 }] }).map;
  expect(none.shapes.bands).toEqual([]);
  expect(none.plates(cameraAt(1), new TextMeasurer(tableMetrics(11)))).toEqual([]);
});

test('a name is the user’s, a value that sets the region apart, or its leaders', async () => {
  const { model, view } = await towns();
  expect([0, 1, 2].map((region) => view().map.nameOf(region))).toEqual([
    'a0 · a1',
    'mostly Fishing (90%)',
    'c0 · c1',
  ]);
  // Documents and scripts may hold the name without its share.
  const { scope } = view({ filters: [{ of: 'nodes', by: '@region', values: ['Fishing'] }] }).encoding;
  expect(scope.shown('nodes')).toHaveLength(SIZE);
  model.renameRegion(1, 'Harbour');
  const { map, encoding } = view();
  expect(map.nameOf(1)).toBe('Harbour');
  const column = tableOf(encoding.scope, 'nodes').columns.find(({ name }) => name === '@region');
  expect([0, SIZE, 3 * SIZE].map((node) => column?.read?.(node))).toEqual(['a0 · a1', 'Harbour', undefined]);
});

test('names do not overlap, however little room there is', async () => {
  const { model, view } = await towns();
  for (const region of [0, 1, 2]) model.renameRegion(region, `A long name for town ${region}`);
  for (const width of [1200, 390, 200]) {
    const plates = view().map.plates(cameraAt(1, width), new TextMeasurer(tableMetrics(11)));
    expect(plates.length).toBeGreaterThanOrEqual(3);
    // The margin lies at the left edge.
    const caption = plates.find(({ region }) => region === MARGIN)!;
    const { k, x } = cameraAt(1, width);
    const left =
      k *
        Math.min(
          ...view()
            .map.shapes.territories[0]!.outlines.flat()
            .map((at) => at.x),
        ) +
      x;
    expect(caption.x - caption.halfWidth).toBeGreaterThan(left - 12);
    for (const [at, plate] of plates.entries())
      expect(plates.slice(at + 1).some((other) => boxesOverlap(plate, other))).toBe(false);
  }
});

test('from the first screen on, a name keeps its point of the drawing and its lines', async () => {
  const { model, view } = await towns();
  for (const region of [0, 1, 2]) model.renameRegion(region, `A rather long name for town ${region}`);
  const [{ map }, measurer] = [view(), new TextMeasurer(tableMetrics(11))];
  const namesAt = (camera) =>
    map
      .plates(camera, measurer)
      .filter(({ region }) => region >= 0)
      .map((plate) => ({ region: plate.region, lines: plate.lines, at: toWorld(camera, plate) }));
  const first = namesAt(cameraAt(0.95, 390));
  expect(first).toHaveLength(3);
  for (const { region, lines, at } of first) {
    for (let k = 0.55; k < 9; k *= 1.2) {
      // The name is half out of the view.
      const later = namesAt({ k, x: -k * at.x, y: 300 - k * at.y, width: 390, height: 800 });
      expect(later).toContainEqual({
        region,
        lines,
        at: { x: expect.closeTo(at.x), y: expect.closeTo(at.y) },
      });
    }
  }
});

test('many links that pass a close view fade, and those with their ends in it do not', async () => {
  const nodes = [0, 1].map((at) => ({ id: `near${at}`, x: 450 + 100 * at, y: 0 }));
  const edges = [{ source: 'near0', target: 'near1' }];
  for (let at = 0; at < 400; at++) {
    nodes.push({ id: `west${at}`, x: 0, y: at / 10 }, { id: `east${at}`, x: 1000, y: at / 10 });
    edges.push({ source: `west${at}`, target: `east${at}` });
  }
  const encoding = new Encoding(
    new Scope(modelOf(await createDiagram({ directed: false, nodes, edges })), PLAIN_DISPLAY),
  );
  const fadeAt = (k) =>
    passingFade(encoding.scene, encoding.scope.hiddenTies, {
      k,
      x: 600 - 500 * k,
      y: 400,
      width: 1200,
      height: 800,
    });
  expect(fadeAt(1)).toBeUndefined();
  expect([0, 1].map(fadeAt(4))).toEqual([1, expect.closeTo(0.1)]);
  // They do not go out at once as their ends leave.
  expect(fadeAt(1.3)(1)).toBeGreaterThan(0.5);
});

test('a map that is prepared in steps, and left half way, is the one that is made at once', async () => {
  const [{ map: whole }, { map: stepped }] = [(await towns()).view(), (await towns()).view()];
  for (let start = 0; start < 5; start++) expect(stepped.prepare().next().done).toBe(false);
  expect(stepped.shapes).toEqual(whole.shapes);
  expect(stepped.prepare().next().done).toBe(true);
});

test('a band is as wide as its links are many, and goes round another region’s middle', async () => {
  const { map } = (await towns()).view();
  const { bands, territories } = map.shapes;
  expect(bands.map(({ regions, links }) => [...regions, links])).toEqual([
    [0, 1, 40],
    [0, 2, 20],
  ]);
  expect(bands[0].width / bands[1].width).toBeCloseTo(2);
  expect(distanceToBand(bands[1], territories[1]!.middle)).toBeGreaterThan(territories[1]!.radius / 2);
  const camera = cameraAt(1);
  const { x, y } = bands[1].points[bands[1].points.length >> 1];
  const mark = map.bandAt(camera, { x: camera.k * x + camera.x, y: camera.k * y + camera.y }, 4);
  expect(mark && map.describe(mark)?.facts).toBe('20 links between the two regions · weight 40');
});

test('the key’s samples are as wide as bands of so many links, until those fade', async () => {
  const { map } = (await towns()).view();
  const camera = cameraAt(1);
  const { text, samples } = map.bandWidths(camera)!;
  expect(text).toBe('Links between regions');
  expect(samples.at(-1)).toEqual({ value: 20, pixels: expect.closeTo(camera.k * map.shapes.bands[1].width) });
  expect(map.bandWidths(cameraAt(3))).toBeUndefined();
});

test('a region that stands out has a band to every region that it is linked to', async () => {
  const count = 6;
  const nodes = range(count * SIZE).map((node) => {
    const [town, at] = [Math.floor(node / SIZE), node % SIZE];
    return {
      id: `${node}`,
      x: 300 * (town % 3) + 30 * (at % SIDE),
      y: 300 * Math.floor(town / 3) + 30 * Math.floor(at / SIDE),
    };
  });
  const edges = range(count).flatMap((one) =>
    range(one).flatMap((other) =>
      range(1 + one * other).map((at) => ({ source: `${one * SIZE + at}`, target: `${other * SIZE + at}` })),
    ),
  );
  const model = modelOf(await createDiagram({ directed: false, nodes, edges }));
  model.setRegions({ of: Int32Array.from(nodes, (_, node) => node / SIZE), names: new Map() });
  const map = new Encoding(new Scope(model, PLAIN_DISPLAY)).map!;
  const camera = cameraAt(0.6);
  expect(map.bandWidths(camera)?.text).toBe('Links between regions · 8 of 15 pairs');
  const drawn: unknown[] = [];
  const pen = { shape() {}, cachedShapes: (_key, shapes) => drawn.push(...shapes) } as never;
  map.drawLit(
    pen,
    { camera, style: { theme: { background: '#fff' } } } as never,
    { kind: 'region', region: 0 },
    'lit',
  );
  expect(new Set(drawn.map(({ d }) => d)).size).toBe(5);
});

test('links between regions come in gradually, and only grow stronger', async () => {
  const { map, encoding } = (await towns()).view();
  const tie = encoding.network.tieOfEdge[3 * (SIZE - 1)];
  const fades = Array.from({ length: 50 }, (_, step) => map.linkFade(cameraAt(1.03 ** step))?.(tie) ?? 1);
  expect([fades[0], fades.at(-1)]).toEqual([0, 1]);
  for (let step = 1; step < fades.length; step++) {
    expect(fades[step]).toBeGreaterThanOrEqual(fades[step - 1]);
    expect(fades[step] - fades[step - 1]).toBeLessThan(0.08);
  }
});

test('the table of regions has their weights inside and to each other', async () => {
  const { columns } = tableOf((await towns()).view().encoding.scope, 'regions');
  expect(Object.fromEntries(columns.map(({ title, read }) => [title, read?.(0)]))).toEqual({
    Region: 'a0 · a1',
    Size: SIZE,
    Leaders: 'a0 · a1 · a2',
    'Weight inside': SIZE - 1,
    'Weight outside': 120,
    'Most linked to': 'mostly Fishing (90%)',
    'Links with a0 · a1': undefined,
    'Links with mostly Fishing (90%)': 40,
    'Links with c0 · c1': 20,
    'Weight with a0 · a1': undefined,
    'Weight with mostly Fishing (90%)': 80,
    'Weight with c0 · c1': 40,
  });
});

test('an SVG has the map and the key explains it, unless it is turned off', async () => {
  const { diagram, model, view } = await towns();
  model.renameRegion(2, '<b> & co');
  const svg = await toSVG(diagram, { width: 1200, height: 800 });
  expect(svg.match(/class="region"/g)).toHaveLength(3);
  expect(svg.match(/class="band"/g)).toHaveLength(2);
  for (const text of ['mostly Fishing (90%)', '64 nodes', '&lt;b&gt; &amp; co', '2 small groups, 3 nodes'])
    expect(svg).toContain(`>${text}<`);
  expect(await toSVG(diagram, { display: { showMap: false } })).not.toMatch(/class="(?:region|band|plate)/);
  const termsOf = (display: Partial<Display>) => readingKeyOf(view(display).encoding).map(({ term }) => term);
  expect(termsOf({}).slice(0, 2)).toEqual(['Region', 'Band']);
  expect(termsOf({ showMap: false })).not.toContain('Region');
  expect(termsOf({ edgeColorBy: '@weight' })).not.toContain('Band');
});

test('the picture of a map is as it was', async () => {
  const svg = await toSVG((await towns()).diagram, { width: 800, height: 500 });
  await expect(rounded(svg)).toMatchFileSnapshot('../export/snapshots/map.svg');
});
