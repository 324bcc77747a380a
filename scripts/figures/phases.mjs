// Draws docs/phases.svg. Usage, after `npm run build`: node scripts/figures/phases.mjs
// phases.cpp runs the four phases in the core. Each result becomes a document, which the package draws.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, run } from '../lib/shell.mjs';
import { filesIn } from '../lib/sources.mjs';

/** @type {typeof import('../../web/index.js')} */
const { openDiagram, toSVG } = await import(pathToFileURL(join(root, 'dist/index.js')).href);

const MEMBER_NAMES = 'ABCDE';
const OUTSIDE_NAMES = 'xyz';
/** Each member's index into the palette. */
const COLORS = [0, 1, 2, 4, 5];
const PANEL = { width: 270, height: 330, columns: 3 };
/** Where the disc's centre lies in a panel. */
const CENTRE = { x: 112, y: 192 };
/** A copy is a point. It is shown as an arc that reaches this many radians to each side. */
const COPY_REACH = 0.09;
const TAU = 2 * Math.PI;

/** @returns {Record<string, number[][]>} */
function runPhases() {
  const program = join(root, 'build/phases');
  mkdirSync(join(root, 'build'), { recursive: true });
  const sources = filesIn(['scripts/figures', 'core/rim/phases', 'core/rim/angles'], /\.cpp$/);
  run('g++', ['-std=c++20', '-ffp-contract=off', '-I.', '-o', program, 'core/rim/paper.cpp', ...sources]);
  return JSON.parse(execFileSync(program, { encoding: 'utf8' }));
}

const { members, outside, edges, ports, replicated, permuted, merged, arcs, chords } = runPhases();

/**
 * A document of the outside nodes, followed by a node for each of `shown`, which are members.
 * @param {number[]} shown @param {number[][]} pairs The edges, by node. @param {object[]} clusters
 */
function documentOf(shown, pairs, clusters) {
  const labels = [...OUTSIDE_NAMES, ...shown.map((member) => MEMBER_NAMES[member])];
  return JSON.stringify({
    format: 'chordlink',
    version: 1,
    graph: {
      directed: false,
      nodes: labels.map((label, node) => ({ id: String(node), label, attributes: {} })),
      edges: pairs.map(([source, target]) => ({
        source: String(source),
        target: String(target),
        weight: 1,
        attributes: {},
      })),
    },
    // So long a unit limits the zoom, which gives every panel the same scale.
    drawing: {
      unit: 1.75,
      positions: [...outside, ...shown.map((member) => members[member])].flat(),
      clusters,
    },
    colors: [...outside.map(() => -1), ...shown.map((member) => COLORS[member])],
    names: [],
    matrices: [],
  });
}

/** @param {number} index */
const nodeOf = (index) => outside.length + index;

function nodeLinkDocument() {
  const links = ports.map(([member, group]) => [nodeOf(member), group]);
  return documentOf([...members.keys()], [...links, ...edges.map((edge) => edge.map(nodeOf))], []);
}

/**
 * Each arc is a node of its own, because the package labels only one arc of a node.
 * @param {number[][]} rim Member, start and end of each arc. @param {number[][]} [rimChords]
 */
function rimDocument(rim, rimChords = []) {
  const turned = rim.map(([, start, end], index) => {
    const laps = TAU * Math.floor(start / TAU);
    return [index, start - laps, end - laps];
  });
  /** @param {number} angle */
  const arcAt = (angle) => turned.findIndex(([, start, end]) => (angle - start + TAU) % TAU < end - start);
  const links = ports.map(([, group, angle]) => [nodeOf(arcAt(angle)), group]);
  const inner = rimChords.map(([source, target]) => [nodeOf(source), nodeOf(target)]);
  const cluster = {
    id: 0,
    view: 'chord',
    solver: 'paper',
    disc: [0, 0, 1],
    members: [...rim.keys()].map(nodeOf),
    rows: [],
    arcs: turned.flat(),
    chords: rimChords.flat(),
    ports: ports.flatMap(([member, , angle]) => [...members[member], angle]),
    stale: false,
    annexes: false,
  };
  return documentOf(
    rim.map(([member]) => member),
    [...links, ...inner],
    [cluster],
  );
}

/** @param {number[][]} copies */
const copiesDocument = (copies) =>
  rimDocument(copies.map(([member, angle]) => [member, angle - COPY_REACH, angle + COPY_REACH]));

/** Where a picture has the disc, from its first two circles, which are outside nodes. @param {string} svg */
function discIn(svg) {
  const circles = svg.matchAll(/<circle cx="([\d.]+)" cy="([\d.]+)"[^>]*class="node"/g);
  const [first, second] = [...circles].map(([, x, y]) => [Number(x), Number(y)]);
  const radius = (second[0] - first[0]) / (outside[1][0] - outside[0][0]);
  return { x: first[0] - radius * outside[0][0], y: first[1] - radius * outside[0][1], radius };
}

/** @param {string[]} panel Title, note and document. @param {number} index */
async function drawPanel([title, note, document], index) {
  const diagram = await openDiagram(document);
  const svg = await toSVG(diagram, { width: 400, height: 400, display: { labels: 'all' } });
  diagram.dispose();
  const disc = discIn(svg);
  const picture = svg
    .slice(svg.indexOf('<g'), svg.lastIndexOf('</svg>'))
    .replaceAll(/ id="|url\(#/g, (start) => `${start}p${index}`);
  const [left, top] = [
    PANEL.width * (index % PANEL.columns),
    PANEL.height * Math.floor(index / PANEL.columns),
  ];
  const outline = `<circle cx="${CENTRE.x}" cy="${CENTRE.y}" r="${disc.radius.toFixed(1)}" fill="none" stroke="#adb4c1" stroke-dasharray="4 3"/>`;
  return `<g transform="translate(${left},${top})">
<text x="20" y="28" font-size="14" font-weight="bold" fill="#1f2430">${title}</text>
<text x="20" y="46" font-size="12" fill="#5b6577">${note}</text>
${index === 0 ? outline : ''}<g transform="translate(${(CENTRE.x - disc.x).toFixed(1)},${(CENTRE.y - disc.y).toFixed(1)})">
${picture}</g>
</g>`;
}

const panels = [
  ['The cluster', 'Members A to E, and outside nodes x, y, z', nodeLinkDocument()],
  ['1. NodeReplication', 'A copy for each link, and for D and E', copiesDocument(replicated)],
  ['2. NodePermutation', 'Links to the same node trade copies', copiesDocument(permuted)],
  ['3. NodeMerging', 'Neighbouring copies become one arc', rimDocument(merged)],
  ['4. ChordInsertion', 'Chords are chosen for few crossings', rimDocument(arcs, chords)],
];
const width = PANEL.width * PANEL.columns;
const height = PANEL.height * Math.ceil(panels.length / PANEL.columns);
writeFileSync(
  join(root, 'docs/phases.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Inter, Helvetica, Arial, sans-serif">
<rect width="${width}" height="${height}" fill="#fff"/>
${(await Promise.all(panels.map(drawPanel))).join('\n')}
</svg>
`,
);
