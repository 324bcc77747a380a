import { expect, test, vi } from 'vitest';
import { pauseAlways } from '../support/clock.mjs';
import { chooseClusters, layoutClustered, layoutNetwork } from '../../web/layout/index.js';
import {
  atOnce,
  each,
  inSlices,
  nextTurn,
  Once,
  stepCounter,
  stretch,
  until,
  waitFor,
} from '../../web/slices.js';
import { loadCore } from '../../web/wasm/load.js';
import { blocks, grid, nested, range, topologyOf } from '../support/topologies.mjs';

const core = await loadCore();
const draw = (edges, options = {}) => layoutNetwork(core, topologyOf(edges), options);

/** Runs with a clock that leaps, so that every pause is taken. */
async function withFastClock(work) {
  const clock = pauseAlways();
  try {
    return await work();
  } finally {
    clock.mockRestore();
  }
}

/** Yields each share, gives 'done', and logs its steps and its end. */
function* through(shares, log = []) {
  try {
    for (const share of shares) {
      log.push(share);
      yield { share };
    }
    return 'done';
  } finally {
    log.push('end');
  }
}

async function sharesOf(task) {
  const shares = [];
  await withFastClock(() => inSlices(task, { onProgress: (share) => shares.push(share) }));
  return shares;
}

test('nextTurn lets timers run, with or without setImmediate', async () => {
  for (const immediate of [setImmediate, undefined]) {
    vi.stubGlobal('setImmediate', immediate);
    let hasRun = false;
    setTimeout(() => (hasRun = true));
    while (!hasRun) await nextTurn();
    expect(hasRun).toBe(true);
  }
  vi.unstubAllGlobals();
});

test('until takes at least one step, and stops at its time, at a wait or at the end', () => {
  const task = through([0.1, 0.2, 0.3]);
  expect(until(0, task)).toEqual({ done: false, value: { share: 0.1 } });
  expect(until(Infinity, task)).toEqual({ done: true, value: 'done' });
  expect(until(Infinity, waitFor(Promise.resolve())).done).toBe(false);
});

test('atOnce gives the result, and refuses a task that waits', () => {
  expect(atOnce(through([0.5]))).toBe('done');
  expect(() => atOnce(waitFor(Promise.resolve()))).toThrow('cannot be run at once');
});

test('inSlices lets other tasks run only once a slice is used up', async () => {
  const log = [];
  setImmediate(() => log.push('other'));
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  await inSlices(through([0.1, 0.2], log));
  clock.mockRestore();
  await withFastClock(() => inSlices(through([0.3, 0.4], log)));
  expect(log).toEqual([0.1, 0.2, 'end', 0.3, 'other', 0.4, 'end']);
});

test('progress never falls, never passes 1, and ends there', async () => {
  expect(await sharesOf(through([0.2, undefined, 0.6, 0.4, 0.7]))).toEqual([0.2, 0.6, 0.7, 1]);
  expect(await sharesOf(through([1.01]))).toEqual([1, 1]);
});

test.each([
  [0.2, [0.1, 0.2, 'end']],
  [1, [0.1, 0.2, 0.3, 'end']],
])('an abort at share %f rejects, and ends a task within a stretch', async (at, steps) => {
  const [log, stop, reason] = [[], new AbortController(), new Error('enough')];
  const progress = { signal: stop.signal, onProgress: (share) => share >= at && stop.abort(reason) };
  const run = () => inSlices(stretch(0, 1, through([0.1, 0.2, 0.3], log)), progress);
  await expect(withFastClock(run)).rejects.toBe(reason);
  // The second run is aborted from the start, and takes no step.
  await expect(run()).rejects.toBe(reason);
  expect(log).toEqual(steps);
});

