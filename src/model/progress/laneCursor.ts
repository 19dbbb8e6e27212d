import { MAINTENANCE_STEP, type PlacedWait } from '../decision';
import { NO_FAMILY, type BegunSteps, type Problem } from '../problem';
import { firstCondition, MachineCursor } from '../step';

/**
 * Walks one lane of a week in progress from its first step. The steps that have begun keep their times. The others keep to
 * `now` and to the lane's waits.
 */
export class LaneCursor extends MachineCursor {
  private taken = 0;
  private waitsPassed = 0;
  private heldUntil = 0;
  private readonly begun: BegunSteps | undefined;

  constructor(
    private readonly problem: Problem,
    machine: number,
    private readonly waits: readonly PlacedWait[] = [],
  ) {
    super(problem);
    this.begun = problem.machines[machine].begun;
    this.resume(firstCondition(problem, machine));
  }

  override get setupStart(): number {
    return this.begun?.setupStart[this.taken - 1] ?? super.setupStart;
  }

  /** Whether the next step is one that has begun. */
  private get isInThePast(): boolean {
    return this.taken < (this.begun?.steps.length ?? 0);
  }

  restart(): this {
    this.taken = this.waitsPassed = this.heldUntil = 0;
    return this.resume(firstCondition(this.problem, this.machine));
  }

  /** Holds the next step back. */
  waitUntil(time: number): void {
    this.heldUntil = Math.max(this.heldUntil, time);
  }

  override take(step: number, baseTime?: number): this {
    const { begun, waits } = this;
    while (this.waitsPassed < waits.length && waits[this.waitsPassed].afterSteps <= this.taken)
      this.waitUntil(waits[this.waitsPassed++].waitUntil);
    if (begun && this.isInThePast) this.recall(begun, step);
    else {
      this.clock = Math.max(this.clock, this.heldUntil, this.problem.now ?? 0);
      super.take(step, baseTime);
    }
    this.heldUntil = 0;
    this.taken++;
    return this;
  }

  private recall({ setup, start, duration, end, wear }: BegunSteps, step: number): void {
    const { taken } = this;
    this.setup = setup[taken];
    this.start = start[taken];
    this.duration = duration[taken];
    this.clock = end[taken];
    this.wear = wear[taken];
    if (step === MAINTENANCE_STEP) this.maintenances++;
    else this.family = this.problem.families?.ofJob[step] ?? NO_FAMILY;
  }
}
