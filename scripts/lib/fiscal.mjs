// A made-up network shaped like the paper's fiscal case study, whose real data is not public.

const TAXPAYERS = 174;
const TRANSACTIONS = 200;
const [FIRST_YEAR, DAYS, BROKER_DAY] = [2023, 731, 615];
const AREAS = ['North-west', 'North-east', 'Centre', 'South', 'Islands'];
/** Members and transactions of each community. The broker joins the first three. */
const COMMUNITIES = [
  [8, 16],
  [7, 13],
  [7, 14],
  [6, 11],
  [6, 11],
  [5, 9],
];
/** The size of each small ring of traders that has no link to the rest. */
const ISLANDS = [9, 7, 6, 6, 5, 5, 4, 4, 4, 3, 3, 3, 3, 2, 2, 2, 2];

class Ledger {
  /** @type {{ id: string, label: string, area: string }[]} */
  nodes = [];
  /** @type {{ source: string, target: string, weight: number }[]} */
  links = [];
  #state = 2019;

  /** @param {number} bound */
  below(bound) {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state % bound;
  }

  /** Most are in the given area. @param {number} home */
  taxpayer(home) {
    const id = String(101 + ((this.nodes.length * 67) % TAXPAYERS));
    const area = AREAS[(this.below(5) === 0 ? this.below(AREAS.length) : home) % AREAS.length];
    const initials = area.split('-').map((word) => word[0].toUpperCase());
    this.nodes.push({ id, label: `${id} ${initials.join('')}`, area });
    return id;
  }

  /** Says whether the two had not traded yet. @param {string} source @param {string} target @param {number} weight */
  trade(source, target, weight) {
    const isKnown = this.links.some((link) =>
      [link.source, link.target].every((end) => end === source || end === target),
    );
    return source !== target && !isKnown && this.links.push({ source, target, weight }) > 0;
  }

  /** Hangs new taxpayers on some, the earlier the likelier. @param {string[]} roots @param {number} count @param {number} area */
  growTree(roots, count, area) {
    const tree = [...roots];
    for (let added = 0; added < count; added++) {
      const ends = [tree[this.below(1 + this.below(tree.length))], this.taxpayer(area)];
      tree.push(ends[1]);
      if (this.below(3) === 0) ends.reverse();
      this.trade(ends[0], ends[1], 1 + this.below(3));
    }
  }
}

export function fiscalNetwork() {
  const ledger = new Ledger();
  const groups = COMMUNITIES.map(([size, trades], area) => {
    const members = Array.from({ length: size }, () => ledger.taxpayer(area));
    members.forEach((member, index) =>
      ledger.trade(member, members[(index + 1) % size], 2 + ledger.below(4)),
    );
    for (let made = size; made < trades;)
      made += Number(
        ledger.trade(members[ledger.below(size)], members[ledger.below(size)], 1 + ledger.below(5)),
      );
    return members;
  });
  const broker = ledger.taxpayer(2);
  for (const [first, second] of groups.slice(0, 3)) {
    ledger.trade(first, broker, 5);
    ledger.trade(broker, second, 4);
  }
  for (const group of [3, 4, 5]) ledger.trade(groups[group][0], groups[group - 3][4], 2);
  ISLANDS.forEach((size, area) => ledger.growTree([ledger.taxpayer(area)], size - 1, area));
  groups.forEach((members, area) =>
    ledger.growTree(
      members.slice(2),
      Math.ceil((TAXPAYERS - ledger.nodes.length) / (groups.length - area)),
      area,
    ),
  );
  while (ledger.links.length < TRANSACTIONS) {
    const members = groups[ledger.below(groups.length)];
    ledger.trade(
      members[ledger.below(members.length)],
      members[ledger.below(members.length)],
      1 + ledger.below(5),
    );
  }
  const links = ledger.links.map((link) => {
    // The broker's trades come late and close together, as something to find on the timeline.
    const isBrokered = link.source === broker || link.target === broker;
    const day = isBrokered ? BROKER_DAY + ledger.below(45) : ledger.below(DAYS);
    return { ...link, date: new Date(Date.UTC(FIRST_YEAR, 0, 1 + day)).toISOString().slice(0, 10) };
  });
  return { directed: true, nodes: ledger.nodes, links };
}
