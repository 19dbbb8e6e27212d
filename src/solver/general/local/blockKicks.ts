import { MAINTENANCE_STEP } from '../../../model/decision';
import type { Random } from '../random';
import type { BlockDescent } from './blockDescent';
import { kick } from './kick';
import { exchangeBlocks } from './moves/exchangeBlocks';
import { Move } from './moves/move';

const SHARE_OF_RESPACINGS = 0.15;
const SHARE_OF_CHAINS = 0.6;
const SHARE_OF_SINGLE_JOBS = 0.4;
const LONGEST_CHAIN = 4;
const LONGEST_IN_A_BRIDGE = 6;
const LONGEST_ACROSS_LANES = 4;
const NEAR = 2;
const MOST_TRIES = 10;

/** Makes one random change of a kind that a descent by blocks does not simply take back. */
export function kickBlocks(descent: BlockDescent, random: Random): void {
  const { lanes } = descent;
  const { shop } = lanes;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const place = lanes.placeOf[random.below(shop.jobCount)];
    if (shop.maxCount > 0 && random.next() < SHARE_OF_RESPACINGS)
      return respace(descent, random, lanes.laneAt[place]);
    if (lanes.count > 1 && random.next() < SHARE_OF_CHAINS && ejectInChain(descent, random, place)) return;
    if (random.next() < SHARE_OF_SINGLE_JOBS) break;
    const lane = random.below(lanes.count);
    if (
      lane === lanes.laneAt[place]
        ? doubleBridge(descent, random, place)
        : exchangeAcross(descent, random, place, lane)
    )
      return;
  }
  kick(descent, random, 1);
}

/** Two blocks of one lane trade places, a little way apart. */
function doubleBridge(descent: BlockDescent, random: Random, place: number): boolean {
  const { lanes } = descent;
  const end = lanes.endAfter(place);
  const longest = Math.min(LONGEST_IN_A_BRIDGE, (end - lanes.first[lanes.laneAt[place]]) >> 1);
  const length = 1 + random.below(longest);
  const other = place + length + random.below(longest);
  const otherLength = Math.min(end - other, 1 + random.below(longest));
  return otherLength > 0 && descent.force(exchangeBlocks(new Move(lanes), place, length, other, otherLength));
}

function exchangeAcross(descent: BlockDescent, random: Random, place: number, lane: number): boolean {
  const { lanes } = descent;
  const other = placeNear(descent, random, lane, lanes.clock[place]);
  const lengthAt = (from: number): number =>
    Math.min(lanes.endAfter(from) - from, 1 + random.below(LONGEST_ACROSS_LANES));
  return descent.force(exchangeBlocks(new Move(lanes), place, lengthAt(place), other, lengthAt(other)));
}

/** A job goes to its best place in another lane, which then gives one of its own up, and so on. */
function ejectInChain(descent: BlockDescent, random: Random, first: number): boolean {
  const { steps, clock, end } = descent.lanes;
  const moment = clock[first];
  let made = 0;
  for (let place = first, length = 2 + random.below(LONGEST_CHAIN - 1); made < length && steps[place] >= 0;) {
    const job = steps[place];
    const lane = descent.eject(place);
    if (lane < 0) break;
    made++;
    place = Math.min(end[lane] - 1, placeNear(descent, random, lane, moment));
    if (steps[place] === job) place = Math.min(end[lane] - 1, placeNear(descent, random, lane, moment));
  }
  return made > 0;
}

/** A place of a lane, or its end. */
function placeNear({ lanes }: BlockDescent, random: Random, lane: number, moment: number): number {
  const level = lanes.placeAt(lane, moment);
  const from = Math.max(lanes.first[lane], level - NEAR - 1);
  return from + random.below(Math.min(lanes.end[lane], level + NEAR) + 1 - from);
}

/** Spreads a lane's maintenances anew, perhaps one more or one fewer. Moved one at a time, each is held by its neighbours. */
function respace(descent: BlockDescent, random: Random, lane: number): void {
  const { lanes } = descent;
  const jobs = [...lanes.stepsOf(lane)].filter((step) => step >= 0);
  const count = Math.max(
    0,
    Math.min(lanes.specs[lane].allowance, lanes.maintenancesIn(lane) + random.below(3) - 1),
  );
  const worn = lanes.wear[lanes.first[lane]];
  const durationOf = (job: number): number => lanes.duration[lanes.placeOf[job]];
  // The last stretch is often the longest, since few jobs are left to gain by a maintenance there.
  const stretch = jobs.reduce((sum, job) => sum + durationOf(job), worn) / (count + 0.8 + random.next());
  const steps: number[] = [];
  let [run, made] = [worn, 0];
  for (const job of jobs) {
    if (made < count && run > 0 && run + durationOf(job) / 2 > stretch) {
      steps.push(MAINTENANCE_STEP);
      [run, made] = [0, made + 1];
    }
    steps.push(job);
    run += durationOf(job);
  }
  descent.forceLane(lane, steps);
}
