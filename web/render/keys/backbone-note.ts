import { formatNumber } from '../../numbers.js';
import type { Encoding } from '../encoding/encoding.js';
import { countShown } from '../../state/scope/visibility.js';

/** What a picture must say of itself while it shows only a backbone. */
export function backboneNote({ weakTieCount, hiddenTies, knownWeights }: Encoding): string {
  if (weakTieCount === 0) return '';
  const shown = countShown(hiddenTies);
  const what = knownWeights.some((weight) => weight !== knownWeights[0])
    ? 'each node’s two strongest ties are'
    : 'a sample of two ties for each node is';
  return `One dense block: only ${what} drawn, ${formatNumber(shown)} of ${formatNumber(shown + weakTieCount)}.`;
}
