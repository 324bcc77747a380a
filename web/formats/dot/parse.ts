// The grammar of Graphviz's DOT. It is parsed here because dotparser, a PEG, doubles its time with each level of nesting.
import { stepCounter, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { Scanner, type Token } from './scanner.js';

export type Fields = Map<string, Token>;

export interface DotEdge {
  source: string;
  target: string;
  /** Shared by the edges of one statement. */
  fields: Fields;
  line: number;
}

export interface Subgraph {
  name: string;
  fields: Fields;
  members: Set<string>;
}

export interface Dot {
  directed: boolean;
  isStrict: boolean;
  nodes: Map<string, Fields>;
  edges: DotEdge[];
  /** Those with a name, each after those inside it. */
  subgraphs: Set<Subgraph>;
}

interface Scope {
  node: Fields;
  edge: Fields;
  graph: Fields;
  members: Set<string>;
  depth: number;
}

export const parseDot = (text: string, job: Job): Task<Dot> => new Parser(text, job).file();

class Parser {
  readonly #dot: Dot = {
    directed: false,
    isStrict: false,
    nodes: new Map(),
    edges: [],
    subgraphs: new Set(),
  };
  readonly #named = new Map<string, Subgraph>();
  readonly #scanner: Scanner;
  readonly #job: Job;
  readonly #due = stepCounter();
  readonly #length: number;
  #token: Token;

  constructor(text: string, job: Job) {
    this.#scanner = new Scanner(text);
    this.#job = job;
    this.#length = text.length;
    this.#token = this.#scanner.next();
  }

  *file(): Task<Dot> {
    this.#dot.isStrict = this.#take('strict');
    this.#dot.directed = this.#take('digraph');
    if (!this.#dot.directed) this.#expect('graph');
    if (!this.#is('{')) this.#id();
    yield* this.#block({ node: new Map(), edge: new Map(), graph: new Map(), members: new Set(), depth: 1 });
    this.#take(';');
    if (this.#token.kind !== 'end') this.#job.warn('Skipped what follows the first graph', this.#token.line);
    return this.#dot;
  }

  *#block(scope: Scope): Task {
    const { line } = this.#token;
    checkLimit('levels of nesting', scope.depth, line);
    this.#expect('{');
    while (!this.#take('}')) {
      if (this.#token.kind === 'end')
        throw new ReadError('A brace opens here but is never closed. The file may be cut short.', line);
      if (!this.#take(';') && !this.#take(',')) yield* this.#statement(scope);
      if (this.#due()) yield { share: (0.7 * this.#scanner.offset) / this.#length };
    }
  }

  *#statement(scope: Scope): Task {
    const { line } = this.#token;
    const kind = (['node', 'edge', 'graph'] as const).find((word) => this.#take(word));
    if (kind === 'graph') return void this.#attributes(scope.graph);
    if (kind) {
      // A copy, since earlier edges and outer scopes keep the defaults that they had.
      scope[kind] = this.#attributes(new Map(scope[kind]));
      return checkLimit('attributes with a default value', scope[kind].size, line);
    }
    const first = this.#startsSubgraph() ? undefined : this.#id().text;
    if (first !== undefined && this.#take('=')) return void scope.graph.set(first, this.#id());
    const ends = [first === undefined ? yield* this.#subgraph(scope) : this.#nodes(first, scope)];
    while (this.#takeEdgeMark())
      ends.push(this.#startsSubgraph() ? yield* this.#subgraph(scope) : this.#nodes(this.#id().text, scope));
    const own = this.#attributes(new Map());
    if (ends.length > 2 || ends.some(({ size }) => size > 1))
      checkLimit('attributes with a default value', own.size, line);
    if (ends.length > 1)
      return yield* this.#join(ends, own.size ? new Map([...scope.edge, ...own]) : scope.edge, line);
    if (first !== undefined)
      for (const id of ends[0]) own.forEach((value, key) => this.#dot.nodes.get(id)?.set(key, value));
  }

  *#join(ends: Set<string>[], fields: Fields, line: number): Task {
    const { edges } = this.#dot;
    for (let at = 1; at < ends.length; at++) {
      checkLimit('edges', edges.length + ends[at - 1].size * ends[at].size, line);
      if (!ends[at].size) continue;
      for (const source of ends[at - 1])
        for (const target of ends[at]) {
          edges.push({ source, target, fields, line });
          if (this.#due()) yield;
        }
    }
  }

  /** A list such as `a:port, b`, whose first id has been read. */
  #nodes(first: string, scope: Scope): Set<string> {
    const { nodes } = this.#dot;
    const ids = new Set<string>();
    for (let id = first; ; id = this.#id().text) {
      while (this.#take(':')) this.#id();
      if (!nodes.has(id)) checkLimit('nodes', nodes.set(id, new Map(scope.node)).size, this.#token.line);
      ids.add(id);
      if (scope.depth > 1) scope.members.add(id);
      if (!this.#take(',') || this.#token.kind === 'mark') return ids;
    }
  }

  *#subgraph(outer: Scope): Task<Set<string>> {
    const name = this.#take('subgraph') && !this.#is('{') ? this.#id().text : '';
    const subgraph = this.#named.get(name) ?? { name, fields: new Map(), members: new Set() };
    if (name) this.#named.set(name, subgraph);
    const members = new Set<string>();
    if (!name || this.#is('{'))
      yield* this.#block({ ...outer, graph: subgraph.fields, members, depth: outer.depth + 1 });
    for (const id of members) {
      subgraph.members.add(id);
      outer.members.add(id);
    }
    if (name) this.#dot.subgraphs.add(subgraph);
    return subgraph.members;
  }

  #attributes(fields: Fields): Fields {
    while (this.#take('['))
      while (!this.#take(']')) {
        const key = this.#id();
        fields.set(key.text, this.#take('=') ? this.#id() : { ...key, text: 'true' });
        if (!this.#take(',')) this.#take(';');
      }
    return fields;
  }

  #takeEdgeMark(): boolean {
    const [own, other] = this.#dot.directed ? ['->', '--'] : ['--', '->'];
    if (!this.#is(other)) return this.#take(own);
    const kind = this.#dot.directed ? 'digraph' : 'graph';
    throw new ReadError(`The edges of a ${kind} are written "${own}", not "${other}".`, this.#token.line);
  }

  #startsSubgraph(): boolean {
    return this.#is('{') || this.#is('subgraph');
  }

  #id(): Token {
    const token = this.#token;
    if (token.kind === 'mark' || token.kind === 'end') throw this.#unexpected('a name');
    this.#token = this.#scanner.next();
    while (token.kind === 'string' && this.#take('+')) {
      if (this.#token.kind !== 'string') throw this.#unexpected('a string');
      token.text += this.#token.text;
      this.#token = this.#scanner.next();
    }
    return token;
  }

  /** Whether a mark or a keyword is next. */
  #is(wanted: string): boolean {
    const { kind, text } = this.#token;
    return (
      (kind === 'mark' || kind === 'word') && text.length === wanted.length && text.toLowerCase() === wanted
    );
  }

  #take(wanted: string): boolean {
    if (!this.#is(wanted)) return false;
    this.#token = this.#scanner.next();
    return true;
  }

  #expect(wanted: string): void {
    if (!this.#take(wanted)) throw this.#unexpected(`"${wanted}"`);
  }

  #unexpected(wanted: string): ReadError {
    const { kind, text, line } = this.#token;
    return new ReadError(
      `Expected ${wanted} but found ${kind === 'end' ? 'the end of the file' : quote(text)}.`,
      line,
    );
  }
}
