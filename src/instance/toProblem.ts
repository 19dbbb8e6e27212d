// Checks an instance that a program hands to the library, and fills in its defaults.

import type { Decision } from '../model/decision';
import { InputError } from '../model/errors';
import { JobIndex } from '../model/jobIndex';
import {
  COST_KEYS,
  hasOpenJobs,
  type CostRates,
  type FileFormat,
  type Jobs,
  type MachineState,
  type Problem,
} from '../model/problem';
import { checkObject, checkValue, describeValue, isRecord, raise } from './checkObject';
import { DateReader } from './dates';
import { withDefaults } from './defaults';
import { fieldAt, LATEST_FORMAT } from './fields';
import { isShop, type Instance, type Machine, type Plan, type ShopInstance, type ShopJob } from './instance';
import { JobCollector, type JobValues } from './jobColumns';
import { MAX_JOBS, TOO_MANY_JOBS } from './limits';
import {
  A_MACHINE,
  machineCountFault,
  machineIdFaults,
  MachineIndex,
  machineOf,
  machinesOf,
  noMachineAllowed,
} from './machines';
import { readSequence } from './planSequence';
import { becauseOpen, formatNamed, missingField, NO_JOBS, repeatedId, windowFault, wrongType } from './rules';
import { pastCalendarFault, toCalendar, unlessFault } from './toCalendar';

export function toProblem(instance: Instance | ShopInstance): Problem {
  if (!isRecord(instance)) {
    throw new InputError(
      'wrong-type',
      `The instance is ${describeValue(instance)}. Pass an object with "jobs" and "costs".`,
    );
  }
  const format = formatNamed(instance.slk);
  if (typeof format !== 'number') throw new InputError(format.code, format.message);
  checkObject(instance, 'instance', '', format);
  const calendar =
    isShop(instance) && instance.calendar ? toCalendar(instance.calendar, instance.timeUnit) : undefined;
  const dates = new DateReader(calendar);
  const machines = toMachines(dates, isShop(instance) ? instance.machines : undefined);
  const jobs = toColumns(instance.jobs, new MachineIndex(machines), dates, format);
  const problem = withDefaults(instance, format, machines, jobs, calendar);
  raise(pastCalendarFault(problem));
  const index = new JobIndex(problem);
  for (const { job, first } of index.repeats) raise(repeatedId(problem.ids[job] ?? '', job, first));
  if (format > 1) {
    for (const { fault } of machineIdFaults(machines, index)) raise(fault);
    if (hasOpenJobs(problem)) requireCosts(instance.costs, becauseOpen(problem));
  }
  if (instance.plan) problem.plan = readPlan(problem, instance.plan, index);
  return problem;
}

export function toDecision(problem: Problem, plan: Plan | undefined): Decision {
  if (plan === undefined)
    throw new InputError('missing-key', 'There is no plan. Pass one, such as { sequence: [2, 1] }.');
  checkValue(plan, fieldAt('plan'), 'plan', problem.format);
  return readPlan(problem, plan, new JobIndex(problem));
}

function requireCosts(costs: Partial<CostRates> | undefined, why: string): void {
  const paths = costs
    ? COST_KEYS.filter((key) => costs[key] === undefined).map((key) => `costs.${key}`)
    : ['costs'];
  for (const path of paths) raise(missingField(`"${path}"`, fieldAt(path), why));
}

function toMachines(dates: DateReader, given: ShopInstance['machines'] = 1): MachineState[] {
  raise(machineCountFault(typeof given === 'number' ? given : given.length));
  if (typeof given === 'number') return machinesOf(given);
  return Array.from(given, (entry, index) => {
    const machine: Machine = typeof entry === 'string' ? { id: entry } : entry;
    if (typeof entry !== 'string' && !isRecord(entry))
      raise(wrongType(`"machines[${index}]"`, describeValue(machine), A_MACHINE));
    checkObject({ ...machine }, 'machine', `machines[${index}].`, LATEST_FORMAT);
    const { freeAt } = machine;
    return machineOf(index, {
      ...machine,
      freeAt:
        typeof freeAt === 'string'
          ? unlessFault(dates.freeAt(freeAt, `"machines[${index}].freeAt"`))
          : freeAt,
    });
  });
}

function toColumns(
  jobs: ShopInstance['jobs'],
  machines: MachineIndex,
  dates: DateReader,
  format: FileFormat,
): Jobs {
  if (jobs.length === 0) raise(NO_JOBS);
  if (jobs.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  const columns = new JobCollector(new Float64Array(jobs.length));
  for (let index = 0; index < jobs.length; index++) {
    const job = jobs[index];
    if (typeof job === 'number' && job >= 0 && job < Infinity) columns.times[index] = job;
    else if (isRecord(job)) {
      checkObject(job, 'job', `jobs[${index}].`, format);
      const id = job.id === undefined ? undefined : String(job.id);
      raise(
        columns.set(
          index,
          format > 1 ? shopValues(job, id, `jobs[${index}]`, machines, dates) : { id, time: job.time },
        ),
      );
    } else checkValue(job, fieldAt('jobs[].time'), `jobs[${index}]`, format);
  }
  return columns;
}

function shopValues(
  { time, due, weight, machine, info }: Exclude<ShopJob, number>,
  id: string | undefined,
  path: string,
  machines: MachineIndex,
  dates: DateReader,
): JobValues {
  const dated = typeof due === 'string' ? unlessFault(dates.due(due, `"${path}.due"`)) : undefined;
  return {
    id,
    time,
    due: typeof due === 'string' ? dated?.due : due,
    dueDate: dated?.dueDate,
    weight,
    allowedOn: machine === undefined ? undefined : toSet(machine, machines, `"${path}.machine"`),
    info: info && Object.entries(info).map(([name, text]) => [name, String(text)]),
  };
}

function toSet(
  given: string | number | readonly (string | number)[],
  machines: MachineIndex,
  subject: string,
): readonly number[] | undefined {
  const ids = [given].flat().map(String);
  if (ids.length === 0) raise(noMachineAllowed(subject));
  for (const id of ids) if (machines.find(id) === undefined) raise(machines.unknown(subject, id));
  return machines.setOf(ids);
}

function readPlan(problem: Problem, plan: Plan, index: JobIndex): Decision {
  const { decision, faults } = readSequence(plan.sequence.map(String), problem, index);
  for (const fault of faults) {
    const place = 'item' in fault ? `[${fault.item}]` : '';
    throw new InputError(fault.code, `"plan.sequence${place}": ${fault.message}`);
  }
  if (plan.window) raise(windowFault(plan.window));
  return { ...decision, window: plan.window };
}
