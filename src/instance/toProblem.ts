// Checks an instance that a program hands to the library, and fills in its defaults.

import type { Decision } from '../model/decision';
import { InputError } from '../model/errors';
import { JobIndex } from '../model/jobIndex';
import { COST_KEYS, quotesWindows, type CostRates, type FileFormat, type Problem } from '../model/problem';
import { quote } from '../text/printable';
import { checkObject, checkValue, describeValue, isRecord, raise, unlessFault } from './checkObject';
import { DateReader } from './dates';
import { withDefaults } from './defaults';
import { FamilyIndex } from './families';
import { fieldAt } from './fields';
import { isShop, type AnyInstance, type ShopInstance, type ShopJob, type WeekPlan } from './instance';
import { JobCollector, type JobValues, type ReadJobs } from './jobColumns';
import { MAX_JOBS, TOO_MANY_JOBS } from './limits';
import { machineIdFaults, MachineIndex, noMachineAllowed, strandedJobFault, strandedJobs } from './machines';
import { readSequence } from './planSequence';
import { readProgress } from './progressRules';
import { becauseOpen, formatNamed, missingField, NO_JOBS, repeatedId, windowFault } from './rules';
import { pastCalendarFault, shiftsNeedCalendar, toCalendar } from './toCalendar';
import { checkMachines, toMachine } from './toMachines';
import { toSetups } from './toSetups';
import { timeOf } from './toTime';

/** What a job's values are looked up in. */
interface Lookups {
  format: FileFormat;
  machines: MachineIndex;
  dates: DateReader;
  families: FamilyIndex;
}

export function toProblem(instance: AnyInstance): Problem {
  if (!isRecord(instance)) {
    throw new InputError(
      'wrong-type',
      `The instance is ${describeValue(instance)}. Pass an object with "jobs" and "costs".`,
    );
  }
  const format = formatNamed(instance.slk);
  if (typeof format !== 'number') throw new InputError(format.code, format.message);
  checkObject(instance, 'instance', '', format);
  const shop = isShop(instance) ? instance : undefined;
  const checked = checkMachines(shop?.machines, format);
  const ownShifts = checked.flatMap(({ shifts }) => (shifts ? [shifts] : []));
  const calendar = shop?.calendar && toCalendar(shop.calendar, shop.timeUnit, ownShifts);
  if (!calendar && ownShifts.length > 0)
    raise(shiftsNeedCalendar(`"machines[${checked.findIndex(({ shifts }) => shifts)}]"`));
  const [dates, families] = [new DateReader(calendar, format), new FamilyIndex()];
  const setups = format > 2 && shop?.setups ? toSetups(shop.setups, 'setups', families) : undefined;
  const machines = checked.map((machine, index) => toMachine(machine, index, dates, families));
  const jobs = toColumns(instance.jobs, { format, machines: new MachineIndex(machines), dates, families });
  const now = format > 2 ? timeOf(shop?.now, 'now', dates) : undefined;
  const problem = withDefaults(instance, { format, machines, jobs, families, calendar, setups, now });
  for (const job of strandedJobs(problem)) raise(strandedJobFault(problem, job));
  raise(pastCalendarFault(problem));
  const index = new JobIndex(problem);
  for (const { job, first } of index.repeats) raise(repeatedId(problem.ids[job] ?? '', job, first));
  if (format > 1) {
    for (const { fault } of machineIdFaults(machines, index)) raise(fault);
    if (quotesWindows(problem)) requireCosts(instance.costs, becauseOpen(problem));
  }
  if (instance.plan) problem.plan = readPlan(problem, instance.plan, index);
  if (format < 3) return problem;
  const read = readProgress(
    problem,
    checked.map(({ next }) => next?.map(String)),
    index,
  );
  for (const { code, message, machine, item } of read.nextFaults)
    raise({ code, message: `"machines[${machine}].next[${item}]": ${message}` });
  for (const { code, message, job } of read.endFaults)
    raise({ code, message: `"jobs[${job}].end": ${message}` });
  return read.problem;
}

function requireCosts(costs: Partial<CostRates> | undefined, why: string): void {
  const paths = costs
    ? COST_KEYS.filter((key) => costs[key] === undefined).map((key) => `costs.${key}`)
    : ['costs'];
  for (const path of paths) raise(missingField(`"${path}"`, fieldAt(path), why));
}

function toColumns(jobs: ShopInstance['jobs'], lookups: Lookups): ReadJobs {
  const { format } = lookups;
  if (jobs.length === 0) raise(NO_JOBS);
  if (jobs.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  const columns = new JobCollector(new Float64Array(jobs.length));
  for (let index = 0; index < jobs.length; index++) {
    const job = jobs[index];
    if (typeof job === 'number' && job >= 0 && job < Infinity) columns.times[index] = job;
    else if (isRecord(job)) {
      checkObject(job, 'job', `jobs[${index}].`, format);
      const id = job.id === undefined ? undefined : String(job.id);
      const values = format > 1 ? shopValues(job, id, `jobs[${index}]`, lookups) : { id, time: job.time };
      if (format > 2) Object.assign(values, floorValues(job, `jobs[${index}]`, lookups));
      raise(columns.set(index, values));
    } else checkValue(job, fieldAt('jobs[].time'), `jobs[${index}]`, format);
  }
  return columns;
}

function shopValues(
  { time, due, weight, machine, info }: Exclude<ShopJob, number>,
  id: string | undefined,
  path: string,
  { machines, dates }: Lookups,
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

function floorValues(
  { release, family, setup, timeOn, end }: Exclude<ShopJob, number>,
  path: string,
  { format, machines, dates, families }: Lookups,
): JobValues {
  return {
    release: timeOf(release, `${path}.release`, dates),
    end: timeOf(end, `${path}.end`, dates, 'end'),
    family: family === undefined ? undefined : unlessFault(families.add(String(family), `"${path}.family"`)),
    setup,
    timeOn:
      timeOn &&
      Object.entries(timeOn).map(([id, time]) => {
        checkValue(time, fieldAt('jobs[].time'), `${path}.timeOn.${quote(id).slice(1, -1)}`, format);
        return [
          machines.find(id) ?? unlessFault<number>(machines.unknown(`A machine of "${path}.timeOn"`, id)),
          time,
        ];
      }),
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

function readPlan(problem: Problem, plan: WeekPlan, index: JobIndex): Decision {
  const dates = new DateReader(problem.calendar, problem.format);
  const sequence = plan.sequence.map((item, place) => {
    if (typeof item !== 'object') return String(item);
    const path = `plan.sequence[${place}].`;
    checkObject(item, 'wait', path, problem.format);
    return { waitUntil: timeOf(item.waitUntil, `${path}waitUntil`, dates) ?? 0 };
  });
  const { decision, faults } = readSequence(sequence, problem, index);
  for (const fault of faults) {
    const place = 'item' in fault ? `[${fault.item}]` : '';
    throw new InputError(fault.code, `"plan.sequence${place}": ${fault.message}`);
  }
  if (plan.window) raise(windowFault(plan.window));
  return { ...decision, window: plan.window };
}
