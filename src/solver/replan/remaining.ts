import {
  laneOf,
  MAINTENANCE_STEP,
  stepsOfLane,
  type BoundedDecision,
  type Decision,
} from '../../model/decision';
import { uses } from '../../model/features';
import {
  dueOf,
  maintenanceOf,
  maxCountOf,
  NO_FAMILY,
  weightOf,
  type MachineState,
  type Problem,
} from '../../model/problem';
import { fixedSteps } from '../../model/progress/fixedSteps';
import { LaneCursor } from '../../model/progress/laneCursor';
import type { MachineCondition } from '../../model/step';
import { TimedJobs } from '../../model/timedJobs';
import { withOnlyJobs } from './onlyJobs';

const ROUNDING = 1e-9;
const FIXED = -1;

/**
 * What is left to decide in a week in progress, as a problem of its own. The begun and next steps become each machine's
 * starting state, a constant cost, and fixed marks for the window. So the engines need to know nothing of `now`.
 */
export class Remaining {
  readonly problem: Problem;
  /** By job of `problem`: its number in the whole one. */
  readonly jobs: number[];
  /** By machine, in the whole problem's numbers. */
  readonly fixed: number[][];
  private readonly numberOf: Int32Array;
  /** What the fixed jobs cost, but for those that are fixed marks. */
  private readonly constant: number;

  constructor(readonly whole: Problem) {
    this.fixed = whole.machines.map((_, machine) => fixedSteps(whole, machine));
    this.numberOf = new Int32Array(whole.times.length);
    for (const step of this.fixed.flat()) if (step !== MAINTENANCE_STEP) this.numberOf[step] = FIXED;
    this.jobs = [...whole.times.keys()].filter((job) => this.numberOf[job] !== FIXED);
    this.jobs.forEach((job, number) => (this.numberOf[job] = number));

    const timed = new TimedJobs(whole, whole.times.length - this.jobs.length);
    let lastEnd = 0;
    const conditions = this.fixed.map((steps, machine) => {
      const cursor = new LaneCursor(whole, machine);
      for (const step of steps) {
        const { start, duration, clock, setup } = cursor.take(step);
        if (step === MAINTENANCE_STEP) continue;
        timed.add(step, start, duration, clock, setup);
        lastEnd = Math.max(lastEnd, clock);
      }
      return cursor.condition;
    });
    const sharesWindow =
      whole.objective !== 'makespan' &&
      timed.count > 0 &&
      this.jobs.some((job) => dueOf(whole, job) === Infinity && weightOf(whole, job) > 0);
    const { total, worst } = sharesWindow
      ? { total: timed.promisedTotal, worst: timed.promisedWorst }
      : timed.costsAt(timed.bestWindow());
    this.constant = { total, worst, makespan: lastEnd }[whole.objective];
    const [marks, weights, ownCosts] = [timed.marks, timed.weights, timed.ownCosts].map((column) =>
      column.slice(0, timed.count),
    );
    this.problem = uses(whole, 'progress')
      ? {
          ...withOnlyJobs(fromConditions(whole, conditions), this.jobs),
          fixedMarks: sharesWindow ? { marks, weights, ownCosts } : undefined,
        }
      : { ...whole, plan: undefined };
  }

  /** The whole schedule's cost, or a bound on it, from that of the remaining jobs. */
  wholeCost(cost: number): number {
    return this.whole.objective === 'total' ? this.constant + cost : Math.max(this.constant, cost);
  }

  /** @param decision It begins with the fixed steps. */
  reduce({ lanes }: Decision): Decision {
    const renumbered = (step: number): number => (step === MAINTENANCE_STEP ? step : this.numberOf[step]);
    return {
      lanes: lanes.map((lane, machine) =>
        laneOf(stepsOfLane(lane).subarray(this.fixed[machine].length).map(renumbered)),
      ),
    };
  }

  extend({ lanes }: Decision): Decision {
    return { lanes: lanes.map((lane, machine) => laneOf(this.wholeSteps(machine, stepsOfLane(lane)))) };
  }

  wholeSteps(machine: number, steps: ArrayLike<number>): number[] {
    const whole = this.fixed[machine].slice();
    for (let index = 0; index < steps.length; index++)
      whole.push(steps[index] === MAINTENANCE_STEP ? MAINTENANCE_STEP : this.jobs[steps[index]]);
    return whole;
  }

  /** Nothing for a fixed job. */
  numberOfJob(job: number): number | undefined {
    return this.numberOf[job] === FIXED ? undefined : this.numberOf[job];
  }

  extendResult(result: BoundedDecision): BoundedDecision {
    const [cost, lowerBound] = [result.cost, result.lowerBound].map((figure) => this.wholeCost(figure));
    // Where a fixed job is the worst or the last, nothing that is left to decide can lower the cost.
    const isProven = result.isProven || (this.whole.objective !== 'total' && cost === this.constant);
    return { decision: this.extend(result.decision), cost, lowerBound, isProven };
  }

  reduceResult({ decision, cost, lowerBound }: BoundedDecision): BoundedDecision {
    const { constant } = this;
    const isTotal = this.whole.objective === 'total';
    const own = isTotal
      ? lowerBound - constant * (1 + ROUNDING)
      : lowerBound > constant * (1 + ROUNDING)
        ? lowerBound
        : 0;
    return {
      decision: this.reduce(decision),
      cost: isTotal ? cost - constant : cost,
      lowerBound: Math.max(0, own),
      isProven: false,
    };
  }
}

/** The same shop, with machines that start as the fixed steps leave them. */
function fromConditions(whole: Problem, conditions: MachineCondition[]): Problem {
  const allowanceOf = ({ machine, maintenances }: MachineCondition): number =>
    Math.max(0, maxCountOf(whole, machine) - maintenances);
  // Machines that keep one maintenance between them keep the quicker searches too.
  const areEven = conditions.every(({ maintenances }) => maintenances === conditions[0].maintenances);
  const machines = conditions.map((condition): MachineState => {
    const own = whole.machines[condition.machine];
    const maintenance = areEven ? own.maintenance : maintenanceOf(whole, condition.machine);
    const freeAt = Math.max(condition.clock, whole.now ?? 0);
    return {
      ...own,
      freeAt,
      wear: condition.wear,
      family: condition.family === NO_FAMILY ? undefined : condition.family,
      maintenance: maintenance && { ...maintenance, maxCount: allowanceOf(condition) },
      down: own.down?.filter(({ end }) => end > freeAt),
      begun: undefined,
      next: undefined,
    };
  });
  const { maintenance } = whole;
  const maxCount = Math.max(0, (maintenance?.maxCount ?? 0) - conditions[0].maintenances);
  return { ...whole, machines, maintenance: maintenance && { ...maintenance, maxCount }, now: undefined };
}
