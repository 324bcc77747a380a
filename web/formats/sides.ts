import type { GraphNode } from '../graph.js';

/** A node of a two-mode network whose sides are each numbered from 1, so that the number alone is no id. */
export const sideNode = (side: string, number: string): GraphNode => ({
  id: `${side} ${number}`,
  attributes: { side },
});
