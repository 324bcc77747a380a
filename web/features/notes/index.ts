import type { Selection, Target } from '../../state/interaction/interaction.js';
import type { Scope } from '../../state/scope/scope.js';
import { h } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { button, row } from '../../ui/widgets.js';
import { writeInPlace } from './editor.js';
import { notesOn, rewriteNote } from './edits.js';
import css from './notes.css';

function markOf(selection: Selection): Target | undefined {
  if (selection.kind === 'cluster') return selection;
  const isOne = selection.kind === 'nodes' && selection.nodes.length === 1;
  return isOne ? { kind: 'node', node: selection.nodes[0] } : undefined;
}

/** The notes of a node or a cluster in its details, where a screen reader finds them, with buttons to change them. */
function noteActions(host: Host, scope: Scope, selection: Selection): HTMLElement | undefined {
  const { addStyles } = host;
  const mark = markOf(selection);
  if (!mark) return undefined;
  const notes = notesOn(scope, mark);
  if (notes.length === 0)
    return host.store.editable && row(button('Add a note', () => host.run('write', { noteOn: mark })));
  addStyles(css);
  const entries = notes.flatMap((note) => [
    h('p', {}, note.text),
    host.store.editable &&
      row(
        button('Edit note', () => host.run('write', { note: scope.display.notes.indexOf(note) })),
        button('Delete note', () => rewriteNote(host, note, '')),
      ),
  ]);
  return h('div', { class: 'pinned-notes', role: 'group', 'aria-label': 'Notes' }, ...entries);
}

/** Writing names and notes where they stand on the drawing. */
export const notes: Mount = (host) => {
  let abandon: (() => void) | undefined;
  return {
    update: ({ has }) => has('open', 'focus') && abandon?.(),
    actions: (scope, selection) => noteActions(host, scope, selection),
    commands: { write: (writing) => (abandon = writeInPlace(host, writing)) },
  };
};
