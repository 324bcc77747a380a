// GUESS's format, which Gephi also writes: a table of nodes and a table of edges, each under a line of typed columns.
import type { Attributes, Graph } from '../graph.js';
import { stepCounter, type Task } from '../slices.js';
import { ReadError } from './error.js';
import { GraphBuilder } from './shared/builder.js';
import type { Job } from './shared/job.js';
import { checkLimit } from './shared/limits.js';
import { describeEdge, hexOfParts, takeSize, toEdge, toNode } from './shared/records.js';
import { numberOrText, setField } from './shared/values.js';
import { linesOf } from './text/lines.js';

interface Column {
  name: string;
  type: string;
  fallback?: string;
}

interface Section {
  isEdges: boolean;
  columns: Column[];
  /** The places of a node's id, or of an edge's ends. */
  keys: number[];
  defaults: Column[];
}

const TYPE =
  /\s(varchar|char|text|string|boolean|bool|(?:tiny|small|big)?int|integer|long|double|float|real|date)(?: ?\(\d+\))?$/i;
const KNOWN = /^(?:label|color|directed|weight|width|height|x|y)$/i;
const NODE_TAKEN = new Set(['width', 'height']);
const EDGE_TAKEN = new Set(['directed']);
const TRUTH = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export function* read(text: string, job: Job): Task<Graph> {
  const builder = new GraphBuilder(job);
  builder.yGrowsUpwards = true;
  builder.declaresNodes = false;
  let section: Section | undefined;
  const due = stepCounter();
  for (const { content, line, share } of linesOf(text)) {
    if (due()) yield { share };
    const heading = /^\s*(node|edge)def\s*>/i.exec(content);
    if (heading)
      section = sectionOf(heading[1].toLowerCase() === 'edge', content.slice(heading[0].length), line);
    if (heading || !section || /^#(?:\s|[^,]*$)/.test(content)) continue;
    const cells = splitCells(content, line);
    if (cells.slice(section.columns.length).some(Boolean))
      job.warn('A row has more cells than there are columns. Put quotes round text with a comma', line);
    const fields = fieldsOf(cells, section);
    const [first, second] = section.keys.map((at) => cells[at]);
    if (section.isEdges) {
      const edge = describeEdge(toEdge(first, second), fields, job, line, EDGE_TAKEN);
      builder.addEdge(edge, line, TRUTH.get(String(fields.directed).toLowerCase()));
    } else {
      const node = toNode(first, fields, NODE_TAKEN);
      takeSize(node, fields.width, fields.height ?? fields.width);
      builder.addNode(node, line);
      builder.declaresNodes = true;
    }
  }
  return yield* builder.finish();
}

function sectionOf(isEdges: boolean, heading: string, line: number): Section {
  const columns = splitCells(heading, line).map(columnOf);
  const placeOf = (name: string) => columns.findIndex((column) => column.name.toLowerCase() === name);
  const named = (isEdges ? ['node1', 'node2'] : ['name']).map(placeOf);
  if (isEdges && columns.length < 2)
    throw new ReadError('"edgedef>" must name the columns node1 and node2.', line);
  const keys = named.includes(-1) ? named.map((_, at) => at) : named;
  const defaults = columns.filter(({ fallback }, at) => fallback && !keys.includes(at));
  checkLimit('attributes with a default value', defaults.length, line);
  return { isEdges, columns, keys, defaults };
}

/** Reads `weight DOUBLE default 1`. */
function columnOf(definition: string): Column {
  const [typed, fallback] = definition.split(/\sdefault\s/i).map((part) => part.trim());
  const type = TYPE.exec(typed);
  const name = unquote(typed.slice(0, type?.index).trim());
  return {
    name: KNOWN.test(name) ? name.toLowerCase() : name,
    type: type?.[1].toLowerCase() ?? '',
    fallback: fallback && unquote(fallback),
  };
}

const unquote = (text: string) => /^(["'])(.*)\1$/.exec(text)?.[2] ?? text;

function fieldsOf(cells: string[], { columns, keys, defaults }: Section): Attributes {
  const fields: Attributes = {};
  for (const column of defaults) setField(fields, column.name, valueOf(column.fallback ?? '', column));
  cells.forEach((cell, at) => {
    if (cell && columns[at]?.name && !keys.includes(at))
      setField(fields, columns[at].name, valueOf(cell, columns[at]));
  });
  return fields;
}

function valueOf(cell: string, { name, type }: Column): unknown {
  if (name === 'color') {
    const [r, g, b] = cell.split(',');
    return hexOfParts({ r, g, b }) ?? cell;
  }
  if (type.startsWith('bool')) return TRUTH.get(cell.toLowerCase()) ?? cell;
  return name === 'label' || /char|text|string|date/.test(type) ? cell : numberOrText(cell);
}

/** Either kind of quotation mark may hold a cell. Writers seldom escape them, so only one before a comma ends it. */
function splitCells(content: string, line: number): string[] {
  const cells: string[] = [];
  const parts = content.split(',');
  const endsWith = (at: number, mark: string) => parts[at].trimEnd().endsWith(mark);
  const lastClosing = new Map(
    ['"', "'"].map((mark) => [mark, parts.findLastIndex((_, at) => endsWith(at, mark))]),
  );
  for (let at = 0; at < parts.length; at++) {
    const start = at;
    const first = parts[at].trim();
    const mark = first[0];
    const isClosed = first.length > 1 && (first.endsWith(mark) || TYPE.test(first));
    // A mark that nothing closes is an apostrophe, as in 't Hooft.
    if (!isClosed && at < (lastClosing.get(mark) ?? -1))
      do at++;
      while (!endsWith(at, mark));
    const cell = parts
      .slice(start, at + 1)
      .join(',')
      .trim();
    const bare = unquote(cell);
    cells.push(bare === cell ? cell : bare.replaceAll(`\\${mark}`, mark).replaceAll(mark + mark, mark));
    checkLimit('columns', cells.length, line);
  }
  return cells;
}
