import type { Timeline } from '../diagram/columns/timeline.js';
import { checkedOrder, hasDates, type TimeOrder } from '../diagram/columns/transfers.js';
import { h } from './dom.js';
import type { Host } from './feature.js';
import { icon, type IconName } from './icons.js';

export function iconButton(
  name: IconName,
  label: string,
  onclick: () => void,
  keys?: string,
): HTMLButtonElement {
  return h(
    'button',
    {
      class: 'tool',
      type: 'button',
      'aria-label': label,
      title: keys ? `${label} (${keys})` : label,
      onclick,
    },
    icon(name),
  );
}

export function button(
  label: string,
  onclick: () => void,
  { primary = false, disabled = false } = {},
): HTMLButtonElement {
  return h(
    'button',
    { class: primary ? 'button primary' : 'button', type: 'button', disabled, onclick },
    label,
  );
}

export const muted = (text: string): HTMLElement => h('p', { class: 'muted' }, text);

export const row = (...children: Parameters<typeof h>[2][]): HTMLElement =>
  h('div', { class: 'row' }, ...children);

/** A few exclusive choices, side by side. */
export function segments<Value extends string>(
  label: string,
  choices: Record<Value, string>,
  chosen: Value,
  choose: (value: Value) => void,
): HTMLElement {
  const buttons = (Object.keys(choices) as Value[]).map((value) =>
    h(
      'button',
      { type: 'button', 'aria-pressed': value === chosen, onclick: () => choose(value) },
      choices[value],
    ),
  );
  return h('div', { class: 'segments', role: 'group', 'aria-label': label }, ...buttons);
}

export function field(label: string, control: HTMLElement): HTMLElement {
  return h(
    control.matches('input, select') ? 'label' : 'div',
    { class: 'field' },
    h('span', {}, label),
    control,
  );
}

/** `choices` are pairs of value and text. */
export function dropdown(
  choices: [string, string][],
  chosen: string,
  choose: (value: string) => void,
): HTMLSelectElement {
  const options = choices.map(([value, text]) => h('option', { value, selected: value === chosen }, text));
  const select: HTMLSelectElement = h('select', { onchange: () => choose(select.value) }, ...options);
  return select;
}

export function checkbox(label: string, checked: boolean, change: (checked: boolean) => void): HTMLElement {
  const input: HTMLInputElement = h('input', {
    type: 'checkbox',
    checked,
    onchange: () => change(input.checked),
  });
  return h('label', { class: 'check' }, input, label);
}

export type Fill = (sheet: HTMLElement, close: () => void) => void;

/** A button that opens a sheet, which is filled each time. It closes on Escape, and when the focus leaves it. */
export function popover(trigger: HTMLButtonElement, label: string, fill: Fill): HTMLElement {
  const sheet = h('div', {
    class: 'sheet card',
    role: 'dialog',
    'aria-label': label,
    tabindex: -1,
    hidden: true,
  });
  const setOpen = (isOpen: boolean): void => {
    sheet.hidden = !isOpen;
    trigger.setAttribute('aria-expanded', String(isOpen));
  };
  const close = (): void => {
    trigger.focus({ preventScroll: true });
    setOpen(false);
  };
  setOpen(false);
  trigger.setAttribute('aria-haspopup', 'dialog');
  // Safari gives a clicked button no focus, and the sheet would close only to open again.
  trigger.addEventListener('pointerdown', (event) => sheet.hidden || event.preventDefault());
  trigger.addEventListener('click', () => {
    if (!sheet.hidden) return close();
    fill(sheet, close);
    setOpen(true);
    sheet.focus({ preventScroll: true });
  });
  const onkeydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || sheet.hidden) return;
    event.stopPropagation();
    close();
  };
  // Refilling drops the focus for an instant, so look only when that is over.
  const onfocusout = (): unknown => setTimeout(() => holder.matches(':focus-within') || setOpen(false));
  const holder = h('div', { class: 'popover', onkeydown, onfocusout }, trigger, sheet);
  return holder;
}

/** A button of the toolbar, whose word shows where there is room. */
export const menuButton = (name: IconName, label: string): HTMLButtonElement =>
  h(
    'button',
    { class: 'tool', type: 'button', 'aria-label': label },
    icon(name),
    h('span', { class: 'wide' }, label),
  );

/** One that opens the drawer at a tab, and closes it. The drawer says in it whether it is open. */
export function drawerButton({ run }: Host, name: IconName, label: string, tab: string): HTMLElement {
  const button = menuButton(name, label);
  button.dataset.opens = tab;
  button.setAttribute('aria-expanded', 'false');
  button.addEventListener('click', () =>
    run('showTab', button.getAttribute('aria-expanded') === 'true' ? undefined : tab),
  );
  return button;
}

/** Whether steps keep to the order of time, and how long they may wait. Nothing if the edges have no dates. */
export function orderChoice(
  timeline: Timeline | undefined,
  { inOrder = false, days }: TimeOrder,
  choose: (order: TimeOrder) => void,
): HTMLElement | undefined {
  if (!hasDates(timeline)) return undefined;
  const unit = timeline.isCalendar ? 'days a step' : 'a step';
  const input: HTMLInputElement = h('input', {
    type: 'number',
    min: 0,
    step: 'any',
    value: days,
    placeholder: 'any',
    'aria-label': `At most so many ${unit}`,
    onchange: () =>
      input.reportValidity() && choose(checkedOrder({ inOrder: true, days: input.valueAsNumber })),
  });
  return h(
    'div',
    { class: 'order' },
    checkbox('In order of time', inOrder, (isOn) => choose(isOn ? { inOrder: true } : {})),
    inOrder && h('span', {}, 'within ', input, ` ${unit}`),
  );
}
