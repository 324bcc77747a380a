import type { Graph, GraphNode } from '../graph.js';
import { each, stepCounter, type Task } from '../slices.js';
import { quote, ReadError } from './error.js';
import { GraphBuilder } from './shared/builder.js';
import type { Job } from './shared/job.js';
import { checkLimit } from './shared/limits.js';
import { place, takeWeight, toEdge } from './shared/records.js';
import { numberOrText, setAttribute, toNumber } from './shared/values.js';
import { loadUnescape, type Unescape } from './text/entities.js';
import { breakLines, endOfLine, splitWords } from './text/lines.js';

const SHAPE = /^(?:ellipse|box|diamond|triangle|cross|empty|house|man|woman|\[.*\])$/;
/** Drawing parameters, which are not attributes. */
const STYLE = /^(?:[xy]_fact|s_size|[bl]c|bw|l[arp]|l?phi|fos|font|ap|[ahk][12]|[apqrsw])$/;

/** Reads a Pajek network (.net), or the first network of a project (.paj) with its partitions and vectors. */
export function* read(text: string, job: Job): Task<Graph> {
  const reader = new PajekReader(job, yield* loadUnescape(text));
  const due = stepCounter();
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = text.slice(start, end).trim();
    if (content && content[0] !== '%' && content[0] !== '#' && !reader.take(splitWords(content), line)) break;
    start = end + 1;
    if (due()) yield { share: start / text.length };
  }
  return yield* reader.finish();
}

class PajekReader {
  readonly #builder: GraphBuilder;
  readonly #nodes = new Map<string, GraphNode>();
  readonly #idOfLabel = new Map<string, string>();
  #section = '';
  /** The name of the relation, partition or vector being read. */
  #title = '';
  /** The names of numbered relations. */
  readonly #relations = new Map<string, string>();
  /** The values of partitions and vectors, which may come before their network. */
  readonly #values: { section: string; name: string; position: number; word: string }[] = [];
  #sectionLine = 0;
  #position = 0;
  #count = 0;
  /** In a two-mode network, how many vertices are of the first kind. */
  #firstMode = 0;

  constructor(
    private readonly job: Job,
    private readonly unescape: Unescape,
  ) {
    this.#builder = new GraphBuilder(job);
  }

