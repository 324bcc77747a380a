// Which drafts are open in some tab. The browser ends a claim with its tab, even one that crashes.

const PREFIX = 'chordlink-draft-';

/** Gives a function that ends the claim. */
export function claim(id: string): () => void {
  const ended = new AbortController();
  const { signal } = ended;
  const hold = (): unknown => signal.aborted || new Promise((end) => signal.addEventListener('abort', end));
  // There are no locks on plain HTTP or in a sandbox. Drafts are then offered to every tab.
  navigator.locks?.request(PREFIX + id, hold).catch(() => {});
  return () => ended.abort();
}

export async function claimed(): Promise<Set<string>> {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return new Set(held.map(({ name = '' }) => name.replace(PREFIX, '')));
}
