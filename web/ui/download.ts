import { h } from './dom.js';

/** A browser may read a download's address some time after the click. */
const REVOKE_AFTER_MS = 60_000;

export function downloadFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}
