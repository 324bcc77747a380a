import type { AutoClusterOptions } from '../../diagram/types.js';
import { h, refill } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';
import { button, dropdown, field, menuButton, popover, row, segments, type Fill } from '../../ui/widgets.js';

const RESOLUTIONS = { larger: 0.5, usual: 1, smaller: 2.5 };
const ATTRIBUTE = 'attribute:';

/** The sheet of what is done to all clusters at once. It remembers its choices for as long as the network stays. */
export const clusters: Mount = (host) => {
  const { tasks } = host;
  let basis = '';
  let size: keyof typeof RESOLUTIONS = 'usual';
  let seed = 1;

  const fill: Fill = (sheet, close) => {
    const model = host.store.editable;
    if (!model) return refill(sheet, h('p', { class: 'muted' }, 'Open a network first.'));
    const { groups } = model.network.graph;
    const bases: [string, string][] = [
      ['', 'Connections'],
      ...model.columns
        .attributes('nodes')
        .filter(({ isCompound }) => !isCompound)
        .map(({ name }): [string, string] => [ATTRIBUTE + name, name]),
    ];
    if (groups?.length) bases.splice(1, 0, ['groups', "The file's groups"]);
    const options: AutoClusterOptions =
      basis === ''
        ? { resolution: RESOLUTIONS[size] }
        : basis === 'groups'
          ? { groups }
          : { attribute: basis.slice(ATTRIBUTE.length) };
    const choose =
      <Value>(set: (value: Value) => unknown) =>
      (value: Value): void => {
        set(value);
        fill(sheet, close);
      };
    const closing = (act: () => void) => (): void => {
      close();
      act();
    };
    const all = [...model.scene.clusters.values()];
    const open = all.filter(({ interior }) => interior.view !== 'collapsed').map(({ id }) => id);
    const closed = all
      .filter(
        ({ interior }) => interior.view === 'collapsed' && interior.members.length <= model.maxOpenMembers,
      )
      .map(({ id }) => id);
    refill(
      sheet,
      h('h2', {}, 'Find clusters'),
      bases.length > 1 &&
        field(
          'Group by',
          dropdown(
            bases,
            basis,
            choose((value: string) => (basis = value)),
          ),
        ),
      basis === '' &&
        field(
          'Size',
          segments(
            'Size',
            { larger: 'Larger', usual: 'Usual', smaller: 'Smaller' },
            size,
            choose((value: typeof size) => (size = value)),
          ),
        ),
      row(
        button(
          'Find and lay out',
          closing(() => tasks.findClusters(options)),
          { primary: true },
        ),
        button(
          'Suggest in place',
          closing(() => tasks.suggest(options)),
        ),
      ),
      h('h2', {}, 'Whole picture'),
      row(
        button(
          'Collapse all',
          closing(() => host.store.edit(() => model.setView(open, 'collapsed'))),
          { disabled: open.length === 0 },
        ),
        button(
          'Expand all',
          closing(() => host.store.edit(() => model.expand(closed))),
          { disabled: closed.length === 0 },
        ),
      ),
      row(
        button(
          'Dissolve all',
          closing(() => host.store.edit(() => model.dissolve(all.map(({ id }) => id)))),
          { disabled: all.length === 0 },
        ),
        button(
          'Lay out again',
          closing(() => tasks.layOutAgain(++seed)),
        ),
      ),
    );
  };
  host.slots.menus.append(
    h('div', { class: 'edits' }, popover(menuButton('clusters', 'Clusters'), 'Clusters', fill)),
  );
  return { update: ({ has }) => has('open', 'focus') && (basis = '') };
};
