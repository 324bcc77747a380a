import type { Graph } from '../../graph.js';
import { ReadError } from '../error.js';
import { Job } from '../job.js';
import { coauthorGraph } from './graph.js';
import { toDblpQuery } from './query.js';
import type { Paper } from './reply.js';
import { fetchPage, type RequestOptions, sleep } from './request.js';

const LARGEST_PAGE = 1000;

export interface DblpOptions extends Partial<RequestOptions> {
  /** How many papers at most. */
  limit?: number;
  endpoint?: string;
  onProgress?(share: number): void;
}

/** The co-authorship network of the papers that match a query. Rejects with a `ReadError` that says why not. */
export async function searchDblp(query: string, options: DblpOptions = {}): Promise<Graph> {
  const {
    limit = 500,
    endpoint = 'https://dblp.org/search/publ/api',
    pause = 1500,
    signal,
    onWait,
  } = options;
  if (!Number.isInteger(limit) || limit < 1) throw new ReadError('The limit must be a whole number above 0.');
  const job = new Job({ signal, onProgress: options.onProgress });
  const url = new URL(endpoint, globalThis.location?.href);
  url.searchParams.set(
    'q',
    toDblpQuery(query, (sentence) => job.warn(sentence)),
  );
  url.searchParams.set('format', 'json');
  const { papers, total } = await fetchPapers(url, limit, { pause, signal, onWait }, job);
  const graph = await coauthorGraph(papers, total, job);
  await job.pause(1);
  return { ...graph, warnings: job.warnings };
}

/** Pages by what was really sent, which may be less than was asked for. */
async function fetchPapers(url: URL, limit: number, options: RequestOptions, job: Job) {
  const papers = new Map<string | Paper, Paper>();
  let total = Infinity;
  for (let first = 0; first < Math.min(limit, total);) {
    if (first) await sleep(options.pause, options.signal);
    url.searchParams.set('h', String(Math.min(LARGEST_PAGE, limit - first)));
    url.searchParams.set('f', String(first));
    const reply = await fetchPage(url, options).catch((error: unknown) => {
      if (!first || !(error instanceof ReadError)) throw error;
      job.warn(`The search stopped early. ${error.reason.slice(0, -1)}`);
    });
    if (!reply?.papers.length) break;
    // The ranking can shift between requests, so a paper may come twice.
    for (const paper of reply.papers.slice(0, limit - first)) papers.set(paper.key || paper, paper);
    total = reply.total;
    first += reply.papers.length;
    await job.pause(first / Math.min(limit, total));
  }
  return { papers: [...papers.values()], total };
}
