import { MAINTENANCE_STEP } from '../../../model/decision';
import { firstWhere } from '../../../model/firstWhere';
import type { Random } from '../random';
import type { Descent } from './descent';
import { Rewrite, SPARE_MAINTENANCE } from './workingLanes';

const NEAR = 3;
const MOST_TRIES = 30;

/** Makes a few random moves, most of them around one moment of the schedule. */
export function kick(descent: Descent, random: Random, moves: number): void {
  const { lanes } = descent;
  const [one, other] = [new Rewrite(), new Rewrite()];
  const centre = lanes.placeOf[random.below(lanes.shop.jobCount)];
  const moment = lanes.clock[centre];
  const placeIn = (lane: number, isNear: boolean): number => {
    const [first, end] = [lanes.first[lane], lanes.end[lane]];
    if (!isNear) return first + random.below(end - first);
    const middle = firstWhere(first, end, (place) => lanes.clock[place] >= moment);
    const [from, to] = [Math.max(first, middle - NEAR), Math.min(end, middle + NEAR)];
    return from + random.below(to - from);
  };
  const anyLane = (): number => lanes.laneAt[lanes.placeOf[random.below(lanes.shop.jobCount)]];

  for (let made = 0, tries = 0; made < moves && tries < MOST_TRIES; tries++) {
    const [lane, target] = [anyLane(), random.below(lanes.count)];
    const [place, to] = [placeIn(lane, true), placeIn(target, random.next() < 0.7)];
    const [end, targetEnd] = [lanes.end[lane], lanes.end[target]];
    const kind = random.next();
    let isMade: boolean;
    if (lanes.shop.maxCount > 0 && kind < 0.08)
      isMade = kickMaintenance(descent, random, lane, placeIn(lane, false));
    else if (lane !== target) {
      const taken = kind < 0.6 && to < targetEnd ? to + 1 : to;
      isMade = descent.force(
        one.set(lane, place, to, taken, place + 1, end),
        other.set(target, to, place, place + 1, taken, targetEnd),
      );
    } else {
      const [low, high] = [Math.min(place, to), Math.max(place, to)];
      if (low === high) continue;
      if (kind < 0.6) one.set(lane, low, high, high + 1, low + 1, high, low, low + 1, high + 1, end);
      else if (place < to) one.set(lane, low, low + 1, high + 1, low, low + 1, high + 1, end);
      else one.set(lane, low, high, high + 1, low, high, high + 1, end);
      isMade = descent.force(one);
    }
    if (isMade) made++;
  }
}

/** Adds a maintenance, takes one out, or both. */
function kickMaintenance(descent: Descent, random: Random, lane: number, place: number): boolean {
  const { lanes } = descent;
  const count = lanes.maintenancesIn(lane);
  const removes = count > 0 && (count >= lanes.specs[lane].allowance || random.next() < 0.6);
  if (removes) {
    let at = lanes.first[lane] - 1;
    for (let skipped = random.below(count); skipped >= 0; skipped--)
      at = lanes.steps.indexOf(MAINTENANCE_STEP, at + 1);
    descent.force(new Rewrite().set(lane, at, at + 1, lanes.end[lane]));
    if (random.next() < 0.3) return true;
  }
  const cut = Math.min(place, lanes.end[lane]);
  return (
    descent.force(
      new Rewrite().set(lane, cut, SPARE_MAINTENANCE, SPARE_MAINTENANCE + 1, cut, lanes.end[lane]),
    ) || removes
  );
}
