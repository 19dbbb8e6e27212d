import type { FloorLanes } from './floorLanes';
import { positive } from './liftedBlock';

/** A quick guess at what a lane's cost changes by if another job takes a place, by the slopes behind that place. */
export function guessReplacement(lanes: FloorLanes, place: number, job: number): number {
  const { steps, clock, ownClock, shop, prices, costBefore } = lanes;
  const lane = lanes.laneAt[place];
  const end = lanes.end[lane];
  const { machine, tail } = lanes.specs[lane];
  const rules = shop.rules[machine];
  const { releases } = shop.problem;
  const next = place + 1;
  let into = 0;
  let setupChange = 0;
  if (rules.setups) {
    const family = shop.familyOf(job);
    into = rules.setups.between(lanes.family[place], family, job);
    if (next < end && steps[next] >= 0)
      setupChange = rules.setups.between(family, shop.familyOf(steps[next]), steps[next]) - lanes.setup[next];
  }
  const duration = rules.baseTimeOf(job) + rules.wearRate * lanes.wear[place];
  const waited = releases ? positive(releases[job] - clock[place] - into) : 0;
  const later = into + waited + duration - (ownClock[next] - ownClock[place]);
  const delay = later + setupChange;
  lanes.work += 2;
  if (shop.isMakespan) {
    const laneEnd = clock[end] + (tail ? tail.length : 0);
    return prices.costOfEnd(laneEnd + delay) - prices.costOfEnd(laneEnd);
  }
  const own =
    prices.floorCost(job, clock[next] + later, duration, into + setupChange) -
    (costBefore[next] - costBefore[place]);
  return (
    own +
    (lanes.perClock[next] + (tail ? tail.perClock : 0)) * delay +
    lanes.perWear[next] * (duration - lanes.duration[place])
  );
}
