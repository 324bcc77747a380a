import type { Selection } from '../../state/interaction/interaction.js';
import type { Target } from '../../state/interaction/target.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { h } from '../../ui/dom.js';
import type { PanelContext } from '../../ui/feature.js';
import { button, row } from '../../ui/widgets.js';
import { notesOn, rewriteNote } from './edits.js';
import css from './notes.css';

function markOf(selection: Selection): Target | undefined {
  if (selection.kind === 'cluster') return selection;
  const isOne = selection.kind === 'nodes' && selection.nodes.length === 1;
  return isOne ? { kind: 'node', node: selection.nodes[0] } : undefined;
}

/** The notes of a node or a cluster in its details, where a screen reader finds them, with buttons to change them. */
export function noteActions(
  { stage, addStyles }: PanelContext,
  encoding: Encoding,
  selection: Selection,
): HTMLElement | undefined {
  const mark = markOf(selection);
  if (!mark) return undefined;
  const notes = notesOn(encoding, mark);
  if (notes.length === 0)
    return stage.editable && row(button('Add a note', () => stage.write({ noteOn: mark })));
  addStyles(css);
  const entries = notes.flatMap((note) => [
    h('p', {}, note.text),
    stage.editable &&
      row(
        button('Edit note', () => stage.write({ note: encoding.display.notes.indexOf(note) })),
        button('Delete note', () => rewriteNote(stage, note, '')),
      ),
  ]);
  return h('div', { class: 'pinned-notes', role: 'group', 'aria-label': 'Notes' }, ...entries);
}
