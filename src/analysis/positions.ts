import { InputError } from '../model/errors';
import { hasOneQueue } from '../model/oneQueue';
import { idOf, usableMaintenances, type Problem } from '../model/problem';
import type { Schedule } from '../model/schedule';
import { costOrNull, simulate } from '../model/simulate';
import { NOT_ONE_QUEUE } from '../solver/engine';
import { Matcher } from '../solver/positional/matching';
import { placeMaintenances } from '../solver/positional/placeMaintenances';
import { firstPosition, isPositional, oneMaintenanceAfter } from '../solver/positional/positionalEngine';
import { AnalysisClock, type AnalysisLimits } from './analysisClock';
import { PublishedAlgorithm } from './publishedAlgorithm';

const MOST_LISTED_IN_FULL = 5000;
const MOST_WITH_SEQUENCE = 200;
/** A sample simulates about this many jobs in all, within the bounds below. */
const SAMPLE_WORK = 25e6;
const FEWEST_SAMPLED = 100;
const MOST_SAMPLED = 1000;
/** The best position and both ends are given whatever the time. */
const FEWEST_ROWS = 3;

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

/** The numbers of a list in an order of which every beginning is spread evenly: the ends, the middle, the quarters. */
function coarseToFine(numbers: readonly number[]): number[] {
  const order = [numbers[numbers.length - 1]];
  for (let step = 2 ** Math.ceil(Math.log2(numbers.length)); step >= 1; step /= 2)
    for (let index = 0; index < numbers.length; index += step) order.push(numbers[index]);
  return [...new Set(order)];
}

/**
 * The best cost for each position of one maintenance. Of many jobs, an even sample that includes the best, and that is
 * thinner where the time is up. A full list is a fixed and small amount of work, so it is never cut short.
 */
export function positionCosts(
  problem: Problem,
  withPublished = false,
  limits: AnalysisLimits = {},
): PositionCost[] {
  const refusal = whyNoPositions(problem) ?? (withPublished ? whyNoPublished(problem) : undefined);
  if (refusal) throw new InputError('bad-option', refusal);
  const clock = new AnalysisClock(limits);
  const matcher = new Matcher(problem);
  const jobCount = problem.times.length;
  const sampleSize = Math.min(MOST_SAMPLED, Math.max(FEWEST_SAMPLED, Math.floor(SAMPLE_WORK / jobCount)));
  const best = placeMaintenances(problem, {}, matcher).maintainAfter[0] ?? jobCount;
  const published = withPublished ? PublishedAlgorithm.for(problem) : undefined;
  const ids = ({ schedule }: Schedule): string[] | undefined =>
    jobCount <= MOST_WITH_SEQUENCE ? Array.from(schedule.job, (job) => idOf(problem, job)) : undefined;

  let spare: Schedule | undefined;
  const rowAt = (after: number): PositionCost => {
    spare = simulate(problem, matcher.decide(oneMaintenanceAfter(problem, after)), spare);
    const row: PositionCost = { after, cost: costOrNull(spare), sequence: ids(spare) };
    if (!withPublished) return row;
    const theirs = published?.scheduleAt(after, spare);
    return {
      ...row,
      published: theirs ? costOrNull(theirs) : null,
      publishedSequence: theirs && ids(theirs),
    };
  };

  const isSample = jobCount > MOST_LISTED_IN_FULL;
  const wanted = evenSample(firstPosition(problem), jobCount, isSample ? sampleSize : Infinity, best);
  const rows: PositionCost[] = [];
  for (const after of new Set([best, ...coarseToFine(wanted)])) {
    if (isSample && rows.length >= FEWEST_ROWS && clock.isOver) break;
    rows.push(rowAt(after));
  }
  return rows.sort((one, other) => one.after - other.after);
}
