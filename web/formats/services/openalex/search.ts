import type { Graph } from '../../../graph.js';
import { inSlices, waitFor, type Task } from '../../../slices.js';
import type { Reply } from '../../bibliography/paper.js';
import { replyGraph } from '../../bibliography/replies.js';
import { ReadError } from '../../error.js';
import { Job } from '../../shared/job.js';
import { toRecord, toText } from '../../shared/values.js';
import { checkPaperLimit, fetchJson, type SearchOptions, type Service } from '../request.js';
import { parseWorks } from './reply.js';

/** The largest page that OpenAlex documents. Its allowance counts requests, so smaller ones would waste it. */
const PAGE = 100;
/** Well within its hundred requests a second. */
const PAUSE_MS = 200;
/** A longer wait means that the day's allowance is spent, not that requests came too fast. */
const BRIEF_WAIT_SECONDS = 120;

export interface OpenAlexOptions extends SearchOptions {
  /** Goes to the endpoint and nowhere else: it is in no result and no message. */
  key?: string;
}

/** The network of the works that match a query, best matches first. Rejects with a `ReadError` that says why not. */
export const searchOpenAlex = (query: string, options: OpenAlexOptions = {}): Promise<Graph> =>
  inSlices(search(query, options), options);

function* search(query: string, options: OpenAlexOptions): Task<Graph> {
  const { limit = 500, endpoint = 'https://api.openalex.org/works', network } = options;
  checkPaperLimit(limit);
  if (!query.trim()) throw new ReadError('Type one or more words to search OpenAlex for.');
  const job = new Job({ network });
  const url = new URL(endpoint, globalThis.location?.href);
  url.searchParams.set('search', query.trim());
  url.searchParams.set('select', 'id,doi,title,publication_year,authorships,keywords');
  url.searchParams.set('per_page', String(Math.min(PAGE, limit)));
  const key = options.key?.trim() ?? '';
  const service: Service = { name: 'OpenAlex', pause: PAUSE_MS, address: url.href, explain: explainer(key) };
  if (key) url.searchParams.set('api_key', key);

  const found: Reply = { service: service.name, total: 0, papers: [] };
  for (let cursor = '*'; cursor && found.papers.length < limit;) {
    url.searchParams.set('cursor', cursor);
    try {
      const share = found.total ? found.papers.length / Math.min(limit, found.total) : undefined;
      const json = yield* waitFor(fetchJson(url, service, options), share);
      const page = parseWorks(json, job);
      if (!page) throw new ReadError('The answer was not an OpenAlex search result.');
      found.papers.push(...page.papers.slice(0, limit - found.papers.length));
      found.total = Math.max(found.total, page.total);
      const isLast = !page.papers.length || found.papers.length >= page.total;
      cursor = isLast ? '' : toText(toRecord(toRecord(json).meta).next_cursor);
    } catch (error) {
      if (!found.papers.length || !(error instanceof ReadError)) throw error;
      job.warn(`The search stopped early. ${error.reason.slice(0, -1)}`);
      break;
    }
  }
  const graph = yield* replyGraph(found, job);
  return { ...graph, warnings: job.warnings };
}

function explainer(key: string): Service['explain'] {
  return (status, reply, wait) => {
    const { error, message } = toRecord(reply);
    const said = toText(message) || toText(error);
    const isSpent = wait === undefined ? /daily|budget|credits/i.test(said) : wait > BRIEF_WAIT_SECONDS;
    if (status === 429 && isSpent)
      return `OpenAlex's allowance for today is used up. ${key ? 'Try again tomorrow.' : 'A free key raises it.'}`;
    if (status === 401 || (status === 403 && /key/i.test(said)))
      return key ? 'OpenAlex did not accept the key.' : 'OpenAlex asks for a key, which is free.';
    if (status !== 400 && status !== 403) return undefined;
    // The server may repeat the request, key and all.
    const forms = key ? [key, encodeURIComponent(key), new URLSearchParams({ key }).toString().slice(4)] : [];
    const safe = forms.reduce((text, form) => text.replaceAll(form, '…'), said).slice(0, 200);
    return `OpenAlex refused the search${safe ? `: "${safe}"` : ''}.`;
  };
}
