import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Columns } from '../../../web/diagram/columns/columns.js';
import { timeColumns } from '../../../web/diagram/columns/timeline.js';
import { binOf, binsOf } from '../../../web/features/filters/bins.js';
import { framesOf } from '../../../web/features/filters/playing.js';
import { typedNumber } from '../../../web/features/filters/range-card.js';
import { timeBins } from '../../../web/features/filters/time-bins.js';
import { windowText } from '../../../web/state/scope/words.js';

const graphOf = (values, name = 'date') => ({
  directed: false,
  nodes: [{ id: 'a' }],
  edges: values.map((value) => ({ source: 'a', target: 'a', attributes: { [name]: value } })),
});
const columnsOf = (graph) => new Columns({ graph } as never, new Int32Array());
const timelineOf = (graph) => columnsOf(graph).timeline();
const firstStart = (values) => new Date(timelineOf(graphOf(values)).edges[0][0].start).toISOString();

test.each([
  [[2013], '2013-01-01T00:00'],
  [[20130304], '2013-03-04T00:00'],
  [[1362400200], '2013-03-04T12:30'],
  [['1362400200000'], '2013-03-04T12:30'],
  [['2013/3/4'], '2013-03-04T00:00'],
  [['2013-03-04T12:30:00-05:30'], '2013-03-04T18:00'],
  [['03/04/2013', '25/04/2013'], '2013-04-03T00:00'],
  [['03/04/2013 1:30 PM', '03/25/2013'], '2013-03-04T13:30'],
  [['03.04.2013'], '2013-04-03T00:00'],
  [['4 Mar 2013'], '2013-03-04T00:00'],
  [['March 4, 2013 12:30'], '2013-03-04T12:30'],
])('%j is read as %s', (values, expected) => expect(firstStart(values)).toMatch(expected));

test('an order of day and month that had to be guessed is owned up to', () => {
  expect([['03/04/2013'], ['13/04/2013']].map((values) => timelineOf(graphOf(values)).doubtfulOrder)).toEqual(
    ['month', undefined],
  );
});

test.each([
  ['amount', [2013, 1999], []],
  ['name', ['May', 'Smith 2013'], []],
  ['signed', ['2013-02-30', '2013-13-01'], []],
  ['signed', ['2013-02-03'], ['signed']],
  ['Year', [2013, '', 1999], ['Year']],
])('a column "%s" of %j gives the timelines %j', (name, values, expected) =>
  expect(timeColumns(graphOf(values, name))).toEqual(expected),
);

test.each([
  [[2001, 2004], 'year', 4, '2001'],
  [['2012-11-20', '2014-02-03'], 'month', 16, '2012-11'],
  [['2013-01-30', '2013-02-02'], 'day', 4, '2013-01-30'],
  [['2013-01-30T10:15', '2013-01-31T10:45'], 'hour', 25, '2013-01-30T10:00:00.000Z'],
  [[1100, 2020], 'step', 93, '1100'],
  [[3, 7], 'step', 5, 3],
])('the times %j are cut by %s', (values, unit, count, from) => {
  const bins = timeBins(timelineOf(graphOf(values)));
  expect([bins.unit, bins.edges.length - 1, bins.windowOf([0, 0]).from]).toEqual([unit, count, from]);
});

test.each([
  [{ from: '2013-01', to: '2013-12' }, '2013'],
  [{ from: '2013-03', to: '2013-03' }, 'Mar 2013'],
  [{ from: '2013-03-02' }, 'From 2 Mar 2013'],
  [{ to: 'soon' }, '“soon” is not a time'],
  [{ by: 'none' }, 'No times in “none”'],
])('the window %j reads "%s"', (time, text) =>
  expect(windowText({ timeline: columnsOf(graphOf(['2013-01-01'])).timeline(time.by) }, time)).toBe(text),
);

test('the bounds of a bar keep exactly the values in it', () => {
  const number = fc.oneof(
    fc.integer({ min: -20, max: 20 }),
    fc.integer(),
    fc.integer().map((value) => value / 1000),
  );
  const holds = (values) => {
    const bins = binsOf(Float64Array.from(values).sort());
    expect(bins.edges.length).toBeLessThan(130);
    for (const bar of new Set(values.map((value) => binOf(bins, value))))
      expect(values.filter((value) => value >= bins.least(bar) && value <= bins.greatest(bar))).toEqual(
        values.filter((value) => binOf(bins, value) === bar),
      );
  };
  fc.assert(fc.property(fc.array(number, { minLength: 1, maxLength: 40 }), holds), { seed: 1, numRuns: 400 });
});

test('bounds are typed as people write numbers', () => {
  expect(['1,500', '1,5', '−2', '2.5M', '3 billion', '1e3', 'ten'].map(typedNumber)).toEqual([
    1500,
    1.5,
    -2,
    2.5e6,
    3e9,
    1000,
    undefined,
  ]);
});

test.each([
  ['steps', [1, 3], '1,1 2,2 3,3'],
  ['steps', [3, 3], '3,3 4,4'],
  ['adding', [1, 3], '1,1 1,2 1,3'],
  ['sliding', [1, 2], '1,2 2,3 3,4'],
  ['sliding', [2, 4], '0,2 1,3 2,4'],
])('playing by %s from the window %j', (mode, run, frames) =>
  expect(framesOf(mode, run, 5).join(' ')).toBe(frames),
);
