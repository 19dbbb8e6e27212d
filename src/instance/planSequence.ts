import type { Decision } from '../model/decision';
import type { JobIndex } from '../model/jobIndex';
import { idOf, MAINTENANCE, type Jobs } from '../model/problem';
import { formatCount, formatList } from '../text/format';
import { quote } from '../text/printable';

export type SequenceFault = { message: string } & (
  { code: 'unknown-job' | 'repeated-job' | 'too-many-maintenances'; item: number } | { code: 'missing-job' }
);

export interface ReadSequence {
  decision: Decision;
  /** The jobs that the sequence leaves out. */
  missing: number[];
  faults: SequenceFault[];
}

/** Turns a plan's ids into a decision. The decision is only whole where there are no faults. */
export function readSequence(
  sequence: readonly string[],
  jobs: Jobs,
  index: JobIndex,
  maxCount: number,
): ReadSequence {
  const order = new Uint32Array(jobs.times.length);
  const seen = new Uint8Array(order.length);
  const maintainAfter: number[] = [];
  const faults: SequenceFault[] = [];
  let placed = 0;
  let strays = 0;

  sequence.forEach((id, item) => {
    if (id === MAINTENANCE) {
      if (maintainAfter.push(placed) === maxCount + 1) {
        faults.push({ code: 'too-many-maintenances', item, message: tooMany(sequence, maxCount) });
      }
      return;
    }
    const job = index.find(id);
    if (job !== undefined && !seen[job]) {
      seen[job] = 1;
      order[placed++] = job;
    } else {
      strays++;
      faults.push(new StrayItem(job === undefined ? 'unknown-job' : 'repeated-job', item, id));
    }
  });

  const missing: number[] = [];
  seen.forEach((isSeen, job) => isSeen || missing.push(job));
  // A mistyped id also leaves its job out. That is one mistake, not two.
  if (missing.length > strays) {
    const names = formatList(missing.map((job, place) => (place < 8 ? quote(idOf(jobs, job)) : '')));
    const message = `The plan leaves out ${missing.length === 1 ? 'job' : 'jobs'} ${names}. List every job once.`;
    faults.push({ code: 'missing-job', message });
  }
  return { decision: { lanes: [{ order, maintainAfter }] }, missing, faults };
}

/** Words its message on demand: of a million strays only the first few are shown. */
class StrayItem {
  constructor(
    readonly code: 'unknown-job' | 'repeated-job',
    readonly item: number,
    private readonly id: string,
  ) {}

  get message(): string {
    return this.code === 'unknown-job'
      ? `No job has the id ${quote(this.id)}. Use an id from "jobs", or "${MAINTENANCE}".`
      : `Job ${quote(this.id)} is in the plan twice. List every job once.`;
  }
}

function tooMany(sequence: readonly string[], maxCount: number): string {
  const planned = formatCount(sequence.filter((id) => id === MAINTENANCE).length, 'maintenance');
  return maxCount === 0
    ? `The plan has ${planned}, but the instance allows none. Take it out, or describe one under "maintenance".`
    : `The plan has ${planned}, but the instance allows ${formatCount(maxCount)}. Take some out, or raise "maxCount".`;
}
