import { isSame } from '../../formats/shared/values.js';
import type { Target } from '../../state/interaction/interaction.js';
import { pinOf } from '../../state/scope/pins.js';
import type { Scope } from '../../state/scope/scope.js';
import type { Note } from '../../state/settings/values.js';
import type { Host } from '../../ui/feature.js';

/** The notes that are pinned to a node or a cluster. Merging can bring several together. */
export function notesOn(scope: Scope, mark: Target): Note[] {
  return scope.display.notes.filter((note) => {
    const node = pinOf(scope, note);
    if (node === undefined) return false;
    return note.members
      ? mark.kind === 'cluster' && scope.scene.clusterOf[node] === mark.cluster
      : mark.kind === 'node' && node === mark.node;
  });
}

/** A note without text yet, pinned to a node or a cluster. */
export function blankNote({ network, scene }: Scope, mark: Target): Note | undefined {
  if (mark.kind === 'node') return { text: '', node: network.idOf(mark.node) };
  const cluster = mark.kind === 'cluster' && scene.clusters.get(mark.cluster);
  return cluster
    ? { text: '', members: cluster.interior.members.map((node) => network.idOf(node)) }
    : undefined;
}

/** Gives a note a text as one step of undo. A blank note is added, and one that loses its text is deleted. */
export function rewriteNote({ store, stage }: Host, note: Note, typed: string): void {
  const text = typed.trim();
  if (text === note.text) return;
  const { notes } = store.display;
  // Each change of the display copies its notes, so one is known by its content.
  const index = notes.findIndex((other) => isSame(other, note));
  const written = text ? [{ ...note, text }] : [];
  store.editDisplay({ notes: index < 0 ? [...notes, ...written] : notes.toSpliced(index, 1, ...written) });
  if (index < 0 && stage.viewport.isFitted) void stage.navigator.fit(true);
}
