import { edit } from '../../ui/actions.js';
import { counted, countedShown, formatAmount } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import type { MapMark } from '../../render/map/network-map.js';
import { regionColor } from '../../render/map/colors.js';
import { partnersOf } from '../../state/scope/region-figures.js';
import { mapOf } from '../../render/map/region-map.js';
import { h } from '../../ui/dom.js';
import { onDemand } from '../../element/on-demand.js';
import { button, field, row } from '../../ui/widgets.js';
import type { PanelContext } from '../../ui/feature.js';
import { facts, nodeList, pagedList, type Details } from '../../ui/lists.js';

const LEADERS = 3;

/** Of a region, or of the band between two. */
export function regionDetails(
  context: PanelContext,
  encoding: Encoding,
  { region, other }: MapMark,
): Details | undefined {
  const { stage } = context;
  const { network, isWeighted } = encoding;
  const map = mapOf(encoding);
  const figures = map?.figures.at(region);
  if (!map || !figures) return undefined;
  const { members, fullSize, links, weights } = figures;
  const colorOf = (each: number): string | undefined => (encoding.scale ? undefined : regionColor(each));
  const amountTo = (each: number): string =>
    counted(links[each], 'link') + (isWeighted ? `, weight ${formatAmount(weights[each])}` : '');
  const regionList = (heading: string, regions: number[], noteOf: (each: number) => string): HTMLElement =>
    pagedList(stage, heading, regions, (each) => ({
      name: map.nameOf(each),
      color: colorOf(each),
      note: noteOf(each),
      title: other === undefined ? amountTo(each) : undefined,
      nodes: map.membersOf(each).slice(0, LEADERS),
      onclick: () => stage.setInteraction({ selection: { kind: 'region', region: each } }),
    }));
  const actions = (nodes: number[], name: string): HTMLElement | false => {
    const open = async (): Promise<void> =>
      (await onDemand(stage, import('../focus/index.js')))?.openFocus(context, {
        nodes: nodes.toSorted((a, b) => a - b).map((node) => network.idOf(node)),
        steps: 0,
        name,
      });
    return (
      nodes.length > 0 &&
      row(
        Object.assign(button('Open', open), { title: 'Open only these nodes as a picture of their own' }),
        button('Zoom to it', () => void stage.navigator.flyTo(nodes)),
      )
    );
  };

  if (other !== undefined) {
    const title = `${map.nameOf(region)} – ${map.nameOf(other)}`;
    const across = new Map<number, number>();
    for (const node of members) {
      for (const tie of network.tiesAt.at(node)) {
        const far = network.across(tie, node);
        if (map.of[far] !== other || encoding.hiddenTies[tie]) continue;
        for (const end of [node, far]) across.set(end, (across.get(end) ?? 0) + 1);
      }
    }
    const bridges = [...across].sort((a, b) => b[1] - a[1]);
    const nodes = bridges.map(([node]) => node);
    return {
      title,
      body: [
        facts([['Between them', amountTo(other)]]),
        actions(nodes, title),
        regionList('Regions', [region, other], (each) => counted(map.membersOf(each).length, 'node')),
        nodeList(stage, encoding, 'Who links them', nodes, (index) => counted(bridges[index][1], 'link')),
      ],
    };
  }

  const title = map.nameOf(region);
  // Leaving the field commits it in the middle of a click elsewhere, so the edit waits until that is over.
  const rename = (): unknown =>
    setTimeout(() =>
      edit(stage, (model) => model.regions?.of === map.of && model.renameRegion(region, name.value)),
    );
  const name = h('input', {
    type: 'text',
    value: encoding.regions?.names.get(region),
    placeholder: title,
    onchange: rename,
  });
  const partners = partnersOf(figures, region);
  return {
    title,
    color: colorOf(region),
    body: [
      stage.editable && field('Name', name),
      facts([
        ['Region of', countedShown(members.length, fullSize, 'node')],
        [
          'Led by',
          members
            .slice(0, LEADERS)
            .map((node) => encoding.labelOf(node))
            .join(' · '),
        ],
        ['Inside', amountTo(region)],
      ]),
      actions(members, title),
      partners.length > 0 &&
        regionList('Linked regions', partners, (each) =>
          isWeighted
            ? `${counted(links[each], 'link')} · ${formatAmount(Math.round(10 * weights[each]) / 10, 'short')}`
            : amountTo(each),
        ),
      nodeList(stage, encoding, counted(members.length, 'member'), members, (index) =>
        counted(network.degree(members[index]), 'neighbour'),
      ),
    ],
  };
}
