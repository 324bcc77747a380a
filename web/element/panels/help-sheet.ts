import { h, refill } from '../dom.js';

const HELP: Record<string, [string, string][]> = {
  'Reading the picture': [
    ['Ring', 'A dense community. Each arc is a member, and each chord an edge between two.'],
    ['Same colour twice', 'One member, repeated so that its outside links stay straight.'],
  ],
  Mouse: [
    ['Shift-drag', 'Draw round nodes to make a cluster'],
    ['Click a cluster', 'Collapse or open it. Right-click for more.'],
    ['Drag', 'Move a node into a cluster, or an arc out of it'],
    ['Shift-click', 'Select several nodes; two give a path'],
  ],
  Touch: [['Hold', 'Then drag to move or select, or let go for details']],
  Keyboard: [
    ['Arrows', 'Go from mark to mark. Shift moves it, Ctrl pans.'],
    ['Enter, Space', 'Show details; select a node or collapse a cluster'],
    ['G, Delete', 'Make a cluster of the selection; dissolve one'],
    ['/, +, −, F', 'Search, zoom in, zoom out, fit'],
  ],
};

export function fillHelpSheet(sheet: HTMLElement): void {
  const sections = Object.entries(HELP).flatMap(([title, entries]) => [
    h('h2', {}, title),
    h('dl', {}, ...entries.flatMap(([term, meaning]) => [h('dt', {}, term), h('dd', {}, meaning)])),
  ]);
  refill(sheet, ...sections);
  sheet.tabIndex = 0;
}
