import { JobPricer } from './jobPricer';
import { dueOf, hasOpenJobs, weightOf, type Problem, type TimeWindow } from './problem';
import { slackMark } from './step';
import { openCost } from './window';
import { windowOfLeastWorst, type OpenJobs } from './worstWindow';

const GOLDEN = 0.618033988749895;

/** Collects jobs that have their times, on any machines, to find the cheapest window for them. */
export class TimedJobs implements OpenJobs {
  count = 0;
  readonly marks: Float64Array;
  readonly weights: Float64Array;
  readonly ownCosts: Float64Array;
  /** What the jobs cost that no window touches, such as the promised ones: their sum, and the largest. */
  promisedTotal = 0;
  promisedWorst = 0;
  /** The problem's fixed marks are always among them. */
  private readonly fixedCount: number;
  private readonly places: Uint32Array;
  private readonly pricer: JobPricer;

  constructor(
    private readonly problem: Problem,
    capacity: number,
  ) {
    const { fixedMarks } = problem;
    this.fixedCount = this.count = fixedMarks?.marks.length ?? 0;
    const room = this.fixedCount + (hasOpenJobs(problem) ? capacity : 0);
    this.marks = new Float64Array(room);
    this.weights = new Float64Array(room);
    this.ownCosts = new Float64Array(room);
    this.places = new Uint32Array(room);
    this.pricer = new JobPricer(problem);
    if (!fixedMarks) return;
    this.marks.set(fixedMarks.marks);
    this.weights.set(fixedMarks.weights);
    this.ownCosts.set(fixedMarks.ownCosts);
  }

  clear(): void {
    this.count = this.fixedCount;
    this.promisedTotal = this.promisedWorst = 0;
  }

  add(job: number, start: number, duration: number, end: number, setup = 0): void {
    const { problem } = this;
    const weight = weightOf(problem, job);
    if (dueOf(problem, job) < Infinity || weight === 0) {
      const cost = this.pricer.cost(job, start, duration, end, setup);
      this.promisedTotal += cost;
      this.promisedWorst = Math.max(this.promisedWorst, cost);
      return;
    }
    const isSlack = problem.dueWindow === 'slack';
    const mark = isSlack ? slackMark(start, duration, end) : end;
    this.marks[this.count] = mark < 0 ? 0 : mark;
    this.ownCosts[this.count] =
      (isSlack ? problem.costs.windowStart * duration : 0) + ((problem.costs.setup ?? 0) * setup) / weight;
    // An early `end` can put a mark before 0, where no window opens. The time up to 0 is then early at any window.
    if (mark < 0) this.ownCosts[this.count] -= problem.costs.earliness * mark;
    this.weights[this.count++] = weight;
  }

  bestWindow(): TimeWindow {
    const { costs, objective } = this.problem;
    const cheapest = this.windowOfLeastTotal();
    return objective === 'total' || this.count === 0
      ? cheapest
      : windowOfLeastWorst(costs, this, this.promisedWorst, cheapest);
  }

  costsAt(window: TimeWindow): { total: number; worst: number } {
    let [total, worst] = [this.promisedTotal, this.promisedWorst];
    for (let job = 0; job < this.count; job++) {
      const cost =
        this.weights[job] * (openCost(this.problem.costs, window, this.marks[job]) + this.ownCosts[job]);
      total += cost;
      if (cost > worst) worst = cost;
    }
    return { total, worst };
  }

  /** The weighted form of `windowPositions`. */
  private windowOfLeastTotal(): TimeWindow {
    const { earliness, tardiness, windowStart, windowSize } = this.problem.costs;
    let all = 0;
    for (let job = 0; job < this.count; job++) {
      all += this.weights[job];
      this.places[job] = job;
    }
    const start = this.firstMark(
      (before) =>
        earliness * before + windowStart * all >= Math.min(windowSize * all, tardiness * (all - before)),
    );
    return {
      start,
      end: Math.max(
        start,
        this.firstMark((before) => tardiness * (all - before) <= windowSize * all),
      ),
    };
  }

  /** The earliest of 0 and the marks by which the weight passes a test, which stays passed. A quickselect. */
  private firstMark(passes: (weightBefore: number) => boolean): number {
    const { marks, weights, places } = this;
    let [low, high, before, found] = [0, this.count, 0, 0];
    if (passes(0)) return 0;
    for (let round = 1; low < high; round++) {
      // Marks come in sorted runs, on which a fixed choice of pivot can be slow.
      const pivot = marks[places[low + Math.floor(((round * GOLDEN) % 1) * (high - low))]];
      let less = low;
      let more = high;
      let through = before;
      for (let at = low; at < more;) {
        const job = places[at];
        if (marks[job] > pivot) {
          places[at] = places[--more];
          places[more] = job;
          continue;
        }
        through += weights[job];
        if (marks[job] < pivot) {
          places[at] = places[less];
          places[less++] = job;
        }
        at++;
      }
      // The last mark always passes, whatever rounding says.
      if (passes(through) || more === this.count) [found, high] = [pivot, less];
      else [before, low] = [through, more];
    }
    return found;
  }
}
