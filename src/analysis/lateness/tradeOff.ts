import type { Decision } from '../../model/decision';
import { dueOf, weightOf, type Problem } from '../../model/problem';
import { isPromised, type Schedule } from '../../model/schedule';
import { simulate } from '../../model/simulate';
import { isBefore } from '../../model/stoppages';
import type { SearchOptions } from '../../solver/engine';
import { withDeadlines } from '../deadlines';
import { searchVariant } from '../searchVariant';

/** The job in question counts so many times more than all others together. */
const PRIORITY = 300;
const EFFORT = 0.08;

/** What the others pay in a schedule that has one late job on time. It is the best that a short search found. */
export interface TradeOff {
  job: number;
  /** The promised jobs that become late, and those that become later, each with how much later it ends. */
  becomeLate: { job: number; by: number }[];
  becomeLater: { job: number; by: number }[];
  cost: number;
}

/** By job: how late it is, if it is promised. */
export function latenessIn(priced: Schedule): Float64Array {
  const { job, tardiness } = priced.schedule;
  const lateness = new Float64Array(job.length);
  job.forEach((own, row) => (lateness[own] = isPromised(priced, row) ? tardiness[row] : 0));
  return lateness;
}

export function lateJobsIn(priced: Schedule): number[] {
  const lateness = latenessIn(priced);
  return [...lateness.keys()].filter((job) => lateness[job] > 0);
}

/** Nothing where no schedule was found that has the job on time. */
export function tradeOffFor(
  problem: Problem,
  shown: Schedule,
  start: Decision,
  job: number,
  limits: SearchOptions,
): TradeOff | undefined {
  const isPromisedJob = (other: number): boolean => dueOf(problem, other) < Infinity;
  const weights = problem.times.map((_, other) => (isPromisedJob(other) ? weightOf(problem, other) : 0));
  weights[job] = PRIORITY * weights.reduce((sum, weight) => sum + weight, 1);
  const dues = problem.times.map((_, other) => (isPromisedJob(other) ? dueOf(problem, other) : 0));
  const { tardiness, lateJob = 0 } = problem.costs;
  const variant = withDeadlines(problem, dues, weights, tardiness > 0 ? lateJob / tardiness : shown.end);
  const priced = simulate(
    problem,
    searchVariant(variant, start, { ...limits, effort: EFFORT, wantsNoProof: true }).decision,
  );
  const [before, after] = [shown, priced].map(latenessIn);
  if (after[job] > 0 || !Number.isFinite(priced.cost)) return undefined;
  const harmed = [...after.keys()]
    .filter((other) => isBefore(before[other], after[other]))
    .map((other) => ({ job: other, by: after[other] - before[other] }))
    .sort((one, other) => other.by - one.by);
  return {
    job,
    becomeLate: harmed.filter((own) => before[own.job] === 0),
    becomeLater: harmed.filter((own) => before[own.job] > 0),
    cost: priced.cost,
  };
}
