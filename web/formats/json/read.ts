import type { Graph } from '../../graph.js';
import type { Task } from '../../slices.js';
import { parseReply, replyGraph } from '../bibliography/replies.js';
import { ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { toList, toRecord } from '../shared/values.js';
import { warnOfEntities } from '../text/entities.js';
import { readCx } from './cx.js';
import { readNodeLink } from './node-link.js';
import { parseJson } from './parse.js';
import { findShape } from './shapes.js';
import { readVosviewer } from './vosviewer.js';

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

export function* read(text: string, job: Job): Task<Graph> {
  const json = yield* parseJson(text);
  if (toRecord(json.value).format === 'chordlink')
    throw new ReadError('This is a saved ChordLink document, not a network file. Open it with openDiagram.');
  const reply = yield* parseReply(json.value, text, job);
  if (reply) return yield* replyGraph(reply, job);
  warnOfEntities(text, job);
  if (isVosviewer(json.value)) return yield* readVosviewer(json, job);
  if (isCx(json.value)) return yield* readCx(json, job);
  return yield* readNodeLink(yield* findShape(json, job), job);
}
