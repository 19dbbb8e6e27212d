import type { Decision } from '../../model/decision';
import { usableMaintenances } from '../../model/problem';
import { costOrNull, simulate } from '../../model/simulate';
import type { AnalysisClock } from '../analysisClock';
import type { Parameter } from '../parameters';
import { searchVariant } from '../searchVariant';
import { bisect, MOST_SHARE, type Probe } from './probe';

const ROUNDING = 1e-9;
/** Each search starts from a good schedule, so it gets this share of the usual work. */
const EFFORT = 0.05;
const MOST_NARROWINGS = 4;

/** A general search is slow. So a change is placed by pricing two schedules, and a search only looks for a nearer one. */
export class SearchProbe implements Probe {
  isProven = true;
  readonly usualSolves = 16;
  private readonly solved = new Map<number, Decision>();

  constructor(
    private readonly parameter: Parameter,
    private readonly decision: Decision,
    private readonly clock: AnalysisClock,
    private readonly seed?: number,
  ) {}

  costAt(value: number): number | null {
    return costOrNull(simulate(this.parameter.with(value), this.solveAt(value)));
  }

  firstMaintenanceChange(trials: number[]): ReturnType<Probe['firstMaintenanceChange']> {
    if (usableMaintenances(this.parameter.with(this.parameter.value)) === 0) return undefined;
    // Machines that are alike may trade places, which changes nothing.
    const keyOf = ({ lanes }: Decision): string =>
      lanes
        .map(({ maintainAfter }) => maintainAfter.join())
        .sort()
        .join(';');
    const change = this.firstChange(trials, (other) => keyOf(other) !== keyOf(this.decision));
    return (
      change && {
        value: change.value,
        afterPositions: change.to.lanes.flatMap(({ maintainAfter }) => maintainAfter),
      }
    );
  }

  firstScheduleChange(trials: number[]): number | undefined {
    return this.firstChange(trials, (other) => other !== this.decision)?.value;
  }

  /** The present decision, unless a search beats it at that value. */
  private solveAt(value: number): Decision {
    let decision = this.solved.get(value);
    if (decision) return decision;
    this.clock.check();
    const best = searchVariant(this.parameter.with(value), this.decision, {
      ...this.clock.nextSearch(MOST_SHARE),
      effort: EFFORT,
      seed: this.seed,
    });
    this.isProven &&= best.isProven;
    decision = this.beats(best.decision, this.decision, value) ? best.decision : this.decision;
    this.solved.set(value, decision);
    return decision;
  }

  private beats(one: Decision, other: Decision, value: number): boolean {
    const problem = this.parameter.with(value);
    const costOf = (decision: Decision): number => costOrNull(simulate(problem, decision)) ?? Infinity;
    return costOf(one) < costOf(other) * (1 - ROUNDING);
  }

  private firstChange(
    trials: number[],
    differs: (other: Decision) => boolean,
  ): { value: number; to: Decision } | undefined {
    const first = trials.findIndex((trial) => differs(this.solveAt(trial)));
    if (first < 0) return undefined;
    let same = trials[first - 1] ?? this.parameter.value;
    let from = first > 0 ? this.solveAt(same) : this.decision;
    let [changed, to] = [trials[first], this.solveAt(trials[first])];
    for (let round = 0; ; round++) {
      const value = bisect(same, changed, (trial) => {
        this.clock.check();
        return this.beats(to, from, trial);
      });
      const third = round < MOST_NARROWINGS ? this.solveAt(value) : undefined;
      if (!third) this.isProven = false;
      if (!third || !this.beats(third, to, value)) return { value, to };
      if (differs(third)) [changed, to] = [value, third];
      else [same, from] = [value, third];
    }
  }
}
