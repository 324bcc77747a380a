// GraphML and GEXF. In both, y grows upwards, as it does in Gephi, matplotlib and R.
import type { Graph } from '../../graph.js';
import {
  type Column,
  column,
  type Derived,
  edgeColumns,
  escape,
  idsOf,
  isUsed,
  nodeColumns,
  partsOf,
  weightColumn,
} from './columns.js';
import { REPEAT, UPWARD_Y } from './own.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const directionOf = ({ directed }: Graph) => (directed ? 'directed' : 'undirected');

const cellsAt = (columns: Column[], at: number, write: (id: string, cell: string) => string): string =>
  columns.map(({ id, cells }) => (cells[at] === undefined ? '' : write(id, cells[at]))).join('');

/** Gephi takes a colour in GraphML from three columns. */
const gephiColor = (of: string, colors: string[] = []): Column[] =>
  ['r', 'g', 'b'].map((name, at) =>
    column(
      `${REPEAT}.${of}.${name}`,
      name,
      colors.map((color) => partsOf(color)?.[at]),
    ),
  );

export function writeGraphml(graph: Graph, derived: Derived = {}): string {
  const { nodes, edges } = graph;
  const ids = idsOf(graph);
  const [ofNodes, ofEdges] = [nodeColumns(graph, derived), edgeColumns(graph)];
  ofNodes.add('color', derived.nodeColors ?? []);
  ofEdges.add('color', derived.edgeColors ?? []);
  const columns = {
    node: [
      column(
        'label',
        'label',
        nodes.map(({ id, label }) => label ?? id),
        'string',
      ),
      column(
        'x',
        'x',
        nodes.map(({ x }) => x),
        'double',
      ),
      column(
        UPWARD_Y,
        'y',
        nodes.map(({ y }) => y && -y),
        'double',
      ),
      ...ofNodes.list,
      ...gephiColor('node', derived.nodeColors),
    ].filter(isUsed),
    edge: [
      weightColumn(graph),
      column(
        'edgelabel',
        'label',
        edges.map(({ label }) => label),
        'string',
      ),
      ...ofEdges.list,
      ...gephiColor('edge', derived.edgeColors),
    ].filter(isUsed),
  };
  const data = (id: string, cell: string) => `<data key="${id}">${cell}</data>`;
  return [
    DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...Object.entries(columns).flatMap(([of, list]) =>
      list.map(({ id, name, type }) => {
        // Gephi refuses the parts of a colour as anything but int.
        const written = id.startsWith(REPEAT) ? 'int' : type;
        return `  <key id="${id}" for="${of}" attr.name="${name}" attr.type="${written}"/>`;
      }),
    ),
    `  <graph edgedefault="${directionOf(graph)}">`,
    ...nodes.map(({ id }, at) => `    <node id="${ids.get(id)}">${cellsAt(columns.node, at, data)}</node>`),
    ...edges.map(
      ({ source, target }, at) =>
        `    <edge source="${ids.get(source)}" target="${ids.get(target)}">${cellsAt(columns.edge, at, data)}</edge>`,
    ),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}

function gexfContent(columns: Column[], at: number, color?: string): string {
  const values = cellsAt(columns, at, (id, cell) => `<attvalue for="${id}" value="${cell}"/>`);
  const [r, g, b] = partsOf(color) ?? [];
  const viz = r === undefined ? '' : `<viz:color r="${r}" g="${g}" b="${b}"/>`;
  return (values && `<attvalues>${values}</attvalues>`) + viz;
}

/** Version 1.2, which is the newest that networkx 2 reads. */
export function writeGexf(graph: Graph, derived: Derived = {}): string {
  const ids = idsOf(graph);
  const columns = { node: nodeColumns(graph, derived).list, edge: edgeColumns(graph).list };
  const weights = weightColumn(graph).cells;
  const optional = (name: string, value?: string) => (value === undefined ? '' : ` ${name}="${value}"`);
  return [
    DECLARATION,
    '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">',
    '  <meta><creator>ChordLink</creator></meta>',
    `  <graph defaultedgetype="${directionOf(graph)}" mode="static">`,
    ...Object.entries(columns).flatMap(([of, list]) => [
      `    <attributes class="${of}" mode="static">`,
      ...list.map(({ id, name, type }) => `      <attribute id="${id}" title="${name}" type="${type}"/>`),
      '    </attributes>',
    ]),
    '    <nodes>',
    ...graph.nodes.map(({ id, label = id, x, y = 0 }, at) => {
      const content = gexfContent(columns.node, at, derived.nodeColors?.[at]);
      const position = x === undefined ? '' : `<viz:position x="${x}" y="${-y}" z="0"/>`;
      return `      <node id="${ids.get(id)}" label="${escape(label)}">${content}${position}</node>`;
    }),
    '    </nodes>',
    '    <edges>',
    ...graph.edges.map(({ source, target, label }, at) => {
      const ends = `source="${ids.get(source)}" target="${ids.get(target)}"`;
      const rest = optional('weight', weights[at]) + optional('label', label && escape(label));
      return `      <edge id="${at}" ${ends}${rest}>${gexfContent(columns.edge, at, derived.edgeColors?.[at])}</edge>`;
    }),
    '    </edges>',
    '  </graph>',
    '</gexf>\n',
  ].join('\n');
}
