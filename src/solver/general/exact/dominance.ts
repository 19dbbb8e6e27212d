// Rules that say which of two jobs some best schedule runs first.

import { FORMAT_2, REMAINING_WORK, Validity } from '../../../model/features';
import { releaseOf } from '../../../model/problem';
import type { Shop } from '../shop';
import { BITS } from './jobSets';

export const PRECEDENCE = new Validity([...FORMAT_2, 'zeroWeights', 'overdueJobs', 'ownRates'], {
  except: ['severalMachines', 'openJobs'],
});
export const ALIKE_JOBS = new Validity(REMAINING_WORK);

/**
 * By job: the set of those that some best schedule runs before it. On one machine that is never maintained, let a job be
 * no longer, no lighter and due no later than one before it. Then swapping the two delays no job between or after them,
 * and does not raise what the pair pays (Emmons, 1969; Rinnooy Kan, Lageweg and Lenstra, 1975).
 */
export function predecessors({ problem, jobCount, maxCount, times, weights, dues }: Shop): Float64Array {
  const sets = new Float64Array(jobCount);
  if (!PRECEDENCE.holdsFor(problem) || maxCount > 0) return sets;
  const leads = (one: number, other: number): boolean =>
    times[one] <= times[other] && weights[one] >= weights[other] && dues[one] <= dues[other];
  for (let job = 0; job < jobCount; job++) {
    for (let other = 0; other < jobCount; other++)
      if (leads(other, job) && (other < job || !leads(job, other))) sets[job] += BITS[other];
  }
  return sets;
}

/** By job: the first job that differs from it only in its name. Of such jobs, only one order needs to be tried. */
export function alikeJobs(shop: Shop): number[] {
  const { problem, times, dues, weights, rules } = shop;
  const jobs = [...times.keys()];
  if (!ALIKE_JOBS.holdsFor(problem)) return jobs;
  const areAlike = (one: number, other: number): boolean =>
    releaseOf(problem, one) === releaseOf(problem, other) &&
    shop.familyOf(one) === shop.familyOf(other) &&
    Object.is(problem.setupTimes?.[one], problem.setupTimes?.[other]) &&
    dues[one] === dues[other] &&
    weights[one] === weights[other] &&
    problem.allowedOn?.[one] === problem.allowedOn?.[other] &&
    rules.every((own) => own.baseTimeOf(one) === own.baseTimeOf(other));
  return jobs.map((job) => jobs.findIndex((other) => areAlike(job, other)));
}
