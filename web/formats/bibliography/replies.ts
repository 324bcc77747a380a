// The replies of search services, whether they come from a request or from a file.
import type { Graph } from '../../graph.js';
import type { Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { parseSearchReply, parseSparqlReply } from '../services/dblp/reply.js';
import { parseWorks } from '../services/openalex/reply.js';
import type { Job } from '../shared/job.js';
import { loadUnescape } from '../text/entities.js';
import { paperGraph } from './graph.js';
import type { Reply } from './paper.js';

/** Gives nothing if the JSON is no reply. `text` is what it was parsed from. */
export function* parseReply(json: unknown, text: string, job: Job): Task<Reply | undefined> {
  const reply = parseSearchReply(json);
  if (!reply) return parseSparqlReply(json) ?? parseWorks(json, job);
  // DBLP makes this JSON from XML, and leaves the entities in.
  const unescape = yield* loadUnescape(text);
  for (const paper of reply.papers) {
    paper.title = unescape(paper.title);
    for (const author of paper.authors)
      for (const part of ['name', 'surname', 'given'] as const) author[part] = unescape(author[part]);
  }
  return reply;
}

export function* replyGraph({ service, papers, total }: Reply, job: Job): Task<Graph> {
  if (!papers.length) throw new ReadError(`${service} found no papers for this query.`);
  if (total > papers.length) job.warn(`Used the first ${papers.length} of ${total} matching papers`);
  return yield* paperGraph(papers, job);
}
