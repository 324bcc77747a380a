// Colours the members of a chord diagram so that each has its own colour while the palette lasts, and arcs side
// by side differ clearly. It is greedy graph colouring, most neighbours first (Welsh and Powell), on the graph of
// adjacent arcs. It departs from that in minimising a cost, as colours differ by degrees, in keeping the colours
// that members already have, and in ending with two passes of pairwise swaps. For m members the greedy pass tries
// m times the palette, and the swaps up to 2m² pairs.
import type { Interior } from '../scene/flat-scene.js';
import { MIN_COLOR_DISTANCE, DIFFERENCE, PALETTE } from '../palette.js';

/** By a member's place in the list of members. */
type Colors = (number | undefined)[];

/** A clash costs at most 0.1 a neighbour, so an unused colour wins unless a member has 100 neighbouring arcs. */
const REUSE_COST = 10;

function neighboursOnRim({ members, arcs }: Interior): number[][] {
  const neighbours = members.map((): number[] => []);
  const owners = arcs.map(({ node }) => members.indexOf(node));
  owners.forEach((member, index) => {
    const next = owners[(index + 1) % owners.length];
    neighbours[member].push(next);
    neighbours[next].push(member);
  });
  return neighbours;
}

/** How far a colour falls short of standing clearly apart from a node's neighbours. */
function clash(color: number, neighbours: number[], colors: Colors): number {
  let total = 0;
  for (const neighbour of neighbours) {
    const other = colors[neighbour];
    if (other !== undefined) total += Math.max(0, MIN_COLOR_DISTANCE - DIFFERENCE[color][other]);
  }
  return total;
}

/** The greedy pass leaves its last nodes little choice. Swaps two nodes' colours wherever that lowers their clashes. */
function swapToReduceClashes(uncolored: number[], neighbours: number[][], colors: Colors): void {
  const cost = (node: number): number => clash(colors[node] ?? 0, neighbours[node], colors);
  const swap = (a: number, b: number): void => {
    [colors[a], colors[b]] = [colors[b], colors[a]];
  };
  for (const node of [...uncolored, ...uncolored]) {
    for (const other of uncolored) {
      if (cost(node) === 0) break;
      const before = cost(node) + cost(other);
      swap(node, other);
      if (cost(node) + cost(other) >= before) swap(node, other);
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
): [node: number, color: number][] {
  const { members } = interior;
  const neighbours = neighboursOnRim(interior);
  const colors: Colors = members.map(() => undefined);
  const uses = PALETTE.map(() => 0);
  const give = (member: number, color: number): void => {
    colors[member] = color;
    uses[color]++;
  };
  const uncolored: number[] = [];
  for (const isNew of [false, true]) {
    members.forEach((node, member) => {
      if (isNewcomer(node) !== isNew) return;
      const color = colorOf(node);
      if (
        color !== undefined &&
        (!isNew || (uses[color] === 0 && clash(color, neighbours[member], colors) === 0))
      )
        give(member, color);
      else uncolored.push(member);
    });
  }

  uncolored.sort((a, b) => neighbours[b].length - neighbours[a].length);
  for (const member of uncolored) {
    let best = 0;
    for (let color = 0, least = Infinity; color < uses.length && least > 0; color++) {
      const reuse = REUSE_COST * uses[color];
      const cost = reuse < least ? reuse + clash(color, neighbours[member], colors) : reuse;
      if (cost < least) [best, least] = [color, cost];
    }
    give(member, best);
  }
  swapToReduceClashes(uncolored, neighbours, colors);
  return uncolored.map((member) => [members[member], colors[member] ?? 0]);
}
