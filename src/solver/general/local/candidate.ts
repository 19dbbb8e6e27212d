import type { TimeWindow } from '../../../model/problem';
import type { TimedJobs } from '../../../model/timedJobs';
import type { Budget } from '../budget';
import type { WorkingLanes } from './workingLanes';

/** A schedule that a local search has come by. */
export interface Candidate {
  steps: Int32Array[];
  window: TimeWindow;
  cost: number;
  total: number;
}

/** Notes whole lanes as they are, and moves the window to where it is best for them. */
export function visit(lanes: WorkingLanes, timed: TimedJobs, budget: Budget): Candidate {
  const { shop, prices, placeOf } = lanes;
  const steps = lanes.specs.map((_, lane) => lanes.stepsOf(lane));
  budget.spend(300 * lanes.count + 2000);
  if (shop.openWeight === 0 && !shop.isWorst)
    return { steps, window: { start: 0, end: 0 }, cost: lanes.totalCost, total: lanes.totalCost };
  timed.clear();
  for (let job = 0; job < shop.jobCount; job++) lanes.addTo(timed, placeOf[job]);
  const window = timed.bestWindow();
  const { total, worst } = timed.costsAt(window);
  budget.spend((shop.isWorst ? 300 : 100) * shop.jobCount);
  prices.setWindow(window);
  steps.forEach((_, lane) => lanes.refresh(lane));
  return { steps, window, cost: shop.isWorst ? worst : total, total };
}
