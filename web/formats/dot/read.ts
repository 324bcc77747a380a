import type { Attributes, Graph } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { describeEdge, toEdge, toNode } from '../shared/records.js';
import { numberOrText, setField } from '../shared/values.js';
import { loadUnescape } from '../text/entities.js';
import { parseDot, type Dot, type DotEdge, type Fields } from './parse.js';
import type { Token } from './scanner.js';

/** What only tells Graphviz how to draw. */
const STYLE =
  /^(?:font\w+|arrow\w+|(?:head|tail)(?:port|clip|_lp)|label(?:font\w+|angle|distance|loc|float)|_\w*draw_|x?lp|l(?:head|tail)|shape|style|width|height|fixedsize|margin|peripheries|constraint|minlen|rects|dir|fillcolor|colorscheme)$/;

export function* read(text: string, job: Job): Task<Graph> {
  const dot = yield* parseDot(text, job);
  const decode = yield* loadUnescape(text);
  const builder = new GraphBuilder(job);
  builder.directed = dot.directed;
  builder.yGrowsUpwards = true;

  /** A label's words, without its markup. `\N` stands for the node's id. */
  const labelOf = ({ kind, text: label }: Token, id = ''): string =>
    decode(
      kind === 'html'
        ? label.replace(/<[^<>]*>/g, (tag) => (/^<(?:br|\/td)/i.test(tag) ? ' ' : '')).replace(/\s+/g, ' ')
        : label.replace(/\\([^])/g, (_, char: string) =>
            char === 'N' ? id.slice(0, 200) : 'nlr'.includes(char) ? '\n' : char,
          ),
    );
  const recordOf = (fields: Fields, id?: string): Attributes => {
    const record: Attributes = {};
    for (const [key, value] of fields) {
      if (key === 'label') record.label = labelOf(value, id);
      else if (!STYLE.test(key) && value.text && (key !== 'pos' || id))
        setField(record, key, numberOrText(value.text));
    }
    const fill = id && fields.get('fillcolor')?.text;
    if (fill) record.color = fill;
    if (record.label === id) delete record.label;
    return record;
  };

  yield* each([...dot.nodes], ([id, fields]) => builder.addNode(toNode(id, recordOf(fields, id))));
  const addEdge = ({ source, target, fields, line }: DotEdge): void => {
    const arrow = fields.get('dir')?.text;
    const edge = arrow === 'back' ? toEdge(target, source) : toEdge(source, target);
    const directed = arrow ? arrow === 'forward' || arrow === 'back' : undefined;
    builder.addEdge(describeEdge(edge, recordOf(fields), job, line), line, directed);
  };
  yield* each(dot.isStrict ? yield* withoutRepeats(dot) : dot.edges, addEdge, 0.7);
  for (const { name, fields, members } of dot.subgraphs) {
    if (!/^cluster/i.test(name) && fields.get('cluster')?.text !== 'true') continue;
    const label = fields.get('label');
    builder.nameGroup(name, (label ? labelOf(label).trim() : '') || name.replace(/^cluster_?/i, ''));
    for (const id of members) builder.addToGroup(id.trim(), name);
  }
  return yield* builder.finish();
}

/** In a strict graph, a repeat names the same edge and adds to its attributes. */
function* withoutRepeats({ edges, directed }: Dot): Task<DotEdge[]> {
  const distinct = new Map<string, DotEdge>();
  yield* each(edges, (edge) => {
    const ends = [edge.source, edge.target];
    const key = (directed ? ends : ends.sort()).join('\0');
    const first = distinct.get(key);
    if (first) edge.fields.forEach((value, name) => first.fields.set(name, value));
    else distinct.set(key, { ...edge, fields: new Map(edge.fields) });
  });
  return [...distinct.values()];
}
