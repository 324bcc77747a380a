// Made-up networks for tests.

export function seeded(seed) {
  let state = 1 + ((seed * 7919) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const TREES = [
  'Ash',
  'Birch',
  'Cedar',
  'Elm',
  'Fir',
  'Hazel',
  'Larch',
  'Maple',
  'Oak',
  'Pine',
  'Rowan',
  'Yew',
];

/**
 * Dense groups on a ring, each joined to the next and to a hub in the middle, with a leaf hanging off each.
 * Members are "Ash 1", "Ash 2" and so on; with `placed`, each group lies within 80 of its `centreOf`.
 */
export function groves({ groups = 3, size = 6, placed = false, directed = false } = {}) {
  const random = seeded(groups * 100 + size);
  const nodes = [];
  const edges = [];
  const add = (id, x, y, attributes) => nodes.push({ id, label: id, ...(placed && { x, y }), attributes });
  const name = (group) => TREES[group % TREES.length] + '′'.repeat(group / TREES.length);
  add('Hub', 0, 0, { kind: 'hub' });
  for (let group = 0; group < groups; group++) {
    const { x, y } = centreOf(group, groups);
    const member = (index) => `${name(group)} ${index + 1}`;
    for (let index = 0; index < size; index++) {
      const [angle, reach] = [(2 * Math.PI * index) / size + 0.3, 45 + 30 * random()];
      add(member(index), x + reach * Math.cos(angle), y + reach * Math.sin(angle), {
        kind: name(group),
        height: 10 + index,
      });
      for (let other = 0; other < index; other++) {
        if (other > 0 && other < index - 1 && random() < 0.25) continue;
        edges.push({ source: member(other), target: member(index), weight: 1 + ((index + other) % 3) });
      }
    }
    add(`${name(group)} leaf`, 1.7 * x, 1.7 * y, { kind: 'leaf' });
    edges.push(
      { source: member(0), target: `${name(group)} leaf`, weight: 1, label: `Twig of ${name(group)}` },
      { source: 'Hub', target: member(1), weight: 2, label: `Root of ${name(group)}` },
      { source: member(2), target: `${name((group + 1) % groups)} 4`, weight: 1 },
    );
  }
  return { directed, nodes, edges };
}

export function centreOf(group, groups = 3) {
  const [angle, reach] = [(2 * Math.PI * group) / groups, Math.max(260, 45 * groups)];
  return { x: reach * Math.cos(angle), y: reach * Math.sin(angle) };
}

export const membersOf = (tree, size = 6) =>
  Array.from({ length: size }, (_, index) => `${tree} ${index + 1}`);

export const gmlOf = ({ nodes, edges }) =>
  [
    'graph [',
    ...nodes.map(({ id }) => `node [ id "${id}" label "${id}" ]`),
    ...edges.map(({ source, target }) => `edge [ source "${source}" target "${target}" ]`),
    ']',
  ].join('\n');

/** Groves in which every member has links to two others, so that straight links would shred their rims. */
export function tangle({ groups = 5, size = 8, ...options } = {}) {
  const graph = groves({ groups, size, ...options });
  const random = seeded(size);
  const pick = (count) => Math.floor(count * random());
  const pairs = new Set(graph.edges.map(({ source, target }) => [source, target].sort().join()));
  for (let end = 0; end < 2 * groups * size; end++) {
    const [group, index] = [end % groups, Math.floor(end / groups) % size];
    const source = `${TREES[group]} ${index + 1}`;
    const target = `${TREES[(group + 1 + pick(2)) % groups]} ${1 + pick(size)}`;
    const pair = [source, target].sort().join();
    if (random() < 0.6 && !pairs.has(pair)) graph.edges.push({ source, target, weight: 0.5 });
    pairs.add(pair);
  }
  return graph;
}

/** A flow from each of six regions to each, itself included. No two opposite flows are equal. */
export function migration() {
  const regions = TREES.slice(0, 6);
  const edges = regions.flatMap((source, from) =>
    regions.map((target, to) => ({
      source,
      target,
      weight: (1 + from) * (2 + ((from + 2 * to) % 5)) + from / 2,
    })),
  );
  return { directed: true, nodes: regions.map((id) => ({ id })), edges };
}

/** A `tangle` with a hierarchy: "Ash 1" knows most nodes and "Cedar 1" many, and each has a few leaves of its own. */
export function court({ groups = 5, size = 8 } = {}) {
  const graph = tangle({ groups, size });
  const pairs = new Set(graph.edges.map(({ source, target }) => [source, target].sort().join()));
  const members = graph.nodes.map(({ id }) => id);
  for (const [source, every, leaves] of [
    ['Ash 1', 2, 9],
    ['Cedar 1', 4, 4],
  ]) {
    const own = Array.from({ length: leaves }, (_, at) => `${source} page ${at + 1}`);
    graph.nodes.push(...own.map((id) => ({ id })));
    for (const target of [...members.filter((_, at) => at % every === 1), ...own])
      if (target !== source && !pairs.has([source, target].sort().join()))
        graph.edges.push({ source, target, weight: 0.5 });
  }
  return graph;
}
