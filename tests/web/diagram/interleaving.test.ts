// Random runs of edits, bad arguments, layouts, cancelling and undo. The oracle is the list of pictures that the
// run has seen: each call adds one or none, and undo and redo must walk through exactly those.
import { afterEach, expect, test, vi } from 'vitest';
import { pauseAlways } from '../../support/clock.mjs';
import { mergeNodes, relabelNode, removeNodes } from '../../../web/diagram/model/cleaning.js';
import { createDiagram, openDiagram } from '../../../web/index.js';
import { nextTurn } from '../../../web/slices.js';
import { modelOf } from '../../../web/state/diagram.js';
import { seeded, tangle } from '../../support/networks.mjs';

afterEach(() => vi.restoreAllMocks());

const STYLES = ['straight', 'routed'];
const ROUNDS = 30;

class Run {
  /** The pictures that undo and redo can reach, and the place of the present one. */
  pictures = [];
  at = 0;
  count = 0;

  constructor(diagram, seed, isPlaced) {
    Object.assign(this, { diagram, isPlaced, random: seeded(seed) });
    this.pictures.push(this.look());
  }

  get ids() {
    return this.diagram.graph.nodes.map(({ id }) => id);
  }

  pick = (list) => list[Math.floor(this.random() * list.length)];
  look = () => ({ style: this.diagram.links, graph: this.diagram.graph, ...this.diagram.scene() });
  someNodes = () =>
    this.ids.slice(Math.floor(this.random() * (this.ids.length - 3))).slice(0, this.pick([3, 6, 14]));

  expectUnchanged() {
    expect(this.look()).toEqual(this.pictures[this.at]);
  }

  record() {
    this.pictures.splice(++this.at, Infinity, this.look());
  }

  /** A name is somewhere in the name of the cluster that holds most of its members. */
  expectNamesKept(before) {
    for (const { name, members } of before.clusters.filter((cluster) => cluster.name)) {
      const heir = this.look().clusters.find(
        (cluster) => 2 * members.filter((id) => cluster.members.includes(id)).length > members.length,
      );
      if (heir) expect(heir.name).toContain(name);
    }
  }

  edit() {
    const { diagram, pick, random } = this;
    const before = this.look();
    const [cluster, free] = [pick(before.clusters), pick(before.nodes)];
    const keepingNames = [
      () => diagram.cluster(this.someNodes()),
      free && (() => diagram.moveNode(free.id, 600 * random(), 600 * random())),
      cluster && free && (() => diagram.addToCluster(cluster.id, free.id)),
      cluster && (() => diagram.removeFromCluster(cluster.id, pick(cluster.members))),
      cluster && (() => diagram.moveCluster(cluster.id, 600 * random(), 600 * random())),
      cluster && (() => diagram.dissolve(cluster.id)),
      cluster && (() => diagram.setSolver(cluster.id, cluster.solver === 'paper' ? 'refined' : 'paper')),
      cluster &&
        (() =>
          diagram.setView(
            cluster.id,
            pick(['chord', 'matrix', 'collapsed'].filter((v) => v !== cluster.view)),
          )),
    ];
    const naming = [
      () => diagram.cluster(this.someNodes(), { name: `<${this.count++}>` }),
      cluster && (() => diagram.renameCluster(cluster.id, `<${this.count++}>`)),
    ];
    const isNaming = random() < 0.35;
    pick((isNaming ? naming : keepingNames).filter(Boolean))();
    if (!isNaming) this.expectNamesKept(before);
    this.record();
    return true;
  }

  /** Without waiting, so that it can strike in a layout's pause. */
  clean() {
    const model = modelOf(this.diagram);
    const nodes = [...this.ids.keys()];
    const [node] = nodes.splice(Math.floor(this.random() * nodes.length), 1);
    this.pick([
      () => relabelNode(model, node, `<${this.count++}>`),
      () => removeNodes(model, [node]),
      () => mergeNodes(model, [node, this.pick(nodes)]),
    ])();
    this.record();
    return true;
  }

  /** Says whether there was a step. */
  travel() {
    const [method, to] = this.random() < 0.6 ? ['undo', this.at - 1] : ['redo', this.at + 1];
    const hasStep = to in this.pictures;
    expect(this.diagram[method]()).toBe(hasStep);
    if (hasStep) this.at = to;
    this.expectUnchanged();
    return hasStep;
  }

