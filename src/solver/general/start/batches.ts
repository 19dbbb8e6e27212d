import FlatQueue from 'flatqueue';
import { MAINTENANCE_STEP, type Decision } from '../../../model/decision';
import { NO_FAMILY, releaseOf } from '../../../model/problem';
import { firstCondition, MachineCursor } from '../../../model/step';
import type { Shop } from '../shop';
import { wornOutRule } from './dispatch';
import { ReadyJobs, type Ranking } from './readyJobs';

/** With no more families than this, the first job of each is on offer. */
const MOST_FAMILIES_SCANNED = 16;

/** How a dispatch treats the jobs' priorities. */
export interface Batching {
  /** In units of time. */
  ranking: Ranking;
  /** Whether a machine keeps to its family as long as that has released jobs. */
  isLoyal: boolean;
  /** How many units of time a more urgent job may be put off, to save one unit of setup or waiting. */
  patience: number;
  /** After how many jobs a machine is maintained. */
  segment: number;
}

/**
 * Dispatches on a shop floor. The machine that is free first picks among the most urgent jobs that are released, and the
 * most urgent one of its own family. With patience it stays with a family, and takes the jobs that it is quick at.
 * @param byRelease The jobs in the order of their releases.
 */
export function dispatchInBatches(
  shop: Shop,
  { ranking, isLoyal, patience, segment }: Batching,
  byRelease: Uint32Array,
): Decision {
  const { machines, problem, rules, jobCount, meanTime } = shop;
  const lanes = machines.map(() => ({ order: [] as number[], maintainAfter: [] as number[] }));
  const cursors = machines.map((_, machine) =>
    new MachineCursor(problem).resume(firstCondition(problem, machine)),
  );
  const isWornOut = wornOutRule(shop, segment);
  const familyCount = problem.families?.names.length ?? 0;
  const hasOwnTimes = machines.some(({ timesOn }) => timesOn);
  const ready = new ReadyJobs(shop, ranking, byRelease);
  const free = new FlatQueue<number>();
  // A machine that is about to stop picks as of the time when it runs again.
  const enqueue = (machine: number): void => {
    const [{ stoppages }, { clock }] = [rules[machine], cursors[machine]];
    free.push(machine, stoppages ? stoppages.endAt(stoppages.ownTimeAt(clock) + meanTime) - meanTime : clock);
  };
  let job = -1;
  let least = Infinity;
  const consider = (other: number, { machine, clock, family }: MachineCursor): void => {
    const rank = other < 0 ? Infinity : ready.rankOf(other);
    if (rank >= least || !shop.mayRun(other, machine)) return;
    const idle = Math.max(shop.setupFor(other, machine, family), releaseOf(problem, other) - clock);
    const slower = hasOwnTimes ? rules[machine].baseTimeOf(other) - shop.times[other] : 0;
    const score = rank + patience * (idle + slower);
    if (!(score < least)) return;
    job = other;
    least = score;
  };
  machines.forEach((_, machine) => enqueue(machine));

  for (let placed = 0, passed = 0; placed < jobCount;) {
    const time = free.peekValue() ?? 0;
    const picker = free.pop() ?? 0;
    const cursor = cursors[picker];
    ready.moveTo(time, time + meanTime);
    least = Infinity;
    if (cursor.family !== NO_FAMILY) consider(ready.firstOf(cursor.family), cursor);
    if (!(isLoyal && least < Infinity)) {
      for (const other of ready.onOffer) consider(other, cursor);
      for (let family = 0; familyCount <= MOST_FAMILIES_SCANNED && family < familyCount; family++)
        consider(ready.firstOf(family), cursor);
    }
    // A machine that may run none of them passes its turn, unless all have done so.
    if (!(least < Infinity) && ++passed <= machines.length) {
      free.push(picker, Math.max(time, free.peekValue() ?? 0) + meanTime);
      continue;
    }
    if (!(least < Infinity)) job = ready.onOffer[0];
    const machine = shop.mayRun(job, picker) ? picker : (problem.allowedOn?.[job]?.[0] ?? picker);
    if (isWornOut(cursors[machine])) {
      lanes[machine].maintainAfter.push(lanes[machine].order.length);
      cursors[machine].take(MAINTENANCE_STEP);
    }
    lanes[machine].order.push(job);
    cursors[machine].take(job);
    ready.take(job);
    enqueue(picker);
    placed++;
    passed = 0;
  }
  return { lanes: lanes.map((lane) => ({ ...lane, order: Uint32Array.from(lane.order) })) };
}
