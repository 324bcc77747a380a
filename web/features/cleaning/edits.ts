// Cleaning as the user does it: each edit says what it did, and offers to undo it.
import * as cleaning from '../../diagram/model/cleaning.js';
import type { Model } from '../../diagram/model/model.js';
import { edit } from '../../ui/actions.js';
import type { Stage } from '../../interact/stage.js';
import { counted } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import type { PanelContext } from '../../ui/feature.js';

type Context = Pick<PanelContext, 'stage' | 'notices'>;

const TOPIC = 'cleaning';
/** More nodes than this are counted, and not named. */
const MAX_NAMED = 3;
/** The stages whose notice of cleaning goes with their next change. */
const watched = new WeakSet<Stage>();

function namesOf(encoding: Encoding, nodes: number[]): string {
  if (nodes.length > MAX_NAMED) return counted(nodes.length, 'node');
  return new Intl.ListFormat('en-GB').format(nodes.map((node) => `“${encoding.labelOf(node)}”`));
}

/** `change` gives the words for what it did, or nothing if it did nothing. */
function clean({ stage, notices }: Context, change: (model: Model, encoding: Encoding) => string): void {
  const { encoding } = stage;
  // After any other step, Undo would take back something else than the notice names.
  if (!watched.has(stage)) stage.watch(['scene'], () => notices.dismiss(TOPIC));
  watched.add(stage);
  edit(stage, (model) => {
    const { revision } = model;
    const text = encoding && change(model, encoding);
    if (!text || model.revision === revision) return;
    notices.show({ topic: TOPIC, text, actions: { Undo: () => edit(stage, () => model.undo()) } });
  });
}

export function removeNodes(context: Context, nodes: number[]): void {
  clean(context, (model, encoding) => {
    const [names, before] = [namesOf(encoding, nodes), model.network.graph.edges.length];
    cleaning.removeNodes(model, nodes);
    const lost = before - model.network.graph.edges.length;
    return `Removed ${names}${lost > 0 ? `, with ${counted(lost, 'edge')}` : ''}.`;
  });
}

/** Into the first. If any of them was selected, the merged node is. */
export function mergeNodes(context: Context, nodes: number[]): void {
  const { stage } = context;
  clean(context, (model, encoding) => {
    const { selection } = stage.interaction;
    const merged = new Set(nodes);
    const wasSelected = selection?.kind === 'nodes' && selection.nodes.some((node) => merged.has(node));
    const text = `Merged ${namesOf(encoding, nodes.slice(1))} into ${namesOf(encoding, nodes.slice(0, 1))}.`;
    cleaning.mergeNodes(model, nodes);
    const heir = model.network.node(encoding.network.idOf(nodes[0]));
    if (wasSelected) stage.setInteraction({ selection: { kind: 'nodes', nodes: [heir] } });
    return text;
  });
}

export function relabelNode(context: Context, node: number, label: string): void {
  clean(context, (model) => {
    const old = model.network.labelOf(node);
    cleaning.relabelNode(model, node, label);
    return `Renamed “${old}” to “${model.network.labelOf(node)}”.`;
  });
}
