import type { Solution } from '../../model/answer';
import { costsOfJob } from '../../model/jobCosts';
import { LABELS } from '../../model/labels';
import { costKeysOf, idOf, type CostRates, type Problem } from '../../model/problem';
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
import { Steps } from '../steps';
import { solutionName } from '../verdict';
import type { Table } from './table';

type Component = keyof CostRates;

const rateLabel = (key: Component): string => LABELS[`costs.${key}`];

/** A cost of one part needs no table. */
export function hasComponents(problem: Problem): boolean {
  return costKeysOf(problem).length > 1;
}

export function jobCostTable(problem: Problem, priced: Schedule): Table {
  const { job, cost } = priced.schedule;
  const steps = new Steps(priced);
  const keys = costKeysOf(problem);
  const parts = (row: number): number[] => {
    const costs = costsOfJob(problem, priced, row);
    return keys.map((key) => costs[key] ?? 0);
  };
  const sums =
    priced.totalCost === undefined ? priced : { cost: priced.totalCost, costs: summedCosts(problem, priced) };
  return {
    head: ['#', 'Job', ...keys.map(rateLabel), 'Cost'],
    textColumns: [1],
    rowCount: job.length,
    cells: (row) => [
      formatCount(steps.positionOf(row)),
      printable(idOf(problem, job[row])),
      ...[...parts(row), cost[row]].map(formatAmount),
    ],
    total: ['', 'Total', ...[...roundedComponents(keys, sums), sums.cost].map(formatAmount)],
    sortKey: (row, column) =>
      column === 0 ? row : column === 1 ? idOf(problem, job[row]) : (parts(row)[column - 2] ?? cost[row]),
  };
}

function summedCosts(problem: Problem, priced: Schedule): CostRates {
  const sums = { earliness: 0, tardiness: 0, windowStart: 0, windowSize: 0, lateJob: 0, setup: 0 };
  const keys = costKeysOf(problem);
  for (let row = 0; row < priced.schedule.job.length; row++) {
    const costs = costsOfJob(problem, priced, row);
    for (const key of keys) sums[key] += costs[key] ?? 0;
  }
  return sums;
}

function asShown(amount: number): number {
  return amount >= 0.1 && amount < EXPONENT_FROM ? Number(amount.toFixed(decimalsOf(amount))) : amount;
}

/** The components rounded so that, as shown, they add up to the total as shown: the largest remainders go up. */
export function roundedComponents(
  keys: readonly Component[],
  { cost, costs }: Pick<Schedule, 'cost' | 'costs'>,
): number[] {
  const exact = keys.map((key) => costs[key] ?? 0);
  if (cost >= EXPONENT_FROM || exact.some((part) => part > 0 && part < 0.1)) return exact;
  const perUnit = 10 ** decimalsOf(cost);
  const cents = exact.map((part) => Math.floor(part * perUnit));
  const short = Math.round(asShown(cost) * perUnit) - cents.reduce((sum, part) => sum + part, 0);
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
  const keys = costKeysOf(problem);
  const [own, theirs] = [roundedComponents(keys, solution), other && roundedComponents(keys, other)];
  const compare = (cost: number, otherCost?: number): string[] =>
    otherCost === undefined
      ? []
      : [formatAmount(otherCost), formatSigned(difference(asShown(otherCost), asShown(cost)))];
  const best = solutionName(solution);
  return {
    head: ['Component', 'Rate', 'Share', ...(other ? [best, otherName, 'Difference'] : ['Cost'])],
    textColumns: [0],
    rowCount: keys.length,
    cells: (row) => [
      rateLabel(keys[row]),
      formatInput(problem.costs[keys[row]] ?? 0),
      formatShare(solution.costs[keys[row]] ?? 0, solution.cost),
      formatAmount(own[row]),
      ...compare(own[row], theirs?.[row]),
    ],
    total: [
      solution.worstJob === undefined ? 'Total' : 'Worst job',
      '',
      '',
      formatAmount(solution.cost),
      ...compare(solution.cost, other?.cost),
    ],
    sortKey: (row, column) =>
      [
        rateLabel(keys[row]),
        problem.costs[keys[row]] ?? 0,
        own[row],
        own[row],
        theirs?.[row] ?? 0,
        (theirs?.[row] ?? 0) - own[row],
      ][column],
  };
}
