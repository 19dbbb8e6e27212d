import { NO_FAMILY, type Jobs } from '../model/problem';
import { quote } from '../text/printable';
import { MAX_INFO_NAMES } from './limits';
import type { Fault } from './rules';

export interface JobValues {
  id?: string;
  time?: number;
  due?: number;
  dueDate?: number;
  info?: [name: string, text: string][];
  weight?: number;
  allowedOn?: readonly number[];
  release?: number;
  family?: number;
  setup?: number;
  end?: number;
  timeOn?: [machine: number, time: number][];
}

/** The jobs as they are read, with what still has to be joined to the families and the machines. */
export interface ReadJobs extends Jobs {
  /** By job: the family that it names, or `NO_FAMILY`. */
  givenFamilies?: Int32Array;
  /** By machine. */
  timesOn?: readonly ({ jobs: number[]; times: number[] } | undefined)[];
}

/** Collects jobs as columns. A column that no job needs is never made. */
export class JobCollector implements ReadJobs {
  readonly ids: (string | undefined)[] = [];
  dues?: Float64Array;
  dueDates?: Float64Array;
  info?: { name: string; values: (string | undefined)[] }[];
  weights?: Float64Array;
  allowedOn?: (readonly number[] | undefined)[];
  releases?: Float64Array;
  setupTimes?: Float64Array;
  ends?: Float64Array;
  givenFamilies?: Int32Array;
  timesOn?: ({ jobs: number[]; times: number[] } | undefined)[];

  constructor(readonly times: Float64Array) {}

  /** The jobs must come in their order. */
  set(job: number, values: JobValues): Fault | undefined {
    const { id, time = 0, due, dueDate, weight, allowedOn, info, release, family, setup, timeOn } = values;
    const { length } = this.times;
    this.times[job] = time;
    if (id !== undefined) this.ids[job] = id;
    if (due !== undefined) (this.dues ??= new Float64Array(length).fill(Infinity))[job] = due;
    if (weight !== undefined) (this.weights ??= new Float64Array(length).fill(1))[job] = weight;
    if (allowedOn) (this.allowedOn ??= [])[job] = allowedOn;
    if (dueDate !== undefined) (this.dueDates ??= new Float64Array(length).fill(Infinity))[job] = dueDate;
    if (release !== undefined) (this.releases ??= new Float64Array(length))[job] = release;
    if (setup !== undefined) (this.setupTimes ??= new Float64Array(length).fill(NaN))[job] = setup;
    if (values.end !== undefined) (this.ends ??= new Float64Array(length).fill(NaN))[job] = values.end;
    if (family !== undefined) (this.givenFamilies ??= new Int32Array(length).fill(NO_FAMILY))[job] = family;
    for (const [machine, own] of timeOn ?? []) {
      const { jobs, times } = ((this.timesOn ??= [])[machine] ??= { jobs: [], times: [] });
      jobs.push(job);
      times.push(own);
    }
    for (const [name, text] of info ?? []) {
      const columns = (this.info ??= []);
      let column = columns.find((other) => other.name === name);
      if (!column && columns.length === MAX_INFO_NAMES)
        return {
          code: 'limit',
          message: `With ${quote(name)} in job ${job + 1}, "info" has more than ${MAX_INFO_NAMES} different names. Use the same few for all jobs.`,
        };
      if (!column) columns.push((column = { name, values: [] }));
      column.values[job] = text;
    }
    return undefined;
  }
}
