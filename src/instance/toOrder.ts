import { InputError } from '../model/errors';
import type { NewOrder } from '../model/newOrder';
import type { Problem } from '../model/problem';
import { checkObject, describeValue, isRecord, raise } from './checkObject';
import { DateReader } from './dates';
import type { ShopJob } from './instance';
import { MachineIndex, noMachineAllowed } from './machines';
import { timeOf } from './toTime';

/** The job that a quote is for. */
export type QuotedJob = Pick<Exclude<ShopJob, number>, 'time' | 'family' | 'setup' | 'release' | 'machine'>;

/** @throws InputError for a bad value. */
export function toOrder(problem: Problem, job: QuotedJob): NewOrder {
  if (!isRecord(job))
    throw new InputError('wrong-type', `The job is ${describeValue(job)}. Give one like { time: 90 }.`);
  checkObject(job, 'job', 'job.', 3);
  if ('timeOn' in job && job.timeOn !== undefined)
    throw new InputError(
      'bad-option',
      '"job.timeOn" is not taken by a quote. Ask for each machine by itself, with its time.',
    );
  const index = new MachineIndex(problem.machines);
  const ids = job.machine === undefined ? undefined : [job.machine].flat().map(String);
  const unknown = ids?.find((id) => index.find(id) === undefined);
  if (unknown !== undefined) raise(index.unknown('"job.machine"', unknown));
  if (ids?.length === 0) raise(noMachineAllowed('"job.machine"'));
  return {
    time: job.time,
    family: job.family === undefined ? undefined : String(job.family),
    setup: job.setup,
    release: timeOf(job.release, 'job.release', new DateReader(problem.calendar, 3)),
    machines: ids && index.setOf(ids),
  };
}
