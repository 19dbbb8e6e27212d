import { answerOf, type Answer } from '../../model/answer';
import {
  decisionOf,
  laneOf,
  MAINTENANCE_STEP,
  stepsOf,
  stepsOfLane,
  type Decision,
} from '../../model/decision';
import { JobIndex } from '../../model/jobIndex';
import { idOf, MAINTENANCE, mayRunOn, type Problem } from '../../model/problem';
import { nearestAllowed } from '../../model/progress/completePlan';
import { carriedOver } from '../../model/progress/steadySchedule';
import type { Schedule } from '../../model/schedule';
import { isShowable, simulate } from '../../model/simulate';
import { isPlannersShop } from '../../report/week';
import { Matcher } from '../../solver/positional/matching';
import { isPositional } from '../../solver/positional/positionalEngine';
import { decisionOfTrial, type AnswerMessage, type TrialPlan } from '../protocol';
import { LONG_TRIAL, type Trial } from './savedState';

/** A result, played out on the page, and the means to price changes to it at once. */
export class PricedAnswer {
  readonly serial: number;
  readonly problem: Problem;
  readonly answer: Answer;
  /** Equal for two problems whose jobs and machines have the same ids in the same order. */
  readonly fingerprint: number;
  private index: JobIndex | undefined;
  private matcher: Matcher | undefined;

  constructor({ serial, best, comparison }: AnswerMessage, problem: Problem) {
    this.serial = serial;
    // The holes in the lists arrive as nulls.
    this.problem = {
      ...problem,
      ids: problem.ids.map((id) => id ?? undefined),
      allowedOn: problem.allowedOn?.map((set) => set ?? undefined),
    };
    this.answer = answerOf(this.problem, best, comparison);
    this.fingerprint = fingerprintOf(this.problem);
  }

  /** Steps of this problem as a trial. */
  trialOf(plan: TrialPlan): Trial {
    const { problem, fingerprint } = this;
    const keepsNames = isPlannersShop(problem) && plan.steps.length <= LONG_TRIAL;
    const names = keepsNames && {
      ids: Array.from(problem.times, (_, job) => idOf(problem, job)),
      machines: problem.machines.map(({ id }) => ({ id })),
    };
    return { ...plan, fingerprint, ...(names && { names }) };
  }

  findJob(id: string): number | undefined {
    return (this.index ??= new JobIndex(this.problem)).find(id);
  }

  /** Reads a sequence that `sequenceOf` wrote for this problem. */
  stepsOfSequence(sequence: readonly string[]): number[] {
    const lanes = this.problem.machines.map((): number[] => []);
    let machine = 0;
    for (const id of sequence) {
      const step = id === MAINTENANCE ? MAINTENANCE_STEP : this.findJob(id);
      if (step === undefined) machine = this.problem.machines.findIndex((other) => other.id === id);
      else lanes[machine].push(step);
    }
    return stepsOf({ lanes: lanes.map(laneOf) });
  }

  /** A trial priced, or why it cannot be. */
  price(trial: Trial): Schedule | string {
    const decision = this.decide(trial);
    if (!decision)
      return 'Your trial was for other jobs or machines, so the optimum is shown. Undo the edit to get it back.';
    const schedule = simulate(this.problem, decision);
    return isShowable(this.problem, schedule)
      ? schedule
      : 'Your trial takes too long to compute or to show, so the optimum is shown.';
  }

  private decide(trial: Trial): Decision | undefined {
    const { problem } = this;
    if ('maintainAfter' in trial) {
      const fits =
        isPositional(problem) && trial.maintainAfter.every((after) => after < problem.times.length);
      return fits ? (this.matcher ??= new Matcher(problem)).decide(trial.maintainAfter) : undefined;
    }
    // A week moves on under a trial, which then takes up the new orders and what has begun.
    if (trial.fingerprint !== this.fingerprint)
      return trial.names && problem.format > 2
        ? carriedOver(problem, { names: trial.names, decision: decisionOf(trial.steps) })
        : undefined;
    const decision = decisionOfTrial(problem, trial);
    const keepsPast = decision.lanes.every((lane, machine) => {
      const steps = stepsOfLane(lane);
      return problem.machines[machine].begun?.steps.every((step, index) => steps[index] === step) ?? true;
    });
    if (!keepsPast) return nearestAllowed(problem, decision);
    return decision.lanes.every(({ order }, machine) => order.every((job) => mayRunOn(problem, job, machine)))
      ? decision
      : undefined;
  }
}

function fingerprintOf({ times, ids, machines }: Problem): number {
  let hash = times.length;
  const machineIds = machines.length > 1 ? machines.map(({ id }) => id) : [];
  ids.concat(machineIds).forEach((id = '', job) => {
    for (let index = 0; index < id.length; index++)
      hash = Math.imul(hash ^ id.charCodeAt(index), 16777619) + job;
  });
  return hash;
}
