// The tables of a schedule and its costs.

import type { Solution } from '../../model/answer';
import { LABELS } from '../../model/labels';
import { COST_KEYS, idOf, type Problem } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import {
  decimalsOf,
  difference,
  EXPONENT_FROM,
  formatAmount,
  formatCount,
  formatInput,
  formatShare,
  formatSigned,
} from '../../text/format';
import { printable } from '../../text/printable';
import { solutionName, timing } from '../sentences';
import { Steps } from '../steps';
import type { Table } from './table';

export function scheduleTable(problem: Problem, priced: Schedule): Table {
  const steps = new Steps(priced);
  const { job, start, duration, end, windowStart, windowEnd, cost } = priced.schedule;
  return {
    head: ['#', 'Job', 'Start', 'Duration', 'End', 'Due from', 'Due to', 'Timing', 'Cost'],
    textColumns: [1],
    rowCount: steps.count,
    cells: (step) => {
      const at = steps.at(step);
      if (typeof at !== 'number')
        return [
          '',
          'maintenance',
          ...[at.start, at.end - at.start, at.end].map(formatAmount),
          '',
          '',
          '',
          '',
        ];
      const times = [start, duration, end, windowStart, windowEnd].map((column) => formatAmount(column[at]));
      return [
        formatCount(at + 1),
        printable(idOf(problem, job[at])),
        ...times,
        timing(priced, at),
        formatAmount(cost[at]),
      ];
    },
  };
}

/** What each rate prices in one job. */
function pricedTimes({ schedule, window }: Schedule, row: number): number[] {
  return [
    schedule.earliness[row],
    schedule.tardiness[row],
    schedule.windowStart[row],
    window.end - window.start,
  ];
}

const rateLabel = (key: (typeof COST_KEYS)[number]): string => LABELS[`costs.${key}`];

export function jobCostTable(problem: Problem, priced: Schedule): Table {
  const { job, cost } = priced.schedule;
  const parts = (row: number): number[] =>
    pricedTimes(priced, row).map((time, index) => time * problem.costs[COST_KEYS[index]]);
  return {
    head: ['#', 'Job', ...COST_KEYS.map(rateLabel), 'Cost'],
    textColumns: [1],
    rowCount: job.length,
    cells: (row) => [
      formatCount(row + 1),
      printable(idOf(problem, job[row])),
      ...[...parts(row), cost[row]].map(formatAmount),
    ],
    total: ['', 'Total', ...[...roundedComponents(priced), priced.cost].map(formatAmount)],
    sortKey: (row, column) =>
      column === 0 ? row : column === 1 ? idOf(problem, job[row]) : (parts(row)[column - 2] ?? cost[row]),
  };
}

function asShown(amount: number): number {
  return amount >= 0.1 && amount < EXPONENT_FROM ? Number(amount.toFixed(decimalsOf(amount))) : amount;
}

/** The components rounded so that, as shown, they add up to the total as shown: the largest remainders go up. */
export function roundedComponents({ cost, costs }: Schedule): number[] {
  const exact = COST_KEYS.map((key) => costs[key]);
  if (cost >= EXPONENT_FROM || exact.some((part) => part > 0 && part < 0.1)) return exact;
  const perUnit = 10 ** decimalsOf(cost);
  const cents = exact.map((part) => Math.floor(part * perUnit));
  const short = Math.round(asShown(cost) * perUnit) - cents.reduce((sum, part) => sum + part);
  const byRemainder = [...exact.keys()].sort(
    (one, other) => exact[other] * perUnit - cents[other] - (exact[one] * perUnit - cents[one]),
  );
  for (const index of byRemainder.slice(0, Math.max(0, short))) cents[index]++;
  return cents.map((part) => part / perUnit);
}

/** The cost by component, beside that of another schedule where there is one. */
export function componentTable(
  problem: Problem,
  solution: Solution,
  other?: Schedule,
  otherName = 'Your plan',
): Table {
  const [own, theirs] = [roundedComponents(solution), other && roundedComponents(other)];
  const compare = (cost: number, otherCost?: number): string[] =>
    otherCost === undefined
      ? []
      : [formatAmount(otherCost), formatSigned(difference(asShown(otherCost), asShown(cost)))];
  const best = solutionName(solution);
  return {
    head: ['Component', 'Rate', 'Share', ...(other ? [best, otherName, 'Difference'] : ['Cost'])],
    textColumns: [0],
    rowCount: COST_KEYS.length,
    cells: (row) => [
      rateLabel(COST_KEYS[row]),
      formatInput(problem.costs[COST_KEYS[row]]),
      formatShare(solution.costs[COST_KEYS[row]], solution.cost),
      formatAmount(own[row]),
      ...compare(own[row], theirs?.[row]),
    ],
    total: ['Total', '', '', formatAmount(solution.cost), ...compare(solution.cost, other?.cost)],
    sortKey: (row, column) =>
      [
        rateLabel(COST_KEYS[row]),
        problem.costs[COST_KEYS[row]],
        own[row],
        own[row],
        theirs?.[row] ?? 0,
        (theirs?.[row] ?? 0) - own[row],
      ][column],
  };
}
