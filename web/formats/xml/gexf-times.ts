// When a GEXF node, edge or value is there, in the attributes that the timeline reads.
import type { Attributes } from '../../graph.js';
import { numberOrText } from '../shared/values.js';
import { childNamed, childrenNamed, type Element } from './parse.js';

export const TIME_KEYS = ['start', 'end', 'startopen', 'endopen', 'timestamp', 'timestamps', 'intervals'];

interface Spell {
  start?: string | number;
  end?: string | number;
}

function between(start: string | undefined, end: string | undefined): Spell | undefined {
  const ends = Object.entries({ start, end }).flatMap(([name, text]) =>
    text?.trim() && !/infinity/i.test(text) ? [[name, numberOrText(text.trim())]] : [],
  );
  return ends.length > 0 ? Object.fromEntries(ends) : undefined;
}

/** An open end is taken as a closed one, from which it differs by an instant. */
export const spellOf = ({
  start,
  end,
  startopen,
  endopen,
  timestamp,
}: Element['attributes']): Spell | undefined =>
  between(start ?? startopen ?? timestamp, end ?? endopen ?? timestamp);

/** `start` and `end`, or a list of `spells`. GEXF 1.1 calls those slices, and 1.3 also packs them into one attribute. */
export function presenceOf(element: Element): Attributes {
  const { timestamps, intervals } = element.attributes;
  const listed = [
    ...childrenNamed(childNamed(element, 'spells'), 'spell'),
    ...childrenNamed(childNamed(element, 'slices'), 'slice'),
  ];
  const partsOf = (text: string): string[] => text.replace(/[<>[\]()]/g, '').split(',');
  const spells = [
    ...listed.map(({ attributes }) => spellOf(attributes)),
    ...partsOf(timestamps ?? '').map((time) => between(time, time)),
    ...(intervals ?? '').split(';').map((interval) => between(partsOf(interval)[0], partsOf(interval)[1])),
  ].filter(Boolean);
  return spells.length > 0 ? { spells } : { ...spellOf(element.attributes) };
}
