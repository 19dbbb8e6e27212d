// Shops with a plan, in the middle of their week.

import fc from 'fast-check';
import { jobId, solve } from '../../src/index';
import { smallFloors } from './floors';
import { randomStream } from './instances';

/** Adds a random plan that may lack jobs, `now`, waits, real ends and pins. */
export function inProgress(shop, seed) {
  const random = randomStream(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const ids = shop.machines.map(({ id }, machine) => id ?? `machine ${machine + 1}`);
  const length = (60 * shop.jobs.length) / ids.length;
  const anyMachineOf = ({ machine = ids }) =>
    ids.indexOf([machine].flat()[whole(0, [machine].flat().length - 1)]);
  const allowance = shop.machines.map(({ maintenance = shop.maintenance }) =>
    maintenance ? (maintenance.maxCount ?? 1) : 0,
  );
  const mayMaintain = (machine) => random() < 0.25 && allowance[machine]-- > 0;
  const [lanes, next] = [ids.map(() => []), ids.map(() => [])];
  const order = shop.jobs
    .map((job, index) => ({ job, id: String(job.id ?? index + 1), key: random() }))
    .sort((one, other) => one.key - other.key);
  const ends = new Map();
  for (const { job, id } of order) {
    if (random() < 0.15) {
      const machine = anyMachineOf(job);
      next[machine].push(...(mayMaintain(machine) ? ['maintenance'] : []), id);
    }
    if (random() < 0.2) continue;
    const machine = anyMachineOf(job);
    if (random() < 0.15) lanes[machine].push({ waitUntil: whole(0, length) });
    lanes[machine].push(...(mayMaintain(machine) ? ['maintenance'] : []), id);
    if (random() < 0.08) ends.set(job, whole(0, length));
  }
  return {
    ...shop,
    now: whole(0, length) / (random() < 0.5 ? 4 : 1),
    machines: shop.machines.map((own, machine) => ({
      ...own,
      ...(next[machine].length > 0 && { next: next[machine] }),
    })),
    jobs: shop.jobs.map((job) => ({ ...job, ...(ends.has(job) && { end: ends.get(job) }) })),
    plan: { sequence: lanes.flatMap((items, machine) => [ids[machine], ...items]) },
  };
}

export const smallWeeks = (mostJobs = 5, mostMachines = 3) =>
  fc
    .tuple(smallFloors(mostJobs, mostMachines), fc.noBias(fc.nat()))
    .map(([shop, seed]) => inProgress(shop, seed));

/** A stored week on its second day, with its best known schedule as the plan, and a rush order that is due that day. */
export function withRushOrder({ instance, sequence }) {
  const dues = [...new Set(instance.jobs.map(({ due }) => due))].sort((one, other) => one - other);
  const times = instance.jobs.map(({ time }) => time).sort((one, other) => one - other);
  const rush = {
    id: 'rush',
    time: times[Math.floor(0.75 * times.length)],
    due: dues[1],
    weight: 3,
    family: instance.jobs[0].family,
  };
  return {
    ...instance,
    now: dues[0] + (dues[1] - dues[0]) / 4,
    jobs: [...instance.jobs, rush],
    plan: { sequence },
  };
}

/** Five days of promised jobs on worn machines. The seed picks the size, the load from 0.85 to 1.1, and the wear. */
export function seededWeek(seed) {
  const random = randomStream(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const count = [18, 27, 35, 45, 70, 120][seed % 6];
  const machineCount = Math.max(1, Math.round(count / whole(9, 22)));
  const times = Array.from({ length: count }, () => whole(20, 480));
  const day = Math.round(
    times.reduce((sum, time) => sum + time) / machineCount / 5 / (0.85 + 0.25 * random()),
  );
  return {
    slk: 2,
    machines: Array.from({ length: machineCount }, () => ({ wear: whole(0, 1500) })),
    jobs: times.map((time) => ({ time, due: day * whole(1, 5), weight: whole(1, 3) })),
    deterioration: ((0.2 + 0.4 * random()) * machineCount) / count,
    maintenance: { baseTime: whole(30, 90), deterioration: 0.01 * whole(0, 1), maxCount: whole(1, 4) },
  };
}

/** By id: where and when each job runs, and its state. */
export function runsOf(instance, { schedule, machines } = solve(instance)) {
  const runOf = (row) => ({
    machine: machines[schedule.machine[row]].id,
    state: schedule.state[row],
    times: [schedule.setupStart[row], schedule.start[row], schedule.end[row]].map((time) =>
      Number(time.toPrecision(9)),
    ),
  });
  return Object.fromEntries(Array.from(schedule.job, (job, row) => [jobId(instance, job), runOf(row)]));
}
