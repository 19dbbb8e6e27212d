import { withOnly } from '../../../model/decision';
import { jobsAlone } from '../../jobsAlone';
import { Incumbent } from '../incumbent';
import { IteratedLocalSearch } from '../local/iteratedLocalSearch';
import { Random } from '../random';
import type { SearchContext } from '../searchContext';
import { Shop } from '../shop';

/** A job that is shorter than this share of the mean would need too fine a table, and is left out. */
const SHORTEST = 1 / 30;
/** Leaving out later jobs is worth a try where no more than this share of all is left. */
const MOST_KEPT = 0.85;
const MOST_TRIES = 3;
const WORK_PER_PAIR = 8e3;
const MOST_WORK = 5e7;
/** Jobs stand for all if a short search leaves them this share of the whole cost. */
const AS_DEAR = 0.99;

export function longEnoughJobs({ times, meanTime }: Shop): number[] {
  return [...times.keys()].filter((job) => times[job] > SHORTEST * meanTime);
}

/**
 * The jobs that are due by some date, where those alone seem to cost what all do. Any jobs give a valid bound, but
 * fewer give it sooner, and jobs that are never late only blur it.
 */
export function jobsAtStake({ shop, incumbent, budget }: SearchContext): number[] {
  const all = longEnoughJobs(shop);
  const { job, cost } = incumbent.schedule.schedule;
  let last = job.reduce(
    (latest, own, row) => (cost[row] > 0 ? Math.max(latest, shop.dues[own]) : latest),
    -Infinity,
  );
  const dues = all.map((own) => shop.dues[own]).sort((one, other) => one - other);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const jobs = all.filter((own) => shop.dues[own] <= last);
    if (jobs.length === 0 || jobs.length > MOST_KEPT * all.length) break;
    const alone = new Shop(jobsAlone(shop.problem, jobs).problem);
    const best = new Incumbent(alone, withOnly(jobs, incumbent.decision));
    new IteratedLocalSearch({ shop: alone, incumbent: best, budget }, new Random(1)).advance(
      Math.min(MOST_WORK, WORK_PER_PAIR * jobs.length ** 2),
    );
    if (best.cost >= AS_DEAR * incumbent.cost) return jobs;
    last = dues[Math.min(dues.length - 1, Math.floor(1.15 * jobs.length))];
  }
  return all;
}
