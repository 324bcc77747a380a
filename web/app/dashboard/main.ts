// The example dashboard. It uses nothing but the element's public interface.
import { descending } from 'd3-array';
import type { Diagram } from '../../diagram/types.js';
import type { ChordLinkElement } from '../../element/chord-link.js';
import { BarChart, type Bar } from './bar-chart.js';

const MAX_NAMED = 3;

/** A bar for each node, as high as its edges weigh and in the colour of its arcs. */
function barsOf(diagram: Diagram): Bar[] {
  const arcs = diagram.scene().clusters.flatMap((cluster) => cluster.arcs);
  const colors = new Map(arcs.map(({ node, color }) => [node, color]));
  const totals = new Map<string, number>();
  for (const { source, target, weight = 1 } of diagram.graph.edges)
    for (const id of [source, target]) totals.set(id, (totals.get(id) ?? 0) + weight);
  const bars = Array.from(totals, ([id, value]) => ({ id, value, color: colors.get(id) }));
  return bars.sort((a, b) => descending(a.value, b.value));
}

function summaryOf(ids: string[]): string {
  const rest = ids.length > MAX_NAMED ? ` and ${ids.length - MAX_NAMED} more` : '';
  return ids.slice(0, MAX_NAMED).join(', ') + rest;
}

const [overview, closeUp] = document.querySelectorAll<ChordLinkElement>('chord-link');
const status = document.querySelector('#selected') as HTMLElement;
const clear = document.querySelector('#clear') as HTMLButtonElement;
const focus = document.querySelector('#focus') as HTMLButtonElement;
const threshold = document.querySelector('#threshold input') as HTMLInputElement;
const chart = new BarChart(document.querySelector('#bars') as HTMLElement, {
  onSelect: select,
  onHover: highlight,
});

let chosen: string[] = [];

/** `select()` and `highlight()` fire no events, so the views cannot set each other off. */
function select(ids: string[], origin?: ChordLinkElement): void {
  chosen = ids;
  for (const view of [overview, closeUp, chart]) view.select(ids);
  if (origin !== closeUp) void (ids.length > 0 ? closeUp.flyTo(ids) : closeUp.fit());
  status.textContent = summaryOf(ids);
  clear.disabled = focus.disabled = ids.length === 0;
}

function highlight(ids: string[], origin?: ChordLinkElement): void {
  for (const view of [overview, closeUp, chart]) view.highlight(view === origin ? [] : ids);
}

for (const viewer of [overview, closeUp]) {
  viewer.addEventListener('chordlink-select', ({ detail }) => select(detail.nodes, viewer));
  viewer.addEventListener('chordlink-hover', ({ detail }) => highlight(detail.nodes, viewer));
}
clear.addEventListener('click', () => select([]));

focus.addEventListener('click', () => (overview.focusTrail = [{ nodes: chosen, steps: 1 }]));
// The chart follows the focus, whether it was this page that changed it, or the viewer's own breadcrumb.
overview.addEventListener('chordlink-change', ({ detail }) => {
  if (detail.cause !== 'focus' || !overview.diagram) return;
  chart.show(barsOf(overview.diagram));
  select(chosen);
});

threshold.addEventListener('input', () => {
  const min = threshold.valueAsNumber;
  (document.querySelector('#threshold output') as HTMLElement).textContent =
    min > 1 ? `${min} times` : 'once';
  for (const viewer of [overview, closeUp])
    viewer.display = { filters: min > 1 ? [{ of: 'edges', by: '@weight', min }] : [] };
});

await overview.ready;
if (overview.diagram) chart.show(barsOf(overview.diagram));
closeUp.document = overview.save();
await closeUp.ready;
for (const { id } of closeUp.diagram?.scene().clusters ?? []) closeUp.diagram?.setView(id, 'matrix');
await closeUp.fit();
