import { InputError } from '../model/errors';
import { hasOneQueue } from '../model/oneQueue';
import { idOf, usableMaintenances, type Problem } from '../model/problem';
import type { Schedule } from '../model/schedule';
import { costOrNull, simulate } from '../model/simulate';
import { NOT_ONE_QUEUE } from '../solver/engine';
import { Matcher } from '../solver/positional/matching';
import { placeMaintenances } from '../solver/positional/placeMaintenances';
import { firstPosition, isPositional, oneMaintenanceAfter } from '../solver/positional/positionalEngine';
import { PublishedAlgorithm } from './publishedAlgorithm';

const MOST_LISTED_IN_FULL = 5000;
const MOST_WITH_SEQUENCE = 200;
/** A sample simulates about this many jobs in all, within the bounds below. */
const SAMPLE_WORK = 25e6;
const FEWEST_SAMPLED = 100;
const MOST_SAMPLED = 1000;

export interface PositionCost {
  /** The position that the maintenance follows. The last position means none. */
  after: number;
  /** The least cost with the maintenance there, or null where it overflows. */
  cost: number | null;
  /** The ids in the best order, up to 200 jobs. */
  sequence?: string[];
  /** On request: what the article's algorithm gives, or null outside its range. */
  published?: number | null;
  publishedSequence?: string[];
}

/** Why a problem has no cost for each position, if it has none. */
export function whyNoPositions(problem: Problem): string | undefined {
  if (!isPositional(problem)) return NOT_ONE_QUEUE;
  if (!problem.maintenance?.maxCount)
    return 'The instance allows no maintenance, so it has no positions to compare.';
  if (usableMaintenances(problem) <= 1) return undefined;
  return `A cost for each position describes one maintenance, but the instance allows ${problem.maintenance.maxCount}. Set "maxCount" to 1 to see it.`;
}

export function whyNoPublished(problem: Problem): string | undefined {
  const [{ wear, freeAt }] = problem.machines;
  if (!hasOneQueue(problem) || problem.objective === 'worst' || wear > 0 || freeAt > 0)
    return 'The published algorithm is for the total cost on one machine that starts fresh at 0, with no due dates and equal weights.';
  return problem.dueWindow === 'common'
    ? 'The published algorithm is for slack due windows, but the instance has a common one.'
    : undefined;
}

/** Up to `most` whole numbers spread evenly over [first, last], with `extra` among them. */
export function evenSample(first: number, last: number, most: number, extra: number): number[] {
  const count = Math.min(most, last - first + 1);
  const step = count > 1 ? (last - first) / (count - 1) : 0;
  const sample = Array.from({ length: count }, (_, index) => first + Math.round(index * step));
  return [...new Set([...sample, extra])].sort((one, other) => one - other);
}

/** The best cost for each position of one maintenance. Of many jobs, an even sample that includes the best. */
export function positionCosts(problem: Problem, withPublished = false): PositionCost[] {
  const refusal = whyNoPositions(problem) ?? (withPublished ? whyNoPublished(problem) : undefined);
  if (refusal) throw new InputError('bad-option', refusal);
  const matcher = new Matcher(problem);
  const jobCount = problem.times.length;
  const sampleSize = Math.min(MOST_SAMPLED, Math.max(FEWEST_SAMPLED, Math.floor(SAMPLE_WORK / jobCount)));
  const best = placeMaintenances(problem, {}, matcher).maintainAfter[0] ?? jobCount;
  const published = withPublished ? PublishedAlgorithm.for(problem) : undefined;
  const ids = ({ schedule }: Schedule): string[] | undefined =>
    jobCount <= MOST_WITH_SEQUENCE ? Array.from(schedule.job, (job) => idOf(problem, job)) : undefined;

  let spare: Schedule | undefined;
  return evenSample(
    firstPosition(problem),
    jobCount,
    jobCount > MOST_LISTED_IN_FULL ? sampleSize : Infinity,
    best,
  ).map((after) => {
    spare = simulate(problem, matcher.decide(oneMaintenanceAfter(problem, after)), spare);
    const row: PositionCost = { after, cost: costOrNull(spare), sequence: ids(spare) };
    if (!withPublished) return row;
    const theirs = published?.scheduleAt(after, spare);
    return {
      ...row,
      published: theirs ? costOrNull(theirs) : null,
      publishedSequence: theirs && ids(theirs),
    };
  });
}
