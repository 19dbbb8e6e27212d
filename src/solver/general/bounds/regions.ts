import type { TimeWindow } from '../../../model/problem';
import { openCost } from '../../../model/window';
import type { SearchContext } from '../searchContext';
import { Ascent, type Oracle } from './ascent';
import { CarryPrices } from './carryPrices';
import { marginalCosts, safeguarded } from './firstPrices';
import type { GridLadder, Rung } from './gridLadder';
import { GridPaths, type PathTable } from './gridPaths';
import {
  cornerPrice,
  cornersOf,
  everyWindow,
  ownWindowPrice,
  splitBox,
  type MarkPrice,
  type WindowBox,
} from './windowPrices';

const BATCH = 8;
/** A box is split once its width causes this share of the gap. The less else there is to try, the smaller the share. */
const SPLIT_FROM = { whilePricesRise: 0.35, oncePricesSettle: 0.15, onFinestGrid: 0.01 };
/** Prices have settled when the last batches closed less than this share of the gap. */
const SETTLED = 0.04;
const MOST_REGIONS = 3000;

/** One of the relaxed problems whose least value bounds a box of windows. */
export interface Relaxation {
  paths: GridPaths;
  ascent: Ascent;
  level: number;
  /** The window at which it stands for the true costs. */
  window: TimeWindow;
  /** The best value on any grid. */
  value: number;
  history: number[];
}

interface Region {
  box: WindowBox;
  /** The bound of the region that it was cut from. */
  inherited: number;
  parts: Relaxation[];
}

const lowestPart = ({ parts }: Region): Relaxation =>
  parts.reduce((low, part) => (part.value < low.value ? part : low));
const boundOf = (region: Region): number => Math.max(region.inherited, lowestPart(region).value);

/**
 * Branch and bound on the window, which ties all open jobs together. Work always goes to the box of windows with the
 * lowest bound, as better prices, a finer grid, or a split.
 *
 * Why it holds: the boxes cover every window that can be best, and within a box no job is charged more than it pays at
 * any window there (see windowPrices.ts). So the lowest of the boxes' bounds holds for every schedule.
 */
export class Regions {
  /** True when more work would raise the bound no further. */
  isSpent = false;
  private regions: Region[];

  /** @param target Under `worst`: the bound is on the sum of what the jobs cost above this. */
  constructor(
    private readonly context: SearchContext,
    private readonly ladder: GridLadder,
    private readonly target?: number,
  ) {
    this.regions = [this.regionOf(everyWindow(context.shop), -Infinity)];
  }

  get bound(): number {
    return this.regions.reduce((least, region) => Math.min(least, boundOf(region)), Infinity);
  }

  /** The relaxations that do not yet rule a better schedule out. Any better schedule beats the goal in one of them. */
  get open(): Relaxation[] {
    return this.regions
      .filter((region) => boundOf(region) < this.goal)
      .flatMap(({ parts }) => parts.filter(({ value }) => value < this.goal));
  }

  /** A bound that reaches this needs to rise no further. */
  get goal(): number {
    return this.target === undefined ? this.context.incumbent.cutoff : this.context.incumbent.tolerance;
  }

  step(): void {
    const { budget } = this.context;
    const region = this.regions.reduce((low, other) => (boundOf(other) < boundOf(low) ? other : low));
    const part = lowestPart(region);
    const { relaxed, real } = this.bestScheduleIn(part);
    const aim = this.target === undefined ? Math.min(relaxed, 1.005 * this.context.incumbent.cost) : relaxed;
    const gap = Math.max(aim, this.goal) - part.value;
    const shareDueToWidth = (real - relaxed) / gap;
    const { history, ascent } = part;
    const hasSettled =
      ascent.hasStalled ||
      part.value - (history.at(-this.patience) ?? -Infinity) <
        SETTLED * gap * (this.ladder.at(part.level + 1) ? 1 : 0.02);
    budget.spend(50 * this.regions.length + 200 * this.context.shop.jobCount);

    const splitFrom = hasSettled ? SPLIT_FROM.oncePricesSettle : SPLIT_FROM.whilePricesRise;
    if (history.length > 0 && shareDueToWidth > splitFrom && this.split(region)) return;
    const finer = hasSettled && this.ladder.at(part.level + 1);
    if (finer)
      Object.assign(part, this.relaxationOf(part.paths.markPrice, part.window, part.level + 1, part), {
        value: part.value,
      });
    else if (hasSettled) this.isSpent = !(shareDueToWidth > SPLIT_FROM.onFinestGrid && this.split(region));
    else {
      const table = this.tableOf(part);
      const oracle: Oracle = (prices, shortfall) => part.paths.solve(prices, table, budget, shortfall);
      for (let round = 0; round < BATCH && ascent.value < this.goal && !ascent.hasStalled; round++) {
        ascent.iterate(
          oracle,
          Math.max(aim, this.goal + 0.05 * gap < Infinity ? ascent.value + 0.05 * gap : aim),
        );
        budget.spend(ascent.work);
        part.value = Math.max(part.value, ascent.value);
      }
      history.push(ascent.value);
      if (!Number.isFinite(ascent.value)) this.isSpent = true;
    }
  }

