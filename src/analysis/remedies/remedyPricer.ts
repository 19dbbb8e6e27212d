import { clockOf } from '../../model/calendar';
import type { Decision } from '../../model/decision';
import { weightOf, type Problem } from '../../model/problem';
import { nearestAllowed } from '../../model/progress/completePlan';
import type { LaterDue, Overtime, Remedy, ShopChange } from '../../model/remedy';
import { decisionBehind, type Schedule } from '../../model/schedule';
import { simulate } from '../../model/simulate';
import { engineFor } from '../../solver/solve';
import { DAY, HOUR, MINUTE } from '../../text/dates';
import type { AnalysisClock } from '../analysisClock';
import { withDeadlines } from '../deadlines';
import { lateJobsIn } from '../lateness/tradeOff';
import { isLateAt } from '../runNext';
import { dueMomentOf } from './overtimeSlots';

const EFFORT = 0.06;
/** Overtime is counted in steps of this length. */
const STEP = HOUR / 4;
/** A job whose due date may give way counts this little, so that it still ends as early as it can at no harm. */
const YIELDING_WEIGHT = 1e-3;

/** The shop as it reads once a change is written into its file. Nothing where it cannot be written. */
export type ChangedProblem = (change: ShopChange) => Problem | undefined;

export interface Priced extends Remedy {
  /** Whether no schedule of the changed shop is better. */
  isProven: boolean;
  /** Of the promised jobs together, by the clock where there is one. */
  lateness: number;
}

/** Prices changes by short searches, each from the best schedule or from that of a change like it. */
export class RemedyPricer {
  searches = 0;
  private readonly start: Decision;
  private readonly lateBefore: number;

  constructor(
    private readonly problem: Problem,
    best: Schedule,
    private readonly changed: ChangedProblem,
    private readonly clock: AnalysisClock,
  ) {
    this.start = decisionBehind(best);
    this.lateBefore = lateJobsIn(best).length;
  }

  price(change: ShopChange, start = this.start): Priced | undefined {
    this.clock.check();
    const problem = this.changed(change);
    if (!problem) return undefined;
    const found = this.search(problem, start);
    // A cheaper schedule can have more late jobs than the one that it started from.
    const [priced] = [found.decision, nearestAllowed(problem, start)]
      .map((decision) => simulate(problem, decision))
      .sort((one, other) => lateJobsIn(one).length - lateJobsIn(other).length);
    const lateJobs = lateJobsIn(priced).length;
    const isProven = lateJobs === 0 || found.isProven;
    return {
      change,
      decision: decisionBehind(priced),
      lateJobs,
      saved: this.lateBefore - lateJobs,
      // A slot counts as too long until shorter ones have been tried.
      isEstimate: change.kind === 'overtime' || !isProven,
      isProven,
      lateness: latenessByTheClock(problem, priced),
    };
  }

  /** The job gives way to all others, and is then due when it ends. */
  priceLaterDue(job: number): Priced | undefined {
    const { problem } = this;
    this.clock.check();
    const weights = problem.times.map(
      (_, other) => weightOf(problem, other) * (other === job ? YIELDING_WEIGHT : 1),
    );
    const { decision } = this.search({ ...problem, weights }, this.start);
    const options = [decision, this.start].map((own) => {
      const priced = simulate(problem, own);
      const stillLate = lateJobsIn(priced).filter((other) => other !== job).length;
      return { own, stillLate, end: priced.schedule.end[priced.schedule.job.indexOf(job)] };
    });
    const [{ own, end }] = options.sort(
      (one, other) => one.stillLate - other.stillLate || one.end - other.end,
    );
    if (!isLateAt(problem, job, end)) return undefined;
    const change: LaterDue = { kind: 'due', job, due: dueFor(problem, job, end) };
    return this.price(change, own);
  }

  /** Halves its way to the least overtime that saves as many jobs. */
  shorten(whole: Priced, slot: Overtime, keep: (remedy: Priced, inPlaceOf: Priced) => void): void {
    let least = whole;
    let isProven = true;
    for (let [tooFew, enough] = [0, Math.ceil((slot.to - slot.from) / STEP)]; enough - tooFew > 1;) {
      const steps = (tooFew + enough) >> 1;
      const shorter = this.price({ ...slot, to: slot.from + steps * STEP }, least.decision);
      if (shorter && shorter.saved >= whole.saved) {
        keep(shorter, least);
        [least, enough] = [shorter, steps];
      } else [tooFew, isProven] = [steps, shorter?.isProven ?? false];
    }
    keep({ ...least, isEstimate: !(isProven && least.isProven) }, least);
  }

  /** Under `makespan` due dates cost nothing, so lateness takes the cost's place. */
  private search(problem: Problem, start: Decision): { decision: Decision; isProven: boolean } {
    const { dues = problem.times } = problem;
    const variant =
      problem.objective === 'makespan'
        ? {
            ...withDeadlines(
              problem,
              dues.map((due) => (due < Infinity ? due : 0)),
              dues.map((due) => Number(due < Infinity)),
            ),
            plan: problem.plan,
          }
        : problem;
    this.searches++;
    return engineFor(variant).search({
      ...this.clock.nextSearch(),
      effort: EFFORT,
      wantsNoProof: true,
      starts: [nearestAllowed(variant, start)],
    });
  }
}

/** A job that was due on a day stays due on a day. */
function dueFor({ calendar, dueDates }: Problem, job: number, end: number): number {
  if (!calendar) return Math.ceil(end);
  const unit = (dueDates?.[job] ?? 1) % DAY === 0 ? DAY : MINUTE;
  return unit * Math.ceil(clockOf(calendar).momentBy(end) / unit);
}

function latenessByTheClock(problem: Problem, priced: Schedule): number {
  const { job, end, tardiness } = priced.schedule;
  const late = new Set(lateJobsIn(priced));
  const clock = problem.calendar && clockOf(problem.calendar);
  return job.reduce((sum, own, row) => {
    if (!late.has(own)) return sum;
    return clock
      ? sum + clock.momentOf(end[row], 'end') - dueMomentOf(problem, clock, own)
      : sum + tardiness[row];
  }, 0);
}
