import { chanceWarning } from '../../diagram/model/chance.js';
import type { AutoClusterOptions } from '../../diagram/types.js';
import { h, refill } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';
import { button, dropdown, field, menuButton, popover, row, segments, type Fill } from '../../ui/widgets.js';

const RESOLUTIONS = { larger: 0.5, usual: 1, smaller: 2.5 };
const SIZES = Object.keys(RESOLUTIONS) as (keyof typeof RESOLUTIONS)[];
const ATTRIBUTE = 'attribute:';

/** The sheet of what is done to all clusters at once. It remembers its choices for as long as the network stays. */
export const clusters: Mount = (host) => {
  const { tasks } = host;
  let basis = '';
  let size: keyof typeof RESOLUTIONS = 'usual';
  let seed = 1;
  let doubt: string | undefined;
  let judging: AbortController | undefined;

  const judge = async (): Promise<void> => {
    const { model, display, mode } = host.store;
    if (!model || model.columns.part || !mode.hasToolbar) return;
    doubt = await chanceWarning(model, display.weightBy, (judging = new AbortController()).signal);
    if (doubt) host.notices.show({ topic: 'chance', text: doubt, actions: { 'Dissolve them': dissolveAll } });
  };
  const dissolveAll = (): void =>
    host.store.edit((model) => model.dissolve([...model.scene.clusters.keys()]));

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
    // The column of communities goes by the same search.
    const find = (search: () => void): void => {
      if (options.resolution) host.store.setDisplay({ resolution: options.resolution });
      search();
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
          closing(() => find(() => tasks.findClusters(options))),
          { primary: true },
        ),
        button(
          'Suggest in place',
          closing(() => find(() => tasks.suggest(options))),
        ),
      ),
      doubt && h('p', { class: 'muted' }, doubt),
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
        button('Dissolve all', closing(dissolveAll), { disabled: all.length === 0 }),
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
  return {
    update({ has, origin }) {
      if (has('open', 'focus')) basis = '';
      if (has('open'))
        size = SIZES.find((each) => RESOLUTIONS[each] === host.store.display.resolution) ?? 'usual';
      if (!has('network', 'found')) return;
      judging?.abort();
      doubt = undefined;
      host.notices.dismiss('chance');
      if (origin === 'automatic' || has('found')) void tasks.attempt(judge());
    },
    destroy: () => judging?.abort(),
  };
};