  /** How many batches show whether prices have settled. The ascent needs about a turn for each job to find its way. */
  private get patience(): number {
    return Math.max(4, Math.ceil(this.context.shop.jobCount / BATCH));
  }

  private tableOf({ level }: Relaxation): PathTable {
    return (this.ladder.at(level) as Rung).table;
  }

  /** What the best schedule costs in a relaxation, which the bound cannot pass, and what it really costs at that window. */
  private bestScheduleIn({ paths, window }: Pick<Relaxation, 'paths' | 'window'>): {
    relaxed: number;
    real: number;
  } {
    const { shop, incumbent } = this.context;
    const { job, start, duration, end, cost } = incumbent.schedule.schedule;
    let [relaxed, real] = [0, 0];
    job.forEach((own, row) => {
      relaxed += paths.cost(own, start[row], duration[row]);
      const atWindow = shop.isOpen(own)
        ? shop.weights[own] *
          (shop.isSlack
            ? openCost(shop.rates, window, start[row]) + shop.rates.windowStart * duration[row]
            : openCost(shop.rates, window, end[row]))
        : cost[row];
      real += this.target === undefined ? atWindow : Math.max(0, atWindow - this.target);
    });
    return { relaxed, real };
  }

  private split(region: Region): boolean {
    const { box } = region;
    const { rates } = this.context.shop;
    const widthOf = ([low, high]: [number, number]): number => high - low;
    const startRate =
      this.target === undefined
        ? rates.earliness
        : Math.max(rates.earliness, rates.windowSize - rates.windowStart);
    const edge =
      box.end[1] < Infinity && startRate * widthOf(box.start) ** 2 > rates.tardiness * widthOf(box.end) ** 2
        ? 'start'
        : 'end';
    const [low, high] = box[edge];
    const at = high < Infinity ? (low + high) / 2 : Math.max(2 * low, this.ladder.horizon);
    if (!(at > low && at < high) || this.regions.length > MOST_REGIONS) return false;
    const halves = splitBox(box, edge, at).map((half) => this.regionOf(half, boundOf(region), region));
    this.regions = [...this.regions.filter((other) => other !== region), ...halves];
    return true;
  }

  private regionOf(box: WindowBox, inherited: number, parent?: Region): Region {
    const { shop, incumbent } = this.context;
    const partAt = (price: MarkPrice, window: TimeWindow): Relaxation => {
      const distance = ({ window: other }: Relaxation): number =>
        Math.abs(other.start - window.start) + Math.abs(other.end - window.end);
      const nearest = parent?.parts
        .filter(({ history }) => history.length > 0)
        .sort((one, other) => distance(one) - distance(other))[0];
      return this.relaxationOf(price, window, nearest?.level ?? 0, nearest);
    };
    if (this.target === undefined && box.end[1] < Infinity)
      return {
        box,
        inherited,
        parts: cornersOf(box).map((corner) => partAt(cornerPrice(shop.rates, box, corner), corner)),
      };
    const { start, end } = incumbent.schedule.window;
    const closes = Math.max(box.end[0], Math.min(box.end[1], end));
    const window = { start: Math.max(box.start[0], Math.min(box.start[1], start, closes)), end: closes };
    return { box, inherited, parts: [partAt(ownWindowPrice(shop.rates, box), window)] };
  }

  private relaxationOf(price: MarkPrice, window: TimeWindow, level: number, like?: Relaxation): Relaxation {
    const { grid, table } = this.ladder.at(level) as Rung;
    const paths = new GridPaths(grid, price, this.target);
    let prices = marginalCosts(this.context, paths);
    // What the other relaxation has learnt beyond the marginal costs carries over.
    if (like)
      marginalCosts(this.context, like.paths).forEach(
        (cost, job) => (prices[job] += like.ascent.prices[job] - cost),
      );
    const { schedule } = this.context.incumbent;
    const { job, start, duration } = schedule.schedule;
    paths.carry = CarryPrices.fitted(
      paths.grid,
      schedule,
      (row) => prices[job[row]] - paths.costOnGrid(job[row], start[row], duration[row]),
    );
    this.context.budget.spend(40 * paths.grid.cells + 600 * prices.length);
    if (like?.paths.markPrice !== price && grid.shop.openWeight > 0)
      prices = safeguarded(this.context, paths, table, prices);
    return {
      paths,
      ascent: new Ascent(prices, paths.caps, this.ladder.priceScales),
      level,
      window,
      value: -Infinity,
      history: [],
    };
  }
}
