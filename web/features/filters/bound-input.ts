import { h } from '../../ui/dom.js';

export interface BoundInput {
  element: HTMLInputElement;
  /** Leaves alone what the user is typing. */
  show(this: void, bound: string | number | undefined): void;
}

/** A typed end of a range. `take` gets undefined for an empty one, and gives its objection if it has one. */
export function boundInput(
  label: string,
  placeholder: string,
  take: (text: string | undefined) => string | void,
): BoundInput {
  let isTyped = false;
  const element: HTMLInputElement = h('input', {
    type: 'text',
    placeholder,
    autocomplete: 'off',
    'aria-label': label,
    oninput: () => {
      isTyped = true;
      element.setCustomValidity('');
    },
    onchange: () => {
      isTyped = false;
      element.setCustomValidity(take(element.value.trim() || undefined) ?? '');
      element.reportValidity();
    },
  });
  const show: BoundInput['show'] = (bound) => {
    if (isTyped) return;
    element.value = String(bound ?? '');
    element.setCustomValidity('');
  };
  return { element, show };
}
