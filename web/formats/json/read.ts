import type { Graph } from '../../graph.js';
import { coauthorGraph } from '../dblp/graph.js';
import { parseReply } from '../dblp/reply.js';
import { warnOfEntities } from '../entities.js';
import { ReadError } from '../error.js';
import type { Job } from '../job.js';
import { toRecord } from '../values.js';
import { readNodeLink } from './node-link.js';
import { parseJson } from './parse.js';
import { findShape } from './shapes.js';

export async function read(text: string, job: Job): Promise<Graph> {
  const json = await parseJson(text, job);
  if (toRecord(json.value).format === 'chordlink')
    throw new ReadError('This is a saved ChordLink document, not a network file. Open it with openDiagram.');
  const reply = parseReply(json.value);
  if (reply) return coauthorGraph(reply.papers, reply.total, job);
  warnOfEntities(text, job);
  return readNodeLink(await findShape(json, job), job);
}
