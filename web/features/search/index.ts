import { edit, pickNode } from '../../ui/actions.js';
import type { Stage } from '../../interact/stage.js';
import { h, refill, usesTouch } from '../../ui/dom.js';
import { icon } from '../../ui/icons.js';
import { onDemand } from '../../element/on-demand.js';
import type { nodeFinder } from './find-nodes.js';

/** Pins a node and flies to it, opening its cluster if that is collapsed. */
export function goToNode(stage: Stage, node: number, { flies = true } = {}): void {
  const home = stage.model?.scene.homeOf(node);
  if (home?.interior.view === 'collapsed')
    edit(stage, (model) => home.interior.members.length <= model.maxOpenMembers && model.expand([home.id]));
  pickNode(stage, node);
  if (stage.interaction.selection?.kind !== 'nodes') return;
  if (flies) void stage.navigator.flyTo([node]);
  else stage.navigator.revealAll([node]);
}

export function searchBox(stage: Stage): HTMLElement {
  let makeFinder: typeof nodeFinder | undefined;
  let find: ((query: string) => number[]) | undefined;
  /** Enter was pressed before the matching code had come. */
  let isImpatient = false;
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
    const { encoding } = stage;
    list.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen));
    input.setAttribute('aria-activedescendant', isOpen && results.length > 0 ? `result-${active}` : '');
    const options = results.map((node, index) => {
      const home = encoding?.scene.homeOf(node);
      const properties = {
        id: `result-${index}`,
        role: 'option',
        'aria-selected': index === active,
        onclick: () => choose(node),
      };
      return h(
        'li',
        properties,
        h('span', {}, encoding?.labelOf(node)),
        home && h('span', { class: 'muted' }, `in ${encoding?.nameOf(home)}`),
      );
    });
    refill(
      list,
      ...options,
      results.length === 0 &&
        h(
          'li',
          { class: 'muted', role: 'option', 'aria-disabled': true },
          encoding?.hiddenNodes.includes(1) ? 'No node matches, but a filter hides some' : 'No node matches',
        ),
    );
  };
  const choose = (node: number): void => {
    input.value = '';
    goToNode(stage, node);
    stage.surface.focus({ preventScroll: true });
    if (!usesTouch()) stage.setInteraction({ cursor: { kind: 'node', node } });
  };
  const oninput = (): void => {
    const { encoding } = stage;
    if (!makeFinder) return;
    find ??= encoding && makeFinder(encoding);
    results = find?.(input.value) ?? [];
    active = 0;
    render(input.value.trim() !== '');
  };
  const onfocus = async (): Promise<void> => {
    if (makeFinder) return;
    makeFinder = (await onDemand(stage, import('./find-nodes.js')))?.nodeFinder;
    if (input.value && input.matches(':focus')) oninput();
    if (isImpatient && !list.hidden && results.length > 0) choose(results[0]);
    isImpatient = false;
  };
  const onkeydown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    isImpatient = event.key === 'Enter';
    if (event.key === 'Escape') {
      event.stopPropagation();
      input.value = '';
      stage.surface.focus({ preventScroll: true });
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
    onfocus,
    onkeydown,
    onblur: () => render(false),
  });
  stage.watch(['display'], () => {
    find = undefined;
    if (!list.hidden) oninput();
  });
  return h('div', { class: 'search' }, icon('search'), input, list);
}
