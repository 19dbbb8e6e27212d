import { NO_FAMILY } from '../../../model/problem';
import type { Stoppages } from '../../../model/stoppages';
import { longestSetup } from '../../jobsAlone';
import type { Shop } from '../shop';

/** Times are taken this share too early, which is more than all that rounding may forgive a real schedule. */
export const LENIENCY = 1e-8;

/** The jobs as one kind of machine sees them, in its own time. Machines of a kind differ only in how they start. */
export class MachineView {
  /** Those that it may run, shortest first. The other columns are by job. */
  readonly jobs: number[];
  readonly times: Float64Array;
  readonly releases: Float64Array;
  /** The family that a job leaves the machine set up for, as an index in `families`. */
  readonly familyAfter: Int32Array;
  /** 1 where running a job can shorten the way between two others, so that it may pay though it earns nothing. */
  readonly mayBridge: Uint8Array;
  /** Those that the machine can be set up for. Without setups one stands for all. */
  readonly families: number[];
  /** By index in `families`, then by job. */
  readonly setups: Float64Array;
  /** The first job that needs the same setups, and leaves the same family. */
  readonly setupKinds: Int32Array;
  readonly longestSetup: number;
  readonly stoppages: Stoppages | undefined;
  readonly mostMaintenances: number;
  readonly mostFirstWear: number;

  constructor(
    readonly shop: Shop,
    readonly machines: readonly number[],
  ) {
    const [first] = machines;
    const rules = shop.rules[first];
    const { jobCount, problem } = shop;
    this.stoppages = rules.stoppages;
    this.jobs = [...shop.times.keys()].filter((job) => shop.mayRun(job, first));
    this.times = shop.times.map((_, job) => rules.baseTimeOf(job));
    this.jobs.sort((one, other) => this.times[one] - this.times[other]);
    this.releases = shop.times.map((_, job) => this.ownTimeAt(problem.releases?.[job] ?? 0) * (1 - LENIENCY));
    const starting = machines.map((machine) => shop.machines[machine].family ?? NO_FAMILY);
    this.families = rules.setups
      ? [...new Set([...starting, ...this.jobs.map((job) => shop.familyOf(job))])]
      : [NO_FAMILY];
    this.familyAfter = Int32Array.from(shop.times, (_, job) => this.indexOfFamily(shop.familyOf(job)));
    this.setups = Float64Array.from({ length: this.families.length * jobCount }, (_, index) =>
      shop.setupFor(index % jobCount, first, this.families[Math.floor(index / jobCount)]),
    );
    const longest = (this.longestSetup = rules.setups ? longestSetup(rules.setups, this.jobs) : 0);
    this.mayBridge = Uint8Array.from(this.times, (time) =>
      Number((shop.rates.setup > 0 ? 0 : time) < longest),
    );
    const setupsOf = (job: number): string =>
      [
        this.familyAfter[job],
        ...this.families.map((_, family) => this.setups[family * jobCount + job]),
      ].join();
    const kinds = Array.from(shop.times, (_, job) => setupsOf(job));
    this.setupKinds = Int32Array.from(kinds, (kind) => kinds.indexOf(kind));
    this.mostMaintenances = Math.max(...machines.map((machine) => shop.maxCountOn(machine)));
    this.mostFirstWear = Math.max(...machines.map((machine) => shop.machines[machine].wear));
  }

  indexOfFamily(family: number): number {
    return Math.max(0, this.families.indexOf(family));
  }

  ownTimeAt(time: number): number {
    return this.stoppages ? this.stoppages.ownTimeAt(time) : time;
  }

  /** No job that ends by this own time ends later in the shop's. */
  latestEndAt(own: number): number {
    return (this.stoppages ? this.stoppages.startAt(own * (1 + LENIENCY)) : own) * (1 + LENIENCY);
  }

  /** No job that ends at this own time or later is less behind the shop's time than this. */
  lostBy(own: number): number {
    return (this.stoppages ? this.stoppages.endAt(own * (1 - LENIENCY)) : own) * (1 - LENIENCY) - own;
  }
}

/** By machine. */
export function viewsOf(shop: Shop): MachineView[] {
  const kinds = shop.machines.map((own, machine) => {
    const { wearRate, maintenanceTime, maintenanceWearRate, setups } = shop.rules[machine];
    const table = shop.rules.findIndex((other) => other.setups === setups);
    const rates = [wearRate, maintenanceTime, maintenanceWearRate];
    return JSON.stringify(
      own.timesOn
        ? machine
        : [shop.groupOf[machine], own.speed ?? 1, own.down ?? [], own.shifts, table, rates],
    );
  });
  const views = new Map(
    [...new Set(kinds)].map((kind) => [
      kind,
      new MachineView(
        shop,
        [...kinds.keys()].filter((machine) => kinds[machine] === kind),
      ),
    ]),
  );
  return kinds.map((kind) => views.get(kind) as MachineView);
}
