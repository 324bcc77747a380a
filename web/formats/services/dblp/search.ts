import type { Graph } from '../../../graph.js';
import { inSlices } from '../../../slices.js';
import { replyGraph } from '../../bibliography/replies.js';
import { ReadError } from '../../error.js';
import { Job } from '../../shared/job.js';
import { toRecord, toText } from '../../shared/values.js';
import { checkPaperLimit, fetchJson, type SearchOptions } from '../request.js';
import { toClauses, toSparql } from './query.js';
import { parseSparqlReply } from './reply.js';

/** The pace that DBLP asks of programs. */
const PAUSE_MS = 10_000;

/** The co-authorship network of the papers whose titles match. Rejects with a `ReadError` that says why not. */
export async function searchDblp(query: string, options: SearchOptions = {}): Promise<Graph> {
  const { limit = 500, endpoint = 'https://sparql.dblp.org/sparql', signal, onProgress } = options;
  checkPaperLimit(limit);
  signal?.throwIfAborted();
  const job = new Job({});
  const url = new URL(endpoint, globalThis.location?.href);
  const clauses = toClauses(query, (sentence) => job.warn(sentence));
  url.searchParams.set('query', toSparql(clauses, limit));
  // A browser that follows the address does not ask for JSON by itself.
  const address = `${url.href}&action=sparql_json_export`;
  const reply = parseSparqlReply(
    await fetchJson(url, { name: 'DBLP', pause: PAUSE_MS, address, explain }, options),
  );
  if (!reply) throw new ReadError('The answer was not a DBLP search result.');
  const graph = await inSlices(replyGraph(reply, job), { signal, onProgress });
  return { ...graph, warnings: job.warnings };
}

/** QLever says why a query failed. It gives a query that took too long the status 429, which no retry would mend. */
function explain(_status: number, reply: unknown): string | undefined {
  const cause = toText(toRecord(reply).exception).slice(0, 200);
  return cause ? `DBLP could not run the search: "${cause}". Try rarer words or fewer papers.` : undefined;
}
