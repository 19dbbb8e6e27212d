import { MAINTENANCE_STEP } from '../../../model/decision';
import type { Random } from '../random';
import type { Descent } from './descent';
import { insertMaintenance } from './moves/insertMaintenance';
import { Move } from './moves/move';
import { relocate } from './moves/relocate';
import { remove } from './moves/remove';
import { swap } from './moves/swap';

const NEAR = 3;
const MOST_TRIES = 30;
/** A draw below the first changes a maintenance, one below the second is a swap, and any other is a relocation. */
const MAINTENANCE_BELOW = 0.08;
const SWAP_BELOW = 0.6;

/** Makes a few random moves, most of them around one moment of the schedule. */
export function kick(descent: Descent, random: Random, moves: number): void {
  const { lanes } = descent;
  const move = new Move(lanes);
  const centre = lanes.placeOf[random.below(lanes.shop.jobCount)];
  const moment = lanes.clock[centre];
  const placeIn = (lane: number, isNear: boolean): number => {
    const [first, end] = [lanes.first[lane], lanes.end[lane]];
    if (!isNear) return first + random.below(end - first);
    const middle = lanes.placeAt(lane, moment);
    const [from, to] = [Math.max(first, middle - NEAR), Math.min(end, middle + NEAR)];
    return from + random.below(to - from);
  };
  const anyLane = (): number => lanes.laneAt[lanes.placeOf[random.below(lanes.shop.jobCount)]];

  for (let made = 0, tries = 0; made < moves && tries < MOST_TRIES; tries++) {
    const [lane, target] = [anyLane(), random.below(lanes.count)];
    const [place, to] = [placeIn(lane, true), placeIn(target, random.next() < 0.7)];
    const draw = random.next();
    let isMade: boolean;
    if (lanes.shop.maxCount > 0 && draw < MAINTENANCE_BELOW)
      isMade = kickMaintenance(descent, random, lane, placeIn(lane, false));
    else if (place === to) continue;
    else if (draw < SWAP_BELOW && to < lanes.end[target]) isMade = descent.force(swap(move, place, to));
    else isMade = descent.force(relocate(move, place, lane === target && to > place ? to + 1 : to));
    if (isMade) made++;
  }
}

/** Adds a maintenance, takes one out, or both. */
export function kickMaintenance(descent: Descent, random: Random, lane: number, place: number): boolean {
  const { lanes } = descent;
  const count = lanes.maintenancesIn(lane);
  const removes = count > 0 && (count >= lanes.specs[lane].allowance || random.next() < 0.6);
  if (removes) {
    let at = lanes.first[lane] - 1;
    for (let skipped = random.below(count); skipped >= 0; skipped--)
      at = lanes.steps.indexOf(MAINTENANCE_STEP, at + 1);
    descent.force(remove(new Move(lanes), at));
    if (random.next() < 0.3) return true;
  }
  return descent.force(insertMaintenance(new Move(lanes), Math.min(place, lanes.end[lane]))) || removes;
}
