import { clockOf } from '../../model/calendar';
import { laneOf, stepsOfLane, type BoundedDecision, type Decision } from '../../model/decision';
import { withOrder, type BackedQuote, type NewOrder } from '../../model/newOrder';
import { idOf, weightOf, type Problem } from '../../model/problem';
import { nearestAllowed } from '../../model/progress/completePlan';
import { movesFromPlan } from '../../model/progress/moves';
import { decisionBehind, machineOfRow, type Schedule } from '../../model/schedule';
import { requireShowable, simulate } from '../../model/simulate';
import { endStamp } from '../../model/stamps';
import { isBefore } from '../../model/stoppages';
import type { EngineOptions } from '../../solver/engine';
import { JOBS_ALONE, jobsAlone } from '../../solver/jobsAlone';
import { Remaining } from '../../solver/replan/remaining';
import { engineFor } from '../../solver/solve';
import { withDeadlines } from '../deadlines';
import { endIfNext } from '../runNext';

/** While the harmless end is sought, a unit of harm counts as this many of that end, beside the charge for any harm at all. */
const WEIGHT_OF_HARM = 8;
/** A job of weight 0 is still not to be harmed for nothing. */
const LEAST_WEIGHT = 0.01;

interface Candidate {
  decision: Decision;
  end: number;
  isProven: boolean;
}

/** Has a schedule for both dates at every moment, and improves them on request. */
export class QuoteSearch {
  /** With the order, and with the reference as its plan, so that the engines keep their moves from it few. */
  private readonly problem: Problem;
  private readonly job: number;
  /** By job: the latest end that does it no harm. */
  private readonly deadlines: Float64Array;
  /** No schedule has the order end sooner. */
  private readonly earliest: number;
  private harmless: Candidate;
  private soonest: Candidate;

  constructor(
    private readonly given: Problem,
    reference: Schedule,
    order: NewOrder,
  ) {
    const plan = decisionBehind(reference);
    const job = (this.job = given.times.length);
    const problem = (this.problem = { ...withOrder(given, order), format: 3, plan });
    this.deadlines = deadlinesIn(reference);
    const remaining = new Remaining(withDeadlines(problem, this.deadlines));
    const own = remaining.jobs.length - 1;
    this.earliest = JOBS_ALONE.holdsFor(problem)
      ? endIfNext(jobsAlone(remaining.problem, [own]).problem, 0).end
      : 0;
    const { machine, steps } = endIfNext(remaining.problem, own);
    const { lanes } = remaining.reduce(nearestAllowed(given, plan));
    const first = lanes.with(machine, laneOf([...steps, ...stepsOfLane(lanes[machine])]));
    this.soonest = this.candidateOf(nearestAllowed(problem, remaining.extend({ lanes: first })));
    // Behind all other jobs it harms none. A plan with more maintenances than are allowed keeps them for that.
    this.harmless = plan.lanes
      .flatMap((lane, other) =>
        (order.machines?.includes(other) ?? true)
          ? this.candidateOf({ lanes: plan.lanes.with(other, laneOf([...stepsOfLane(lane), job])) })
          : [],
      )
      .reduce((best, other) => (other.end < best.end ? other : best));
    requireShowable(problem, simulate(problem, this.harmless.decision), 'the schedule with the order');
    this.offer(this.soonest.decision);
  }

  get quote(): BackedQuote {
    const isAsSoon = !isBefore(this.soonest.end, this.harmless.end);
    const soonest = isAsSoon ? { ...this.harmless, isProven: this.soonest.isProven } : this.soonest;
    const harmless = { ...this.harmless, isProven: this.harmless.isProven || (isAsSoon && soonest.isProven) };
    return { harmless: this.dateOf(harmless), soonest: this.dateOf(soonest) };
  }

  /** Only where jobs in between shorten its setup can the order end sooner than by running next. */
  seekSoonest(limits: EngineOptions): void {
    if (this.soonest.isProven) return;
    const { job, problem } = this;
    const weights = problem.times.map((_, other) => Number(other === job));
    const best = this.search(
      withDeadlines(problem, new Float64Array(job + 1), weights),
      this.soonest,
      limits,
    );
    this.offer(best.decision);
    this.soonest.isProven ||= best.isProven;
  }

