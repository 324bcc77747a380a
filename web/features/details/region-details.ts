import { counted, countedShown, formatAmount, tally } from '../../numbers.js';
import type { Encoding } from '../../render/encoding.js';
import { regionColor } from '../../render/map/colors.js';
import { RegionMap } from '../../render/map/region-map.js';
import type { MapMark } from '../../state/interaction/interaction.js';
import { partnersOf } from '../../state/scope/region-figures.js';
import { weightWord } from '../../state/scope/words.js';
import type { Host } from '../../ui/feature.js';
import { facts, nameField, nodeList, pagedList, type Details } from '../../ui/lists.js';
import { button, row } from '../../ui/widgets.js';
import { coverageFact } from './amounts.js';

const LEADERS = 3;

/** Of a region, or of the band between two. */
export function regionDetails(
  host: Host,
  encoding: Encoding,
  { region, other }: MapMark,
): Details | undefined {
  const { store } = host;
  const { network, isWeighted } = encoding.scope;
  const { regions } = encoding.scope;
  // The table selects regions also while the map is switched off.
  const map = encoding.map ?? (regions && new RegionMap(encoding, regions.of));
  const figures = map?.figures.at(region);
  if (!map || !figures) return undefined;
  const { members, fullSize, links, weights } = figures;
  const colorOf = (each: number): string | undefined => (encoding.scale ? undefined : regionColor(each));
  const amountTo = (each: number): string =>
    counted(links[each], 'link') +
    (isWeighted ? `, ${weightWord(encoding.scope)} ${formatAmount(weights[each])}` : '');
  const regionList = (heading: string, listed: number[], noteOf: (each: number) => string): HTMLElement =>
    pagedList(host, heading, listed, (each) => ({
      name: map.nameOf(each),
      color: colorOf(each),
      note: noteOf(each),
      title: other === undefined ? amountTo(each) : undefined,
      nodes: map.membersOf(each).slice(0, LEADERS),
      onclick: () => store.setInteraction({ selection: { kind: 'region', region: each } }),
    }));
  const actions = (nodes: number[], name: string): HTMLElement | false => {
    const open = (): void =>
      host.trail.open({
        nodes: nodes.toSorted((a, b) => a - b).map((node) => network.idOf(node)),
        steps: 0,
        name,
      });
    return (
      nodes.length > 0 &&
      row(
        Object.assign(button('Open', open), { title: 'Open only these nodes as a picture of their own' }),
        button('Zoom to it', () => void host.stage.navigator.flyTo(nodes)),
      )
    );
  };

  if (other !== undefined) {
    const title = `${map.nameOf(region)} – ${map.nameOf(other)}`;
    const ends = members.flatMap((node) =>
      encoding.scope.neighboursOf(node).flatMap((far) => (map.of[far] === other ? [node, far] : [])),
    );
    const bridges = [...tally(ends)].sort((a, b) => b[1] - a[1]);
    const nodes = bridges.map(([node]) => node);
    return {
      title,
      body: [
        facts([coverageFact(encoding.scope), ['Between them', amountTo(other)]]),
        actions(nodes, title),
        regionList('Regions', [region, other], (each) => counted(map.membersOf(each).length, 'node')),
        nodeList(host, encoding, 'Who links them', nodes, (index) => counted(bridges[index][1], 'link')),
      ],
    };
  }

  const title = map.nameOf(region);

  const partners = partnersOf(figures, region);
  return {
    title,
    color: colorOf(region),
    body: [
      nameField(
        store,
        regions?.names.get(region),
        title,
        (model, name) => model.regions?.of === map.of && model.renameRegion(region, name),
      ),
      facts([
        coverageFact(encoding.scope),
        ['Region of', countedShown(members.length, fullSize, 'node')],
        [
          'Led by',
          members
            .slice(0, LEADERS)
            .map((node) => encoding.scope.labelOf(node))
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
      nodeList(host, encoding, counted(members.length, 'member'), members, (index) =>
        counted(encoding.scope.neighboursOf(members[index]).length, 'neighbour'),
      ),
    ],
  };
}
