import type { Jobs } from './problem';

/** Finds jobs by id. Only given ids are stored: a job without one is found by its place. */
export class JobIndex {
  /** The jobs whose given id belongs to another job already. */
  readonly repeats: { job: number; first: number }[] = [];
  private readonly named = new Map<string, number>();

  constructor(private readonly jobs: Jobs) {
    jobs.ids.forEach((id, job) => {
      if (id === undefined) return;
      const first = this.find(id);
      if (first === undefined) this.named.set(id, job);
      else this.repeats.push({ job, first });
    });
  }

  find(id: string): number | undefined {
    const named = this.named.get(id);
    if (named !== undefined || !/^[1-9]\d*$/.test(id)) return named;
    const job = Number(id) - 1;
    return job < this.jobs.times.length && this.jobs.ids[job] === undefined ? job : undefined;
  }
}
