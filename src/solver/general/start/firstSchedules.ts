import type { Decision } from '../../../model/decision';
import { highestWearRate } from '../../../model/problem';
import type { Schedule } from '../../../model/schedule';
import type { LoadBound } from '../bounds/loadBound';
import type { Shop } from '../shop';
import type { SearchContext } from '../searchContext';
import { BatchRules } from './batchRules';
import { apparentCost, aroundDueDates, dispatch, inOrder, orderBy, type Rule } from './dispatch';

const WORK_PER_JOB = 500;
const SEGMENT_FACTORS = [1.5, 1 / 1.5, 1.15, 1 / 1.15];
/** Up to this many jobs the time grid soon gives a better bound than prices on time do. */
const MOST_WITHOUT_TIME_PRICES = 100;

/** Schedules by dispatching rules. An open job counts as due at once, at the rate of keeping its window open. */
export class FirstSchedules {
  /** The logarithm of cost rate ÷ time. */
  private readonly urgency: Float64Array;
  private readonly dues: Float64Array;
  private readonly byDue: Uint32Array;
  private readonly byUrgency: Uint32Array;
  private readonly jobsPerMachine: number;
  private segment: number;

  constructor(private readonly shop: Shop) {
    const { times, weights, rates, jobCount, maxCount, meanTime } = shop;
    const wearRate = highestWearRate(shop.problem);
    const openRate = Math.min(rates.tardiness, Math.max(rates.windowSize, 0.01 * rates.tardiness));
    this.urgency = times.map((time, job) =>
      Math.log(
        (weights[job] * (shop.isOpen(job) ? openRate : rates.tardiness) + 1e-100) / (time + 1e-9 * meanTime),
      ),
    );
    this.dues = shop.dues.map((due) => (due < Infinity ? due : 0));
    // Of jobs that are due together, the more urgent goes first.
    const byUrgency = (this.byUrgency = orderBy(this.urgency.map((value) => -value)));
    this.byDue = orderBy(Float64Array.from(byUrgency, (job) => this.dues[job])).map(
      (place) => byUrgency[place],
    );
    this.jobsPerMachine = jobCount / shop.machines.length;
    // Wear costs a segment about b·a·g²/2, so a maintenance of μ pays for itself at g = √(2μ/(b·a)).
    const balanced = Math.sqrt((2 * shop.maintenanceTime) / (wearRate * meanTime)) || 0;
    this.segment = Math.max(1, this.jobsPerMachine / (maxCount + 1), Math.min(balanced, 1 / wearRate));
  }

  /** Earliest due date first. It is made at once, so that there is a schedule however short the time limit is. */
  first(): Decision {
    return dispatch(this.shop, inOrder(this.byDue), this.segment);
  }

  /** With many jobs, the bound's prices say which jobs should be late, and some rules follow them. */
  tryRules(context: SearchContext, load: LoadBound): void {
    if (this.shop.isFloor) return this.tryInBatches(context, load);
    const { incumbent, budget } = context;
    const { shop, urgency, dues } = this;
    let best = { makeRule: () => inOrder(this.byDue), cost: incumbent.cost };
    const attempt = (makeRule: () => Rule, segment = this.segment): number => {
      if (incumbent.isSettled) return 0;
      budget.spend(WORK_PER_JOB * shop.jobCount);
      const cost = incumbent.offer(dispatch(shop, makeRule(), segment), budget);
      if (cost < best.cost) {
        best = { makeRule, cost };
        this.segment = segment;
      }
      return cost;
    };
    const tuneSegment = (): void => {
      for (const factor of shop.wearRate > 0 && shop.maxCount > 0 ? SEGMENT_FACTORS : []) {
        for (let before = Infinity; best.cost < before;) {
          before = best.cost;
          attempt(best.makeRule, Math.max(1, this.segment * factor));
        }
      }
    };
    this.tryOrders(context, load, attempt);
    const latestStart = dues.map((due, job) => due - shop.times[job]);
    const byLatestStart = orderBy(latestStart.slice());
    for (let lookAhead = 2; lookAhead < 30 * this.jobsPerMachine; lookAhead *= 6)
      attempt(() => apparentCost(urgency, latestStart, byLatestStart, lookAhead * shop.meanTime));
    attempt(() => inOrder(this.byUrgency));
    tuneSegment();
  }

  private tryInBatches(context: SearchContext, load: LoadBound): void {
    const { shop, dues } = this;
    const rules = new BatchRules(context, this.segment);
    const latestStart = dues.map((due, job) => due - shop.times[job]);
    if (shop.isMakespan) rules.tryLongRuns(this.byUrgency.toReversed());
    else {
      rules.tryApparentCost(this.urgency, latestStart, orderBy(latestStart.slice()));
      rules.tryDueDates(this.byDue);
      this.tryOrders(context, load, (makeRule) =>
        rules.tryOrder(makeRule(), stretchOf(shop, context.incumbent.schedule)),
      );
    }
    rules.tune('segment', shop.hasWear && shop.maxCount > 0 ? SEGMENT_FACTORS : []);
    rules.tune('patience', [2, 1 / 2, 1.4, 1 / 1.4]);
  }

  /** The orders that follow from the worst cost so far, or from the bound. @param attempt Gives what a rule's schedule costs. */
  private tryOrders(
    { incumbent, budget }: SearchContext,
    load: LoadBound,
    attempt: (makeRule: () => Rule) => number,
  ): void {
    const { shop, dues } = this;
    if (shop.isWorst) {
      for (let round = 0; round < 4; round++) attempt(() => inOrder(this.byDeadline(incumbent.cost)));
    } else {
      const likely = stretchOf(shop, incumbent.schedule);
      if (shop.jobCount > MOST_WITHOUT_TIME_PRICES && incumbent.cost < Infinity) {
        const priced = load.byTimePrices(incumbent.cost, budget);
        incumbent.raiseBound(priced.bound);
        const latePriceRatios =
          shop.wearRate > 0 || shop.isFloor
            ? load.latePriceRatios(likely, incumbent.cost, budget)
            : priced.latePriceRatios;
        const keeping = (least: number) => (): Rule => {
          const isKept = (job: number): boolean => !shop.isOpen(job) && !(latePriceRatios[job] < least);
          return aroundDueDates(
            shop,
            this.byDue.filter(isKept),
            this.byUrgency.filter((job) => !isKept(job)),
            likely,
          );
        };
        let [least, cost] = [1, attempt(keeping(1))];
        for (const factor of [1.3, 1.05, 1 / 1.05, 1.01, 1 / 1.01])
          for (let next; (next = attempt(keeping(least * factor))) < cost; cost = next) least *= factor;
      }
      const waitsUntil = load.delays(likely);
      attempt(() => inOrder(orderBy(dues.map((due, job) => Math.max(due, waitsUntil[job])))));
    }
  }

  /** By the latest end at which a job costs no more than the worst one does. */
  private byDeadline(worst: number): Uint32Array {
    const { shop } = this;
    const rateOf = (job: number): number =>
      shop.weights[job] * (shop.isOpen(job) ? shop.leastOpenRate : shop.rates.tardiness);
    return orderBy(this.dues.map((due, job) => due + (worst / rateOf(job) || 0)));
  }
}

/** Wear, maintenance and setups stretch the work by this factor, and so bring the due dates nearer. */
function stretchOf({ meanTime, jobCount }: Shop, { machines }: Schedule): number {
  const busy = machines.reduce((sum, { start, end, time }) => sum + end - start - (time?.waiting ?? 0), 0);
  const stretch = busy / (meanTime * jobCount);
  return stretch >= 1 && stretch < Infinity ? stretch : 1;
}
