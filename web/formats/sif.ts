// Cytoscape's simple interaction format: a source, a kind of interaction, and any number of targets.
import type { Graph } from '../graph.js';
import { GraphBuilder } from './builder.js';
import { quote, ReadError } from './error.js';
import type { Job } from './job.js';
import { linesOf } from './lines.js';
import { isNamedSif, sifCells } from './sif-start.js';
import { toNumber } from './values.js';

/** Interactions that have no direction. */
const MUTUAL = /^(?:pp|ppi|binds|interacts(?:[ _-]with)?|in-complex-with|neighbor-of|reacts-with)$/i;

export async function read(text: string, job: Job): Promise<Graph> {
  const builder = new GraphBuilder(job);
  const hasTabs = text.includes('\t');
  const declared = new Set<string>();
  if (!isNamedSif(job.options))
    job.warn('Read the file as SIF: a source, a kind of interaction, then targets');
  for (const { content, line, share } of linesOf(text)) {
    if (job.due()) await job.pause(share);
    if (content.startsWith('#')) continue;
    const [source, interaction, ...targets] = sifCells(content.normalize(), hasTabs);
    if (interaction !== undefined && !targets.length)
      throw new ReadError(
        `Expected a source, a kind of interaction and a target, but found ${quote(content)}.`,
        line,
      );
    if (interaction === undefined && /\S \S+ \S/.test(source))
      job.warn('Took a line without tabs for the name of one node', line, source);
    // SIF has no weights, but people add a column of them.
    const weight =
      targets.length === 2 && toNumber(targets[0]) === undefined ? toNumber(targets[1]) : undefined;
    if (weight !== undefined) job.warn('Took a number after the target for a weight', line, targets.pop());
    for (const id of [source, ...targets]) {
      if (!declared.has(id)) builder.addNode({ id }, line);
      declared.add(id);
    }
    for (const target of targets) {
      const edge = { source, target, ...(weight !== undefined && { weight }), attributes: { interaction } };
      builder.addEdge(edge, line, !MUTUAL.test(interaction));
    }
  }
  return builder.finish();
}
