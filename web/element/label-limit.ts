import type { Stage } from '../interact/stage.js';
import { formatNumber } from '../numbers.js';
import { MAX_LABELS } from '../render/labels/place.js';
import { countLabels } from '../render/labels/policy.js';
import type { Notices } from '../ui/notices.js';

/** Says so for as long as all labels are asked for, and more are in view than the screen draws. */
export function explainLabelLimit(stage: Stage, notices: Notices): void {
  let [isWaiting, wasCut] = [false, false];
  const check = (): void => {
    const { context, measurer, labels } = stage.painter;
    const isFull = stage.display.labels === 'all' && labels.length >= MAX_LABELS;
    const isCut = Boolean(isFull && context && measurer && countLabels(context, measurer) > MAX_LABELS);
    if (!isCut) notices.dismiss('labels');
    // Once dismissed, it does not come back with every pan.
    else if (!wasCut) {
      notices.show({
        topic: 'labels',
        text: `Only the ${formatNumber(MAX_LABELS)} best-connected nodes in view are labelled. Zoom in for the rest, or export the picture.`,
        actions: { 'Automatic labels': () => stage.setDisplay({ labels: 'auto' }) },
      });
    }
    [isWaiting, wasCut] = [false, isCut];
  };
  stage.watch(['scene', 'display', 'camera'], () => {
    if (!isWaiting) void stage.painter.settled().then(check);
    isWaiting = true;
  });
}
