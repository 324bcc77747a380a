import { linkStyleOf } from '../../diagram/automatic.js';
import { toNumber } from '../../formats/values.js';
import type { Stage } from '../../interact/stage.js';
import type { Display } from '../../render/display.js';
import { h, refill } from '../dom.js';
import type { Tasks } from '../tasks.js';
import { dropdown, field, segments, type Fill } from '../widgets.js';
import { attributeNames } from './attributes.js';
import type { PanelContext } from './context.js';

export function displaySheet({ stage, tasks }: PanelContext): Fill {
  let refresh: (() => void) | undefined;
  let shownStyle = stage.model?.scene.isRouted;
  // The style of links changes a moment after it is chosen, and with undo.
  stage.watch(['scene'], () => {
    if (shownStyle !== stage.model?.scene.isRouted) refresh?.();
    shownStyle = stage.model?.scene.isRouted;
  });
  return (sheet) => (refresh = () => fillDisplaySheet(stage, tasks, sheet))();
}

function fillDisplaySheet(stage: Stage, tasks: Tasks, sheet: HTMLElement): void {
  const { encoding, display, model } = stage;
  if (!encoding) return refill(sheet, h('p', { class: 'muted' }, 'Open a network first.'));
  const { nodes, edges } = encoding.network.graph;
  const change = (changes: Partial<Display>): void => {
    stage.setDisplay(changes);
    fillDisplaySheet(stage, tasks, sheet);
  };
  const ofNodes = attributeNames(nodes);
  const sizes = attributeNames(nodes, (value) => toNumber(value) !== undefined);
  const ofEdges = attributeNames(edges, (value) => typeof value === 'number');
  refill(
    sheet,
    h('h2', {}, 'Show'),
    model &&
      !stage.isReadOnly &&
      field(
        'Links',
        segments('Links', { straight: 'Straight', routed: 'Routed' }, linkStyleOf(model), (style) =>
          tasks.chooseLinks(style),
        ),
      ),
    field(
      'Labels',
      segments('Labels', { auto: 'Automatic', all: 'All', none: 'None' }, display.labels, (labels) =>
        change({ labels }),
      ),
    ),
    ofNodes.length > 0 &&
      field(
        'Label by',
        dropdown([['', 'Name'], ...ofNodes], display.labelBy, (labelBy) => change({ labelBy })),
      ),
    ofNodes.length > 0 &&
      field(
        'Colour by',
        dropdown([['', 'Member'], ...ofNodes], display.colorBy, (colorBy) => change({ colorBy })),
      ),
    sizes.length > 0 &&
      field(
        'Size by',
        dropdown([['', 'Neighbours'], ...sizes], display.sizeBy, (sizeBy) => change({ sizeBy })),
      ),
    ofEdges.length > 0 &&
      field(
        'Weight by',
        dropdown([['', 'As read'], ...ofEdges], display.weightBy, (weightBy) =>
          change({ weightBy, minWeight: null }),
        ),
      ),
  );
}
