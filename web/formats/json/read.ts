import type { Graph } from '../../graph.js';
import { parseReply, replyGraph } from '../bibliography/replies.js';
import { warnOfEntities } from '../entities.js';
import { ReadError } from '../error.js';
import type { Job } from '../job.js';
import { toList, toRecord } from '../values.js';
import { readNodeLink } from './node-link.js';
import { parseJson } from './parse.js';
import { findShape } from './shapes.js';

function isVosviewer(value: unknown): boolean {
  const { items, links } = toRecord(toRecord(value).network);
  return Array.isArray(items) || 'source_id' in toRecord(toList(links)[0]);
}

/** CX opens with one of these fragments, unless a person has cut it down to its nodes and edges. */
function isCx(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const first = toRecord(value[0]);
  const isFragment =
    Object.keys(first).length === 1 && ('metaData' in first || '@id' in toRecord(toList(first.nodes)[0]));
  return isFragment || 'CXVersion' in first || 'numberVerification' in first;
}

export async function read(text: string, job: Job): Promise<Graph> {
  const json = await parseJson(text, job);
  if (toRecord(json.value).format === 'chordlink')
    throw new ReadError('This is a saved ChordLink document, not a network file. Open it with openDiagram.');
  const reply = await parseReply(json.value, text, job);
  if (reply) return replyGraph(reply, job);
  warnOfEntities(text, job);
  if (isVosviewer(json.value)) return (await import('./vosviewer.js')).readVosviewer(json, job);
  if (isCx(json.value)) return (await import('./cx.js')).readCx(json, job);
  return readNodeLink(await findShape(json, job), job);
}
