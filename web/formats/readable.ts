/** The formats that a message suggests. */
export const READABLE = 'GML, GraphML, GEXF, Pajek, node-link JSON or an edge list';
