import { branchAndBound } from './branchAndBound';
import { penaltyPath } from './penaltyPath';
import { SearchStopped, type Search } from './state';
import { ordered } from './slots';

/** The most (maintenance, position) pairs that the branch and bound may hold: 128 MB. */
const MOST_CELLS = 16e6;
/** Once the cost is proven, the tie rule is only worth a search with at most this many (K, start, end) triples. */
const MOST_TIE_WORK = 4e8;
const WARM_UP_ROUNDS = 8;
const MOST_ROUNDS = 200;

/** Improves the search's incumbent and lower bound until they meet or the time is up. */
export function searchSeveralMaintenances(search: Search): void {
  try {
    if (search.best.cost === Infinity) startWithoutOverflow(search);
    if (search.best.cost === Infinity) return;
    search.raiseBound(search.matcher.unwornCost());
    tryEvenSpacings(search);
    search.learnFrom(search.best.stops, 1);
    const penalty = refine(search, firstPenalty(search), 1, WARM_UP_ROUNDS);

    const { jobCount } = search;
    const { fewest, most } = countRange(search, penalty);
    if (search.isProven && most * jobCount ** 2 > MOST_TIE_WORK) return;
    if (most * jobCount > MOST_CELLS) {
      refine(search, penalty, WARM_UP_ROUNDS + 1, MOST_ROUNDS);
      return;
    }
    const slots = Array.from({ length: most }, (_, index) => ({
      first: 1,
      last: index < fewest ? jobCount - 1 : jobCount,
    }));
    branchAndBound(search, ordered(slots, jobCount) ?? slots);
  } catch (error) {
    if (!(error instanceof SearchStopped)) throw error;
  }
}

/** `count` stops that are spread over the positions as `pattern` is. */
function respace(pattern: readonly number[], count: number, jobCount: number): number[] {
  const marks = [0, ...pattern, jobCount];
  const stops = Array.from({ length: count }, (_, index) => {
    const place = ((index + 1) * (marks.length - 1)) / (count + 1);
    const mark = Math.floor(place);
    return Math.round(marks[mark] + (place - mark) * (marks[mark + 1] - marks[mark]));
  });
  return stops.filter((stop, index) => stop > (stops[index - 1] ?? 0) && stop < jobCount);
}

/** Even spacing keeps the longest segment shortest. It is tried whatever the time limit, to have an answer. */
function startWithoutOverflow({ best, matcher, maxStops, jobCount }: Search): void {
  const stops = respace([], maxStops, jobCount);
  best.offer(stops, matcher.cost(stops));
}

function tryEvenSpacings(search: Search): void {
  let previous = Infinity;
  for (let count = search.maxStops; count > 1; count = Math.floor(count / 1.6)) {
    const cost = search.tryStops(respace([], count, search.jobCount));
    if (cost > previous) return;
    previous = cost;
  }
}

/** What the maintenances of the incumbent cost in base time, each. */
function meanStopCost({ best, matcher }: Search): number {
  return (
    best.stops.reduce((sum, stop) => sum + matcher.weights.stopCost(stop), 0) / Math.max(1, best.stops.length)
  );
}

/** Wear costs about C / (m + 1) with m maintenances, so one more saves about that over m + 1 again. */
function firstPenalty(search: Search): number {
  const count = search.best.stops.length;
  if (count < search.maxStops) return 0;
  const wearCost = search.best.cost - search.lowerBound - count * meanStopCost(search);
  return Math.max(0, wearCost / (count + 1) - meanStopCost(search));
}

/**
 * Bounds the cost with a penalty in place of the limit on maintenances, and adjusts the penalty and the
 * prices round by round. Any penalty gives a valid bound.
 * @returns The last penalty.
 */
function refine(search: Search, startPenalty: number, firstRound: number, lastRound: number): number {
  const { maxStops, jobCount } = search;
  let penalty = startPenalty;
  for (let round = firstRound; round <= lastRound && !search.isProven; round++) {
    const { bound, stops } = penaltyPath(search, penalty, Math.ceil(round / WARM_UP_ROUNDS) ** 2);
    search.raiseBound(bound - penalty * maxStops);
    const misses = stops.length > maxStops || (penalty > 0 && stops.length < maxStops);
    search.learnFrom(misses ? respace(stops, maxStops, jobCount) : stops, 2 / (round + 2));
    if (!misses) continue;
    // The number of segments goes with the inverse root of what a maintenance costs.
    const price = penalty + meanStopCost(search) || (search.best.cost - search.lowerBound) / stops.length;
    const ratio = (stops.length + 1) / (maxStops + 1);
    penalty = Math.max(0, penalty + price * (Math.min(ratio, 4) ** 2 - 1));
  }
  return penalty;
}

/** The numbers of maintenances with which a schedule could tie with the incumbent. */
function countRange(search: Search, penalty: number): { fewest: number; most: number } {
  const { best, maxStops } = search;
  const step = Math.max(best.cost - search.lowerBound, 1e-7 * best.cost) / 2;
  if (!(step > 0)) return { fewest: 0, most: best.stops.length };
  // Every schedule has cost + penalty × count ≥ bound, which limits the count from below or from above.
  const countLimit = (tried: number): number => (penaltyPath(search, tried).bound - best.ceiling) / tried;
  const fewest = Math.max(0, Math.ceil(countLimit(penalty + step) - 1e-6));
  const most = best.stops.length < maxStops ? Math.floor(countLimit(-step) + 1e-6) : maxStops;
  return {
    fewest: Math.min(fewest, best.stops.length),
    most: Math.min(Math.max(most, best.stops.length), maxStops),
  };
}
