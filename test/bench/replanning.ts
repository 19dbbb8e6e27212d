// Planning again: what a few moves win of the whole saving, and how still a schedule holds under small edits.

import weeks from '../fixtures/floor-weeks.json';
import { byMoves, solve } from '../../dist/index.js';
import { movesFromPlan } from '../../src/model/progress/moves';
import { afterSmallEdits } from '../support/smallEdits';
import { withRushOrder } from '../support/weeks';
import { median, printTable } from './measure';

const LIMITS = [0, 1, 3, 5, 10, 20];
const percent = (share) => `${(100 * share).toFixed(0)}%`;

function benchMoves() {
  const results = weeks.map(withRushOrder).map((instance) => {
    const free = solve(instance);
    // Each limit is a search of its own, as a user would ask for it.
    const limited = LIMITS.map((maxMoves) => solve(instance, { maxMoves }).cost);
    const curve = byMoves(instance).map(({ cost }) => cost);
    // The curve's last point is another search with no limit.
    const least = Math.min(free.cost, ...limited, ...curve.slice(0, -1));
    const saving = free.plan.cost - least;
    return {
      jobs: instance.jobs.length,
      free,
      shares: saving > 1e-6 ? limited.map((cost) => (free.plan.cost - cost) / saving) : undefined,
      rises: [limited, curve].some((costs) =>
        costs.some((cost, index) => cost > costs[index - 1] * (1 + 1e-9)),
      ),
      excess: least > 0 ? free.cost / least - 1 : 0,
    };
  });
  const saving = results.filter(({ shares }) => shares);
  printTable(
    'A rush order on the second day',
    [
      'Jobs',
      'Plan',
      'Any moves',
      'Moves',
      'Above the least',
      ...LIMITS.map((limit) => `Share at ${limit}`),
      'Ever dearer',
    ],
    [
      ...results.map(({ jobs, free, shares, rises, excess }) => [
        jobs,
        free.plan.cost.toFixed(1),
        free.cost.toFixed(1),
        free.moves,
        `${(100 * excess).toFixed(2)}%`,
        ...LIMITS.map((_, index) => (shares ? percent(shares[index]) : '')),
        rises ? 'yes' : 'no',
      ]),
      [
        'Median',
        '',
        '',
        median(saving.map(({ free }) => free.moves)),
        '',
        ...LIMITS.map((_, index) => percent(median(saving.map(({ shares }) => shares[index])))),
        '',
      ],
    ],
  );
}

function benchHoldingStill() {
  const rows = afterSmallEdits({}, { timeLimit: 1 }).map(({ id, problem, old, all }) => [
    id,
    old.cost.toFixed(2),
    all.at(-1).cost.toFixed(2),
    `${old.lateJobs} → ${all.at(-1).lateJobs}`,
    movesFromPlan({ ...problem, plan: old.decision }, all.at(-1).decision),
  ]);
  printTable('One job a minute longer', ['Job', 'Old order', 'On show', 'Late', 'Jobs moved'], rows);
}

export function benchReplanning() {
  benchHoldingStill();
  benchMoves();
}
