import type { Jobs } from '../model/problem';

export interface JobValues {
  id?: string;
  time?: number;
  due?: number;
  weight?: number;
  allowedOn?: readonly number[];
}

/** Collects jobs as columns. A column that no job needs is never made. */
export class JobCollector implements Jobs {
  readonly ids: (string | undefined)[] = [];
  dues?: Float64Array;
  weights?: Float64Array;
  allowedOn?: (readonly number[] | undefined)[];

  constructor(readonly times: Float64Array) {}

  set(job: number, { id, time = 0, due, weight, allowedOn }: JobValues): void {
    const { length } = this.times;
    this.times[job] = time;
    if (id !== undefined) this.ids[job] = id;
    if (due !== undefined) (this.dues ??= new Float64Array(length).fill(Infinity))[job] = due;
    if (weight !== undefined) (this.weights ??= new Float64Array(length).fill(1))[job] = weight;
    if (allowedOn) (this.allowedOn ??= [])[job] = allowedOn;
  }
}
