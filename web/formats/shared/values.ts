import type { Attributes } from '../../graph.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The finite number that a value is or spells. Unlike `Number`, it refuses `''`, `0x10` and `true`. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && NUMBER.test(value.trim()) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Whether a number would lose digits of this text, which is then more likely an id. */
export const isWideInteger = (text: string) =>
  text.length > 15 && /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(Number(text));

export const numberOrText = (text: string) => (isWideInteger(text) ? text : (toNumber(text) ?? text));

/** A value as trimmed text, which is empty for anything missing or compound. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

export const isRecord = (value: unknown): value is Attributes =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Compares plain data by value. The order of keys counts. */
export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const toRecord = (value: unknown): Attributes => (isRecord(value) ? value : {});

/** Formats that repeat a key give nothing, one value or a list. */
export const toList = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value];

/** Assigns a field, even one named `__proto__`. */
export function setField(fields: Attributes, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Creates `attributes` with the first of them, so that plain nodes and edges stay small. */
export const setAttribute = (owner: { attributes?: Attributes }, key: string, value: unknown) =>
  setField((owner.attributes ??= {}), key, value);
