// Why a job is late in every schedule, whatever the other jobs do.

import { rulesOf } from '../../model/machineRules';
import { dueOf, mayRunOn, NO_FAMILY, releaseOf, type Problem } from '../../model/problem';
import { hasBegun, stateOf } from '../../model/progress/begun';
import { isBefore } from '../../model/stoppages';
import type { Remaining } from '../../solver/replan/remaining';

/**
 * `done`, `begun` and `pinned` are of the job itself. `passed`: it was due before now. `length`: it is longer than the time
 * that is left. `busy`: its machines are not free in time. `setup` and `wear` add what the other causes leave.
 */
export type Cause =
  'done' | 'begun' | 'pinned' | 'passed' | 'length' | 'release' | 'busy' | 'stoppage' | 'setup' | 'wear';

/** The causes are added one at a time, and the first with which the job is late on every machine is named. */
export function causeOf(remaining: Remaining, wholeJob: number): Cause {
  const { whole, problem } = remaining;
  const job = remaining.numberOfJob(wholeJob);
  if (job === undefined)
    return !hasBegun(whole, wholeJob) ? 'pinned' : stateOf(whole, wholeJob) === 'done' ? 'done' : 'begun';
  const [due, now] = [dueOf(problem, job), whole.now ?? 0];
  if (due <= now) return 'passed';
  const ends = [...problem.machines.keys()]
    .filter((machine) => mayRunOn(problem, job, machine))
    .map((machine) => endsOn(problem, machine, job, now));
  const causes = ['length', 'release', 'busy', 'stoppage', 'setup'] as const;
  return causes.find((cause) => ends.every((own) => isBefore(due, own[cause]))) ?? 'wear';
}

function endsOn(
  problem: Problem,
  machine: number,
  job: number,
  now: number,
): Record<'length' | 'release' | 'busy' | 'stoppage' | 'setup', number> {
  const { freeAt, family = NO_FAMILY } = problem.machines[machine];
  const rules = rulesOf(problem)[machine];
  const { stoppages, setups } = rules;
  const [length, release] = [rules.baseTimeOf(job), releaseOf(problem, job)];
  const ownTimeAt = (time: number): number => stoppages?.ownTimeAt(time) ?? time;
  const endAfter = (setup: number): number => {
    const own = Math.max(ownTimeAt(freeAt) + setup, ownTimeAt(release)) + length;
    return stoppages?.endAt(own) ?? own;
  };
  return {
    length: now + length,
    release: Math.max(now, release) + length,
    busy: Math.max(freeAt, release) + length,
    stoppage: endAfter(0),
    setup: endAfter(setups?.between(family, problem.families?.ofJob[job] ?? NO_FAMILY, job) ?? 0),
  };
}
