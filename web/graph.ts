export type Attributes = Record<string, unknown>;

export interface GraphNode {
  id: string;
  label?: string;
  x?: number;
  y?: number;
  attributes?: Attributes;
}

export interface GraphEdge {
  source: string;
  target: string;
  weight?: number;
  label?: string;
  attributes?: Attributes;
}

/** A set of nodes that the file itself groups, such as a yEd group. No node is in two. */
export interface GraphGroup {
  label?: string;
  members: string[];
}

/** A network, with one edge for each record in its file, loops and repeats included. */
export interface Graph {
  directed: boolean;
  nodes: GraphNode[];
  edges: GraphEdge[];
  groups?: GraphGroup[];
  /** Whatever the reader skipped, added or guessed. */
  warnings?: string[];
}

export type Items = 'nodes' | 'edges';
