// The field in which a cluster's name or a note is written, where it stands on the drawing.
import { clamp } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { toScreen } from '../../render/camera.js';
import type { Encoding } from '../../render/encoding.js';
import { MAX_PARAGRAPH } from '../../render/labels/measurer.js';
import { placeOf } from '../../render/screen/transition.js';
import type { Writing } from '../../state/interaction/interaction.js';
import { pinOf } from '../../state/scope/pins.js';
import { regionNames } from '../../state/scope/region-names.js';
import { h, usesTouch } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { blankNote, notesOn, rewriteNote } from './edits.js';
import css from './notes.css';

/** Pixels between the field and the view's edge. */
const MARGIN = 8;

interface Draft {
  label: string;
  text: string;
  placeholder: string;
  rows: number;
  /** On the screen. */
  at: Point;
  save(text: string): void;
}

function draftOf(host: Host, encoding: Encoding, writing: Writing): Draft | undefined {
  const { stage } = host;
  const {
    scene,
    display,
    scope: { names },
  } = encoding;
  const where = (key: string, mark: Point): Point =>
    stage.painter.labels.find((label) => label.key === key)?.spot ?? toScreen(stage.viewport.camera, mark);
  if ('region' in writing) {
    const { region } = writing;
    const {
      map,
      scope: { regions },
    } = encoding;
    const [, middle] = [...(map?.stops() ?? [])].find(([mark]) => mark.region === region) ?? [];
    return (
      middle && {
        label: 'Region name',
        text: regions?.names.get(region) ?? '',
        placeholder: regionNames(encoding.scope)[region],
        rows: 1,
        at: toScreen(stage.viewport.camera, middle),
        save: (text) =>
          host.store.edit((model) => model.regions?.of === regions?.of && model.renameRegion(region, text)),
      }
    );
  }
  if ('nameOf' in writing) {
    const cluster = scene.clusters.get(writing.nameOf);
    return (
      cluster && {
        label: 'Cluster name',
        text: names.get(cluster.id) ?? '',
        placeholder: encoding.scope.nameOf(cluster),
        rows: 1,
        at: where(`c${cluster.id}`, cluster),
        save: (text) =>
          host.store.edit((model) => model.scene.clusters.has(cluster.id) && model.rename(cluster.id, text)),
      }
    );
  }
  const note =
    'note' in writing
      ? display.notes[writing.note]
      : (notesOn(encoding.scope, writing.noteOn)[0] ?? blankNote(encoding.scope, writing.noteOn));
  const node = note && pinOf(encoding.scope, note);
  if (node === undefined || !note) return undefined;
  return {
    label: 'Note',
    text: note.text,
    placeholder: 'A short note',
    rows: 3,
    at: where(
      `note${display.notes.indexOf(note)}`,
      (note.members && scene.homeOf(node)) ?? placeOf(scene, node),
    ),
    save: (text) => rewriteNote(host, note, text),
  };
}

/** Enter, or leaving the field, keeps the text as one step of undo. Escape drops it, as does the function given back. */
export function writeInPlace(host: Host, writing: Writing): (() => void) | undefined {
  const { addStyles } = host;
  const { editable: model } = host.store;
  const { encoding, surface } = host.stage;
  const draft = encoding && model && draftOf(host, encoding, writing);
  if (!draft) return undefined;
  addStyles(css);
  let isOpen = true;
  const close = (keeps: boolean): void => {
    if (!isOpen) return;
    isOpen = false;
    const text = field.value.replace(/\s+/g, ' ');
    card.remove();
    if (keeps && field.value !== draft.text) draft.save(text);
  };
  const onkeydown = (event: KeyboardEvent): void => {
    // Letters are the viewer's shortcuts elsewhere.
    event.stopPropagation();
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    close(event.key === 'Enter');
    surface.focus({ preventScroll: true });
  };
  const field = h(
    'textarea',
    {
      'aria-label': draft.label,
      placeholder: draft.placeholder,
      rows: draft.rows,
      maxlength: MAX_PARAGRAPH,
      enterkeyhint: 'done',
      onkeydown,
      // The focus leaves in the middle of a click elsewhere, or for another window, from which the user comes back.
      onblur: () =>
        setTimeout(() => (field.getRootNode() as ShadowRoot).activeElement === field || close(true)),
    },
    draft.text,
  );
  const help = usesTouch() ? 'Tap outside to keep it' : 'Enter keeps it · Esc cancels';
  const card = h('div', { class: 'writing card' }, field, h('small', {}, help));
  surface.after(card);
  const { width, height } = host.stage.viewport.camera;
  const within = (middle: number, size: number, room: number): number =>
    clamp(middle - size / 2, MARGIN, room - size - MARGIN);
  card.style.left = `${surface.offsetLeft + within(draft.at.x, card.offsetWidth, width)}px`;
  card.style.top = `${surface.offsetTop + within(draft.at.y, card.offsetHeight, height)}px`;
  host.store.setInteraction({ hover: undefined });
  field.focus({ preventScroll: true });
  field.select();
  return () => close(false);
}