test('waitFor gives a value or throws inside the task, and reports its share', async () => {
  function* task() {
    const value = yield* stretch(0, 0.5, waitFor(Promise.resolve('kept'), 0.5));
    try {
      return yield* waitFor(Promise.reject(new Error('broken')));
    } catch (error) {
      return `${value}, ${error.message}`;
    }
  }
  expect(await inSlices(task())).toBe('kept, broken');
  expect(await sharesOf(task())).toEqual([0.25, 1]);
  await expect(inSlices(waitFor(Promise.reject(new Error('broken'))))).rejects.toThrow('broken');
});

test('stretch scales shares and adapts previews', () => {
  function* task() {
    yield { share: 0.5, preview: () => Float64Array.of(1) };
    yield;
  }
  const [first, second] = stretch(0.5, 1, task(), (positions) => positions.map((x) => 2 * x));
  expect([first.share, ...first.preview(), second.share]).toEqual([0.75, 2, undefined]);
});

test('each and stepCounter yield once in some hundreds of steps', () => {
  const seen = [];
  const pauses = [...each(range(512, 7), (item, index) => seen.push(item - index), 0.5)];
  expect(pauses).toEqual([{ share: 0.5 }, { share: 0.75 }]);
  expect(seen).toEqual(Array(512).fill(7));
  expect([...each([1], () => {})]).toEqual([undefined]);
  expect(range(600).filter(stepCounter())).toEqual([255, 511]);
});

test('Once goes on from where an aborted caller left off, and works only once', async () => {
  const [log, stop] = [[], new AbortController()];
  const once = new Once(through([0.1, 0.2], log));
  const progress = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(withFastClock(() => inSlices(once.steps(), progress))).rejects.toThrow(/abort/);
  expect(log).toEqual([0.1]);
  expect([once.value, once.value, await inSlices(once.steps())]).toEqual(['done', 'done', 'done']);
  expect(log).toEqual([0.1, 0.2, 'end']);
});

test('progress rises to 1, and neither the clock nor previews change the result', async () => {
  const edges = nested(2400);
  const [shares, previews] = [[], []];
  const options = { onProgress: (share) => shares.push(share), onPreview: (early) => previews.push(early) };
  expect(await withFastClock(() => draw(edges, options))).toEqual(await draw(edges));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect(previews.length).toBeGreaterThan(1);
  for (const early of previews) expect(early.filter(Number.isFinite)).toHaveLength(4800);
});

test('the choice of clusters reports rising progress, and pauses do not change it', async () => {
  const topology = topologyOf(nested(800));
  const shares = [];
  const paused = await withFastClock(() =>
    chooseClusters(core, topology, { onProgress: (share) => shares.push(share) }),
  );
  expect(paused).toEqual(await chooseClusters(core, topology));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(new Set(shares).size).toBeGreaterThan(100);
  expect(shares.at(-1)).toBe(1);
});

const teams = topologyOf(blocks(6, 8, 0.8, 0.05));
const given = range(6).map((team) => ({ members: range(8, 8 * team), view: 'chord' }));
const JOBS = {
  layout: (watched, options) => layoutNetwork(watched, topologyOf(grid(10)), options),
  choice: (watched, options) => chooseClusters(watched, teams, options),
  'clustered layout': (watched, options) => layoutClustered(watched, teams, given, options),
};

test.each(Object.keys(JOBS).flatMap((job) => [0, 0.05, 0.5, 0.8].map((share) => [job, share])))(
  'an abort of the %s at share %f rejects with its reason and frees the core',
  async (job, share) => {
    const made = [];
    const watched = Object.create(core);
    for (const name of ['WeightedGraph', 'CommunitySearch', 'ClusterChooser', 'ForceField', 'Annealer']) {
      watched[name] = new Proxy(core[name], {
        construct: (Class, values) => made[made.push(new Class(...values)) - 1],
      });
    }
    const controller = new AbortController();
    const reason = new Error('enough');
    const options = {
      signal: controller.signal,
      onProgress: (done) => done >= share && controller.abort(reason),
    };
    await expect(withFastClock(() => JOBS[job](watched, options))).rejects.toBe(reason);
    expect(new Set(made.map((object) => object.isDeleted()))).toEqual(new Set([true]));
  },
);
