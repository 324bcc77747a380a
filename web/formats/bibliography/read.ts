import type { Graph } from '../../graph.js';
import { stretch, waitFor, type Task } from '../../slices.js';
import { named, ReadError } from '../error.js';
import { parseJson } from '../json/parse.js';
import { Job } from '../shared/job.js';
import { checkSize } from '../shared/limits.js';
import { readBibtex } from './bibtex.js';
import { paperGraph } from './graph.js';
import type { Paper } from './paper.js';
import { findHeader, isSavedReply, kindOf } from './recognise.js';
import { parseReply } from './replies.js';
import { readTable } from './table.js';
import { readTagged } from './tagged.js';

function* papersIn(text: string, job: Job): Task<Paper[]> {
  const [kind, header] = [kindOf(text), findHeader(text)];
  if (kind === 'bibtex') return yield* readBibtex(text, job);
  if (kind && kind !== 'table') return yield* readTagged(text, kind, job);
  if (kind && header) return yield* readTable(text, header, job);
  const reply = isSavedReply(text) && (yield* parseReply((yield* parseJson(text)).value, text, job));
  if (!reply) throw new ReadError('The file is not a bibliography.');
  if (reply.total > reply.papers.length)
    job.warn(`Holds ${reply.papers.length} of ${reply.total} matching papers`);
  return reply.papers;
}

export function* read(text: string, job: Job): Task<Graph> {
  // JSON that only looks like a reply is still a network.
  if (!kindOf(text)) return yield* (yield* waitFor(import('../json/read.js'))).read(text, job);
  return yield* paperGraph(yield* papersIn(text, job), job);
}

/** One network from several bibliographies of any kinds. Together they have the limits of one file. */
export function* merge(files: { name: string; text: string }[], whole: Job): Task<Graph> {
  checkSize(files.reduce((size, { text }) => size + text.length, 0));
  whole.warn(`Merged ${files.length} bibliographies`);
  const lists: Paper[][] = [];
  for (const { name, text } of files) {
    const job = new Job(whole.options);
    const [from, to] = [lists.length, lists.length + 1].map((count) => (0.8 * count) / files.length);
    const papers = yield* stretch(from, to, named(name, papersIn(text, job)));
    // From here on a line would not say of which file.
    for (const paper of papers) paper.line = undefined;
    lists.push(papers);
    for (const warning of job.warnings) whole.warn(`${name}: ${warning.slice(0, -1)}`);
    yield { share: to };
  }
  return yield* paperGraph(lists.flat(), whole);
}
