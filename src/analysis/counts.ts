import type { Solution } from '../model/answer';
import { mostMaintenances, type BoundedDecision } from '../model/decision';
import { InputError } from '../model/errors';
import {
  describesMaintenance,
  maintenanceOf,
  usableMaintenances,
  withMaxCount,
  type Problem,
} from '../model/problem';
import { fixedSteps, maintenancesAmong } from '../model/progress/fixedSteps';
import { sequenceOf } from '../model/sequence';
import { costOrNull, simulate } from '../model/simulate';
import type { SearchOptions } from '../solver/engine';
import { Matcher } from '../solver/positional/matching';
import { placeMaintenances } from '../solver/positional/placeMaintenances';
import { isPositional } from '../solver/positional/positionalEngine';
import { AnalysisClock } from './analysisClock';
import { evenSample } from './positions';
import { searchVariant } from './searchVariant';

const MOST_POINTS = 24;
const MOST_WITH_SEQUENCE = 2000;
/** How far past the number in use to look, to show what more would be worth. */
const LOOK_AHEAD = 2;

export interface CountCost {
  /** The number of maintenances allowed. */
  maxCount: number;
  /** The least cost found, or null where it overflows. */
  cost: number | null;
  status: Solution['status'];
  /** The positions that the maintenances follow, on the machine that has most. */
  afterPositions: readonly number[];
  /** Where the positions alone do not give the schedule: a plan's sequence for it, up to 2,000 jobs. */
  sequence?: string[];
}

type Point = Omit<CountCost, 'maxCount'>;

/**
 * The best cost against the number of maintenances allowed on each machine. The points share one time limit, and those
 * that it does not reach are left out.
 */
export function countCosts(
  problem: Problem,
  best: BoundedDecision,
  options: SearchOptions = {},
): CountCost[] {
  if (!describesMaintenance(problem)) {
    throw new InputError('bad-option', 'The instance describes no maintenance, so there is none to count.');
  }
  const clock = new AnalysisClock(options);
  const known = pointOf(problem, best);
  const used = known.afterPositions.length;
  const mostUseful = usableMaintenances(withMaxCount(problem, Infinity));
  const fewest = Math.max(
    ...problem.machines.map((_, machine) => maintenancesAmong(fixedSteps(problem, machine))),
  );
  const counts = evenSample(
    fewest,
    Math.max(fewest, Math.min(mostUseful, used + LOOK_AHEAD)),
    MOST_POINTS,
    used,
  );
  // The best schedule is also the best for a lower limit that it keeps to, if no machine's own is lower still.
  const limits = problem.machines.map((_, machine) => maintenanceOf(problem, machine)?.maxCount ?? Infinity);
  const isKnown = (maxCount: number): boolean =>
    maxCount >= used && maxCount <= Math.min(usableMaintenances(problem), ...limits);
  clock.expect(counts.filter((maxCount) => !isKnown(maxCount)).length);
  const search = isPositional(problem) ? placing(problem) : searching(problem, best);

  const points: CountCost[] = [];
  for (const maxCount of counts) {
    if (!isKnown(maxCount) && points.length > 0 && clock.isOver) continue;
    const point = {
      maxCount,
      ...(isKnown(maxCount) ? known : search(maxCount, { ...options, ...clock.nextSearch() })),
    };
    // What fewer maintenances achieve, more can: a search that ran out of time may not have seen it.
    const fewer = points.at(-1);
    const isWorse =
      fewer && (fewer.cost ?? Infinity) < (point.cost ?? Infinity) && point.status === 'feasible';
    points.push(isWorse ? { ...fewer, maxCount, status: 'feasible' } : point);
  }
  return points;
}

type Search = (maxCount: number, options: SearchOptions) => Point;

function placing(problem: Problem): Search {
  const matcher = new Matcher(problem);
  return (maxCount, options) => {
    const { maintainAfter, isProven } = placeMaintenances(withMaxCount(problem, maxCount), options, matcher);
    const cost = costOrNull(simulate(problem, matcher.decide(maintainAfter)));
    return { cost, status: isProven ? 'optimal' : 'feasible', afterPositions: maintainAfter };
  };
}

function searching(problem: Problem, best: BoundedDecision): Search {
  return (maxCount, options) =>
    pointOf(problem, searchVariant(withMaxCount(problem, maxCount), best.decision, options));
}

function pointOf(problem: Problem, { decision, cost, isProven }: BoundedDecision): Point {
  const most = mostMaintenances(decision);
  const needsSequence = !isPositional(problem) && problem.times.length <= MOST_WITH_SEQUENCE;
  return {
    cost: cost < Infinity ? cost : null,
    status: isProven ? 'optimal' : 'feasible',
    afterPositions:
      decision.lanes.find(({ maintainAfter }) => maintainAfter.length === most)?.maintainAfter ?? [],
    ...(needsSequence && { sequence: sequenceOf(problem, decision) }),
  };
}
