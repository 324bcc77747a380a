// Says that a picture shows only its backbone, and offers the rest. It loads with the first dense network.
import { weakTies } from '../../diagram/network/backbone.js';
import { backboneNote } from '../../render/keys/backbone-note.js';
import type { PanelContext } from '../../ui/feature.js';

export function explainBackbone({ stage, notices }: PanelContext): void {
  let said = '';
  stage.watch(['display', 'scene'], (changed) => {
    const { encoding, display } = stage;
    const isBlock = Boolean(encoding && weakTies(encoding.network, encoding.flows, encoding.scene.clusterOf));
    // Clusters that come or go can make a block or end one, and an edit alone changes no encoding.
    if (!changed.includes('display') && !display.showAllTies && isBlock !== Boolean(encoding?.weakTieCount))
      return stage.setDisplay({});
    const { showAllTies } = display;
    const text =
      isBlock && showAllTies
        ? 'One dense block: all its ties are drawn.'
        : encoding
          ? backboneNote(encoding)
          : '';
    if (text === said && !changed.includes('model')) return;
    said = text;
    if (!text) return notices.dismiss('backbone');
    const toggle = (): void => stage.setDisplay({ showAllTies: !showAllTies });
    notices.show({
      topic: 'backbone',
      text,
      actions: { [showAllTies ? 'Show fewer' : 'Show all ties']: toggle },
    });
  });
}
