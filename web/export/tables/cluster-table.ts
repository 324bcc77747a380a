import type { Scope } from '../../state/scope/scope.js';
import { figureColumn, type Table, type TableColumn } from './table-types.js';

/** A row for each cluster, the largest first. */
export function clusterTable(scope: Scope, countsHidden: boolean): Table {
  const { network, scene, hiddenNodes, hiddenEdges, hiddenTies } = scope;
  const { weights } = countsHidden ? scope.weighing : scope;
  const { edges, directed } = network.graph;
  const clusters = [...scene.clusters.values()].sort(
    (a, b) => b.interior.members.length - a.interior.members.length || a.id - b.id,
  );
  const sums = clusters.map(({ id, interior }) => {
    const members = interior.members.filter((node) => countsHidden || !hiddenNodes[node]);
    const sum = { size: members.length, pairs: 0, inside: 0, in: 0, out: 0 };
    for (const node of members) {
      for (const tie of network.tiesAt.at(node)) {
        const other = network.across(tie, node);
        const isInside = scene.clusterOf[other] === id;
        // A tie inside is met from both ends.
        if ((isInside && other < node) || (hiddenTies[tie] && !countsHidden)) continue;
        if (isInside && other !== node) sum.pairs++;
        for (const edge of network.edgesOf.at(tie)) {
          const leaves = !directed || edges[edge].source === network.idOf(node);
          if (countsHidden || !hiddenEdges[edge])
            sum[isInside ? 'inside' : leaves ? 'out' : 'in'] += weights[edge] ?? 0;
        }
      }
    }
    return { ...sum, density: sum.size > 1 ? (2 * sum.pairs) / (sum.size * (sum.size - 1)) : undefined };
  });
  const figure = (key: keyof (typeof sums)[number], title: string, explanation: string): TableColumn =>
    figureColumn(`@${key}`, title, explanation, (row) => sums[row][key]);
  const weightOf = (which: string): string => `The weights of the edges ${which}, added up.`;
  const names = clusters.map((cluster) => scope.nameOf(cluster));
  return {
    clusters,
    hidden: Uint8Array.from(clusters, (cluster) => Number(!scope.showsCluster(cluster))),
    columns: [
      { name: '@cluster', title: 'Cluster', isNumeric: false, read: (row) => names[row] },
      figure('size', 'Size', 'How many members it has.'),
      figure('density', 'Density', 'The share of pairs of members that are linked, in either direction.'),
      figure('inside', 'Weight inside', weightOf('among its members')),
      ...(directed
        ? [
            figure('in', 'Weight in', weightOf('that reach it from outside')),
            figure('out', 'Weight out', weightOf('that leave it')),
          ]
        : [figure('out', 'Weight outside', weightOf('between it and the rest'))]),
    ],
  };
}
