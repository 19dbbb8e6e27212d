// The rules for `next` and `end`, checked once for files and for library calls.

import { MAINTENANCE_STEP } from '../model/decision';
import type { JobIndex } from '../model/jobIndex';
import { neverWorks } from '../model/machineRules';
import { idOf, MAINTENANCE, maxCountOf, mayRunOn, type Problem } from '../model/problem';
import { givenEndOf, hasBegun, withBegunSteps } from '../model/progress/begun';
import { fixedSteps, maintenancesAmong } from '../model/progress/fixedSteps';
import { isBefore } from '../model/stoppages';
import { formatCount, formatList } from '../text/format';
import { quote } from '../text/printable';
import type { Fault } from './rules';

/** A fault in an item of a machine's `next`. */
export interface NextFault extends Fault {
  machine: number;
  item: number;
}

/** A fault in a job's `end`. */
export interface EndFault extends Fault {
  job: number;
}

export interface ReadProgress {
  /** With its begun steps and its machines' `next`. It is only whole where there are no faults. */
  problem: Problem;
  nextFaults: NextFault[];
  endFaults: EndFault[];
}

/** @param nextIds By machine: its `next` as it is written. */
export function readProgress(
  given: Problem,
  nextIds: readonly (readonly string[] | undefined)[],
  index: JobIndex,
): ReadProgress {
  const begun = withBegunSteps(given);
  const nextFaults: NextFault[] = [];
  const listedOn = new Map<number, number>();
  const machines = begun.machines.map((own, machine) => {
    const ids = nextIds.at(machine);
    const next = ids?.map((id, item) => {
      const step = id === MAINTENANCE ? MAINTENANCE_STEP : index.find(id);
      const fault =
        step === MAINTENANCE_STEP
          ? strayMaintenance(own.id, ids.at(item + 1))
          : step === undefined
            ? unknownNext(own.id, id)
            : misplacedNext(begun, step, machine, listedOn.get(step));
      if (fault) nextFaults.push({ ...fault, machine, item });
      if (step !== undefined) listedOn.set(step, machine);
      return step ?? MAINTENANCE_STEP;
    });
    return next ? { ...own, next } : own;
  });
  const problem = { ...begun, machines };
  return {
    problem,
    nextFaults: nextFaults.length > 0 ? nextFaults : tooManyNext(problem),
    endFaults: endFaults(problem),
  };
}

function unknownNext(machine: string, id: string): Fault {
  return {
    code: 'unknown-job',
    message: `"next" of ${quote(machine)} has ${quote(id)}, but no job has that id. Use an id from "jobs", or "${MAINTENANCE}".`,
  };
}

function strayMaintenance(machine: string, following: string | undefined): Fault | undefined {
  if (following !== undefined && following !== MAINTENANCE) return undefined;
  return {
    code: 'bad-next',
    message: `"next" of ${quote(machine)} has a maintenance with no job directly after it. Add the job that follows, or take the maintenance out.`,
  };
}

function misplacedNext(
  problem: Problem,
  job: number,
  machine: number,
  listedOn: number | undefined,
): Fault | undefined {
  const nameOf = (own: number): string => quote(problem.machines[own].id);
  const said = `Job ${quote(idOf(problem, job))} is next on ${nameOf(machine)}`;
  if (listedOn !== undefined)
    return {
      code: 'repeated-job',
      message: `${said}${listedOn === machine ? ' twice' : `, and on ${nameOf(listedOn)} too`}. Keep one of them.`,
    };
  if (hasBegun(problem, job)) return undefined;
  if (neverWorks(problem, machine))
    return {
      code: 'wrong-machine',
      message: `${said}, which never works. Take it out of "next", or give the machine some working time.`,
    };
  if (mayRunOn(problem, job, machine)) return undefined;
  const allowed = formatList(problem.allowedOn?.[job]?.map(nameOf) ?? [], 'or');
  return {
    code: 'wrong-machine',
    message: `${said}, where it may not run. Make it next on ${allowed}, or change the job's "machine".`,
  };
}

function tooManyNext(problem: Problem): NextFault[] {
  return problem.machines.flatMap(({ id, next = [] }, machine) => {
    const [count, allowed] = [maintenancesAmong(fixedSteps(problem, machine)), maxCountOf(problem, machine)];
    const item = next.lastIndexOf(MAINTENANCE_STEP);
    if (count <= allowed || item < 0) return [];
    const remedy = allowed === 0 ? 'describe one under "maintenance"' : 'raise "maxCount"';
    const message = `With those that have begun, "next" gives ${quote(id)} ${formatCount(count, 'maintenance')}, but it may have ${formatCount(allowed)}. Take this one out, or ${remedy}.`;
    return { code: 'too-many-maintenances', message, machine, item };
  });
}

function endFaults(problem: Problem): EndFault[] {
  const faults: EndFault[] = [];
  problem.ends?.forEach((end, job) => {
    if (!(end >= 0) || hasBegun(problem, job) || (problem.now === undefined && faults.length > 0)) return;
    const said = `Job ${quote(idOf(problem, job))} has an "end"`;
    faults.push(
      problem.now === undefined
        ? {
            code: 'end-without-now',
            job,
            message: `${said}, but the instance has no "now". Add "now", with the time that the week has got to.`,
          }
        : {
            code: 'end-not-planned',
            job,
            message: `${said}, but is not in the plan, so it is not known where it ran. Add it to the plan's sequence, or remove its "end".`,
          },
    );
  });
  return faults;
}

/** The jobs whose `end` lies after that of a later job on their machine. */
export function cutEnds(problem: Problem): EndFault[] {
  return problem.machines.flatMap(({ id, begun }) =>
    Array.from(begun?.steps ?? []).flatMap((job, index, steps) => {
      if (!begun || !isBefore(begun.end[index], givenEndOf(problem, job))) return [];
      const later =
        steps.slice(index + 1).find((step) => givenEndOf(problem, step) === begun.end[index]) ?? job;
      const message = `Job ${quote(idOf(problem, job))} has a later "end" than job ${quote(idOf(problem, later))}, which follows it on ${quote(id)}. It counts as ending with that job. Check both, or change their order in the plan.`;
      return { code: 'end-cut-off', job, message };
    }),
  );
}
