// Puts jobs into lanes that otherwise stay as they are.

import { MAINTENANCE_STEP, type PlanItem } from '../decision';
import { workingMachines } from '../machineRules';
import { dueOf, mayRunOn, quotesWindows, type Problem, type TimeWindow } from '../problem';
import { MachineCursor } from '../step';
import { TimedJobs } from '../timedJobs';
import { LaneCursor } from './laneCursor';

/** A plan is priced at each edit, so all jobs together may play out about this many steps. */
const WORK = 2e6;
/** Up to this much work every way to put the jobs in is tried. */
const WORK_FOR_ALL_WAYS = 3e5;
const MOST_ROUNDS = 3;
const SAME_FIGURE = 1e-10;

/** A machine's items. No job is put before the place `firstFree`. */
export interface OpenLane {
  items: PlanItem[];
  firstFree: number;
}

/** The cost, and then what breaks a tie: the total, the setup time, and the sum of the ends. */
type Score = readonly number[];

interface Placing {
  machine: number;
  place: number;
  score: Score;
}

interface LaneSums {
  end: number;
  jobEnds: number;
  setup: number;
}

function isBetter(one: Score, other: Score): boolean {
  const rank = one.findIndex(
    (value, index) => Math.abs(value - other[index]) > SAME_FIGURE * Math.min(value, other[index]),
  );
  return rank >= 0 && one[rank] < other[rank];
}

/**
 * Adds jobs to the lanes. A few jobs get the best places that there are. More get them one by one, the earliest due date
 * first, and very many go to the machine that ends them first.
 * @param window The window that is quoted, where it is not the best one.
 */
export function insertJobs(
  problem: Problem,
  lanes: OpenLane[],
  jobs: readonly number[],
  window?: TimeWindow,
): void {
  if (jobs.length === 0) return;
  const { times, objective } = problem;
  const sorted = jobs.toSorted(
    (one, other) =>
      (objective !== 'makespan' && dueOf(problem, one) - dueOf(problem, other)) || times[other] - times[one],
  );
  const inserter = new Inserter(problem, lanes, window);
  const places = times.length + lanes.length;
  const share = WORK / jobs.length;
  if (places ** (jobs.length + 1) <= WORK_FOR_ALL_WAYS * lanes.length) return inserter.tryAllWays(sorted);
  if (2 * places * lanes.length > share) return inserter.append(sorted);
  const longest = Math.max(...lanes.map(({ items }) => items.length)) + jobs.length / lanes.length;
  const workPerJob = places * (lanes.length + (quotesWindows(problem) ? 4 * times.length : longest));
  const stride = Math.ceil(workPerJob / share);
  for (const job of sorted) inserter.insert(job, stride);
  const rounds = jobs.length > 1 ? Math.min(MOST_ROUNDS, Math.floor(share / workPerJob) - 1) : 0;
  for (let round = 0; round < rounds; round++) for (const job of sorted) inserter.reinsert(job);
}

class Inserter {
  private readonly cursors: LaneCursor[];
  private readonly working: number[];
  private readonly timed: TimedJobs;

  constructor(
    private readonly problem: Problem,
    private readonly lanes: OpenLane[],
    private readonly window: TimeWindow | undefined,
  ) {
    this.cursors = lanes.map((_, machine) => new LaneCursor(problem, machine));
    this.working = workingMachines(problem);
    this.timed = new TimedJobs(problem, problem.times.length);
  }

  /** @param stride Only every so many places are tried, counted from a lane's end. */
  insert(job: number, stride = 1): void {
    const { machine, place } = this.bestPlacing(job, stride);
    this.lanes[machine].items.splice(place, 0, job);
  }

  reinsert(job: number): void {
    for (const lane of this.lanes) lane.items = lane.items.filter((item) => item !== job);
    this.insert(job);
  }

  tryAllWays(jobs: readonly number[]): void {
    const { lanes } = this;
    let best: { score: Score; items: PlanItem[][] } | undefined;
    const place = ([job, ...later]: readonly number[]): void => {
      if (later.length === 0) {
        const last = this.bestPlacing(job, 1);
        if (best && !isBetter(last.score, best.score)) return;
        best = { score: last.score, items: lanes.map(({ items }) => [...items]) };
        best.items[last.machine].splice(last.place, 0, job);
        return;
      }
      for (const { items, firstFree } of this.machinesFor(job).map((machine) => lanes[machine])) {
        for (let at = firstFree; at <= items.length; at++) {
          items.splice(at, 0, job);
          place(later);
          items.splice(at, 1);
        }
      }
    };
    place(jobs);
    best?.items.forEach((items, machine) => (lanes[machine].items = items));
  }

  append(jobs: readonly number[]): void {
    const { cursors, lanes, problem } = this;
    const trial = new MachineCursor(problem);
    this.timed.clear();
    lanes.forEach((_, machine) => this.play(machine));
    for (const job of jobs) {
      const machines = this.machinesFor(job);
      const ends = machines.map((machine) => {
        trial.resume(cursors[machine]).clock = Math.max(trial.clock, problem.now ?? 0);
        return trial.take(job).clock;
      });
      const machine = machines[Math.max(0, ends.indexOf(Math.min(...ends)))];
      cursors[machine].take(job);
      lanes[machine].items.push(job);
    }
  }

  private machinesFor(job: number): number[] {
    return this.working.filter((machine) => mayRunOn(this.problem, job, machine));
  }

  private bestPlacing(job: number, stride: number): Placing {
    const { lanes, timed } = this;
    const placings: Placing[] = [];
    for (const machine of this.machinesFor(job)) {
      timed.clear();
      const others = lanes.flatMap((_, other) => (other === machine ? [] : this.play(other)));
      const { count, promisedTotal, promisedWorst } = timed;
      const { items, firstFree } = lanes[machine];
      for (let place = items.length; place >= firstFree; place -= stride) {
        Object.assign(timed, { count, promisedTotal, promisedWorst });
        items.splice(place, 0, job);
        placings.push({ machine, place, score: this.scoreOf([...others, this.play(machine)]) });
        items.splice(place, 1);
      }
    }
    // Of equal places the latest of a lane stays, since it delays the fewest jobs.
    return placings.reduce((best, placing) => (isBetter(placing.score, best.score) ? placing : best));
  }

  /** Adds a lane's jobs to those that have their times. */
  private play(machine: number): LaneSums {
    const cursor = this.cursors[machine].restart();
    const sums = { end: 0, jobEnds: 0, setup: 0 };
    for (const item of this.lanes[machine].items) {
      if (typeof item !== 'number') cursor.waitUntil(item.waitUntil);
      else if (item === MAINTENANCE_STEP) cursor.take(item);
      else {
        const { start, duration, clock, setup } = cursor.take(item);
        this.timed.add(item, start, duration, clock, setup);
        sums.end = clock;
        sums.jobEnds += clock;
        sums.setup += setup;
      }
    }
    return sums;
  }

  private scoreOf(lanes: LaneSums[]): Score {
    const { objective } = this.problem;
    const sumOf = (key: keyof LaneSums): number => lanes.reduce((sum, lane) => sum + lane[key], 0);
    if (objective === 'makespan') return [Math.max(...lanes.map(({ end }) => end)), sumOf('end')];
    const { total, worst } = this.timed.costsAt(this.window ?? this.timed.bestWindow());
    return [objective === 'worst' ? worst : total, total, sumOf('setup'), sumOf('jobEnds')];
  }
}
