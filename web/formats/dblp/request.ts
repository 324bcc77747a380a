import { eitherSignal } from '../../signals.js';
import { ReadError } from '../error.js';
import { toNumber } from '../values.js';
import { parseReply, type Reply } from './reply.js';

const RETRIES = 3;
const LONGEST_WAIT_SECONDS = 120;
const TIMEOUT_MS = 60_000;

export interface RequestOptions {
  /** Milliseconds between requests. DBLP asks for one to two seconds. */
  pause: number;
  signal?: AbortSignal;
  /** Called when DBLP asks us to wait before trying again. */
  onWait?(seconds: number): void;
}

/** Fetches one page, waiting and trying again when DBLP says that there were too many requests. */
export async function fetchPage(url: URL, { pause, signal, onWait }: RequestOptions): Promise<Reply> {
  for (let attempt = 0; ; attempt++) {
    const { response, body } = await request(url, signal);
    if (response.status !== 429) return toReply(response, body);
    // A browser hides the header unless the server exposes it.
    const asked = retryAfter(response.headers.get('Retry-After')) ?? (pause / 1000) * 4 ** (attempt + 0.5);
    const seconds = Math.max(asked, pause / 1000);
    if (attempt === RETRIES || seconds > LONGEST_WAIT_SECONDS) {
      const minutes = Math.max(1, Math.ceil(seconds / 60));
      throw new ReadError(`DBLP has had too many requests. Try again in ${minutes} min.`);
    }
    onWait?.(seconds);
    await sleep(seconds * 1000, signal);
  }
}

async function request(url: URL, signal?: AbortSignal) {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await fetch(url, { signal: eitherSignal(timeout, signal) });
    return { response, body: await response.text() };
  } catch {
    signal?.throwIfAborted();
    throw new ReadError(
      `DBLP ${timeout.aborted ? 'did not answer in time' : 'could not be reached'}. Check the connection, ` +
        `or open ${url.href} in a browser, save the reply and open that file.`,
    );
  }
}

function toReply(response: Response, body: string): Reply {
  if (!response.ok) throw new ReadError(`DBLP answered with error ${response.status}. Try again later.`);
  const reply = parseReply(jsonOrNothing(body));
  if (!reply) throw new ReadError('The answer was not a DBLP search result. A proxy may have replaced it.');
  return reply;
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

export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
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
