import FlatQueue from 'flatqueue';
import { MAINTENANCE_STEP, type Decision } from '../../../model/decision';
import { sortWithOrigins } from '../../../model/sort';
import { firstCondition, MachineCursor, type MachineCondition } from '../../../model/step';
import type { Shop } from '../shop';

/** Hands out the jobs one by one, given the time at which a machine is free. */
export type Rule = (clock: number) => number;

/** Gives each job in turn to the machine that is free first. Each is maintained after every `segment` jobs. */
export function dispatch(shop: Shop, rule: Rule, segment: number): Decision {
  const { machines, problem } = shop;
  const lanes = machines.map(() => ({ order: [] as number[], maintainAfter: [] as number[] }));
  const cursors = machines.map((_, machine) =>
    new MachineCursor(problem).resume(firstCondition(problem, machine)),
  );
  const isWornOut = wornOutRule(shop, segment);
  const free = new FlatQueue<number>();
  cursors.forEach(({ clock }, machine) => free.push(machine, clock));

  for (let placed = 0; placed < shop.jobCount; placed++) {
    let earliest = free.peek() ?? 0;
    // A machine's entry falls behind when it takes a job out of turn.
    while ((free.peekValue() ?? 0) < cursors[earliest].clock) {
      free.pop();
      free.push(earliest, cursors[earliest].clock);
      earliest = free.peek() ?? 0;
    }
    const job = rule(cursors[earliest].clock);
    const machine = problem.allowedOn?.[job]?.reduce((best, other) =>
      cursors[other].clock < cursors[best].clock ? other : best,
    );
    const { order, maintainAfter } = lanes[machine ?? earliest];
    const cursor = cursors[machine ?? earliest];
    if (isWornOut(cursor)) {
      maintainAfter.push(order.length);
      cursor.take(MAINTENANCE_STEP);
    }
    order.push(job);
    cursor.take(job);
  }
  return {
    lanes: lanes.map(({ order, maintainAfter }) => ({ order: Uint32Array.from(order), maintainAfter })),
  };
}

/** Whether a machine has the wear of a whole segment of average jobs. Wear, unlike a count, also suits one that starts worn. */
export function wornOutRule(shop: Shop, segment: number): (condition: MachineCondition) => boolean {
  const meanTime = shop.times.reduce((sum, time) => sum + time / shop.jobCount, 0);
  const limits = shop.rules.map(({ wearRate }) =>
    wearRate > 0 ? (meanTime * Math.expm1((segment - 0.5) * Math.log1p(wearRate))) / wearRate : Infinity,
  );
  return ({ machine, wear, maintenances }) =>
    wear > limits[machine] && maintenances < shop.maxCountOn(machine);
}

export function inOrder(order: Uint32Array): Rule {
  let next = 0;
  return () => order[next++];
}

/** The jobs by a key, ascending. The keys are written over. */
export function orderBy(keys: Float64Array): Uint32Array {
  const least = keys.reduce((lowest, key) => (key < lowest && key > -Infinity ? key : lowest), 0);
  for (let job = 0; job < keys.length; job++) keys[job] = keys[job] > least ? keys[job] - least : 0;
  return sortWithOrigins(keys).origins;
}

/**
 * The apparent-tardiness-cost rule: cost rate ÷ time, discounted by e for each `lookAhead` of slack. Among the jobs
 * with slack left the order never changes, so it takes one sort and a heap, and no scan at each step.
 */
export function apparentCost(
  urgency: Float64Array,
  latestStart: Float64Array,
  byLatestStart: Uint32Array,
  lookAhead: number,
): Rule {
  const byDiscounted = orderBy(urgency.map((value, job) => latestStart[job] / lookAhead - value));
  const isTaken = new Uint8Array(urgency.length);
  const overdue = new FlatQueue<number>();
  let released = 0;
  let next = 0;
  return (clock) => {
    for (; released < urgency.length && latestStart[byLatestStart[released]] <= clock; released++) {
      const job = byLatestStart[released];
      if (!isTaken[job]) overdue.push(job, -urgency[job]);
      isTaken[job] = 1;
    }
    while (next < urgency.length && isTaken[byDiscounted[next]]) next++;
    const waiting = byDiscounted[next];
    const discounted =
      next < urgency.length ? urgency[waiting] - (latestStart[waiting] - clock) / lookAhead : -Infinity;
    if (overdue.length > 0 && !(discounted > -(overdue.peekValue() ?? 0))) return overdue.pop() ?? 0;
    isTaken[waiting] = 1;
    return waiting;
  };
}

/**
 * Keeps some jobs on time, in the order of their due dates, and runs one of the others wherever that leaves room.
 * @param fillers The others, the most urgent first.
 * @param stretch How many times its base time a job is likely to take.
 */
export function aroundDueDates(
  { times, dues, machines }: Shop,
  kept: Uint32Array,
  fillers: Uint32Array,
  stretch: number,
): Rule {
  const shareOf = (job: number): number => (stretch * times[job]) / machines.length;
  const latestStart = new Float64Array(kept.length + 1).fill(Infinity);
  for (let place = kept.length - 1; place >= 0; place--) {
    const job = kept[place];
    latestStart[place] = Math.min(latestStart[place + 1] - shareOf(job), dues[job] - stretch * times[job]);
  }
  let [nextKept, nextFiller] = [0, 0];
  return (clock) => {
    const fits =
      nextFiller < fillers.length &&
      (nextKept === kept.length || clock + shareOf(fillers[nextFiller]) <= latestStart[nextKept]);
    return fits ? fillers[nextFiller++] : kept[nextKept++];
  };
}
