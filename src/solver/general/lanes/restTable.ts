import type { Budget } from '../budget';
import { Candidates } from './candidates';
import { LENIENCY } from './machineView';
import { PLANE, PlaneGrid } from './planeGrid';
import type { TableShape } from './tableShape';

const ROUNDING = 1e-10;

/**
 * From each state of a machine, a lower bound on what the rest of its lane can add, where each job costs what it does
 * and earns its price. A job may run any number of times.
 *
 * Why it holds: it is built backwards in time. From a whole cell of time and wear, a step lands within the reach of one
 * plane, and its own cost is no lower than a tangent. So each choice lies above a plane over the cell. The least of those
 * is concave, and so lies above the interpolation of its corners. Since a machine never gains by being later or more worn,
 * any state may be replaced by an earlier or fresher one. No time is rounded, so little is lost however many steps follow.
 */
export class RestTable {
  private readonly grid: PlaneGrid;
  /** For a machine that has just been maintained, and so runs a job next. */
  private readonly fresh: PlaneGrid;
  /** By cell. */
  private readonly tops: Int32Array;
  private readonly lost: Float64Array;
  /** Of the cell in hand, by layer: the least at each of its four corners. */
  private readonly corners: Float64Array;
  private allowance = 0;
  private readonly wearRate: number;

  constructor(readonly shape: TableShape) {
    const { view, cells, bands, layers, cellLength, bandWidth, slopeSpan, planeCells } = shape;
    const { wearRate, maintenanceWearRate } = view.shop.rules[view.machines[0]];
    const count = layers * view.families.length;
    const reachOf = (rate: number): number => (rate * bandWidth) / cellLength;
    this.wearRate = wearRate;
    this.grid = new PlaneGrid(
      cells,
      bands,
      count,
      cellLength,
      bandWidth,
      { time: reachOf(wearRate), wear: Math.min(1, wearRate) },
      slopeSpan,
      planeCells,
    );
    this.fresh = new PlaneGrid(
      cells,
      0,
      count,
      cellLength,
      bandWidth,
      { time: reachOf(maintenanceWearRate), wear: 0 },
      slopeSpan,
      planeCells,
    );
    this.tops = Int32Array.from({ length: cells + 1 }, (_, cell) => Math.min(bands, shape.topAt(cell)));
    this.lost = Float64Array.from({ length: cells + 1 }, (_, cell) => view.lostBy(cell * cellLength));
    this.corners = new Float64Array(4 * layers);
  }

  /** @param time The machine's own. @param family An index in the view's families. */
  leastFrom(time: number, wear: number, maintenancesLeft: number, family: number): number {
    const { cells, cellLength, bandWidth, layers } = this.shape;
    const cell = (time * (1 - LENIENCY)) / cellLength;
    if (!(cell < cells)) return 0;
    const band = Math.min(wear / bandWidth, this.tops[cell | 0]);
    return (
      this.grid.at(cell, band, family * layers + Math.min(maintenancesLeft, layers - 1)) - this.allowance
    );
  }

  /** @param jobs Those of the view's that may run. */
  fill(prices: Float64Array, jobs: readonly number[], budget: Budget): void {
    const { cells, cellLength, layers, view, isLastUnlimited } = this.shape;
    const families = view.families.length;
    this.grid.nodes.fill(0);
    this.fresh.nodes.fill(0);
    this.grid.planes.fill(0);
    this.fresh.planes.fill(0);
    const candidates = new Candidates(this.shape, jobs, prices, () => true);
    budget.spend(candidates.work);
    for (let cell = Math.min(cells - 1, Math.floor(candidates.until / cellLength)); cell >= 0; cell--) {
      const top = this.tops[cell];
      const worthwhile = candidates.at((cell + 0.5) * cellLength);
      for (let band = 0; band < Math.max(1, top); band++)
        for (let family = 0; family < families; family++) {
          this.tryJobs(worthwhile, cell, band, family, prices);
          if (layers > 1 || isLastUnlimited) {
            if (band === 0) this.keepFresh(cell, family);
            this.tryMaintenance(cell, band, family);
          }
          this.keepCorners(cell, band, family);
        }
      this.grid.fit(cell, top);
      budget.spend((top + 1) * families * (worthwhile.length * (15 + 8 * layers) + 90 * layers));
    }
    this.allowance = ROUNDING * prices.reduce((sum, price) => sum + price, 0);
  }

