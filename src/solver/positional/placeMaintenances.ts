import { usableMaintenances, type Problem } from '../../model/problem';
import { DEFAULT_TIME_LIMIT, type SearchOptions } from '../engine';
import { Incumbent, tieTolerance } from './incumbent';
import { Matcher } from './matching';
import { searchOneMaintenance } from './one/search';
import { searchSeveralMaintenances } from './several/search';
import { Search } from './several/state';

/** Where the maintenances go. The analyses compare hundreds of these without ordering any jobs. */
export interface Placement {
  maintainAfter: readonly number[];
  /** By the weights. Infinity where every schedule overflows. */
  cost: number;
  lowerBound: number;
  isProven: boolean;
}

interface PlacementOptions extends Omit<SearchOptions, 'onProgress'> {
  from?: Pick<Placement, 'maintainAfter' | 'lowerBound'>;
  onProgress?: (best: Placement) => void;
}

/** Chooses the maintenances. Given those, the matcher has the order. */
export function placeMaintenances(
  problem: Problem,
  options: PlacementOptions = {},
  matcher = new Matcher(problem),
): Placement {
  const { timeLimit = DEFAULT_TIME_LIMIT, from, onProgress, shouldStop } = options;
  const deadline = performance.now() + timeLimit * 1000;
  const best = new Incumbent(tieTolerance(problem.times.length));
  best.offer([], matcher.cost([]));
  // Without wear, or without cost, a maintenance has nothing to save.
  const maxCount = problem.deterioration > 0 && best.cost > 0 ? usableMaintenances(problem) : 0;
  if (maxCount > 0) searchOneMaintenance(matcher, best);
  if (maxCount <= 1)
    return { maintainAfter: best.maintainAfter, cost: best.cost, lowerBound: best.cost, isProven: true };

  const placement = (): Placement => {
    const { lowerBound, isProven } = search;
    return { maintainAfter: best.maintainAfter, cost: best.cost, lowerBound, isProven };
  };
  const search: Search = new Search(matcher, best, maxCount, {
    isOver: () => performance.now() >= deadline || shouldStop?.() === true,
    report: () => onProgress?.(placement()),
  });
  if (from) {
    best.offer(from.maintainAfter, matcher.cost(from.maintainAfter));
    search.raiseBound(from.lowerBound);
  }
  searchSeveralMaintenances(search);
  return placement();
}
