// Runs in the page. Each peer draws `{ nodes, edges, members }` at the given positions, without labels. Hovering
// marks a node's edges, and dragging one of `members` moves them all, as ChordLink does with a cluster.
import cytoscape from 'cytoscape';
import { select } from 'd3-selection';

async function withCytoscape(container, { nodes, edges, members }) {
  const cy = cytoscape({
    container,
    layout: { name: 'preset' },
    elements: [
      ...nodes.map((position, id) => ({ data: { id: `n${id}` }, position })),
      ...edges.map(([source, target]) => ({ data: { source: `n${source}`, target: `n${target}` } })),
    ],
    style: [
      { selector: 'node', style: { width: 10, height: 10 } },
      { selector: 'edge', style: { width: 1, 'curve-style': 'haystack' } },
      { selector: '.lit', style: { 'line-color': 'blue' } },
    ],
  });
  cy.on('mouseover mouseout', 'node', ({ type, target }) =>
    target.connectedEdges().toggleClass('lit', type === 'mouseover'),
  );
  await cy.promiseOn('render');
  return {
    camera: () => ({ k: cy.zoom(), ...cy.pan() }),
    prepareDrag: () => members.forEach((id) => cy.$id(`n${id}`).select()),
  };
}

function withSvg(container, { nodes, edges, members }) {
  const [xs, ys] = ['x', 'y'].map((axis) => nodes.map((node) => node[axis]).sort((a, b) => a - b));
  const k = Math.min(innerWidth / (xs.at(-1) - xs[0]), innerHeight / (ys.at(-1) - ys[0]));
  const camera = { k, x: -k * xs[0], y: -k * ys[0] };
  const svg = select(container).append('svg').attr('width', '100%').attr('height', '100%');
  const world = svg.append('g');
  const aim = () => world.attr('transform', `translate(${camera.x},${camera.y}) scale(${camera.k})`);
  const placeDots = (dots) => dots.attr('cx', (id) => nodes[id].x).attr('cy', (id) => nodes[id].y);
  const placeLines = (lines) =>
    [0, 1].forEach((end) =>
      ['x', 'y'].forEach((axis) => lines.attr(axis + (end + 1), (edge) => nodes[edge[end]][axis])),
    );
  const lines = world
    .append('g')
    .attr('stroke', '#999')
    .selectAll()
    .data(edges)
    .join('line')
    .call(placeLines);
  const dots = world.append('g').selectAll().data(nodes.keys()).join('circle').attr('r', 5).call(placeDots);
  const heldDots = dots.filter((id) => members.includes(id));
  const heldLines = lines.filter((edge) => edge.some((id) => members.includes(id)));
  aim();

  let grip;
  let lit = lines.filter(() => false);
  svg.on('pointerdown', (event) => (grip = { event, holds: members.includes(select(event.target).datum()) }));
  svg.on('pointerup', () => (grip = undefined));
  svg.on('pointermove', (event) => {
    if (!grip) {
      const id = select(event.target).datum();
      lit.attr('stroke', null);
      lit = lines.filter((edge) => edge.includes(id)).attr('stroke', 'blue');
      return;
    }
    const [dx, dy] = [event.clientX - grip.event.clientX, event.clientY - grip.event.clientY];
    grip.event = event;
    for (const moved of grip.holds ? members.map((id) => nodes[id]) : [camera]) {
      moved.x += grip.holds ? dx / camera.k : dx;
      moved.y += grip.holds ? dy / camera.k : dy;
    }
    if (!grip.holds) return void aim();
    placeDots(heldDots);
    placeLines(heldLines);
  });
  svg.on('wheel', ({ clientX, clientY, deltaY }) => {
    const factor = 2 ** (-0.0025 * deltaY);
    camera.x = clientX + factor * (camera.x - clientX);
    camera.y = clientY + factor * (camera.y - clientY);
    camera.k *= factor;
    aim();
  });
  return { camera: () => camera, prepareDrag() {} };
}

globalThis.peers = { 'Cytoscape.js': withCytoscape, 'D3 SVG': withSvg };
