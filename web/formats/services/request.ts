// Asks a search service, at the pace that it allows.
import { eitherSignal } from '../../signals.js';
import { ReadError } from '../error.js';
import type { ReadOptions } from '../options.js';
import { toNumber } from '../shared/values.js';

const RETRIES = 3;
const LONGEST_WAIT_SECONDS = 120;
const TIMEOUT_MS = 60_000;
/** More would be no picture, and a burden on a free service. */
export const MAX_PAPERS = 10_000;
const CHALLENGE =
  /not a (?:ro)?bot|anubis|captcha|just a moment|challenge-platform|verify (?:that )?you are/i;

export interface SearchOptions extends Pick<ReadOptions, 'signal' | 'onProgress' | 'network'> {
  /** How many papers at most. */
  limit?: number;
  endpoint?: string;
  /** Milliseconds between requests. */
  pause?: number;
  /** Called before a wait that a person would notice, and with 0 after it. */
  onWait?(seconds: number): void;
}

export interface Service {
  name: string;
  pause: number;
  /** Where a person can fetch the reply by hand. It holds no key. */
  address: string;
  /** Words a refusal that is the service's own. One that is worded is not tried again. */
  explain(status: number, reply: unknown, wait?: number): string | undefined;
}

/** When each host may next be asked. It outlives a search, so that the next one keeps the pace too. */
const turns = new Map<string, number>();

export function checkPaperLimit(limit: number): void {
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAPERS)
    throw new ReadError(`The limit must be a whole number from 1 to ${MAX_PAPERS.toLocaleString('en')}.`);
}

/** Fetches JSON, waiting and trying again when the service says that there were too many requests. */
export async function fetchJson(url: URL, service: Service, options: SearchOptions): Promise<unknown> {
  const { name } = service;
  const { pause = service.pause, signal } = options;
  for (let attempt = 0; ; attempt++) {
    await takeTurn(url.host, name, pause, options);
    const { response, body } = await request(url, service, signal);
    const json = jsonOrNothing(body);
    if (json === undefined && CHALLENGE.test(body))
      throw new ReadError(
        `${name} answered with a check for bots, which this program does not try to pass. ${byHand(service)}`,
      );
    // A browser hides the header unless the server exposes it.
    const asked = retryAfter(response.headers.get('Retry-After'));
    const refusal = service.explain(response.status, json, asked);
    if (refusal) throw new ReadError(refusal);
    if (response.ok && json !== undefined) return json;
    if (response.ok)
      throw new ReadError(`The answer was not a whole ${name} search result. ${byHand(service)}`);
    if (response.status !== 429)
      throw new ReadError(`${name} answered with error ${response.status}. Try again later.`);
    const seconds = Math.max(asked ?? (pause / 1000) * 2 ** (attempt + 1), pause / 1000);
    turns.set(url.host, Date.now() + seconds * 1000);
    if (attempt === RETRIES) throw tooMany(name, seconds);
  }
}

async function takeTurn(
  host: string,
  name: string,
  pause: number,
  { signal, onWait }: SearchOptions,
): Promise<void> {
  // Another search may have taken the turn during the wait.
  for (let seconds; (seconds = ((turns.get(host) ?? 0) - Date.now()) / 1000) > 0;) {
    if (seconds > LONGEST_WAIT_SECONDS) throw tooMany(name, seconds);
    const tell = seconds > 0.5 ? onWait : undefined;
    tell?.(Math.ceil(seconds));
    await sleep(seconds * 1000, signal);
    tell?.(0);
  }
  signal?.throwIfAborted();
  turns.set(host, Date.now() + pause);
}

const tooMany = (name: string, seconds: number) =>
  new ReadError(
    `${name} has had too many requests. Try again in ${Math.max(1, Math.ceil(seconds / 60))} min.`,
  );

const byHand = ({ address }: Service) =>
  `You can open ${address} in a browser, save the reply and open that file.`;

async function request(url: URL, service: Service, signal?: AbortSignal) {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const headers = { Accept: 'application/sparql-results+json, application/json' };
    const response = await fetch(url, { headers, signal: eitherSignal(timeout, signal) });
    return { response, body: await response.text() };
  } catch {
    signal?.throwIfAborted();
    // A page cannot tell a broken connection from an answer that it may not read, such as a check for bots.
    const cause = timeout.aborted ? 'did not answer in time' : 'could not be reached, or refused this page';
    throw new ReadError(`${service.name} ${cause}. ${byHand(service)}`);
  }
}

function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The header holds seconds or a date. */
function retryAfter(header: string | null): number | undefined {
  return toNumber(header) ?? toNumber((Date.parse(header ?? '') - Date.now()) / 1000);
}

function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = () => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', abort, { once: true });
  });
}
