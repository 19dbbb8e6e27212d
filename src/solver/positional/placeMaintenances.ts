import { usableMaintenances, withMaxCount, type Problem } from '../../model/problem';
import { DEFAULT_TIME_LIMIT, type EngineOptions } from '../engine';
import { stageRunner } from '../stages';
import { Incumbent, tieTolerance } from './incumbent';
import { Matcher } from './matching';
import { searchOneMaintenance } from './one/search';
import { searchSeveralMaintenances } from './several/search';
import { PROOF, Search } from './several/state';

/** Where the maintenances go. The analyses compare hundreds of these without ordering any jobs. */
export interface Placement {
  maintainAfter: readonly number[];
  /** By the weights. Infinity where every schedule overflows. */
  cost: number;
  lowerBound: number;
  isProven: boolean;
}

interface PlacementOptions extends Pick<EngineOptions, 'timeLimit' | 'shouldStop' | 'onStage'> {
  from?: Pick<Placement, 'maintainAfter' | 'lowerBound'>;
  onProgress?: (best: Placement) => void;
}

/** Chooses the maintenances. Given those, the matcher has the order. */
export function placeMaintenances(
  problem: Problem,
  options: PlacementOptions = {},
  matcher = new Matcher(problem),
): Placement {
  const [machine] = problem.machines;
  const { maintenance, deterioration } = problem;
  if (machine.wear === 0 || deterioration === 0 || !maintenance?.maxCount)
    return placeBetweenJobs(problem, options, matcher);

  // A maintenance before the first job leaves a fresh machine that is free later.
  const freeAt = machine.freeAt + maintenance.baseTime + maintenance.deterioration * machine.wear;
  const renewed = withMaxCount(
    { ...problem, machines: [{ ...machine, wear: 0, freeAt }] },
    maintenance.maxCount - 1,
  );
  const { timeLimit = DEFAULT_TIME_LIMIT, from, onProgress, onStage } = options;
  const deadline = performance.now() + timeLimit * 1000;
  const beginsWithOne = from?.maintainAfter[0] === 0;
  const after = from && beginsWithOne ? from.maintainAfter.slice(1) : [];
  const rest = placeBetweenJobs(
    renewed,
    {
      ...options,
      timeLimit: timeLimit / 2,
      from: from && { ...from, maintainAfter: after },
      // This bound leaves out the schedules that begin with a job. A known schedule may be cheaper than these.
      onProgress: from
        ? undefined
        : ({ maintainAfter, cost }) =>
            onProgress?.({ maintainAfter: [0, ...maintainAfter], cost, lowerBound: 0, isProven: false }),
      onStage: onStage && ((run) => onStage({ ...run, stage: `${run.stage}, maintained first` })),
    },
    new Matcher(renewed, matcher.jobs),
  );
  const maintainedFirst = { ...rest, maintainAfter: [0, ...rest.maintainAfter] };
  const better = (other: Placement): Placement => {
    const best = new Incumbent(tieTolerance(problem.times.length));
    for (const { maintainAfter, cost } of [other, maintainedFirst]) best.offer(maintainAfter, cost);
    const lowerBound = Math.min(other.lowerBound, maintainedFirst.lowerBound);
    return {
      maintainAfter: best.maintainAfter,
      cost: best.cost,
      lowerBound,
      isProven: lowerBound >= best.cost * (1 - PROOF),
    };
  };
  return better(
    placeBetweenJobs(
      problem,
      {
        ...options,
        timeLimit: Math.max(0, deadline - performance.now()) / 1000,
        from: from && beginsWithOne ? { ...from, maintainAfter: [] } : from,
        onProgress: (placement) => onProgress?.(better(placement)),
      },
      matcher,
    ),
  );
}

function placeBetweenJobs(problem: Problem, options: PlacementOptions, matcher: Matcher): Placement {
  const { timeLimit = DEFAULT_TIME_LIMIT, from, onProgress, shouldStop, onStage } = options;
  const deadline = performance.now() + timeLimit * 1000;
  const best = new Incumbent(tieTolerance(problem.times.length));
  best.offer([], matcher.cost([]));
  // Without wear, or without cost, a maintenance has nothing to save.
  const maxCount =
    problem.deterioration > 0 && best.cost > 0
      ? Math.min(usableMaintenances(problem), problem.times.length - 1)
      : 0;
  const run = stageRunner(onStage, () => ({ work: matcher.work, cost: best.cost, lowerBound: 0 }));
  if (maxCount > 0) run('One maintenance', () => searchOneMaintenance(matcher, best));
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
  searchSeveralMaintenances(search, onStage);
  return placement();
}
