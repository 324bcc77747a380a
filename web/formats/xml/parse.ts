import { SaxesParser } from 'saxes';
import type { Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { loadEntities, mend } from './prepare.js';

const CHUNK = 65_536;

export interface Element {
  /** Without its namespace prefix, because tools disagree on the namespaces. */
  name: string;
  attributes: Partial<Record<string, string>>;
  text: string;
  children: Element[];
  parent?: Element;
  line: number;
}

export interface Visitor {
  open(element: Element): void;
  /** Returns true to drop the element from its parent, so that the tree stays small. */
  close(element: Element): boolean;
}

export function* parseXml(raw: string, job: Job, visitor: Visitor): Task {
  const text = mend(raw, job);
  const parser = new SaxesParser();
  const entities = yield* loadEntities(text, () => parser.line);
  let current: Element | undefined;
  let closed: Element | undefined;
  let depth = 0;
  let line = 1;
  const addText = (more: string) => {
    if (current && (!current.children.length || more.trim())) current.text += more;
  };

  parser.ENTITIES = entities.table;
  parser.on('doctype', entities.declare);
  parser.on('text', addText);
  parser.on('cdata', addText);
  // The parser has already taken the character after the name, which may have ended the line.
  parser.on('opentagstart', () => (line = parser.line - Number(parser.column === 0)));
  parser.on('opentag', ({ name, attributes }) => {
    checkLimit('levels of nesting', ++depth, line);
    current = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      text: '',
      children: [],
      parent: current,
      line,
    };
    visitor.open(current);
  });
  parser.on('closetag', () => {
    closed = current;
    current = current?.parent;
    depth--;
    if (closed && !visitor.close(closed)) current?.children.push(closed);
    else if (current) current.text = '';
  });

  try {
    for (let offset = 0; offset < text.length; offset += CHUNK) {
      parser.write(text.slice(offset, offset + CHUNK));
      yield { share: offset / text.length };
    }
    if (current) throw unclosed(current, ' The file may be cut short.');
    parser.close();
  } catch (error) {
    throw explain(error, closed);
  }
}

/** saxes throws plain errors that start with "line:column: ". */
function explain(error: unknown, lastClosed?: Element): unknown {
  const [, line, fault] = (error instanceof Error && /^(\d+):\d+: (.*?)\.?$/s.exec(error.message)) || [];
  if (!fault) return error;
  if (fault === 'unexpected close tag' && lastClosed)
    return unclosed(lastClosed, ` Another tag closes instead, on line ${line}.`);
  return new ReadError(`The XML is broken here: ${fault.slice(0, 100)}.`, Number(line));
}

const unclosed = ({ name, line }: Element, hint: string) =>
  new ReadError(`${quote(`<${name}>`)} is never closed.${hint}`, line);

export const childrenNamed = (element: Element | undefined, name: string) =>
  element?.children.filter((child) => child.name === name) ?? [];

export const childNamed = (element: Element, name: string) =>
  element.children.find((child) => child.name === name);

/** The first descendant that passes a test, in document order. */
export function findIn(element: Element, test: (element: Element) => boolean): Element | undefined {
  for (const child of element.children) {
    const found = test(child) ? child : findIn(child, test);
    if (found) return found;
  }
  return undefined;
}

/** The id of the node whose nested graph or node list holds this node. */
export function enclosingNodeId({ parent }: Element): string {
  return parent?.parent?.name === 'node' ? (parent.parent.attributes.id?.trim() ?? '') : '';
}