  /** Takes a line. False when the first network is over. */
  take(words: string[], line: number): boolean {
    if (words[0].startsWith('*')) return this.#startSection(words, line);
    const section = this.#section;
    // A line may name its own relation, as in `2: 1 3`.
    const [prefix, number] = (/^(?:arcs|edges)/.test(section) && /^(\d+):/.exec(words[0])) || [];
    if (prefix) words = [words[0].slice(prefix.length), ...words.slice(1)].filter((word, at) => word || at);
    const relation = number ? (this.#relations.get(number) ?? number) : this.#title;
    if (section === 'vertices') this.#addVertex(words, line);
    else if (section === 'arcs' || section === 'edges') this.#addLine(words, line, relation);
    else if (section === 'arcslist' || section === 'edgeslist')
      for (const target of words.slice(1)) this.#addLine([words[0], target], line, relation);
    else if (section === 'matrix') for (const cell of words) this.#addCell(cell, line);
    else if (section === 'partition' || section === 'vector')
      for (const word of words)
        this.#values.push({ section, name: this.#title || section, position: ++this.#position, word });
    else this.job.warn('Skipped a line outside the known sections', line);
    return true;
  }

  *finish(): Task<Graph> {
    this.#endSection();
    yield* each(this.#values, ({ section, name, position, word }) => {
      if (position > this.#count) return this.job.warn('Skipped surplus values', undefined, name);
      setAttribute(this.#vertex(String(position)), name, numberOrText(word));
      if (section === 'partition') this.#builder.addToGroup(String(position), `${name} ${word}`);
    });
    const due = stepCounter();
    // Some tools number from 0, and then list every vertex.
    for (let number = 1; number <= this.#count && this.#nodes.size < this.#count; number++) {
      this.#vertex(String(number));
      if (due()) yield;
    }
    return yield* this.#builder.finish();
  }

  #startSection([keyword, ...rest]: string[], line: number): boolean {
    this.#endSection();
    const section = keyword.slice(1).toLowerCase();
    if (section === 'vertices' && /^(?:partition|vector|permutation)$/.test(this.#section)) return true;
    if ((section === 'network' || section === 'vertices') && this.#count > 0) {
      this.job.warn('Skipped a further network in the file, and all after it', line);
      return false;
    }
    if (section === 'vertices') this.#declareVertices(rest, line);
    this.#section = section;
    this.#sectionLine = line;
    this.#title = rest.filter((word) => !/^:?\d*$/.test(word)).join(' ');
    const number = /^: ?(\d+)/.exec(rest.join(' '))?.[1];
    if (number) this.#relations.set(number, (this.#title ||= this.#relations.get(number) ?? number));
    this.#position = 0;
    return true;
  }

  #endSection(): void {
    const width = this.#count - this.#firstMode;
    if (this.#section === 'matrix' && this.#position < width * (this.#firstMode || width))
      throw new ReadError('The matrix has fewer cells than the number of vertices needs.', this.#sectionLine);
  }

  /** Vertices are numbered from 1, and exist whether or not they get a line. */
  #declareVertices([count = '', firstMode]: string[], line: number): void {
    if (!/^\d+$/.test(count)) throw new ReadError('"*Vertices" must be followed by their number.', line);
    checkLimit('nodes', (this.#count = Number(count)), line);
    this.#firstMode = toNumber(firstMode) ?? 0;
  }

  #addVertex([number, label, ...rest]: string[], line: number): void {
    if (!/^\d+$/.test(number))
      throw new ReadError(`Expected the number of a vertex but found ${quote(number)}.`, line);
    const node: GraphNode = { id: String(Number(number)) };
    if (label?.trim()) node.label = this.#text(label);
    if (place(node, rest[0], rest[1])) rest.splice(0, toNumber(rest[2]) === undefined ? 2 : 3);
    for (const [key, value] of this.#parameters(rest, line))
      setAttribute(node, key === 'ic' ? 'color' : key, value);
    this.#builder.addNode(node, line);
    this.#nodes.set(node.id, node);
    if (node.label) this.#idOfLabel.set(node.label, node.id);
  }

  #addLine([source, target, ...rest]: string[], line: number, relation = this.#title): void {
    const edge = toEdge(this.#idOf(source), this.#idOf(target));
    if (/^[\d.+-]/.test(rest[0] ?? '')) takeWeight(edge, rest.shift(), this.job, line);
    for (const [key, value] of this.#parameters(rest, line)) {
      if (key === 'l') edge.label = String(value);
      else setAttribute(edge, key === 'c' ? 'color' : key, value);
    }
    if (relation) setAttribute(edge, 'relation', relation);
    this.#builder.addEdge(edge, line, !this.#section.startsWith('edges'));
  }

  #addCell(cell: string, line: number): void {
    const width = this.#count - this.#firstMode;
    const row = Math.floor(this.#position / width);
    const column = (this.#position++ % width) + this.#firstMode;
    if (!(row < (this.#firstMode || width)))
      throw new ReadError('The matrix has more cells than the number of vertices allows.', line);
    if (toNumber(cell) !== 0) this.#addLine([String(row + 1), String(column + 1), cell], line);
  }

  #parameters(words: string[], line: number): [string, unknown][] {
    const pairs: [string, unknown][] = [];
    for (let at = 0; at < words.length; at++) {
      const key = words[at];
      if (SHAPE.test(key)) continue;
      const value = words[++at];
      if (value === undefined) this.job.warn('Skipped a word that has no value after it', line, key);
      else if (!STYLE.test(key))
        pairs.push([key, key === 'l' ? this.#text(value) : numberOrText(this.#text(value))]);
    }
    return pairs;
  }

  #idOf(word = ''): string {
    return /^\d+$/.test(word) ? String(Number(word)) : (this.#idOfLabel.get(word) ?? word);
  }

  #vertex(id: string): GraphNode {
    let node = this.#nodes.get(id);
    if (!node) {
      this.#nodes.set(id, (node = { id }));
      this.#builder.addNode(node);
    }
    return node;
  }

  #text(word: string): string {
    return this.unescape(breakLines(word)).trim();
  }
}
