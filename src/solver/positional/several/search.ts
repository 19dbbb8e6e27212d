import { stageRunner, type OnStage } from '../../stages';
import { branchAndBound } from './branchAndBound';
import { penaltyPath } from './penaltyPath';
import { ordered } from './slots';
import { SearchStopped, type Search } from './state';

/** The most (maintenance, position) pairs that the branch and bound may hold: 128 MB. */
const MOST_CELLS = 16e6;
/** Once the cost is proven, the tie rule is only worth a search with at most this many (K, start, end) triples. */
const MOST_TIE_WORK = 4e8;
const WARM_UP_ROUNDS = 8;
const MOST_ROUNDS = 200;

/** Improves the search's incumbent and lower bound until they meet or the time is up. */
export function searchSeveralMaintenances(search: Search, onStage?: OnStage): void {
  const run = stageRunner(onStage, () => ({
    work: search.matcher.work + search.segments.work,
    cost: search.best.cost,
    lowerBound: search.lowerBound,
  }));
  try {
    if (search.best.cost === Infinity) startWithoutOverflow(search);
    if (search.best.cost === Infinity) return;
    run('Bound without wear', () => search.raiseBound(search.matcher.unwornCost()));
    run('Even spacings', () => tryEvenSpacings(search));
    search.learnFrom(search.best.maintainAfter, 1);
    const penalty = run('Penalty bound', () => refine(search, firstPenalty(search), 1, WARM_UP_ROUNDS));

    const { jobCount } = search;
    const { fewest, most } = run('Range of counts', () => countRange(search, penalty));
    if (search.isProven && most * jobCount ** 2 > MOST_TIE_WORK) return;
    if (most * jobCount > MOST_CELLS) {
      run('Penalty bound', () => refine(search, penalty, WARM_UP_ROUNDS + 1, MOST_ROUNDS));
      return;
    }
    const slots = Array.from({ length: most }, (_, index) => ({
      first: 1,
      last: index < fewest ? jobCount - 1 : jobCount,
    }));
    run('Branch and bound', () => branchAndBound(search, ordered(slots, jobCount) ?? slots));
  } catch (error) {
    if (!(error instanceof SearchStopped)) throw error;
  }
}

/** `count` maintenances that are spread over the positions as `pattern` is. */
function respace(pattern: readonly number[], count: number, jobCount: number): number[] {
  const marks = [0, ...pattern, jobCount];
  const maintainAfter = Array.from({ length: count }, (_, index) => {
    const place = ((index + 1) * (marks.length - 1)) / (count + 1);
    const mark = Math.floor(place);
    return Math.round(marks[mark] + (place - mark) * (marks[mark + 1] - marks[mark]));
  });
  return maintainAfter.filter((after, index) => after > (maintainAfter[index - 1] ?? 0) && after < jobCount);
}

/** Even spacing keeps the longest segment shortest. It is tried whatever the time limit, to have an answer. */
function startWithoutOverflow({ best, matcher, maxCount, jobCount }: Search): void {
  const maintainAfter = respace([], maxCount, jobCount);
  best.offer(maintainAfter, matcher.cost(maintainAfter));
}

function tryEvenSpacings(search: Search): void {
  let previous = Infinity;
  for (let count = search.maxCount; count > 1; count = Math.floor(count / 1.6)) {
    const cost = search.tryPlacement(respace([], count, search.jobCount));
    if (cost > previous) return;
    previous = cost;
  }
}

/** What the maintenances of the incumbent cost in base time, each. */
function meanMaintenanceCost({ best, matcher }: Search): number {
  return (
    best.maintainAfter.reduce((sum, after) => sum + matcher.weights.maintenanceCost(after), 0) /
    Math.max(1, best.maintainAfter.length)
  );
}

/** Wear costs about C / (m + 1) with m maintenances, so one more saves about that over m + 1 again. */
function firstPenalty(search: Search): number {
  const count = search.best.maintainAfter.length;
  if (count < search.maxCount) return 0;
  const wearCost = search.best.cost - search.lowerBound - count * meanMaintenanceCost(search);
  return Math.max(0, wearCost / (count + 1) - meanMaintenanceCost(search));
}

/**
 * Bounds the cost with a penalty in place of the limit on maintenances, and adjusts the penalty and the
 * prices round by round. Any penalty gives a valid bound.
 * @returns The last penalty.
 */
function refine(search: Search, startPenalty: number, firstRound: number, lastRound: number): number {
  const { maxCount, jobCount } = search;
  let penalty = startPenalty;
  for (let round = firstRound; round <= lastRound && !search.isProven; round++) {
    const { bound, maintainAfter } = penaltyPath(search, penalty, Math.ceil(round / WARM_UP_ROUNDS) ** 2);
    search.raiseBound(bound - penalty * maxCount);
    const misses = maintainAfter.length > maxCount || (penalty > 0 && maintainAfter.length < maxCount);
    search.learnFrom(misses ? respace(maintainAfter, maxCount, jobCount) : maintainAfter, 2 / (round + 2));
    if (!misses) continue;
    // The number of segments goes with the inverse root of what a maintenance costs.
    const price =
      penalty + meanMaintenanceCost(search) || (search.best.cost - search.lowerBound) / maintainAfter.length;
    const ratio = (maintainAfter.length + 1) / (maxCount + 1);
    penalty = Math.max(0, penalty + price * (Math.min(ratio, 4) ** 2 - 1));
  }
  return penalty;
}

/** The numbers of maintenances with which a schedule could tie with the incumbent. */
function countRange(search: Search, penalty: number): { fewest: number; most: number } {
  const { best, maxCount } = search;
  const step = Math.max(best.cost - search.lowerBound, 1e-7 * best.cost) / 2;
  if (!(step > 0)) return { fewest: 0, most: best.maintainAfter.length };
  // Every schedule has cost + penalty × count ≥ bound, which limits the count from below or from above.
  const countLimit = (tried: number): number => (penaltyPath(search, tried).bound - best.ceiling) / tried;
  const fewest = Math.max(0, Math.ceil(countLimit(penalty + step) - 1e-6));
  const most = best.maintainAfter.length < maxCount ? Math.floor(countLimit(-step) + 1e-6) : maxCount;
  return {
    fewest: Math.min(fewest, best.maintainAfter.length),
    most: Math.min(Math.max(most, best.maintainAfter.length), maxCount),
  };
}
