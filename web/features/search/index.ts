import { goToNode } from '../../ui/actions.js';
import { h, refill, usesTouch } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';
import { icon } from '../../ui/icons.js';
import { nodeFinder } from './find-nodes.js';

export const search: Mount = (host) => {
  let find: ((query: string) => number[]) | undefined;

  let results: number[] = [];
  let active = 0;
  const list = h('ul', {
    class: 'results card',
    id: 'results',
    role: 'listbox',
    'aria-label': 'Matching nodes',
    hidden: true,
    onpointerdown: (event: Event) => event.preventDefault(),
  });

  const render = (isOpen: boolean): void => {
    const { scope } = host.store;
    list.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen));
    input.setAttribute('aria-activedescendant', isOpen && results.length > 0 ? `result-${active}` : '');
    const options = results.map((node, index) => {
      const home = scope?.scene.homeOf(node);
      const properties = {
        id: `result-${index}`,
        role: 'option',
        'aria-selected': index === active,
        onclick: () => choose(node),
      };
      return h(
        'li',
        properties,
        h('span', {}, scope?.labelOf(node)),
        home && h('span', { class: 'muted' }, `in ${scope?.nameOf(home)}`),
      );
    });
    refill(
      list,
      ...options,
      results.length === 0 &&
        h(
          'li',
          { class: 'muted', role: 'option', 'aria-disabled': true },
          scope?.hiddenNodes.includes(1) ? 'No node matches, but a filter hides some' : 'No node matches',
        ),
    );
  };
  const choose = (node: number): void => {
    input.value = '';
    goToNode(host, node);
    host.stage.surface.focus({ preventScroll: true });
    if (!usesTouch()) host.store.setInteraction({ cursor: { kind: 'node', node } });
  };
  const oninput = (): void => {
    find ??= host.stage.encoding && nodeFinder(host.stage.encoding);
    results = find?.(input.value) ?? [];
    active = 0;
    render(input.value.trim() !== '');
  };

  const onkeydown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];

    if (event.key === 'Escape') {
      event.stopPropagation();
      input.value = '';
      host.stage.surface.focus({ preventScroll: true });
    }
    if (list.hidden || results.length === 0 || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) return choose(results[active]);
    active = (active + step + results.length) % results.length;
    render(true);
  };
  const input = h('input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'Find a node',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-label': 'Find a node',
    'aria-controls': 'results',
    'aria-autocomplete': 'list',
    'aria-expanded': false,
    oninput,

    onkeydown,
    onblur: () => render(false),
  });
  host.slots.toolbar.prepend(h('div', { class: 'search' }, icon('search'), input, list));
  return {
    update({ has }) {
      if (!has('display')) return;
      find = undefined;
      if (!list.hidden) oninput();
    },
    handleKey({ key }) {
      const isOwn = key === '/' && host.store.mode.hasToolbar;
      if (isOwn) input.focus();
      return isOwn;
    },
  };
};
