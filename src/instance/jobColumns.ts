import type { Jobs } from '../model/problem';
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
}

/** Collects jobs as columns. A column that no job needs is never made. */
export class JobCollector implements Jobs {
  readonly ids: (string | undefined)[] = [];
  dues?: Float64Array;
  dueDates?: Float64Array;
  info?: { name: string; values: (string | undefined)[] }[];
  weights?: Float64Array;
  allowedOn?: (readonly number[] | undefined)[];

  constructor(readonly times: Float64Array) {}

  set(job: number, { id, time = 0, due, dueDate, weight, allowedOn, info }: JobValues): Fault | undefined {
    const { length } = this.times;
    this.times[job] = time;
    if (id !== undefined) this.ids[job] = id;
    if (due !== undefined) (this.dues ??= new Float64Array(length).fill(Infinity))[job] = due;
    if (weight !== undefined) (this.weights ??= new Float64Array(length).fill(1))[job] = weight;
    if (allowedOn) (this.allowedOn ??= [])[job] = allowedOn;
    if (dueDate !== undefined) (this.dueDates ??= new Float64Array(length).fill(Infinity))[job] = dueDate;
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
