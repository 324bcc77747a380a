// Plain writers for the formats that we only read. They take nodes with labels and edges with weights.
const xml = (text) => text.replace(/[<>&"\n]/g, (char) => `&#${char.charCodeAt(0)};`);
const csv = (text) => (/[^\w]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const kind = (graph) => (graph.directed ? 'directed' : 'undirected');
const ends = ({ source, target }) => `source="${xml(source)}" target="${xml(target)}"`;

export const writeGraphml = (graph) =>
  [
    '<?xml version="1.0"?>\n<graphml>',
    '<key id="l" for="node" attr.name="label"/><key id="w" for="edge" attr.name="weight" attr.type="double"/>',
    `<graph edgedefault="${kind(graph)}">`,
    ...graph.nodes.map(({ id, label }) => `<node id="${xml(id)}"><data key="l">${xml(label)}</data></node>`),
    ...graph.edges.map((edge) => `<edge ${ends(edge)}><data key="w">${edge.weight}</data></edge>`),
    '</graph></graphml>\n',
  ].join('\n');

export const writeGexf = (graph) =>
  [
    `<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph defaultedgetype="${kind(graph)}"><nodes>`,
    ...graph.nodes.map(({ id, label }) => `<node id="${xml(id)}" label="${xml(label)}"/>`),
    '</nodes><edges>',
    ...graph.edges.map((edge) => `<edge ${ends(edge)} weight="${edge.weight}"/>`),
    '</edges></graph></gexf>\n',
  ].join('\n');

export const writeJson = ({ directed, nodes, edges }) =>
  JSON.stringify({ directed, nodes, links: edges }, null, 1);

export function writePajek({ directed, nodes, edges }) {
  const numberOf = new Map(nodes.map(({ id }, index) => [id, index + 1]));
  return [
    `*Vertices ${nodes.length}`,
    ...nodes.map(({ label }, index) => `${index + 1} "${xml(label).replaceAll('\\', '&#92;')}"`),
    directed ? '*Arcs' : '*Edges',
    ...edges.map(({ source, target, weight }) => `${numberOf.get(source)} ${numberOf.get(target)} ${weight}`),
  ].join('\n');
}

export const writeCsv = ({ edges }) =>
  `source,target,weight\n${edges.map((edge) => `${csv(edge.source)},${csv(edge.target)},${edge.weight}\n`).join('')}`;
