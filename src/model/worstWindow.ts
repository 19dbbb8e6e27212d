// The window at which the dearest open job costs least: a linear programme in the window's two edges.

import type { CostRates, TimeWindow } from './problem';
import { openCost } from './window';

/** In practice a handful of planes settle it. */
const MOST_PLANES = 30;
const ROUNDING = 1e-14;

/** Columns of the open jobs. `ownCosts` is what a job's duration and its setup add, for each unit of its weight. */
export interface OpenJobs {
  count: number;
  marks: Float64Array;
  weights: Float64Array;
  ownCosts: Float64Array;
}

/** A cost that is linear in the window's edges. A job costs the highest of three: early, on time and late. */
interface Plane {
  fixed: number;
  perStart: number;
  perEnd: number;
}

/** The borders of the windows worth having, as planes that are 0 on them: start = 0, start = end, and the latest end. */
function bordersOf(latestEnd: number): Plane[] {
  return [
    { fixed: 0, perStart: 1, perEnd: 0 },
    { fixed: 0, perStart: 1, perEnd: -1 },
    { fixed: -latestEnd, perStart: 0, perEnd: 1 },
  ];
}

function heightOf({ fixed, perStart, perEnd }: Plane, { start, end }: TimeWindow): number {
  return fixed + perStart * start + perEnd * end;
}

/**
 * @param floor A worst cost that is reached anyway.
 * @param preferred Of the windows with the least worst cost, one towards this is taken.
 */
export function windowOfLeastWorst(
  rates: CostRates,
  jobs: OpenJobs,
  floor: number,
  preferred: TimeWindow,
): TimeWindow {
  let highest = highestPlane(rates, jobs, preferred);
  if (heightOf(highest, preferred) <= floor) return preferred;
  let lastMark = 0;
  for (let job = 0; job < jobs.count; job++) lastMark = Math.max(lastMark, jobs.marks[job]);
  const planes: Plane[] = [];
  let window = preferred;
  const isKnown = (plane: Plane): boolean =>
    planes.some((known) => heightOf(known, window) >= heightOf(plane, window));
  // Adds the plane that the window so far overlooks most, until it overlooks none.
  while (planes.length < MOST_PLANES && !isKnown(highest)) {
    planes.push(highest);
    window = lowestCorner(planes, lastMark);
    highest = highestPlane(rates, jobs, window);
  }
  return slideTowards(rates, jobs, window, preferred, Math.max(floor, heightOf(highest, window)));
}

function highestPlane(
  rates: CostRates,
  { count, marks, weights, ownCosts }: OpenJobs,
  window: TimeWindow,
): Plane {
  let dearest = 0;
  for (let job = 0, most = -1; job < count; job++) {
    const cost = weights[job] * (openCost(rates, window, marks[job]) + ownCosts[job]);
    if (cost > most) [dearest, most] = [job, cost];
  }
  const [mark, weight] = [marks[dearest], weights[dearest]];
  const early = mark < window.start ? rates.earliness : 0;
  const late = mark > window.end ? rates.tardiness : 0;
  return {
    fixed: weight * (ownCosts[dearest] + (late - early) * mark),
    perStart: weight * (rates.windowStart - rates.windowSize + early),
    perEnd: weight * (rates.windowSize - late),
  };
}

/** The new plane was above the old optimum, so the new optimum lies on it: where two of its ridges or borders meet. */
function lowestCorner(planes: Plane[], latestEnd: number): TimeWindow {
  const newest = planes[planes.length - 1];
  const ridges = planes.slice(0, -1).map((plane) => ({
    fixed: plane.fixed - newest.fixed,
    perStart: plane.perStart - newest.perStart,
    perEnd: plane.perEnd - newest.perEnd,
  }));
  const lines = [...bordersOf(latestEnd), ...ridges];
  let best = { start: 0, end: 0 };
  let least = Infinity;
  lines.forEach((one, index) => {
    for (const other of lines.slice(index + 1)) {
      const determinant = one.perStart * other.perEnd - other.perStart * one.perEnd;
      const end = Math.max(
        0,
        Math.min(latestEnd, (other.perStart * one.fixed - one.perStart * other.fixed) / determinant),
      );
      const start = Math.max(
        0,
        Math.min(end, (one.perEnd * other.fixed - other.perEnd * one.fixed) / determinant),
      );
      // Parallel lines, and planes that are parallel but for rounding, meet far away or nowhere.
      let height = ROUNDING * end * Math.abs(newest.perEnd - newest.perStart);
      height += planes.reduce((most, plane) => Math.max(most, heightOf(plane, { start, end })), -Infinity);
      if (height < least) [best, least] = [{ start, end }, height];
    }
  });
  return best;
}

/** Goes from one window towards another for as long as no job costs more than a ceiling. */
function slideTowards(
  rates: CostRates,
  jobs: OpenJobs,
  from: TimeWindow,
  to: TimeWindow,
  ceiling: number,
): TimeWindow {
  let window = to;
  for (let round = 0; round < MOST_PLANES; round++) {
    const plane = highestPlane(rates, jobs, window);
    const [near, far] = [heightOf(plane, from), heightOf(plane, window)];
    if (far <= ceiling * (1 + ROUNDING)) return window;
    const share = (ceiling - near) / (far - near);
    if (!(share > 1e-9 && share < 1)) break;
    window = {
      start: from.start + share * (window.start - from.start),
      end: from.end + share * (window.end - from.end),
    };
  }
  return from;
}
