export type { Graph, GraphEdge, GraphGroup, GraphNode } from './graph.js';
