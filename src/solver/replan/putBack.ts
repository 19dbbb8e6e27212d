import { asSolverWould, laneOf, stepsOfLane, type Decision } from '../../model/decision';
import { costOrNull, simulate } from '../../model/simulate';
import { OutOfTime, type Budget } from '../general/budget';
import type { PlanDistance } from './planDistance';
import type { Remaining } from './remaining';

const WORK_PER_JOB = 200;
const MOST_WORK = 3e8;

/** Puts each moved job back into the plan's order, wherever the whole then costs no more than a ceiling. */
export function putBackIdleMoves(
  remaining: Remaining,
  distance: PlanDistance,
  given: Decision,
  ceiling: number,
  budget: Budget,
): Decision {
  const { problem } = remaining;
  const isKept = new Uint8Array(problem.times.length);
  const until = budget.spent + MOST_WORK;
  let decision = given;
  try {
    for (let before: Decision | undefined; before !== decision;) {
      before = decision;
      distance.markKept(decision.lanes.map(stepsOfLane), isKept);
      for (let job = 0; job < isKept.length && budget.spent < until; job++) {
        const machine = distance.machineOf(job);
        if (isKept[job] || machine === undefined) continue;
        budget.spend(WORK_PER_JOB * isKept.length);
        const lanes = decision.lanes.map((lane) => [...stepsOfLane(lane)].filter((step) => step !== job));
        lanes[machine].splice(distance.homeOf(job, lanes[machine], isKept), 0, job);
        const trial = asSolverWould(problem, { lanes: lanes.map(laneOf) });
        const cost = remaining.wholeCost(costOrNull(simulate(problem, trial)) ?? Infinity);
        if (!(cost <= ceiling) || distance.movesTo(trial) >= distance.movesTo(decision)) continue;
        decision = trial;
        distance.markKept(lanes, isKept);
      }
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return decision;
}
