import type { Attributes } from '../../graph.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { numberOrText, setField } from '../shared/values.js';
import { OwnColumns } from './own.js';
import { childNamed, type Element } from './parse.js';

const NUMERIC = /^(?:int|integer|long|short|byte|float|double|bigdecimal|biginteger)$/i;

interface Declaration {
  name: string;
  convert(text: string): unknown;
}

/** The attributes that a GraphML or GEXF file declares for its nodes, or for its edges. */
export class Schema {
  readonly own = new OwnColumns();
  readonly #job: Job;
  readonly #declared = new Map<string, Declaration>();
  readonly #defaults: [name: string, value: unknown][] = [];

  constructor(job: Job) {
    this.#job = job;
  }

  declare(element: Element, name: string | undefined, type = ''): void {
    const id = element.attributes.id ?? '';
    const convert = NUMERIC.test(type) ? numberOrText : /^bool/i.test(type) ? booleanOrText : String;
    const declaration = { name: name?.trim() || id, convert };
    this.#declared.set(id, declaration);
    this.own.declare(id, declaration.name);
    const fallback = childNamed(element, 'default')?.text.trim();
    if (!fallback) return;
    const count = this.#defaults.push([declaration.name, convert(fallback)]);
    checkLimit('attributes with a default value', count, element.line);
  }

  /** An element's fields, starting from the defaults and those of its XML attributes that are not structural. */
  fieldsOf({ attributes }: Element, structural: ReadonlySet<string>): Attributes {
    const fields: Attributes = {};
    for (const [name, value] of this.#defaults) setField(fields, name, value);
    for (const name in attributes)
      if (!structural.has(name) && !/[.:]/.test(name)) setField(fields, name, attributes[name]);
    return fields;
  }

  assign(fields: Attributes, id: string, rawText: string, line: number): void {
    const text = rawText.trim();
    const declaration = this.#declared.get(id);
    // An empty value says that there is none, so the default, which is often 0, does not stand in for it.
    if (!text) return declaration && setField(fields, declaration.name, undefined);
    if (!declaration)
      this.#job.warn('Named an attribute by its key, which the file does not declare', line, id);
    setField(fields, declaration?.name ?? id, (declaration?.convert ?? numberOrText)(text));
  }

  nameOf(id: string): string {
    return this.#declared.get(id)?.name ?? id;
  }

  has(name: string): boolean {
    return [...this.#declared.values()].some((declaration) => declaration.name === name);
  }
}

function booleanOrText(text: string): boolean | string {
  return /^(?:true|1)$/i.test(text) || (/^(?:false|0)$/i.test(text) ? false : text);
}
