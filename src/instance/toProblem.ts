// Checks an instance that a program hands to the library, and fills in its defaults.

import type { Decision } from '../model/decision';
import { InputError } from '../model/errors';
import { JobIndex } from '../model/jobIndex';
import type { Jobs, Problem } from '../model/problem';
import { quote } from '../text/printable';
import { fieldAt, fieldsIn, type Field, type Scope } from './fields';
import type { Instance, Plan } from './instance';
import { matchKey } from './keys';
import { MAX_JOBS, TOO_MANY_JOBS } from './limits';
import { readSequence } from './planSequence';
import {
  idFault,
  missingField,
  NO_JOBS,
  numberFault,
  repeatedId,
  windowFault,
  wrongType,
  type Fault,
} from './rules';

export function toProblem(instance: Instance): Problem {
  if (!isRecord(instance)) {
    throw new InputError(
      'wrong-type',
      `The instance is ${describe(instance)}. Pass an object with "jobs" and "costs".`,
    );
  }
  checkObject(instance, 'instance', '');
  const problem = withDefaults(instance, toColumns(instance.jobs));
  const index = new JobIndex(problem);
  for (const { job, first } of index.repeats) raise(repeatedId(problem.ids[job] ?? '', job, first));
  if (instance.plan) problem.plan = readPlan(problem, instance.plan, index);
  return problem;
}

export function toDecision(problem: Problem, plan: Plan | undefined): Decision {
  if (plan === undefined)
    throw new InputError('missing-key', 'There is no plan. Pass one, such as { sequence: [2, 1] }.');
  checkValue(plan, fieldAt('plan'), 'plan');
  return readPlan(problem, plan, new JobIndex(problem));
}

/** Joins checked settings and jobs, with the defaults of the table of fields. */
export function withDefaults(settings: Omit<Instance, 'jobs' | 'plan'>, { times, ids }: Jobs): Problem {
  const { name, timeUnit, maintenance, costs } = settings;
  const defaultOf = (path: string): number => Number(fieldAt(path).default);
  return {
    format: 1,
    machines: [{ id: 'machine 1', wear: 0, freeAt: 0 }],
    objective: 'total',
    name,
    timeUnit,
    times,
    ids,
    deterioration: settings.deterioration ?? defaultOf('deterioration'),
    maintenance: maintenance && {
      baseTime: maintenance.baseTime,
      deterioration: maintenance.deterioration ?? defaultOf('maintenance.deterioration'),
      maxCount: maintenance.maxCount ?? defaultOf('maintenance.maxCount'),
    },
    costs: { ...costs },
    dueWindow: settings.dueWindow ?? 'slack',
  };
}

function raise(fault: Fault | undefined): void {
  if (fault) throw new InputError(fault.code, fault.message);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function' || typeof value === 'bigint') return `a ${typeof value}`;
  return isRecord(value) ? 'an object' : String(value);
}

function checkObject(object: Record<string, unknown>, scope: Scope, prefix: string): void {
  for (const key in object) {
    const match = matchKey(scope, key);
    if (match.kind === 'unknown' || (match.field.key === key && match.field.scope === scope)) continue;
    throw new InputError(
      'misspelt-key',
      `${quote(prefix + key)} is not a field. Write "${match.field.path}".`,
    );
  }
  for (const field of fieldsIn(scope)) {
    const value = object[field.key];
    if (value !== undefined) checkValue(value, field, prefix + field.key);
    else if (field.required) raise(missingField(`"${prefix}${field.key}"`, field));
  }
}

function checkValue(value: unknown, field: Field, path: string): void {
  const subject = `"${path}"`;
  if (field.holds && isRecord(value)) checkObject(value, field.holds, `${path}.`);
  else if (typeof value === 'number' && (field.type === 'amount' || field.type === 'count')) {
    raise(numberFault(subject, value, field));
  } else if (field.type === 'id' && isId(value)) raise(idFault(subject, String(value)));
  else if (!hasType(value, field)) raise(wrongType(subject, describe(value), field));
}

function isId(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value);
}

function hasType(value: unknown, field: Field): boolean {
  if (field.type === 'jobs') return Array.isArray(value) || value instanceof Float64Array;
  if (field.type === 'sequence') return Array.isArray(value) && Array.from(value).every(isId);
  if (typeof value !== 'string') return false;
  return field.choices ? Object.hasOwn(field.choices, value) : field.type === 'text';
}

function toColumns(jobs: Instance['jobs']): Jobs {
  if (jobs.length === 0) raise(NO_JOBS);
  if (jobs.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  const times = new Float64Array(jobs.length);
  const ids: (string | undefined)[] = [];
  for (let index = 0; index < jobs.length; index++) {
    const job = jobs[index];
    if (typeof job === 'number' && job >= 0 && job < Infinity) times[index] = job;
    else if (isRecord(job)) {
      checkObject(job, 'job', `jobs[${index}].`);
      times[index] = job.time;
      if (job.id !== undefined) ids[index] = String(job.id);
    } else checkValue(job, fieldAt('jobs[].time'), `jobs[${index}]`);
  }
  return { times, ids };
}

function readPlan(problem: Problem, plan: Plan, index: JobIndex): Decision {
  const maxCount = problem.maintenance?.maxCount ?? 0;
  const { decision, faults } = readSequence(plan.sequence.map(String), problem, index, maxCount);
  for (const fault of faults) {
    const place = 'item' in fault ? `[${fault.item}]` : '';
    throw new InputError(fault.code, `"plan.sequence${place}": ${fault.message}`);
  }
  if (plan.window) raise(windowFault(plan.window));
  return { ...decision, window: plan.window };
}
