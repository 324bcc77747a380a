import { vi } from 'vitest';

/** Makes long work take every chance to pause, so that the clock decides nothing. Restore the mock that it gives. */
export function pauseAlways() {
  let now = performance.now();
  return vi.spyOn(performance, 'now').mockImplementation(() => (now += 30));
}
