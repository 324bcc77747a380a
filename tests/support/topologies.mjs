// Generated networks as lists of [source, target, weight?], and measures of their drawings.

export const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
export const clique = (nodes) => nodes.flatMap((a, i) => nodes.slice(0, i).map((b) => [b, a]));
export const chain = (nodes) => nodes.slice(1).map((node, i) => [nodes[i], node]);
export const star = (hub, leaves) => leaves.map((leaf) => [hub, leaf]);

export const grid = (side) =>
  range(side * side).flatMap((i) => [
    ...(i % side ? [[i - 1, i]] : []),
    ...(i >= side ? [[i - side, i]] : []),
  ]);

export function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Blocks of consecutive nodes, with one chance of an edge inside a block and another between blocks. */
export function blocks(count, size, inside, between, random = seeded(1)) {
  const together = (a, b) => Math.floor(a / size) === Math.floor(b / size);
  return clique(range(count * size)).filter(([a, b]) => random() < (together(a, b) ? inside : between));
}

/** Five edges a node, most within teams of 16 and nearly all within fields of 800. */
export function nested(nodeCount, random = seeded(1)) {
  return range(5 * nodeCount).map(() => {
    const [source, chance] = [Math.floor(random() * nodeCount), random()];
    const reach = chance < 0.8 ? 16 : chance < 0.97 ? 800 : nodeCount;
    return [source, Math.min(nodeCount - 1, source - (source % reach) + Math.floor(random() * reach))];
  });
}

/** A row of fields, each of teams of ten that are tied at random, with three edges from each field to the next. */
export function fields(count, size, random = seeded(1)) {
  const anyOf = (field) => field * size + Math.floor(random() * size);
  return range(count).flatMap((field) => [
    ...range(size / 10).flatMap((team) => clique(range(8, field * size + 10 * team))),
    ...chain(range(size, field * size)),
    ...range(2 * size).map(() => [anyOf(field), anyOf(field)]),
    ...range(field > 0 ? 3 : 0).map(() => [anyOf(field - 1), anyOf(field)]),
  ]);
}

export function topologyOf(
  edges,
  nodeCount = edges.reduce((most, [a, b]) => Math.max(most, a + 1, b + 1), 0),
) {
  return {
    nodeCount,
    sources: Int32Array.from(edges, (edge) => edge[0]),
    targets: Int32Array.from(edges, (edge) => edge[1]),
    weights: Float64Array.from(edges, (edge) => edge[2] ?? 1),
  };
}

export const pointsOf = (positions) =>
  range(positions.length / 2).map((node) => ({ x: positions[2 * node], y: positions[2 * node + 1] }));

export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The mean share of a node's deg(v) nearest points that are its neighbours, over evenly sampled nodes. */
export function neighbourhoodQuality(edges, points, samples = 2000) {
  const neighbours = points.map(() => new Set());
  for (const [a, b] of edges.filter(([a, b]) => a !== b)) {
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
  const step = Math.ceil(points.length / samples);
  const shares = range(points.length)
    .filter((node) => node % step === 0 && neighbours[node].size > 0)
    .map((node) => {
      const away = [...neighbours[node]].map((other) => distance(points[node], points[other]));
      const furthest = away.reduce((a, b) => Math.max(a, b));
      const near = [];
      for (const point of points)
        if (distance(points[node], point) <= furthest) near.push(distance(points[node], point));
      const limit = new Float64Array(near).sort()[away.length];
      return away.filter((each) => each <= limit).length / away.length;
    });
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}

/** Whether a segment passes through a disc. */
export function passesOver(from, to, disc) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(
    0,
    Math.min(1, ((disc.x - from.x) * dx + (disc.y - from.y) * dy) / (dx * dx + dy * dy)),
  );
  return distance({ x: from.x + along * dx, y: from.y + along * dy }, disc) < disc.radius;
}

/** The pieces of a scene's link, straight or routed, each as its two ends. */
export function segmentsOf({ path, x1, y1, x2, y2 }) {
  const points = path?.map(([x, y]) => ({ x, y })) ?? [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
  return points.slice(1).map((point, at) => [points[at], point]);
}

export const lengthOf = (link) => segmentsOf(link).reduce((sum, [from, to]) => sum + distance(from, to), 0);
