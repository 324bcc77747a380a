import { ReadError } from '../formats/error.js';
import type { Progress } from '../slices.js';
import type { Reply, Request } from './protocol.js';

let relay: string | undefined;

export function startWorker(): Worker | undefined {
  if (typeof Worker !== 'function') return undefined;
  try {
    // Bundlers look for exactly this expression, and copy the file.
    const url = new URL('./worker.js', import.meta.url);
    if (url.origin === globalThis.origin) return new Worker(url, { type: 'module' });
    // A worker must come from the page's own origin, but may import from another.
    relay ??= URL.createObjectURL(new Blob([`import ${JSON.stringify(url)}`], { type: 'text/javascript' }));
    return new Worker(relay, { type: 'module' });
  } catch {
    // The page forbids workers, or this module has no address.
    return undefined;
  }
}

function errorOf({ message, reason, line }: Reply & { type: 'failed' }): Error {
  return reason === undefined ? new Error(message) : Object.assign(new ReadError(reason, line), { message });
}

/** Does a job in a worker. Gives nothing if the page allows none, and the caller should then do it in slices. */
export function inWorker(
  request: Request,
  { signal, onProgress, onPreview }: Progress,
  onPart?: (part: Reply & { type: 'part' }) => void,
): Promise<{ result: unknown } | undefined> {
  signal?.throwIfAborted();
  const worker = startWorker();
  if (!worker) return Promise.resolve(undefined);
  const listening = new AbortController();
  return new Promise<{ result: unknown } | undefined>((resolve, reject) => {
    let hasStarted = false;
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
    worker.onerror = (event) => {
      event.preventDefault();
      if (hasStarted) reject(new Error(`The computation stopped: ${event.message}`));
      else resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      hasStarted = true;
      if (data.type === 'progress') onProgress?.(data.share);
      if (data.type === 'preview') onPreview?.(data.positions);
      if (data.type === 'part') onPart?.(data);
      if (data.type === 'done') resolve(data);
      if (data.type === 'failed') reject(errorOf(data));
    };
    worker.postMessage(request);
  }).finally(() => {
    listening.abort();
    worker.terminate();
  });
}
