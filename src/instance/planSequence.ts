import type { Decision, PlacedWait, Wait } from '../model/decision';
import type { JobIndex } from '../model/jobIndex';
import { neverWorks } from '../model/machineRules';
import { idOf, MAINTENANCE, maxCountOf, mayRunOn, type FileFormat, type Problem } from '../model/problem';
import { formatCount, formatList } from '../text/format';
import { quote } from '../text/printable';
import { MachineIndex } from './machines';

export type SequenceFault = { message: string } & (
  | { code: 'unknown-job' | 'repeated-job' | 'too-many-maintenances' | 'wrong-machine'; item: number }
  | { code: 'missing-job' }
);

export interface ReadSequence {
  decision: Decision;
  /** The jobs that the sequence leaves out. */
  missing: number[];
  /** The items that are maintenances beyond their machine's limit. */
  extraMaintenances: number[];
  /** In format 3, the items that name no job or machine. They are passed over, since an order may have left the list. */
  gone: number[];
  faults: SequenceFault[];
}

/** Turns a plan's ids into a decision. The decision is only whole where there are no faults. */
export function readSequence(
  sequence: readonly (string | Wait)[],
  problem: Problem,
  index: JobIndex,
): ReadSequence {
  const { machines, format } = problem;
  const machineIndex = new MachineIndex(format > 1 ? machines : []);
  const lanes = machines.map(() => ({
    order: [] as number[],
    maintainAfter: [] as number[],
    waits: [] as PlacedWait[],
    firstExtra: -1,
  }));
  const isIdle = machines.map((_, machine) => neverWorks(problem, machine));
  const seen = new Uint8Array(problem.times.length);
  const extraMaintenances: number[] = [];
  const gone: number[] = [];
  const faults: SequenceFault[] = [];
  let machine = 0;
  let strays = 0;

  sequence.forEach((id, item) => {
    const lane = lanes[machine];
    if (typeof id !== 'string') {
      lane.waits.push({ afterSteps: lane.order.length + lane.maintainAfter.length, waitUntil: id.waitUntil });
      return;
    }
    if (id === MAINTENANCE) {
      const maxCount = isIdle[machine] ? 0 : maxCountOf(problem, machine);
      const count = lane.maintainAfter.push(lane.order.length);
      if (count > maxCount) extraMaintenances.push(item);
      if (count === maxCount + 1) lane.firstExtra = item;
      return;
    }
    const job = index.find(id);
    const named = job === undefined ? machineIndex.find(id) : undefined;
    if (named !== undefined) machine = named;
    else if (job !== undefined && !seen[job]) {
      seen[job] = 1;
      lane.order.push(job);
      if (!mayRunOn(problem, job, machine)) faults.push(wrongMachine(problem, job, machine, item));
      else if (isIdle[machine]) faults.push(idleMachine(problem, job, machine, item));
    } else if (job === undefined && format > 2) gone.push(item);
    else {
      strays++;
      faults.push(new StrayItem(job === undefined ? 'unknown-job' : 'repeated-job', item, id, format));
    }
  });
  lanes.forEach(({ maintainAfter, firstExtra: item }, lane) => {
    const where = machines.length > 1 ? ` on ${quote(machines[lane].id)}` : '';
    if (item >= 0)
      faults.push({
        code: 'too-many-maintenances',
        item,
        message: tooMany(maintainAfter.length, where, isIdle[lane] ? 0 : maxCountOf(problem, lane)),
      });
  });
  faults.sort((one, other) => ('item' in one && 'item' in other ? one.item - other.item : 0));

  const missing: number[] = [];
  seen.forEach((isSeen, job) => isSeen || missing.push(job));
  // A mistyped id also leaves its job out. That is one mistake, not two.
  if (missing.length > strays && format < 3) {
    const names = formatList(missing.map((job, place) => (place < 8 ? quote(idOf(problem, job)) : '')));
    const message = `The plan leaves out ${missing.length === 1 ? 'job' : 'jobs'} ${names}. List every job once.`;
    faults.push({ code: 'missing-job', message });
  }
  const decision = {
    lanes: lanes.map(({ order, maintainAfter, waits }) => ({
      order: Uint32Array.from(order),
      maintainAfter,
      ...(waits.length > 0 && { waits }),
    })),
  };
  return { decision, missing, extraMaintenances, gone, faults };
}

function wrongMachine(problem: Problem, job: number, machine: number, item: number): SequenceFault {
  const nameOf = (index: number): string => quote(problem.machines[index].id);
  const allowed = formatList(problem.allowedOn?.[job]?.map(nameOf) ?? [], 'or');
  const message = `The plan puts job ${quote(idOf(problem, job))} on ${nameOf(machine)}, where it may not run. Move it to ${allowed}, or change the job's "machine".`;
  return { code: 'wrong-machine', item, message };
}

function idleMachine(problem: Problem, job: number, machine: number, item: number): SequenceFault {
  const message = `The plan puts job ${quote(idOf(problem, job))} on ${quote(problem.machines[machine].id)}, which never works. Move it to another machine, or give this one some working time.`;
  return { code: 'wrong-machine', item, message };
}

/** Words its message on demand: of a million strays only the first few are shown. */
class StrayItem {
  constructor(
    readonly code: 'unknown-job' | 'repeated-job',
    readonly item: number,
    private readonly id: string,
    private readonly format: FileFormat,
  ) {}

  get message(): string {
    return this.code === 'unknown-job'
      ? `No job ${this.format > 1 ? 'or machine ' : ''}has the id ${quote(this.id)}. Use an id from "jobs"${this.format > 1 ? ' or "machines"' : ''}, or "${MAINTENANCE}".`
      : `Job ${quote(this.id)} is in the plan twice. List every job once.`;
  }
}

function tooMany(count: number, where: string, maxCount: number): string {
  const planned = formatCount(count, 'maintenance') + where;
  return maxCount === 0
    ? `The plan has ${planned}, but the instance allows none. Take it out, or describe one under "maintenance".`
    : `The plan has ${planned}, but the instance allows ${formatCount(maxCount)}. Take some out, or raise "maxCount".`;
}
