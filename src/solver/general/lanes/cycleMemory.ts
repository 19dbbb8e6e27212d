const MOST_REMEMBERED = 32;

/**
 * Which repeats of a job a lane may not hold: the ng-route relaxation (Baldacci, Mingozzi and Roberti, 2011). A lane
 * remembers a job that it has run for as long as each job after it keeps that memory, and cannot run it again meanwhile.
 * A real lane repeats no job, so it is always allowed.
 */
export class CycleMemory {
  /** By job: its bit in a memory, or 0 where it is never remembered. */
  readonly bits: Int32Array;
  /** By job: the memories that outlast it. */
  readonly keeps: Int32Array;
  private used = 0;

  constructor(jobCount: number) {
    this.bits = new Int32Array(jobCount);
    this.keeps = new Int32Array(jobCount);
  }

  allows(jobs: readonly number[]): boolean {
    let memory = 0;
    for (const job of jobs) {
      if (memory & this.bits[job]) return false;
      memory = (memory & this.keeps[job]) | this.bits[job];
    }
    return true;
  }

  /** Forbids the repeats that a lane holds. @returns Whether that is news. */
  forbidRepeatsIn(jobs: readonly number[]): boolean {
    const { bits, keeps } = this;
    let hasGrown = false;
    jobs.forEach((job, first) => {
      const again = jobs.indexOf(job, first + 1);
      if (again < 0 || (bits[job] === 0 && this.used === MOST_REMEMBERED)) return;
      bits[job] ||= 1 << this.used++;
      for (const between of jobs.slice(first, again)) {
        hasGrown ||= (keeps[between] & bits[job]) === 0;
        keeps[between] |= bits[job];
      }
    });
    return hasGrown;
  }
}
