// The JSON of VOSviewer and VOSviewer Online.
import type { Graph } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { describeEdge, toEdge, toNode } from '../shared/records.js';
import { toList, toRecord, toText } from '../shared/values.js';
import type { Json } from './parse.js';

export function* readVosviewer({ value, lines }: Json, job: Job): Task<Graph> {
  const { network, config } = toRecord(value);
  const [items, links, clusters] = ['items', 'links', 'clusters'].map((key) =>
    toList(toRecord(network)[key]),
  );
  const byCluster = (list: unknown[], key: string) =>
    new Map(list.map(toRecord).map((each) => [toText(each.cluster), toText(each[key]) || undefined]));
  const names = byCluster(clusters, 'label');
  const colors = byCluster(toList(toRecord(toRecord(config).color_schemes).cluster_colors), 'color');
  const builder = new GraphBuilder(job);
  builder.yGrowsUpwards = true;
  builder.declaresNodes = items.length > 0;
  yield* each(items, (item, at) => {
    const { id, weights, scores, ...fields } = toRecord(item);
    const cluster = toText(fields.cluster);
    const node = toNode(id ?? fields.label, {
      ...toRecord(scores),
      ...toRecord(weights),
      color: colors.get(cluster),
      ...fields,
    });
    builder.addNode(node, lines.get(items)?.[at]);
    builder.addToGroup(node.id, cluster);
    if (cluster) builder.nameGroup(cluster, names.get(cluster) ?? `Cluster ${cluster}`);
  });
  if (!links.length) job.warn('The map has no links');
  const addLink = (link: unknown, at: number): void => {
    const { source_id: source, target_id: target, strength, ...fields } = toRecord(link);
    const line = lines.get(links)?.[at];
    builder.addEdge(
      describeEdge(toEdge(source, target), { ...fields, weight: strength ?? fields.weight }, job, line),
      line,
    );
  };
  yield* each(links, addLink, 0.8);
  return yield* builder.finish();
}
