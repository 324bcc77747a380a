// What the fuzzer does with one seed. Each trial gives 'read' or 'refused', or throws. The same seed gives the same input.
import { mutated } from '../support/mutate.mjs';
import { seeded } from '../support/networks.mjs';

const TOKENS = [
  ...'"\',;:|\t\n\r []{}()<>=#%&\\@-*/\0é🌲',
  ...[
    '',
    'NA',
    'null',
    '-1',
    '0',
    '1e999',
    '2147483648',
    '999999',
    '__proto__',
    'constructor',
    '&#0;',
    '\uFEFF',
  ],
];

/** Bytes with up to four faults: a stretch cut, doubled or repeated, a token put in or for a word, a byte changed. */
function damagedBytes(original, random) {
  const below = (bound) => Math.floor(random() * bound);
  let text = Buffer.from(original).toString('latin1');
  for (let count = below(4); count >= 0; count--) {
    const at = below(text.length + 1);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    const token = Buffer.from(TOKENS[below(TOKENS.length)]).toString('latin1');
    const faults = [
      () => before + after.slice(below(30)),
      () => before,
      () => before + text.slice(below(text.length)).slice(0, below(80)) + after,
      () => before + after.slice(0, 1 + below(12)).repeat(below(300)) + after,
      () => before + token + after,
      () => before + after.replace(/[\w.]+/, token),
      () => before + after.replace(/\d+/, token),
      () => before + String.fromCharCode(below(256)) + after.slice(1),
    ];
    text = faults[below(faults.length)]();
  }
  return Buffer.from(text, 'latin1');
}

export function damagedFile(original, seed) {
  const isJson = typeof original === 'string' && /^[[{]/.test(original);
  // Most damage to the text of JSON only breaks its syntax, and never reaches the reader of the format.
  return isJson && seed % 3
    ? Buffer.from(mutated(original, '', seed))
    : damagedBytes(original, seeded(seed * 7919));
}

function refusal({ ReadError }, error) {
  if (error instanceof ReadError) return 'refused';
  throw error;
}

export async function tryFile(product, original, seed) {
  const graph = await product
    .readGraph(damagedFile(original, seed))
    .catch((error) => refusal(product, error));
  if (graph === 'refused') return graph;
  const ids = new Set(graph.nodes.map(({ id }) => id));
  const isSound =
    ids.size === graph.nodes.length &&
    graph.nodes.every(
      ({ id, label = '', x = 0, y = 0 }) =>
        typeof id === 'string' && typeof label === 'string' && [x, y].every(Number.isFinite),
    ) &&
    graph.edges.every(
      ({ source, target, weight = 1 }) => ids.has(source) && ids.has(target) && Number.isFinite(weight),
    ) &&
    (graph.groups ?? []).every(({ members }) => members.every((id) => ids.has(id)));
  if (!isSound) throw new Error('The graph is not sound.');
  return 'read';
}

export async function tryDocument(product, original, seed) {
  const text = mutated(original, ['drawing', 'display', 'graph'][seed % 3], seed);
  const diagram = await product.openDiagram(text).catch((error) => refusal(product, error));
  if (diagram === 'refused') return diagram;
  try {
    await product.toSVG(diagram, { width: 400, height: 300, display: JSON.parse(text).display });
    diagram.save();
  } finally {
    diagram.dispose();
  }
  return 'read';
}
