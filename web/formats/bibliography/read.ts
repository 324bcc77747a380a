import type { Graph } from '../../graph.js';
import { naming, ReadError } from '../error.js';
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

async function papersIn(text: string, job: Job): Promise<Paper[]> {
  const [kind, header] = [kindOf(text), findHeader(text)];
  if (kind === 'bibtex') return readBibtex(text, job);
  if (kind && kind !== 'table') return readTagged(text, kind, job);
  if (kind && header) return readTable(text, header, job);
  const reply = isSavedReply(text) && (await parseReply((await parseJson(text, job)).value, text, job));
  if (!reply) throw new ReadError('The file is not a bibliography.');
  if (reply.total > reply.papers.length)
    job.warn(`Holds ${reply.papers.length} of ${reply.total} matching papers`);
  return reply.papers;
}

export async function read(text: string, job: Job): Promise<Graph> {
  // JSON that only looks like a reply is still a network.
  if (!kindOf(text)) return (await import('../json/read.js')).read(text, job);
  return paperGraph(await papersIn(text, job), job);
}

/** One network from several bibliographies of any kinds. Together they have the limits of one file. */
export async function merge(files: { name: string; text: string }[], whole: Job): Promise<Graph> {
  checkSize(files.reduce((size, { text }) => size + text.length, 0));
  whole.warn(`Merged ${files.length} bibliographies`);
  const lists: Paper[][] = [];
  for (const { name, text } of files) {
    const job = new Job({ ...whole.options, onProgress: undefined });
    const papers = await naming(name, () => papersIn(text, job));
    // From here on a line would not say of which file.
    for (const paper of papers) paper.line = undefined;
    lists.push(papers);
    for (const warning of job.warnings) whole.warn(`${name}: ${warning.slice(0, -1)}`);
    await whole.pause((0.8 * lists.length) / files.length);
  }
  return paperGraph(lists.flat(), whole);
}
