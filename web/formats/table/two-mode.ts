// Networks of two kinds of node, such as people and events: shown as they are, or projected onto one kind.
import type { Graph, GraphEdge } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import type { Projection } from '../options.js';
import { GraphBuilder } from '../shared/builder.js';
import { addCoOccurrences, type Group } from '../shared/co-occurrence.js';
import type { Job } from '../shared/job.js';

export interface TwoModes {
  /** What the sources and the targets are. */
  kinds: [string, string];
  /** Names, which may coincide between the two kinds. */
  sources: Iterable<string>;
  targets: Iterable<string>;
  edges: GraphEdge[];
}

export function* twoModeGraph(modes: TwoModes, projection: Projection, job: Job): Task<Graph> {
  const builder = new GraphBuilder(job);
  yield* projection === 'none'
    ? addBothKinds(builder, modes)
    : addProjection(builder, modes, projection, job);
  const graph = yield* builder.finish();
  // To share something has no direction.
  return projection === 'none' ? graph : { ...graph, directed: false };
}

function* addBothKinds(builder: GraphBuilder, { kinds, edges, ...modes }: TwoModes) {
  const [sources, targets] = [new Set(modes.sources), new Set(modes.targets)];
  const [sourceKind, targetKind] = kinds[0] === kinds[1] ? ['source', 'target'] : kinds;
  const renamed = new Map<string, string>();
  yield* each([...sources], (id) => builder.addNode({ id, attributes: { kind: sourceKind } }));
  yield* each([...targets], (name) => {
    const attributes = { kind: targetKind };
    if (!sources.has(name)) return builder.addNode({ id: name, attributes });
    let id = `${name} (${targetKind})`;
    while (sources.has(id) || targets.has(id)) id += '′';
    renamed.set(name, id);
    builder.addNode({ id, label: name, attributes });
  });
  yield* each(edges, (edge) => builder.addEdge({ ...edge, target: renamed.get(edge.target) ?? edge.target }));
}

function* addProjection(builder: GraphBuilder, modes: TwoModes, kept: 'source' | 'target', job: Job) {
  const shared = kept === 'source' ? 'target' : 'source';
  const groups = new Map<string, Group>();
  let hasWeights = false;
  yield* each([...new Set(kept === 'source' ? modes.sources : modes.targets)], (id) =>
    builder.addNode({ id }),
  );
  yield* each(modes.edges, (edge) => {
    // A row with a weight of zero says that there is no tie.
    if (edge.weight === 0) return;
    const group = groups.get(edge[shared]) ?? { members: [], title: edge[shared] };
    groups.set(edge[shared], group);
    group.members.push(edge[kept]);
    group.year ??= yearOf(edge);
    hasWeights ||= (edge.weight ?? 1) !== 1;
  });
  if (hasWeights)
    job.warn("Weighted each edge by how many things its ends share, and not by the table's numbers");
  yield* addCoOccurrences(builder, [...groups.values()], job);
}

function yearOf({ attributes = {} }: GraphEdge): number | undefined {
  const name = Object.keys(attributes).find((key) => /year|date|^(?:py|jahr|ann[ée]e|año)$/i.test(key));
  const year = name && /\b[12]\d{3}\b/.exec(String(attributes[name]));
  return year ? Number(year[0]) : undefined;
}
