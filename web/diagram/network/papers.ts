// The papers behind a bibliography's network. An edge lists the titles and years of those that its ends share, so a
// paper can be counted once however many edges it is on.
import { toList } from '../../formats/shared/values.js';
import { ALONE, PAPERS } from '../../formats/shared/co-occurrence.js';
import type { Graph, GraphEdge, GraphNode } from '../../graph.js';
import { attributeOf, type Network } from './network.js';

interface Paper {
  title: string;
  year?: number;
}

/** A few papers may lack a title. */
const MIN_LISTED = 0.9;

const titlesOf = ({ label }: GraphEdge): string[] => label?.split('\n') ?? [];
const numbersIn = (item: GraphNode | GraphEdge, name: string): number[] =>
  toList(attributeOf(item, name)).filter((each) => typeof each === 'number');

const verdicts = new WeakMap<Graph, boolean>();

/** Any node table may have a column of papers, so the edges must list them too. */
export function isBibliography(graph: Graph): boolean {
  const { directed, nodes, edges } = graph;
  const verdict =
    verdicts.get(graph) ??
    (!directed &&
      nodes.every((node) => Number.isInteger(attributeOf(node, PAPERS))) &&
      edges.filter((edge) => titlesOf(edge).length === edge.weight).length >= MIN_LISTED * edges.length);
  verdicts.set(graph, verdict);
  return verdict;
}

/** Each paper on some edges, once. Two of one title are told apart by their years, or by sharing an edge. */
function papersOn(edges: GraphEdge[]): Paper[] {
  const papers = new Map<string, Paper>();
  // Years are in the order of the titles only where neither list has a gap.
  const isDated = (edge: GraphEdge): boolean => numbersIn(edge, 'years').length === titlesOf(edge).length;
  const areDated = edges.every(isDated);
  edges.forEach((edge, index) => {
    const [titles, years] = [titlesOf(edge), isDated(edge) ? numbersIn(edge, 'years') : []];
    const seen = new Set<string>();
    for (let at = 0; at < (edge.weight ?? 1); at++) {
      const [title = '', year] = [titles.at(at), years.at(at)];
      let key = title ? `${areDated ? year : ''} ${title}` : `\n${index}`;
      while (seen.has(key)) key += '\n';
      seen.add(key);
      papers.set(key, { title, year: year ?? papers.get(key)?.year });
    }
  });
  return [...papers.values()];
}

const edgesAt = (network: Network, node: number): number[] =>
  [...network.tiesAt.at(node)].flatMap((tie) => [...network.edgesOf.at(tie)]);

const papersAt = (network: Network, edges: number[]): Paper[] =>
  papersOn(edges.map((edge) => network.graph.edges[edge]));

/** The years of a node's papers that are on no edge. Undefined for each that has none. */
function aloneOf(network: Network, node: number): (number | undefined)[] {
  const own = network.graph.nodes[node];
  const years = numbersIn(own, ALONE);
  const length = Number(attributeOf(own, PAPERS)) - papersAt(network, edgesAt(network, node)).length;
  return Array.from({ length: Math.max(0, length) }, (_, at) => years.at(at));
}

/** The number of a node's papers in a time window that it has alone, or on an edge that `isShown`. */
export function countPapers(
  network: Network,
  node: number,
  isShown: (edge: number) => boolean,
  isInWindow: (year?: number) => boolean,
): number {
  const shared = papersAt(network, edgesAt(network, node).filter(isShown)).map(({ year }) => year);
  return [...shared, ...aloneOf(network, node)].filter(isInWindow).length;
}

/** The attributes that count the papers of several nodes which become one. */
export function mergedPapers(network: Network, nodes: number[]): Record<string, unknown> {
  const { sources, targets } = network.ends;
  const edges = [...new Set(nodes.flatMap((node) => edgesAt(network, node)))];
  const staying = edges.filter((edge) => !nodes.includes(sources[edge]) || !nodes.includes(targets[edge]));
  const kept = papersAt(network, staying).length;
  // What they had only with each other, they now have alone. It comes last, as the edges that stay come first.
  const shared = papersAt(network, [...new Set([...staying, ...edges])]);
  const alone = [
    ...nodes.flatMap((node) => aloneOf(network, node)),
    ...shared.slice(kept).map(({ year }) => year),
  ];
  const years = alone.filter((year) => year !== undefined);
  return { [PAPERS]: kept + alone.length, ...(years.length > 0 && { [ALONE]: years }) };
}

/** One edge in place of several between two nodes. */
export function mergedEdge(edges: GraphEdge[]): GraphEdge {
  const papers = papersOn(edges);
  const years = papers.flatMap(({ year }) => year ?? []);
  const label = papers.flatMap(({ title }) => title || []).join('\n');
  const [first] = edges;
  const attributes = { ...first.attributes, years };
  return {
    ...first,
    weight: papers.length,
    ...(label && { label }),
    ...(years.length > 0 && { attributes }),
  };
}
