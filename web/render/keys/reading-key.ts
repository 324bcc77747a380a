// "How to read this": a small drawn sample and a sentence for each kind of mark that a picture has.
import { pair, polar, TAU } from '../../diagram/geometry.js';
import { HUES } from '../../diagram/palette.js';
import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import { titleIn, weightWord } from '../../state/scope/words.js';
import type { Encoding } from '../encoding.js';
import { BAND_OPACITY } from '../links/bands.js';
import { collar, type KeyEntry } from './samples.js';

export const KEY_HEADING = 'How to read this';
/** The side of a sample's square, in pixels. */
export const SAMPLE_SIZE = 32;
const RADIUS = 13;
/** Where the sample ring's arcs start, in turns. */
const ARCS = [0.02, 0.24, 0.42, 0.6, 0.82, 1.02];
const CHORDS = [
  [0.13, 0.51],
  [0.33, 0.71],
  [0.71, 0.92],
];

type Sample = KeyEntry['draw'];

/** A ring, with the part that is being explained in strong colour. */
const ring =
  (part: 'ring' | 'arc' | 'chord'): Sample =>
  (pen, middle, theme) => {
    const at = (turn: number, radius = RADIUS): string => pair(polar(middle, radius, TAU * turn));
    const stroke = (key: string, d: string, isStrong: boolean, width: number): void =>
      pen.shape(`${part}-${key}`, { kind: 'sample', d, stroke: isStrong ? theme.text : theme.link, width });
    ARCS.slice(1).forEach((end, index) => {
      const d = `M${at(ARCS[index])}A${RADIUS},${RADIUS} 0 0 1 ${at(end - 0.03)}`;
      stroke(`arc${index}`, d, part === 'ring' || (part === 'arc' && index === 3), 3.5);
    });
    CHORDS.forEach(([from, to], index) => {
      const isStrong = part === 'chord' && index === 0;
      const d = `M${at(from, RADIUS - 2.5)}Q${pair(middle)} ${at(to, RADIUS - 2.5)}`;
      stroke(`chord${index}`, d, isStrong, isStrong ? 2.5 : 1);
    });
  };

const dots: Sample = (pen, { x, y }, theme) => {
  pen.lines('dot-link', 'sample', [x - 10, y + 6, x + 10, y - 6], { stroke: theme.link, width: 1.2 });
  for (const side of [-1, 1])
    pen.circle(
      `dot${side}`,
      'sample',
      { x: x + 10 * side, y: y - 6 * side, radius: 4 },
      { fill: theme.node },
    );
};

const bundle: Sample = (pen, { x, y }, theme) => {
  const strands = [-1.5, -0.5, 0.5, 1.5].map(
    (lane) => `M${pair({ x: x - 15, y: y + 7 * lane })}q5,${-4.6 * lane} 12,${-4.6 * lane}h18`,
  );
  pen.shape('bundle', { kind: 'sample', d: strands.join(''), stroke: theme.node, width: 1 });
};

const band: Sample = (pen, { x, y }) =>
  [0, 1].forEach((half) =>
    pen.lines(`band${half}`, 'sample', [x, y, x + (half ? 14 : -14), y], {
      stroke: HUES[half],
      width: 8,
      opacity: BAND_OPACITY,
    }),
  );

const type: Sample = (pen, { x, y }, theme) =>
  [1.8, 1].forEach((scale, at) =>
    pen.text({
      key: `type${at}`,
      kind: 'sample',
      text: 'A',
      x: x - 6 + 15 * at,
      y: y + 3 * at,
      angle: 0,
      anchor: 'middle',
      fill: theme.text,
      bold: at === 0,
      scale,
    }),
  );

const widths: Sample = (pen, { x, y }, theme) =>
  [1, 2.5, 5].forEach((width, row) => {
    const level = y + 8 * (row - 1);
    pen.lines(`width${row}`, 'sample', [x - 14, level, x + 14, level], { stroke: theme.node, width });
  });

const square: Sample = (pen, { x, y }, theme) => {
  const cells = [1, 2, 4, 7, 8, 11, 13, 14].map(
    (cell) => `M${pair({ x: x - 12 + 6 * (cell % 4), y: y - 12 + 6 * (cell >> 2) })}h5.5v5.5h-5.5z`,
  );
  const frame = `M${pair({ x: x - 13, y: y - 13 })}h25.5v25.5h-25.5z`;
  pen.shape('square', { kind: 'sample', d: frame, stroke: theme.link, width: 1 });
  pen.shape('cells', { kind: 'sample', d: cells.join(''), fill: theme.node });
};

const disc: Sample = (pen, middle, theme) =>
  pen.circle('disc', 'sample', { ...middle, radius: 10 }, { fill: theme.disc, stroke: theme.node, width: 2 });

/** Only what this picture has. */
export function readingKeyOf(encoding: Encoding): KeyEntry[] {
  const {
    scene,
    network,
    chordScale,
    display,
    scope: { hiddenNodes, hiddenTies },
  } = encoding;
  const interiors = [...scene.clusters.values()]
    .filter((cluster) => encoding.scope.showsCluster(cluster))
    .map(({ interior }) => interior);
  const rings = interiors.filter(({ view }) => view === 'chord');
  const hasDots = scene.clusterOf.some((home, node) => home === NO_CLUSTER && !hiddenNodes[node]);
  const repeats = rings.some(({ arcs, members }) => arcs.length > members.length);
  const hasStrands = [...scene.links.strands()].some(([tie]) => !hiddenTies[tie]);
  const entries: [boolean, string, string, Sample][] = [
    [rings.length > 0, 'Ring', 'A closely linked group.', ring('ring')],
    [
      rings.length > 0,
      'Arc',
      `One member of the group.${repeats ? ' It may have several.' : ''}`,
      ring('arc'),
    ],
    [rings.some(({ chords }) => chords.length > 0), 'Chord', 'A link inside the group.', ring('chord')],
    [
      interiors.some(({ view }) => view === 'matrix'),
      'Square',
      'A group as a table. A cell links its row and column.',
      square,
    ],
    [interiors.some(({ view }) => view === 'collapsed'), 'Disc', 'A group, folded up.', disc],
    [
      hasDots,
      'Dot',
      interiors.length > 0 ? 'One that is in no group.' : 'A node. Lines are its links.',
      dots,
    ],
    [
      encoding.hasBands,
      'Band',
      `The links between two groups. The wider, the more${chordScale.isWeighted ? ` ${weightWord(encoding.scope)}` : ''}.`,
      band,
    ],
    [
      encoding.hasBands && encoding.hues !== undefined,
      'Collar',
      'Beside each arc, the colours of the groups that it is linked to.',
      collar,
    ],
    [
      encoding.hierarchy.strength > 0.25,
      'Name',
      `A larger one has more ${display.sizeBy ? titleIn(encoding.scope, display.sizeBy) : 'neighbours'}.`,
      type,
    ],
    [
      scene.isRouted && hasStrands && !encoding.hasBands,
      'Bundle',
      'Links that run together. The wider, the more.',
      bundle,
    ],
    [
      chordScale.isWeighted && network.tieCount > 0,
      'Width',
      `A wider link has more ${display.weightBy || weightWord(encoding.scope)}.`,
      widths,
    ],
  ];
  return [
    ...(encoding.map?.keyEntries ?? []),
    ...entries.filter(([has]) => has).map(([, term, meaning, draw]) => ({ term, meaning, draw })),
  ];
}
