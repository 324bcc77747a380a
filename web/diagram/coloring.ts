import type { Interior } from './flat-scene.js';
import { CLEARLY_APART, DIFFERENCE, PALETTE } from './palette.js';

type Colors = Map<number, number>;

function neighboursOnRim({ members, arcs }: Interior): Map<number, number[]> {
  const neighbours = new Map(members.map((node) => [node, [] as number[]]));
  arcs.forEach(({ node }, index) => {
    const next = arcs[(index + 1) % arcs.length].node;
    neighbours.get(node)?.push(next);
    neighbours.get(next)?.push(node);
  });
  return neighbours;
}

/** How far a colour falls short of standing clearly apart from a node's neighbours. */
function clash(color: number, neighbours: number[], colors: Colors): number {
  let total = 0;
  for (const neighbour of neighbours) {
    const other = colors.get(neighbour);
    if (other !== undefined) total += Math.max(0, CLEARLY_APART - DIFFERENCE[color][other]);
  }
  return total;
}

/** With most of the palette in use the last nodes get what is left, so let them trade with the others. */
function tradeAwayClashes(open: number[], neighbours: Map<number, number[]>, colors: Colors): void {
  const cost = (node: number): number => clash(colors.get(node) ?? 0, neighbours.get(node) ?? [], colors);
  const trade = (a: number, b: number): void => {
    const color = colors.get(a) ?? 0;
    colors.set(a, colors.get(b) ?? 0).set(b, color);
  };
  for (const node of [...open, ...open]) {
    for (const other of open) {
      if (cost(node) === 0) break;
      const before = cost(node) + cost(other);
      trade(node, other);
      if (cost(node) + cost(other) >= before) trade(node, other);
    }
  }
}

/**
 * Colours for the members of a chord diagram that need one, as indices into the palette. A member keeps the
 * colour that it has. A newcomer keeps its own only if that is free here and differs from its neighbours'.
 */
export function colorMembers(
  interior: Interior,
  colorOf: (node: number) => number | undefined,
  isNewcomer: (node: number) => boolean,
): Colors {
  const neighbours = neighboursOnRim(interior);
  const colors: Colors = new Map();
  const uses = PALETTE.map(() => 0);
  const give = (node: number, color: number): void => {
    colors.set(node, color);
    uses[color]++;
  };
  const open: number[] = [];
  for (const node of interior.members.toSorted((a, b) => Number(isNewcomer(a)) - Number(isNewcomer(b)))) {
    const color = colorOf(node);
    const fits = (own: number): boolean =>
      uses[own] === 0 && clash(own, neighbours.get(node) ?? [], colors) === 0;
    if (color !== undefined && (!isNewcomer(node) || fits(color))) give(node, color);
    else open.push(node);
  }

  open.sort((a, b) => (neighbours.get(b)?.length ?? 0) - (neighbours.get(a)?.length ?? 0));
  for (const node of open) {
    const costs = uses.map((used, color) => 10 * used + clash(color, neighbours.get(node) ?? [], colors));
    give(node, costs.indexOf(Math.min(...costs)));
  }
  tradeAwayClashes(open, neighbours, colors);
  return new Map(open.map((node) => [node, colors.get(node) ?? 0]));
}
