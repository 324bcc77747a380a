import type { Column } from '../../diagram/columns/attributes.js';
import { linkStyleOf } from '../../diagram/model/automatic.js';
import { metricNotes } from '../../render/keys/legend.js';
import { metricOf, titleOf } from '../../state/scope/built-in.js';
import type { Scope } from '../../state/scope/scope.js';
import { spoken, titleIn } from '../../state/scope/words.js';
import { SETTING_ROWS } from '../../state/settings/display.js';
import type { Setting } from '../../state/settings/settings.js';
import { keySwitch } from '../../ui/actions.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import {
  button,
  checkbox,
  dropdown,
  field,
  menuButton,
  popover,
  segments,
  type Fill,
} from '../../ui/widgets.js';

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
  if (![...menu.options].some(({ value }) => value === chosen))
    menu.append(...optionsOf([{ name: chosen, title: titleOf(chosen), isNumeric: false }]));
  menu.value = chosen;
  return menu;
}

/** The columns that a setting takes, by the headings of its menu. */
function choicesOf(
  scope: Scope,
  { of, isNumeric, takesBuiltIn }: NonNullable<Setting['column']>,
): Record<string, Column[]> {
  const fits = (column: Column): boolean => !column.isCompound && (column.isNumeric || !isNumeric);
  const attributes = scope.columns.attributes(of).filter(fits);
  const builtIn = (takesBuiltIn ? scope.builtIn(of) : [])
    .filter((column) => fits(column) && !column.isName)
    .map((column) => ({
      ...column,
      title: titleIn(scope, column.name),
      explanation: spoken(scope, column.explanation ?? '') || undefined,
    }));
  const [metrics, others] = [true, false].map((is) => builtIn.filter(({ metric }) => Boolean(metric) === is));
  return of === 'nodes'
    ? { Attributes: [...attributes, ...others], Metrics: metrics }
    : { Attributes: attributes, 'Built in': others };
}

/** A menu for each setting that names a column. A metric is explained under the first that shows it. */
function columnFields({ store, stage }: Host, scope: Scope): (HTMLElement | undefined)[] {
  const explained = new Set<string>();
  return SETTING_ROWS.flatMap(([name, { column }]) => {
    const chosen = scope.display[name] as string;
    const groups = column && choicesOf(scope, column);
    if (!groups || (!chosen && Object.values(groups).flat().length === 0)) return [];
    const choose = (by: string): void =>
      store.setDisplay({ [name]: by, ...(name === 'weightBy' && { minWeight: null }) });
    const plain = stage.encoding?.map ? 'Region and member' : scope.hues ? 'Ring' : column.none;
    const none = name === 'colorBy' ? plain : column.none;
    const explanation = explained.has(chosen) ? '' : metricNotes(scope, chosen).at(0);
    explained.add(chosen);
    return [
      field(column.label, columnMenu(none, groups, chosen, choose)),
      explanation ? h('p', { class: 'muted' }, explanation) : undefined,
    ];
  });
}

function fillSheet(host: Host, sheet: HTMLElement, close: () => void): void {
  const { store, tasks } = host;
  const { scope, model } = store;
  if (!scope || !model) return refill(sheet, h('p', { class: 'muted' }, 'Open a network first.'));
  const { labels, showMap, title, colorBy, sizeBy, measure } = scope.display;
  const editViews = (): void => {
    close();
    host.run('editViews');
  };
  refill(
    sheet,
    h('h2', {}, 'Show'),
    !store.isReadOnly &&
      field(
        'Links',
        segments('Links', { straight: 'Straight', routed: 'Routed' }, linkStyleOf(model), (style) =>
          tasks.chooseLinks(style),
        ),
      ),
    field(
      'Labels',
      segments('Labels', { auto: 'Automatic', all: 'All', none: 'None' }, labels, (policy) =>
        store.setDisplay({ labels: policy }),
      ),
    ),
    scope.regions &&
      checkbox('Show regions and bands', showMap, (isShown) => store.setDisplay({ showMap: isShown })),
    scope.scene.isRouted &&
      !scope.regions &&
      !colorBy &&
      field(
        'Colours',
        segments(
          'Colours',
          { community: 'By ring', member: 'By member' },
          scope.hues ? 'community' : 'member',
          (ringColors) => store.setDisplay({ ringColors }),
        ),
      ),
    ...columnFields(host, scope),
    scope.isPartial &&
      [colorBy, sizeBy].some(metricOf) &&
      field(
        'Measure',
        segments('Measure', { shown: 'What is shown', all: 'All' }, measure, (what) =>
          store.setDisplay({ measure: what }),
        ),
      ),
    h('h2', {}, 'Explain'),
    !store.isReadOnly &&
      host.can('editTitle') &&
      button(title ? 'Edit the title and source' : 'Add a title and source', () => host.run('editTitle')),
    store.editable &&
      host.can('editViews') &&
      button(host.views.list.length > 0 ? 'Edit views' : 'Add views', editViews),
    keySwitch(host),
  );
}

/** The toolbar's sheet of how the picture is shown. */
export const display: Mount = (host) => {
  let refresh: (() => unknown) | undefined;
  const fill: Fill = (sheet, close) => {
    fillSheet(host, sheet, close);
    refresh = () => sheet.hidden || fillSheet(host, sheet, close);
  };
  host.slots.menus.append(popover(menuButton('display', 'Display'), 'Display', fill));
  // New data must not close a menu that the user has open.
  return {
    update: ({ has, edit }) => (edit?.change.isRestyled || has('display')) && !has('data') && refresh?.(),
  };
};
