/** The formats that a message suggests. */
export const READABLE =
  'GML, GraphML, GEXF, Pajek, DOT, GDF, DL, SIF, CX, network JSON, an Excel workbook or an edge list';
