import { stepsOfLane, type Decision } from '../../../model/decision';
import { firstCondition } from '../../../model/step';
import type { Shop } from '../shop';
import { FLOOR_LANES, FloorLanes } from './floorLanes';
import type { JobPrices } from './jobPrices';
import { LINEAR_LANES, LinearLanes } from './linearLanes';
import { PlayedLanes } from './playedLanes';
import type { WorkingLanes } from './workingLanes';

/** The quickest lanes that are valid for a shop. */
export function lanesFor(...given: ConstructorParameters<typeof WorkingLanes>): WorkingLanes {
  const [{ problem, isFloor }] = given;
  if (!isFloor && LINEAR_LANES.holdsFor(problem)) return new LinearLanes(...given);
  return FLOOR_LANES.holdsFor(problem) ? new FloorLanes(...given) : new PlayedLanes(...given);
}

/** What makes lanes of a whole schedule, with room for the jobs to spread very unevenly. */
export function wholeLanes(
  shop: Shop,
  prices: JobPrices,
  { lanes }: Decision,
): ConstructorParameters<typeof WorkingLanes> {
  const specs = lanes.map((lane, machine) => ({
    ...firstCondition(shop.problem, machine),
    steps: stepsOfLane(lane),
    allowance: shop.maxCountOn(machine),
  }));
  const room = Math.ceil(Math.min(2 * shop.jobCount, 16 + (4 * shop.jobCount) / specs.length));
  return [shop, prices, specs, new Int32Array(shop.jobCount), room];
}
