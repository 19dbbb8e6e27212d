import { MAINTENANCE_STEP, type Decision } from '../../model/decision';
import { NOT_PLANNED, PlanPlaces } from '../../model/progress/moves';
import type { Budget } from '../general/budget';
import type { Restriction } from '../general/exact/chronological';
import type { Remaining } from './remaining';

const WORK_PER_JOB = 150;

/** Counts the moves from the plan for schedules of the remaining jobs, in their numbers. */
export class PlanDistance {
  private readonly places: PlanPlaces;
  /** By machine: its remaining jobs in the plan's order. */
  private readonly planned: number[][];

  constructor(
    private readonly remaining: Remaining,
    plan: Decision,
  ) {
    this.places = new PlanPlaces(remaining.whole.times.length, plan);
    this.planned = plan.lanes.map(({ order }) =>
      [...order].flatMap((job) => remaining.numberOfJob(job) ?? []),
    );
  }

  /** No schedule has more moves than this. */
  get mostMoves(): number {
    return this.places.plannedCount;
  }

  movesTo(decision: Decision): number {
    return this.places.movesTo(this.remaining.extend(decision));
  }

  /**
   * @param isKept By job, it is set to 1 for those that count as not moved.
   * @returns The number of moves.
   */
  markKept(lanes: readonly ArrayLike<number>[], isKept: Uint8Array): number {
    isKept.fill(0);
    return lanes.reduce<number>((moves, steps, machine) => {
      const kept = this.keptIn(machine, steps);
      for (const number of kept.map((job) => this.remaining.numberOfJob(job)))
        if (number !== undefined) isKept[number] = 1;
      return moves - kept.length;
    }, this.mostMoves);
  }

  /** Nothing for a new job. */
  machineOf(job: number): number | undefined {
    const machine = this.places.machineOf[this.remaining.jobs[job]];
    return machine === NOT_PLANNED ? undefined : machine;
  }

  /** The place among the steps of its planned machine at which a moved job would be back in the plan's order. */
  homeOf(job: number, steps: Int32Array | readonly number[], isKept: Uint8Array): number {
    const placeOf = (own: number): number => this.places.placeOf[this.remaining.jobs[own]];
    return (
      1 +
      steps.findLastIndex(
        (step) => step !== MAINTENANCE_STEP && isKept[step] === 1 && placeOf(step) < placeOf(job),
      )
    );
  }

  /** For an exact search. No way to finish a lane keeps more jobs than to add its planned ones in the plan's order. */
  within(maxMoves: number, budget: Budget): Restriction {
    return (machines, left) => {
      budget.spend(WORK_PER_JOB * this.places.machineOf.length);
      const kept = machines.reduce((count, { steps, isFinished }, machine) => {
        const rest = isFinished ? [] : this.planned[machine].filter((job) => left.includes(job));
        return count + this.keptIn(machine, steps.concat(rest)).length;
      }, 0);
      return this.mostMoves - kept <= maxMoves;
    };
  }

  /** In the whole problem's numbers. A maintenance is planned on no machine, so it is passed over. */
  private keptIn(machine: number, steps: ArrayLike<number>): number[] {
    return this.places.keptIn(machine, this.remaining.wholeSteps(machine, steps));
  }
}
