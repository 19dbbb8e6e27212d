import FlatQueue from 'flatqueue';
import { NO_FAMILY, releaseOf } from '../../../model/problem';
import type { Shop } from '../shop';

/** So many of the most urgent jobs are on offer at a time. */
const ON_OFFER = 16;

/** A job's rank at a time is its `base`, plus the time that is left until it is `pressing`. The lowest goes first. */
export interface Ranking {
  base: Float64Array;
  /** Absent where the ranks never change. */
  pressing?: { from: Float64Array; order: Uint32Array };
}

/** Two heaps, since among the jobs that are pressing, and among those that are not, the order never changes. */
class RankedJobs {
  readonly pressing = new FlatQueue<number>();
  readonly others = new FlatQueue<number>();
}

/** The states of a job, once it is released. Before that it is 0. */
const [QUEUED, OFFERED, TAKEN] = [1, 2, 3];

/** The jobs that are released and not yet dispatched. Time only moves on. */
export class ReadyJobs {
  /** Some of the lowest ranks, in no order. */
  readonly onOffer: number[] = [];
  private readonly all = new RankedJobs();
  private readonly byFamily: RankedJobs[];
  private readonly states: Uint8Array;
  private time = -Infinity;
  private releasedCount = 0;
  private pressingCount = 0;

  constructor(
    private readonly shop: Shop,
    private readonly ranking: Ranking,
    private readonly byRelease: Uint32Array,
  ) {
    this.states = new Uint8Array(shop.jobCount);
    this.byFamily = (shop.problem.families?.names ?? []).map(() => new RankedJobs());
  }

  rankOf(job: number): number {
    const { base, pressing } = this.ranking;
    return pressing && pressing.from[job] > this.time
      ? base[job] + (pressing.from[job] - this.time)
      : base[job];
  }

  /** @param horizon Jobs that are released by then count as ready. Where there are none, the next ones do. */
  moveTo(time: number, horizon: number): void {
    const { shop, byRelease, states } = this;
    const { pressing } = this.ranking;
    if (time > this.time) this.time = time;
    for (; pressing && this.pressingCount < states.length; this.pressingCount++) {
      const job = pressing.order[this.pressingCount];
      if (pressing.from[job] > this.time) break;
      if (states[job] === QUEUED || states[job] === OFFERED) this.enter(job);
    }
    for (; this.releasedCount < states.length; this.releasedCount++) {
      const job = byRelease[this.releasedCount];
      if (releaseOf(shop.problem, job) > horizon) break;
      states[job] = QUEUED;
      this.enter(job);
    }
    this.refill();
    if (this.onOffer.length === 0) this.moveTo(time, releaseOf(shop.problem, byRelease[this.releasedCount]));
  }

  /** −1 where the family has no released job left. */
  firstOf(family: number): number {
    return this.lowestIn(this.byFamily[family], TAKEN);
  }

  take(job: number): void {
    if (this.states[job] === OFFERED) this.onOffer.splice(this.onOffer.indexOf(job), 1);
    this.states[job] = TAKEN;
  }

  private enter(job: number): void {
    const family = this.shop.familyOf(job);
    this.addTo(this.all, job);
    if (family !== NO_FAMILY) this.addTo(this.byFamily[family], job);
  }

  private addTo(jobs: RankedJobs, job: number): void {
    const { base, pressing } = this.ranking;
    if (pressing && pressing.from[job] > this.time) jobs.others.push(job, base[job] + pressing.from[job]);
    else jobs.pressing.push(job, base[job]);
  }

  /** A job stays in a heap when it leaves it, and is dropped once it comes to the top. @param gone The first state that counts as having left. */
  private lowestIn({ pressing, others }: RankedJobs, gone: number): number {
    const { states } = this;
    const from = this.ranking.pressing?.from;
    let one = pressing.peek() ?? -1;
    for (; one >= 0 && states[one] >= gone; one = pressing.peek() ?? -1) pressing.pop();
    let other = others.peek() ?? -1;
    for (
      ;
      from && other >= 0 && (states[other] >= gone || from[other] <= this.time);
      other = others.peek() ?? -1
    )
      others.pop();
    return other < 0 || (one >= 0 && this.rankOf(one) <= this.rankOf(other)) ? one : other;
  }

  private refill(): void {
    const { onOffer, states } = this;
    for (let job = this.lowestIn(this.all, OFFERED); job >= 0; job = this.lowestIn(this.all, OFFERED)) {
      let place = onOffer.length;
      if (place === ON_OFFER) {
        let highest = this.rankOf(job);
        for (let index = 0; index < ON_OFFER; index++) {
          const rank = this.rankOf(onOffer[index]);
          if (rank <= highest) continue;
          highest = rank;
          place = index;
        }
        if (place === ON_OFFER) return;
        states[onOffer[place]] = QUEUED;
        this.addTo(this.all, onOffer[place]);
      }
      onOffer[place] = job;
      states[job] = OFFERED;
    }
  }
}