  /** Gives the refusal of a call that returns a promise. It is not awaited here, so that no layout goes on meanwhile. */
  blunder() {
    const { diagram, pick } = this;
    const { id = 'c99', members = [] } = pick(this.look().clusters) ?? {};
    const nodes = this.someNodes();
    const [method, ...args] = pick([
      ['cluster', nodes, { name: pick([{}, ['a'], Symbol('name')]) }],
      [
        'cluster',
        nodes,
        pick([null, { view: 'pie' }, { solver: 1 }, { circle: { x: 0, y: NaN, radius: 9 } }]),
      ],
      ['cluster', pick([undefined, [nodes[0], nodes[0]], [...nodes, 'Nobody']])],
      ['renameCluster', id, {}],
      ['addToCluster', id, members[0]],
      ['removeFromCluster', id, this.ids.find((node) => !members.includes(node))],
      ['moveNode', members[0], 0, 0],
      ['moveCluster', id, 0, pick([NaN, 1e13, 'far'])],
      ['setView', id, 'pie'],
      ['setSolver', id, undefined],
      ['dissolve', 'c0'],
      ['removeNodes', [...nodes, 'Nobody']],
      ['mergeNodes', [nodes[0], nodes[0]]],
      ['relabelNode', nodes[0], {}],
      ['setLinks', pick(['curly', undefined])],
      ['layout', pick([{ aspect: 0 }, { links: 'curly' }, { signal: 'stop' }, { onProgress: 1 }])],
      ['layout', { signal: AbortSignal.abort() }],
      [
        'autoCluster',
        pick([{ resolution: -1 }, { attribute: 'age' }, { solver: 'best' }, { weightBy: 'age' }]),
      ],
      ['autoCluster', { groups: [pick([{ members: nodes, label: {} }, { members: ['Nobody'] }])] }],
    ]);
    const call = () => diagram[method](...args);
    const isAsync = [
      'setLinks',
      'layout',
      'autoCluster',
      'removeNodes',
      'mergeNodes',
      'relabelNode',
    ].includes(method);
    const refusal = isAsync ? expect(call()).rejects.toThrow() : expect(call).toThrow();
    this.expectUnchanged();
    return refusal;
  }

  /** Starts long work, and at a random one of its pauses edits, undoes, blunders, cancels or fails. */
  async work() {
    const { diagram, pick, random } = this;
    const stop = new AbortController();
    const method = pick(['layout', 'autoCluster', 'setLinks']);
    const links =
      method === 'setLinks' ? STYLES.find((style) => style !== diagram.links) : pick([...STYLES, undefined]);
    const mishap = pick([
      'none',
      'edit',
      'clean',
      'travel',
      'blunder',
      ...(method === 'setLinks' ? [] : ['cancel', 'fail']),
    ]);
    const from = pick([0, 0.5, 0.81, 1]);
    let [hasStruck, isDisturbed, refusal] = [false, false, undefined];
    const strike = () => {
      if (hasStruck) return;
      hasStruck = true;
      if (mishap === 'blunder') refusal = this.blunder();
      else if (['edit', 'clean', 'travel'].includes(mishap)) isDisturbed = this[mishap]();
      else isDisturbed = mishap !== 'none';
      if (mishap === 'cancel') stop.abort();
      if (mishap === 'fail') throw new Error('The progress bar broke.');
    };
    const options = {
      links,
      seed: Math.floor(100 * random()),
      signal: stop.signal,
      onProgress: (share) => share >= from && strike(),
    };
    const running = diagram[method](method === 'setLinks' ? links : options).then(
      () => undefined,
      (error) => error,
    );
    if (method === 'setLinks') {
      if (from > 0.5) await nextTurn();
      strike();
    }
    const styleBefore = diagram.links;
    const error = await running;
    await refusal;
    if (isDisturbed && method !== 'setLinks') {
      expect(error).toMatchObject(
        mishap === 'fail' ? { message: 'The progress bar broke.' } : { name: 'AbortError' },
      );
      return this.expectUnchanged();
    }
    expect(error).toBeUndefined();
    const before = this.pictures[this.at];
    expect(diagram.links).toBe(links ?? before.style);
    // An undo meanwhile may have given the links the style that was asked for.
    if (method === 'setLinks' && styleBefore === links) return this.expectUnchanged();
    this.expectNamesKept(before);
    const essence = ({ clusters, nodes }) => ({
      nodes: method === 'setLinks' && nodes,
      clusters: clusters.map(({ id, name, view, solver, members }) => [
        id,
        name,
        view,
        solver,
        members.toSorted(),
      ]),
    });
    if (method !== 'autoCluster') expect(essence(this.look())).toEqual(essence(before));
    if (method === 'setLinks' || this.isPlaced || this.at > 0) return this.record();
    // The starting spiral is no step. The first clusters undo to a plain drawing.
    this.isPlaced = true;
    const hasPlain = diagram.undo();
    expect(hasPlain).toBe(method === 'autoCluster');
    this.pictures = [this.look()];
    if (hasPlain && diagram.redo()) this.record();
  }
}

const cases = STYLES.flatMap((style, index) => [1, 2, 3, 4, 5, 6].map((seed) => [style, 6 * index + seed]));

test.each(cases)('nothing is lost from %s links, seed %i', async (style, seed) => {
  pauseAlways();
  const isPlaced = seed % 2 === 0;
  const diagram = await createDiagram(tangle({ groups: 4, size: 6, placed: isPlaced }));
  const run = new Run(diagram, seed, isPlaced);
  if (style === 'routed') {
    await diagram.setLinks(style);
    run.record();
  }
  for (let round = 0; round < ROUNDS; round++)
    await run[run.pick(['edit', 'edit', 'clean', 'travel', 'blunder', 'work', 'work'])]();

  expect((await openDiagram(diagram.save())).scene()).toEqual(diagram.scene());
  while (diagram.redo());
  const seen = [run.look()];
  while (diagram.undo()) seen.unshift(run.look());
  expect(seen).toEqual(run.pictures);
  diagram.dispose();
});
