import FlatQueue from 'flatqueue';
import { NO_FAMILY, releaseOf } from '../../../model/problem';
import type { Shop } from '../shop';

/** So many of the most urgent jobs are on offer at a time. */
const ON_OFFER = 24;

/** The jobs that are released and not yet dispatched, by their urgency. */
export class ReadyJobs {
  /** By job: its place in the order of urgency. */
  readonly rankOf: Uint32Array;
  private readonly onOffer: number[] = [];
  private readonly others = new FlatQueue<number>();
  private readonly byFamily: FlatQueue<number>[];
  private readonly isTaken: Uint8Array;
  private released = 0;

  constructor(
    private readonly shop: Shop,
    order: Uint32Array,
    private readonly byRelease: Uint32Array,
  ) {
    this.rankOf = new Uint32Array(order.length);
    order.forEach((job, rank) => (this.rankOf[job] = rank));
    this.isTaken = new Uint8Array(order.length);
    this.byFamily = (shop.problem.families?.names ?? []).map(() => new FlatQueue<number>());
  }

  /** The most urgent first. Where none is released by that time, it gives the next that will be. */
  mostUrgentAt(time: number): readonly number[] {
    const { shop, byRelease } = this;
    while (this.released < byRelease.length && releaseOf(shop.problem, byRelease[this.released]) <= time)
      this.releaseNext();
    this.refill();
    if (this.onOffer.length > 0) return this.onOffer;
    return this.mostUrgentAt(releaseOf(shop.problem, byRelease[this.released]));
  }

  /** −1 where the family has no released job left. */
  mostUrgentOf(family: number): number {
    const queue = this.byFamily[family];
    while (queue.length > 0 && this.isTaken[queue.peek() ?? 0]) queue.pop();
    return queue.peek() ?? -1;
  }

  take(job: number): void {
    this.isTaken[job] = 1;
    const index = this.onOffer.indexOf(job);
    if (index >= 0) this.onOffer.splice(index, 1);
  }

  private releaseNext(): void {
    const job = this.byRelease[this.released++];
    const family = this.shop.familyOf(job);
    this.others.push(job, this.rankOf[job]);
    if (family !== NO_FAMILY) this.byFamily[family].push(job, this.rankOf[job]);
  }

  private refill(): void {
    const { onOffer, others, rankOf } = this;
    while (
      others.length > 0 &&
      (onOffer.length < ON_OFFER || (others.peekValue() ?? 0) < rankOf[onOffer[ON_OFFER - 1]])
    ) {
      const job = others.pop() ?? 0;
      if (this.isTaken[job]) continue;
      let index = onOffer.length;
      for (; index > 0 && rankOf[onOffer[index - 1]] > rankOf[job]; index--)
        onOffer[index] = onOffer[index - 1];
      onOffer[index] = job;
      if (onOffer.length <= ON_OFFER) continue;
      const leastUrgent = onOffer.pop() ?? 0;
      others.push(leastUrgent, rankOf[leastUrgent]);
    }
  }
}
