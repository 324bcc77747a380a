import { expect } from 'vitest';
import { ReadError } from '../../../web/formats/error.js';
import { readGraph } from '../../../web/formats/read.js';

export { ReadError, readGraph };

export const labelsOf = (graph) => graph.nodes.map((node) => node.label ?? node.id);

/** Each edge as "source>target" or "source>target:weight". */
export const edgesOf = (graph) =>
  graph.edges.map(
    ({ source, target, weight }) => `${source}>${target}${weight === undefined ? '' : `:${weight}`}`,
  );

export async function expectRefusal(input, cause, line?, options?) {
  const error = await readGraph(input, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ReadError);
  expect(error.message).toMatch(cause);
  expect(error.line).toBe(line);
}

export const expectWarning = (graph, pattern) =>
  expect(graph.warnings).toContainEqual(expect.stringMatching(pattern));
