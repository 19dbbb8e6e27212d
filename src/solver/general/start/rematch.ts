import type { Decision } from '../../../model/decision';
import type { Schedule } from '../../../model/schedule';
import type { Shop } from '../shop';
import { slopesOf } from '../slopes';
import { orderBy } from './dispatch';

/**
 * Deals the open jobs out again over the places that they hold: the shortest for its weight goes where a unit of time
 * costs most. With equal weights that is the best order for the present window, but for jobs that change sides of it.
 */
export function rematch(shop: Shop, decision: Decision, priced: Schedule): Decision {
  const { perTime } = slopesOf(shop, priced);
  const order = priced.schedule.job.slice();
  // A job that is tied to some machines stays where it is.
  const rows = Uint32Array.from(order.keys()).filter(
    (row) => shop.isOpen(order[row]) && !shop.problem.allowedOn?.[order[row]],
  );
  const jobs = rows.map((row) => order[row]);
  const places = orderBy(Float64Array.from(rows, (row) => -perTime[row]));
  const ranked = orderBy(Float64Array.from(jobs, (job) => shop.times[job] / shop.weights[job]));
  places.forEach((place, rank) => (order[rows[place]] = jobs[ranked[rank]]));
  let row = 0;
  return {
    lanes: decision.lanes.map((lane) => ({
      ...lane,
      order: order.subarray(row, (row += lane.order.length)),
    })),
  };
}
