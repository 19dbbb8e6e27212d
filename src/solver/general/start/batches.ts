import FlatQueue from 'flatqueue';
import { MAINTENANCE_STEP, type Decision } from '../../../model/decision';
import { NO_FAMILY, releaseOf } from '../../../model/problem';
import { firstCondition, MachineCursor } from '../../../model/step';
import type { Shop } from '../shop';
import { wornOutRule } from './dispatch';
import { ReadyJobs } from './readyJobs';

/** How a dispatch treats the jobs' priorities. */
export interface Batching {
  /** The jobs, the most urgent first. */
  order: Uint32Array;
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
  { order, patience, segment }: Batching,
  byRelease: Uint32Array,
): Decision {
  const { machines, problem, rules, jobCount } = shop;
  const lanes = machines.map(() => ({ order: [] as number[], maintainAfter: [] as number[] }));
  const cursors = machines.map((_, machine) =>
    new MachineCursor(problem).resume(firstCondition(problem, machine)),
  );
  const isWornOut = wornOutRule(shop, segment);
  const meanTime = shop.times.reduce((sum, time) => sum + time / jobCount, 0) || 1;
  const timePerRank = meanTime / machines.length;
  const hasOwnTimes = machines.some(({ timesOn }) => timesOn);
  const ready = new ReadyJobs(shop, order, byRelease);
  const free = new FlatQueue<number>();
  // A machine that is about to stop picks as of the time when it runs again.
  const enqueue = (machine: number): void => {
    const [{ stoppages }, { clock }] = [rules[machine], cursors[machine]];
    free.push(machine, stoppages ? stoppages.endAt(stoppages.ownTimeAt(clock) + meanTime) - meanTime : clock);
  };
  const scoreOf = (job: number, { machine, clock, family }: MachineCursor): number => {
    if (job < 0 || !shop.mayRun(job, machine)) return Infinity;
    const idle = Math.max(shop.setupFor(job, machine, family), releaseOf(problem, job) - clock);
    const slower = hasOwnTimes ? rules[machine].baseTimeOf(job) - shop.times[job] : 0;
    return ready.rankOf[job] * timePerRank + patience * (idle + slower);
  };
  machines.forEach((_, machine) => enqueue(machine));

  for (let placed = 0, passed = 0; placed < jobCount;) {
    const time = free.peekValue() ?? 0;
    const picker = free.pop() ?? 0;
    const mostUrgent = ready.mostUrgentAt(time + meanTime);
    const { family } = cursors[picker];
    let job = family === NO_FAMILY ? -1 : ready.mostUrgentOf(family);
    let least = scoreOf(job, cursors[picker]);
    for (const other of mostUrgent) {
      if (ready.rankOf[other] * timePerRank >= least) break;
      const score = scoreOf(other, cursors[picker]);
      if (score >= least) continue;
      job = other;
      least = score;
    }
    // A machine that may run none of them passes its turn, unless all have done so.
    if (!(least < Infinity) && ++passed <= machines.length) {
      free.push(picker, Math.max(time, free.peekValue() ?? 0) + meanTime);
      continue;
    }
    if (!(least < Infinity)) job = mostUrgent[0];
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
