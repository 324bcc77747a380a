import { keySwitch } from '../../ui/actions.js';
import { h, refill, usesTouch } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { iconButton, popover } from '../../ui/widgets.js';

const HELP: Record<string, [string, string][]> = {
  'Reading the picture': [
    ['Ring', 'A dense community. Each arc is a member, and each chord an edge between two.'],
    ['Same colour twice', 'One member, repeated so that its outside links stay straight.'],
    ['Arc length', 'With routed links, a member’s number of edges. With straight ones, only room for them.'],
    ['Bundle', 'Routed links between two places. The wider, the more. Zoom in to part them.'],
    [
      'Square',
      'A community too dense for a ring. A cell joins its row to its column, and darker is heavier.',
    ],
  ],
  Mouse: [
    ['Shift-drag', 'Draw a loop round nodes to make a cluster'],
    ['Click a cluster', 'In its middle, to collapse or open it. Right-click for more.'],
    ['Double-click', 'Rename a cluster, or edit a note'],
    ['Drag', 'Move a node into a cluster, an arc out of it, or a cluster onto another'],
    ['Shift-click', 'Select several nodes. Two offer their shortest path.'],
  ],
  Touch: [
    ['Tap', 'Show details. In a cluster’s middle, collapse or open it.'],
    ['Hold, then drag', 'Move a mark, or draw round nodes to make a cluster'],
    ['Hold a cluster', 'Rename it, dissolve it or change its view'],
  ],
  Keyboard: [
    ['Arrows', 'Go from mark to mark. Shift moves it, Ctrl pans.'],
    ['Enter, Space', 'Show details; select a node or collapse a cluster'],
    ['F2, N', 'Rename a cluster; write a note on a node or a cluster'],
    ['G', 'Make a cluster of the selection'],
    ['Delete', 'Dissolve a cluster, take a member out, or remove other nodes'],
    ['/, +, −, F', 'Search, zoom in, zoom out, fit'],
  ],
};

function fillHelpSheet(host: Host, sheet: HTMLElement): void {
  const unused = usesTouch() ? ['Mouse', 'Keyboard'] : ['Touch'];
  const sections = Object.entries(HELP)
    .filter(([title]) => !unused.includes(title))
    .flatMap(([title, entries]) => [
      h('h2', {}, title),
      h('dl', {}, ...entries.flatMap(([term, meaning]) => [h('dt', {}, term), h('dd', {}, meaning)])),
    ]);
  refill(sheet, host.store.model && keySwitch(host), ...sections);
  sheet.tabIndex = 0;
}

export const help: Mount = (host) => {
  const trigger = iconButton('help', 'Help', () => {});
  host.slots.view.append(popover(trigger, 'Help', (sheet) => fillHelpSheet(host, sheet)));
  return {};
};