  private tryJobs(
    candidates: Int32Array,
    cell: number,
    band: number,
    family: number,
    prices: Float64Array,
  ): void {
    const { corners, wearRate, tops, lost } = this;
    const { view, cells, cellLength, bandWidth, layers } = this.shape;
    const { times, releases, setups, familyAfter, shop } = view;
    const { dues, weights, rates, jobCount } = shop;
    const { planes, stride, count, planeCells } = this.grid;
    const [perCell, perBand] = [1 / cellLength, 1 / bandWidth];
    const wear = band * bandWidth;
    // What the cell's most worn edge adds to a job's length.
    const longer = wearRate * bandWidth;
    for (let corner = 0; corner < corners.length; corner++) corners[corner] = 0;
    for (let index = 0; index < candidates.length; index++) {
      const job = candidates[index];
      const setup = setups[family * jobCount + job];
      const ready = cell * cellLength + setup;
      const waits = releases[job] > ready + cellLength / 2;
      const later = waits ? 0 : cellLength;
      const length = times[job] + wearRate * wear;
      const end = (waits ? releases[job] : ready) + length;
      if (!(end * perCell < cells)) continue;
      const landing = Math.max(cell + 1, (end * perCell) | 0);
      const late = end + lost[landing] - dues[job];
      const rate = late + (later + longer) / 2 > 0 ? weights[job] * rates.tardiness : 0;
      const own =
        rate * late + (late > 0 ? weights[job] * rates.lateJob : 0) + rates.setup * setup - prices[job];
      if (!(own < Infinity)) continue;
      // Beyond the table's top, or with a rate too steep for a plane's reach, less wear stands in.
      const top = tops[landing];
      const worn = Math.min(wear + length, top * bandWidth);
      const wornMore = Math.min(bandWidth + Math.min(longer, bandWidth), top * bandWidth - worn);
      let plane =
        PLANE *
        ((landing & (planeCells - 1)) * stride + ((worn * perBand) | 0) * count + familyAfter[job] * layers);
      for (let corner = 0; corner < corners.length; corner += 4, plane += PLANE) {
        const perTime = planes[plane + 1];
        const perWear = planes[plane + 2];
        const first = own + planes[plane] + perTime * end + perWear * worn;
        const byTime = (perTime + rate) * later;
        const byWear = (perTime + rate) * longer + perWear * wornMore;
        if (first < corners[corner]) corners[corner] = first;
        if (first + byTime < corners[corner + 1]) corners[corner + 1] = first + byTime;
        if (first + byWear < corners[corner + 2]) corners[corner + 2] = first + byWear;
        if (first + byTime + byWear < corners[corner + 3]) corners[corner + 3] = first + byTime + byWear;
      }
    }
  }

  private keepFresh(cell: number, family: number): void {
    const { corners, fresh } = this;
    const { layers } = this.shape;
    for (let layer = 0; layer < layers; layer++) {
      const node = cell * fresh.stride + family * layers + layer;
      fresh.nodes[node] = corners[4 * layer];
      fresh.nodes[node + fresh.stride] = Math.min(fresh.nodes[node + fresh.stride], corners[4 * layer + 1]);
    }
    fresh.fit(cell, 0, family * layers, layers);
  }

  private tryMaintenance(cell: number, band: number, family: number): void {
    const { corners } = this;
    const { view, cells, cellLength, bandWidth, layers, isLastUnlimited } = this.shape;
    const { maintenanceTime, maintenanceWearRate } = view.shop.rules[view.machines[0]];
    const { planes, stride, planeCells } = this.fresh;
    const end = cell * cellLength + maintenanceTime + maintenanceWearRate * band * bandWidth;
    if (!(end / cellLength < cells)) return;
    const landing = Math.max(cell, (end / cellLength) | 0);
    for (let layer = isLastUnlimited ? 0 : 1; layer < layers; layer++) {
      const plane =
        PLANE * ((landing & (planeCells - 1)) * stride + family * layers + Math.max(0, layer - 1));
      const first = planes[plane] + planes[plane + 1] * end;
      const byTime = planes[plane + 1] * cellLength;
      const byWear = planes[plane + 1] * maintenanceWearRate * bandWidth;
      corners[4 * layer] = Math.min(corners[4 * layer], first);
      corners[4 * layer + 1] = Math.min(corners[4 * layer + 1], first + byTime);
      corners[4 * layer + 2] = Math.min(corners[4 * layer + 2], first + byWear);
      corners[4 * layer + 3] = Math.min(corners[4 * layer + 3], first + byTime + byWear);
    }
  }

  /** A node keeps the least of the corners that meet in it. */
  private keepCorners(cell: number, band: number, family: number): void {
    const { corners } = this;
    const { layers, bands } = this.shape;
    const { nodes, stride, count } = this.grid;
    for (let layer = 0; layer < layers; layer++) {
      const node = cell * stride + band * count + family * layers + layer;
      nodes[node] = Math.min(nodes[node], corners[4 * layer]);
      nodes[node + stride] = Math.min(nodes[node + stride], corners[4 * layer + 1]);
      if (bands === 0) continue;
      nodes[node + count] = Math.min(nodes[node + count], corners[4 * layer + 2]);
      nodes[node + count + stride] = Math.min(nodes[node + count + stride], corners[4 * layer + 3]);
    }
  }
}
