// What editing the title and editing the legend have in common.
import { h } from './dom.js';

interface Field {
  label: string;
  placeholder: string;
  read(this: void): string;
  write(this: void, text: string): void;
}

export interface TextField {
  input: HTMLInputElement;
  /** Shows the present text, and drops what was being typed. */
  reset(this: void): void;
}

/** A line that is written when it is left, or on Enter. Enter and Escape then call `finish`. */
export function textField({ label, placeholder, read, write }: Field, finish: () => void): TextField {
  const commit = (): void => {
    if (input.value !== input.defaultValue && input.value.trim() !== read()) write(input.value.trim());
    reset();
  };
  const reset = (): void => {
    // A field drops line breaks, which is no edit of the user's.
    input.value = input.defaultValue = read().replace(/[\r\n]+/g, ' ');
  };
  const onkeydown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') commit();
    else reset();
    finish();
  };
  const input: HTMLInputElement = h('input', {
    type: 'text',
    dir: 'auto',
    enterkeyhint: 'done',
    'aria-label': label,
    placeholder,
    onblur: commit,
    onkeydown,
  });
  reset();
  return { input, reset };
}

/**
 * Calls `leave` when the user turns to something outside some elements. After a press it waits for the release, since
 * leaving moves things, and the click would miss.
 */
export function whenLeft(elements: HTMLElement[], leave: () => void, signal: AbortSignal): void {
  const { ownerDocument } = elements[0];
  const isOutside = (event: Event): boolean => !elements.some((each) => event.composedPath().includes(each));
  let isPressedOutside = false;
  const options = { signal, capture: true };
  const leaveSoon = (): unknown => setTimeout(() => signal.aborted || leave());
  ownerDocument.addEventListener('pointerdown', (event) => (isPressedOutside = isOutside(event)), options);
  ownerDocument.addEventListener('pointerup', () => isPressedOutside && leaveSoon(), options);
  ownerDocument.addEventListener(
    'keyup',
    (event) => event.key === 'Tab' && isOutside(event) && leaveSoon(),
    options,
  );
}
