import { decisionBehind, type Schedule } from '../../model/schedule';
import { SAME_TIME } from '../../model/stoppages';
import type { Shop } from './shop';

/** By row of a schedule: what it costs when the machine is a unit later or more worn there, or the job a unit longer. */
export interface Slopes {
  perClock: Float64Array;
  perWear: Float64Array;
  perTime: Float64Array;
}

/** @param slopeOf What a job's own cost gains by a unit of delay. By default: at the schedule's window. */
export function slopesOf(shop: Shop, priced: Schedule, slopeOf = slopeAtWindow(shop, priced)): Slopes {
  const { job, start, release } = priced.schedule;
  const [perClock, perWear, perTime] = [0, 1, 2].map(() => new Float64Array(job.length));
  let firstRow = 0;
  for (const [machine, { order, maintainAfter }] of decisionBehind(priced).lanes.entries()) {
    const { wearRate, maintenanceWearRate } = shop.rules[machine];
    let [later, laterPerWear, maintenance] = [0, 0, maintainAfter.length - 1];
    for (let position = order.length - 1; position >= 0; position--) {
      for (; maintainAfter[maintenance] > position; maintenance--) laterPerWear = maintenanceWearRate * later;
      const row = firstRow + position;
      const own = slopeOf(row);
      const byStart = shop.isSlack && shop.isOpen(job[row]);
      perTime[row] = (byStart ? shop.weights[job[row]] * shop.rates.windowStart : own) + later + laterPerWear;
      // A job that waits for its release takes up any small delay.
      const waits = release && release[row] > 0 && start[row] <= release[row] * (1 + SAME_TIME);
      perClock[row] = later = waits ? 0 : later + own;
      perWear[row] = laterPerWear += wearRate * perTime[row];
    }
    firstRow += order.length;
  }
  return { perClock, perWear, perTime };
}

function slopeAtWindow({ weights, rates }: Shop, { schedule }: Schedule): (row: number) => number {
  return (row) =>
    weights[schedule.job[row]] *
    (schedule.tardiness[row] > 0 ? rates.tardiness : schedule.earliness[row] > 0 ? -rates.earliness : 0);
}
