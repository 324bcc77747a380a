// A table's nodes are known by their spelling alone, and programs and people spell one name in several ways.
import type { Graph, GraphNode } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { setAttribute } from '../shared/values.js';
import { simplify } from './names.js';
import type { Plan } from './plan.js';

/** Joins the nodes that a program split, warns of those that may be one, and gives nodes what their rows say of them. */
export function* settleNodes(graph: Graph, plan: Plan, job: Job): Task {
  yield* rename(graph, floatIds(graph), 'Read an id with ".0" as the whole number', job);
  yield* rename(graph, dottedIds(graph), 'Joined a name that R has respelled with its original', job);
  yield* warnOfNearTwins(graph, job);
  yield* describeEnds(graph, plan);
}

/** pandas writes a column of whole numbers as `2.0` once it has a gap. Beside `2.1`, that is a name of its own. */
function floatIds({ nodes }: Graph): Map<string, string> {
  const decimals = nodes.filter(({ id }) => /^-?\d+\.\d+$/.test(id));
  const isSplit = decimals.every(({ id }) => id.endsWith('.0')) && nodes.some(({ id }) => /^-?\d+$/.test(id));
  return new Map(isSplit ? decimals.map(({ id }) => [id, id.slice(0, -2)]) : []);
}

/** What R makes of a column's name. */
const dotted = (name: string) => name.replace(/^(?![\p{L}.])/u, 'X').replace(/[^\p{L}\p{M}\d._]/gu, '.');

/** A matrix melted in R has the names of its rows at one end, and the dotted names of its columns at the other. */
function dottedIds({ nodes, edges }: Graph): Map<string, string> {
  if (!nodes.some(({ id }) => /^X|\./.test(id))) return new Map();
  const sources = new Set(edges.map(({ source }) => source));
  const targets = new Set(edges.map(({ target }) => target));
  for (const [rows, columns] of [
    [sources, targets],
    [targets, sources],
  ]) {
    if ([...columns].some((id) => dotted(id) !== id)) continue;
    const pairs = [...rows]
      .map((id) => [dotted(id), id] as const)
      .filter(([twin]) => columns.has(twin) && !rows.has(twin));
    const renamed = new Map(pairs);
    // 1 and X1 may be a person and an event, unless every column is also a row.
    const isSure = [...columns].every((id) => rows.has(id) || renamed.has(id));
    if (
      pairs.length &&
      pairs.length === renamed.size &&
      isSure &&
      edges.length >= (rows.size * (columns.size - 1)) / 2 + 1
    )
      return renamed;
  }
  return new Map();
}

function* rename(graph: Graph, renamed: Map<string, string>, sentence: string, job: Job): Task {
  if (!renamed.size) return;
  const nodes = new Map<string, GraphNode>();
  yield* each(graph.nodes, (node) => {
    if (renamed.has(node.id)) job.warn(sentence, undefined, node.id);
    node.id = renamed.get(node.id) ?? node.id;
    if (!nodes.has(node.id)) nodes.set(node.id, node);
  });
  graph.nodes = [...nodes.values()];
  yield* each(graph.edges, (edge) => {
    edge.source = renamed.get(edge.source) ?? edge.source;
    edge.target = renamed.get(edge.target) ?? edge.target;
  });
}

function* warnOfNearTwins({ nodes }: Graph, job: Job): Task {
  const seen = new Map<string, string>();
  yield* each(nodes, ({ id }) => {
    const isWord = /\p{L}/u.test(id);
    const key = isWord
      ? id
          .normalize('NFKC')
          .toLowerCase()
          .replace(/[\s._,'’()&/-]+/g, '.')
          .replace(/\.$/, '')
      : id.replace(/\.0$/, '');
    const twin = seen.get(key);
    if (twin === undefined) return void seen.set(key, id);
    const what = twin.toLowerCase() === id.toLowerCase() ? 'case' : isWord ? 'punctuation' : 'a final ".0"';
    const odd = what !== 'case' && twin.includes('.') ? twin : id;
    job.warn(`Kept apart nodes whose ids differ only in ${what}`, undefined, odd);
  });
}

const END_FIELDS = [
  ['label', 'name|label|title'],
  ['latitude', 'lat|latitude'],
  ['longitude', 'lon|lng|long|longitude'],
];

/** Beside `source_id`, the columns `source_name` and `source_lat` describe the node. */
function* describeEnds({ nodes, edges }: Graph, plan: Plan): Task {
  const { names, source, target } = plan;
  for (const [field, words] of END_FIELDS) {
    const pattern = new RegExp(`^(?:node)?(?:${words})$`);
    const [ofSource, ofTarget] = [source, target].map((end) => {
      const stem = simplify(names[end]).replace(/(?:node)?(?:id|code)$|^id/, '');
      const isOfEnd = (name: string) => name.includes(stem) && pattern.test(name.replace(stem, ''));
      return names.find((name, at) => stem && at !== source && at !== target && isOfEnd(simplify(name)));
    });
    if (!ofSource || !ofTarget) continue;
    const values = new Map<string, unknown>();
    yield* each(edges, ({ source, target, attributes }) => {
      values.set(source, values.get(source) ?? attributes?.[ofSource]);
      values.set(target, values.get(target) ?? attributes?.[ofTarget]);
    });
    yield* each(nodes, (node) => {
      const value = values.get(node.id);
      if (value === undefined) return;
      if (field === 'label') node.label = String(value);
      else setAttribute(node, field, value);
    });
  }
}
