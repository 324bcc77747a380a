// Made-up bank exports. A payment is { day, payer, payee, cents, kind, reference }, and day 0 is 1 January 2021.

export const DAY = 86_400_000;
export const timeOf = (day) => Date.UTC(2021, 0, 1 + day);

/** Numbers in [0, 1) from a seed, with helpers. */
export function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  return { next, below, pick: (list) => list[below(list.length)] };
}

export function ledgerCsv(payments) {
  const rows = payments.map(({ day, payer, payee, cents, kind = 'invoice', reference = '' }) => {
    const date = new Date(timeOf(day)).toLocaleDateString('en-GB', { timeZone: 'UTC' });
    return [date, payer, payee, (cents / 100).toFixed(2), kind, reference].join();
  });
  return ['Date,Payer,Payee,Amount,Kind,Reference', ...rows].join('\n');
}

const TREES = 'Ash Beech Birch Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan'.split(' ');
const TRADES = 'Bakery Cargo Dairy Glass Mills Paper Steel Timber'.split(' ');

export const PLANTED = {
  trip: ['Orion Trade', 'Lyra Supply', 'Vega Brokers'],
  conduit: 'Quill Agency',
  newcomer: 'Sprout Capital',
  twins: ['Bäcker & Töchter', 'Baecker & Toechter'],
};

/** Two years of random payments, with round trips, a conduit, a new payer and a name in two spellings among them. */
export function plantedLedger(seed = 1) {
  const { next, below, pick } = randomOf(seed);
  const firms = TREES.flatMap((tree) => TRADES.map((trade) => `${tree} ${trade}`));
  const firm = () => firms[Math.floor(firms.length * next() ** 1.7)];
  const payments = [];
  const pay = (day, payer, payee, euros) =>
    payer !== payee && payments.push({ day, payer, payee, cents: Math.round(100 * euros) });
  for (let pair = 0; pair < 420; pair++) {
    const [payer, payee] = [firm(), firm()];
    for (let left = 1 + below(3); left > 0; left--) pay(below(730), payer, payee, 200 * 40 ** next());
  }
  const { trip, conduit, newcomer, twins } = PLANTED;
  for (const start of [40, 200, 420, 610])
    trip.forEach((payer, at) => pay(start + 2 * at, payer, trip[(at + 1) % 3], 90_000 + start - 500 * at));
  for (const member of trip) for (const other of [firm(), firm()]) pay(below(730), other, member, 9000);
  for (let day = 20; day < 720; day += 50) {
    const euros = 20_000 + below(20_000);
    pay(day, pick(firms.slice(40, 44)), conduit, euros);
    pay(day + 2, conduit, pick(firms.slice(60, 63)), 0.99 * euros);
  }
  for (let day = 370; day < 730; day += 20)
    pay(day, newcomer, pick(firms.slice(20, 28)), 15_000 + below(9000));
  for (const twin of twins) for (const other of firms.slice(0, 3)) pay(below(730), twin, other, 800);
  return payments.sort((a, b) => a.day - b.day).map((each, at) => ({ ...each, reference: `R${at}` }));
}
