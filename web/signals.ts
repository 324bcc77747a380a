/** A signal that aborts when either does. `AbortSignal.any` is the same, but Safari has it only from 17.4. */
export function eitherSignal(own: AbortSignal, given?: AbortSignal): AbortSignal {
  if (!given) return own;
  const either = new AbortController();
  for (const signal of [given, own]) {
    if (signal.aborted) either.abort(signal.reason);
    signal.addEventListener('abort', () => either.abort(signal.reason), { signal: either.signal });
  }
  return either.signal;
}
