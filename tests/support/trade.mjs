import { seeded } from './networks.mjs';

/** Made-up trade among lands of very unlike sizes. `blocs` and `all` are totals of what some or all of them receive. */
export function trade({ seed = 1, lands = 24, blocs = {}, all } = {}) {
  const random = seeded(seed);
  const sizes = Array.from({ length: lands }, () => 30 ** random());
  const totals = Object.entries({ ...blocs, ...(all && { [all]: [...sizes.keys()] }) });
  const edges = sizes.flatMap((size, from) => {
    const amounts = sizes.map((other, to) =>
      to === from ? 0 : Math.round(100 * size * other * 10 ** random()),
    );
    const targets = [
      ...amounts.map((weight, to) => [`Land ${to}`, weight]),
      ...totals.map(([name, parts]) => [name, parts.reduce((sum, to) => sum + amounts[to], 0)]),
    ];
    return targets.flatMap(([target, weight]) => (weight ? { source: `Land ${from}`, target, weight } : []));
  });
  return {
    directed: true,
    nodes: [...new Set(edges.map(({ target }) => target))].map((id) => ({ id })),
    edges,
  };
}
