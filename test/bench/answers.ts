// How tight the bound is, how many late jobs get a reason, and how soon a quote comes.

import { explain, parse, planOf, quote, solve } from '../../dist/index.js';
import { example, fixtureText } from '../support/paths';
import { seededWeek } from '../support/weeks';
import { median, printTable, range, round } from './measure';

const LIMIT = 10;

const percent = (share) => `${round(100 * share)}%`;
const stored = (name) => JSON.parse(fixtureText(`${name}.json`));
const inFile = (text) => [{ instance: parse(text).instance }];

const SETS = () => [
  ['`examples/week.slk`', inFile(example('week.slk'))],
  ['The stored worn weeks', stored('worn-weeks')],
  ['Seeded weeks of 18 to 120 jobs', range(12).map((seed) => ({ instance: seededWeek(seed + 1) }))],
  ['A week of 60 that is only just late', inFile(fixtureText('week60.slk'))],
];

function gapRow(name, cases) {
  const results = cases.map(({ instance, bestKnown }) => {
    const start = performance.now();
    const { cost, lowerBound, status } = solve(instance, { timeLimit: LIMIT });
    const time = (performance.now() - start) / 1000 / LIMIT;
    return { gap: 1 - lowerBound / cost || 0, isProven: status === 'optimal', time, ratio: cost / bestKnown };
  });
  const gaps = results.map(({ gap }) => gap);
  const worstRatio = Math.max(...results.map(({ ratio }) => ratio));
  return [
    name,
    `${results.filter(({ isProven }) => isProven).length} of ${cases.length}`,
    percent(median(gaps)),
    percent(Math.max(...gaps)),
    gaps.filter((gap) => gap > 0.1).length,
    worstRatio ? worstRatio.toFixed(3) : '',
    round(median(results.map(({ time }) => time))),
  ];
}

export function benchGaps() {
  printTable(
    'Weeks of promised jobs with wear, within 10 s',
    ['Weeks', 'Proven', 'Median gap', 'Worst gap', 'Above 10%', 'Worst cost ÷ stored', 'Median time ÷ limit'],
    SETS().map(([name, cases]) => gapRow(name, cases)),
  );
}

export function benchReasons() {
  const rows = ['worn-weeks', 'floor-weeks'].map((name) => {
    const counts = { late: 0, inConflict: 0, inMinimal: 0, withTradeOff: 0 };
    for (const { instance } of stored(name)) {
      const { late, conflicts, tradeOffs } = explain(instance, { timeLimit: LIMIT });
      const countIn = (some) => late.filter((id) => some.some(({ jobs }) => jobs.includes(id))).length;
      counts.late += late.length;
      counts.inConflict += countIn(conflicts);
      counts.inMinimal += countIn(conflicts.filter(({ isMinimal }) => isMinimal));
      counts.withTradeOff += tradeOffs.length;
    }
    const { late, ...parts } = counts;
    return [name, late, ...Object.values(parts).map((count) => percent(count / late))];
  });
  printTable(
    'Late jobs that get a reason, within 10 s',
    ['Weeks', 'Late jobs', 'In a conflict', 'In a minimal one', 'With a trade-off'],
    rows,
  );
}

export function benchQuotes() {
  const { instance } = parse(fixtureText('week60.slk'));
  const planned = { ...instance, plan: planOf(instance, solve(instance, { timeLimit: LIMIT })) };
  const rows = Object.entries({ 'With a plan': planned, 'With none': instance }).flatMap(([name, week]) =>
    [60, 240, 480].map((time) => {
      const start = performance.now();
      let first;
      const onProgress = ({ harmless }) => (first ??= { ...harmless, after: performance.now() - start });
      const { harmless, soonest } = quote(week, { time }, { timeLimit: LIMIT, onProgress });
      return [
        name,
        time,
        round(first.after / 1000 / LIMIT),
        round(first.end),
        round(harmless.end),
        harmless.status,
        round(soonest.end),
        soonest.delayed.length,
      ];
    }),
  );
  printTable(
    'Quotes on a week of 60 orders',
    [
      'Week',
      'Minutes',
      'First answer ÷ limit',
      'Harmless at first',
      'In the end',
      'Status',
      'Soonest',
      'Orders that slip',
    ],
    rows,
  );
}