  seekHarmless(limits: EngineOptions): void {
    const { job, problem, harmless } = this;
    if (this.quote.harmless.status === 'optimal') return;
    const weights = problem.times.map((_, other) => (other === job ? 1 : WEIGHT_OF_HARM));
    // Any harm costs more than the order can gain. The order is late in any case, so that its own charge decides nothing.
    const charge = (2 * (harmless.end - this.earliest) + 1) / WEIGHT_OF_HARM;
    const best = this.search(
      withDeadlines(problem, this.deadlines.with(job, this.earliest / 2 - 1), weights, charge),
      harmless,
      limits,
    );
    this.offer(best.decision);
    this.harmless.isProven ||= best.isProven && this.harmedIn(simulate(problem, best.decision)).length === 0;
  }

  /** Keeps the soonest end, and looks for a schedule with it that harms fewer jobs, and those less. */
  lessenHarm(limits: EngineOptions): void {
    const { job, problem, soonest } = this;
    if (!isBefore(soonest.end, this.harmless.end)) return;
    const weights = problem.times.map((_, other) => Math.max(LEAST_WEIGHT, weightOf(problem, other)));
    const [charge, dues] = [
      problem.times.reduce((sum, time) => sum + time) / (job + 1) || 1,
      this.deadlines.with(job, soonest.end),
    ];
    const harm = simulate(withDeadlines(problem, dues, weights, charge), soonest.decision).cost;
    const { decision } = this.search(
      withDeadlines(problem, dues, weights.with(job, 1 + (2 * harm) / charge), charge),
      soonest,
      limits,
    );
    if (!isBefore(soonest.end, this.candidateOf(decision).end)) soonest.decision = decision;
    this.offer(decision);
  }

  private search(variant: Problem, { decision }: Candidate, limits: EngineOptions): BoundedDecision {
    return engineFor({ ...variant, plan: this.problem.plan }).search({
      ...limits,
      starts: [nearestAllowed(variant, decision)],
    });
  }

  private offer(decision: Decision): void {
    const found = this.candidateOf(decision);
    if (isBefore(found.end, this.soonest.end)) this.soonest = found;
    if (
      isBefore(found.end, this.harmless.end) &&
      this.harmedIn(simulate(this.problem, decision)).length === 0
    )
      this.harmless = { ...found };
  }

  private candidateOf(decision: Decision): Candidate {
    const { job, end } = simulate(this.problem, decision).schedule;
    const own = end[job.indexOf(this.job)];
    return { decision, end: own, isProven: !isBefore(this.earliest, own) };
  }

  private harmedIn({ schedule: { job, end } }: Schedule): number[] {
    return [...job].filter((other, row) => other !== this.job && isBefore(this.deadlines[other], end[row]));
  }

  private dateOf({ decision, isProven }: Candidate): BackedQuote['harmless'] {
    const { problem, given } = this;
    const priced = simulate(problem, decision);
    const row = priced.schedule.job.indexOf(this.job);
    const end = priced.schedule.end[row];
    return {
      end,
      endAt: problem.calendar && endStamp(clockOf(problem.calendar), end),
      machine: problem.machines[machineOfRow(priced, row)].id,
      status: isProven ? 'optimal' : 'feasible',
      moves: movesFromPlan({ ...problem, plan: given.plan ?? problem.plan }, decision) ?? 0,
      delayed: this.harmedIn(priced).map((job) => idOf(problem, job)),
      decision,
    };
  }
}

/** With a last place for the order. Under `makespan` no job has a window, so an open one is held to its end alone. */
function deadlinesIn(reference: Schedule): Float64Array {
  const { job, end, windowEnd } = reference.schedule;
  const deadlines = new Float64Array(job.length + 1);
  job.forEach((own, row) => (deadlines[own] = Math.max(end[row], windowEnd[row])));
  return deadlines;
}
