import { groves } from './networks.mjs';

/** Text that breaks out of something, if it is ever taken for more than text. Each fits a label uncut. */
export const HOSTILE = [
  '</script><xmp>',
  '<img src onerror=f()>',
  '"\'><xmp>]]>--> &amp;',
  '__proto__',
  'a\x00\x01\x1b\ufffe\ud800b',
  "$& $' \\n \\ ${f()}",
];

/** A placed network whose ids, labels, attribute names and values are hostile, in each of its three groups. */
export function hostileNetwork() {
  const { nodes, edges } = groves({ placed: true, directed: true, size: HOSTILE.length });
  const textOf = (id) => HOSTILE[(id.split(' ')[1] - 1 || 0) % HOSTILE.length];
  const idOf = (id) => (/^Ash \d/.test(id) ? textOf(id) : id);
  const attributesOf = (id) => Object.fromEntries(HOSTILE.map((name) => [name, textOf(id)]));
  return {
    directed: true,
    nodes: nodes.map(({ id, x, y }) => ({
      id: idOf(id),
      label: textOf(id),
      x,
      y,
      attributes: attributesOf(id),
    })),
    edges: edges.map(({ source, target, weight }) => ({
      source: idOf(source),
      target: idOf(target),
      weight,
      label: HOSTILE.join('\n'),
      attributes: attributesOf(target),
    })),
  };
}
