import { linkStyleOf } from '../../diagram/model/automatic.js';
import type { Stage } from '../../interact/stage.js';
import { attributeColumns, builtIn, metricColumns, type Column } from '../../diagram/columns/attributes.js';
import type { Display } from '../../state/settings.js';
import { metricNotes } from '../../render/keys/legend.js';
import { h, refill } from '../../ui/dom.js';
import { editTitle } from '../figure/index.js';
import { keySwitch } from '../../ui/key-switch.js';
import type { Tasks } from '../../state/tasks.js';
import { viewsEntry } from '../../element/views/entry.js';
import { button, checkbox, dropdown, field, segments, type Fill } from '../../ui/widgets.js';
import type { PanelContext } from '../../ui/feature.js';

export function displaySheet(context: PanelContext): Fill {
  const { stage, tasks } = context;
  let refresh: (() => void) | undefined;
  let shownStyle = stage.model?.scene.isRouted;
  // The style of links changes a moment after it is chosen, and with undo.
  stage.watch(['scene'], () => {
    if (shownStyle !== stage.model?.scene.isRouted) refresh?.();
    shownStyle = stage.model?.scene.isRouted;
  });
  return (sheet, close) =>
    (refresh = () => fillDisplaySheet(stage, tasks, sheet, viewsEntry(context, close)))();
}

type Mapping = 'labelBy' | 'colorBy' | 'sizeBy' | 'edgeColorBy' | 'weightBy';

/** A menu of columns, under headings if they are of several kinds. `plain` names the choice of none. */
function columnMenu(
  plain: string,
  groups: Record<string, Column[]>,
  chosen: string,
  choose: (column: string) => void,
): HTMLElement {
  const optionsOf = (columns: Column[]): HTMLElement[] =>
    columns.map(({ name, title, explanation }) => h('option', { value: name, title: explanation }, title));
  const filled = Object.entries(groups).filter(([, columns]) => columns.length > 0);
  const menu = dropdown([['', plain]], chosen, choose);
  for (const [label, columns] of filled)
    menu.append(
      ...(filled.length > 1 ? [h('optgroup', { label }, ...optionsOf(columns))] : optionsOf(columns)),
    );
  // A host or a document may have chosen one that is not offered.
  if (![...menu.options].some(({ value }) => value === chosen)) menu.append(...optionsOf([builtIn(chosen)]));
  menu.value = chosen;
  return menu;
}

function fillDisplaySheet(stage: Stage, tasks: Tasks, sheet: HTMLElement, views?: HTMLElement): void {
  const { encoding, display, model } = stage;
  if (!encoding) return refill(sheet, h('p', { class: 'muted' }, 'Open a network first.'));
  const { graph } = encoding.network;
  const change = (changes: Partial<Display>): void => {
    stage.setDisplay(changes);
    fillDisplaySheet(stage, tasks, sheet, views);
  };
  const [ofNodes, ofEdges] = [graph.nodes, graph.edges].map((items) =>
    attributeColumns(items).filter(({ isCompound }) => !isCompound),
  );
  const numeric = (columns: Column[]): Column[] => columns.filter(({ isNumeric }) => isNumeric);
  const metrics = metricColumns(graph);
  const mapping = (key: Mapping, label: string, plain: string, groups: Record<string, Column[]>) => {
    if (!display[key] && Object.values(groups).flat().length === 0) return [];
    const choose = (column: string): void =>
      change({ [key]: column, ...(key === 'weightBy' && { minWeight: null }) });
    const isExplained = key === 'colorBy' || (key === 'sizeBy' && display.sizeBy !== display.colorBy);
    const [explanation] = isExplained ? metricNotes(encoding, display[key]) : [];
    return [
      field(label, columnMenu(plain, groups, display[key], choose)),
      explanation && h('p', { class: 'muted' }, explanation),
    ];
  };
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
    encoding.regions && checkbox('Show regions and bands', display.showMap, (showMap) => change({ showMap })),
    ...mapping('labelBy', 'Label by', 'Name', { Attributes: ofNodes }),
    ...mapping('colorBy', 'Colour by', encoding.map ? 'Region and member' : 'Member', {
      Attributes: [
        ...ofNodes,
        ...(encoding.scene.clusters.size > 0 ? [builtIn('@cluster')] : []),
        ...(encoding.regions ? [builtIn('@region')] : []),
      ],
      Metrics: metrics,
    }),
    ...mapping('sizeBy', 'Size by', 'Neighbours', { Attributes: numeric(ofNodes), Metrics: metrics }),
    ...mapping('edgeColorBy', 'Edge colour', 'Plain', {
      Attributes: ofEdges,
      'Built in': [
        ...(encoding.isWeighted ? ['@weight'] : []),
        ...(graph.edges.some(({ label }) => label) ? ['@label'] : []),
        ...(graph.directed ? ['@source', '@target'] : []),
      ].map((name) => builtIn(name)),
    }),
    ...mapping('weightBy', 'Weight by', 'As read', { Attributes: numeric(ofEdges) }),
    h('h2', {}, 'Explain'),
    !stage.isReadOnly &&
      button(display.title ? 'Edit the title and source' : 'Add a title and source', () => editTitle(stage)),
    views,
    keySwitch(stage),
  );
}
