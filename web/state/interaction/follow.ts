import type { Model } from '../../diagram/model/model.js';
import type { Network } from '../../diagram/network/network.js';
import type { InteractionState, Selection } from './interaction.js';
import type { Target } from './target.js';

/** What was selected or pointed at in a network, by the numbers that it has in the model's. The rest is dropped. */
export function followNodes(
  { selection, cursor, highlight }: InteractionState,
  old: Network,
  { network, scene }: Model,
): InteractionState {
  const follow = (nodes: number[]): number[] => nodes.flatMap((node) => network.find(old.idOf(node)) ?? []);
  const moved = (subject?: Selection | Target): Selection | Target | undefined => {
    if (subject?.kind === 'cluster') return scene.clusters.has(subject.cluster) ? subject : undefined;
    if (subject?.kind === 'tie') {
      const [source, target] = follow([old.tieSource[subject.tie], old.tieTarget[subject.tie]]);
      const tie = network.tiesAt.at(source ?? 0).find((each) => network.across(each, source) === target);
      return tie === undefined ? undefined : { kind: 'tie', tie };
    }
    const nodes = follow(
      subject?.kind === 'nodes' ? subject.nodes : subject?.kind === 'node' ? [subject.node] : [],
    );
    if (nodes.length === 0) return undefined;
    return subject?.kind === 'node' ? { kind: 'node', node: nodes[0] } : { kind: 'nodes', nodes };
  };
  return {
    selection: moved(selection) as Selection | undefined,
    cursor: moved(cursor) as Target | undefined,
    highlight: highlight && follow(highlight),
  };
}
