// What each action on the week asks for.

import { hasOpenJobs, idOf, type Problem } from '../../model/problem';
import { JobIndex } from '../../model/jobIndex';
import type { WeekAction } from '../../model/progress/weekAction';
import { namesFamilies } from '../../report/floor';

export type ValueKey = Exclude<keyof WeekAction, 'kind'>;

export const QUOTE_LABEL = 'Quote a new order';

export interface FormField<Key = ValueKey> {
  key: Key;
  label: string;
  /** `job` is one of the list, and `name` a text of the user's. An `anyMachine` may be left open. */
  input: 'job' | 'name' | 'machine' | 'anyMachine' | 'family' | 'moment' | 'length';
  /** For a moment on a calendar. */
  example?: string;
}

export interface Form {
  /** On its button. */
  label: string;
  submit: string;
  fields: FormField[];
  note?: string;
}

const JOB: FormField = { key: 'job', label: 'Job', input: 'job' };
const MACHINE: FormField = { key: 'machine', label: 'Machine', input: 'machine' };
const moment = (label: string, example: string): FormField => ({
  key: 'at',
  label,
  input: 'moment',
  example,
});

export const FORMS: Record<WeekAction['kind'], Form> = {
  now: { label: 'Set the time', submit: 'Set', fields: [moment('It is now', 'Tue 10:00')] },
  rush: {
    label: 'Rush order',
    submit: 'Add',
    fields: [
      { key: 'job', label: 'Id', input: 'name' },
      { key: 'time', label: 'Takes', input: 'length' },
      moment('Due', 'Wed 14:00'),
      { key: 'family', label: 'Family', input: 'family' },
      { ...MACHINE, input: 'anyMachine' },
    ],
  },
  down: {
    label: 'Machine down',
    submit: 'Stop it',
    fields: [MACHINE, moment('Down from now until', '15:00')],
  },
  newWeek: {
    label: 'New week',
    submit: 'Start a new week',
    fields: [],
    note: 'The finished jobs leave the file. Each machine keeps its wear, its family and its running job.',
  },
  ended: { label: 'Ended', submit: 'Set', fields: [JOB, moment('Ended at', '10:40')] },
  longer: {
    label: 'Takes longer',
    submit: 'Set',
    fields: [JOB, { key: 'time', label: 'Takes longer by', input: 'length' }],
  },
  release: { label: 'Material', submit: 'Set', fields: [JOB, moment('Its material comes', 'Thu')] },
  pin: { label: 'Run next', submit: 'Pin it', fields: [JOB, { ...MACHINE, label: 'Runs next on' }] },
  unpin: { label: 'Let go', submit: 'Let it go', fields: [JOB] },
  cancel: { label: 'Cancel order', submit: 'Remove the order', fields: [JOB] },
};

/** Only those that mean something in this shop. */
export function fieldsFor(problem: Problem, kind: WeekAction['kind']): FormField[] {
  return FORMS[kind].fields.filter(({ input }) =>
    input === 'family'
      ? namesFamilies(problem)
      : (input !== 'machine' && input !== 'anyMachine') || problem.machines.length > 1,
  );
}

/** @param selected The job that is selected, and the machine of the selected step. */
export function firstValues(
  problem: Problem,
  kind: WeekAction['kind'],
  selected: { job?: number; machine?: number },
): WeekAction {
  if (kind !== 'rush')
    return {
      kind,
      job: selected.job === undefined ? '' : idOf(problem, selected.job),
      machine: problem.machines[selected.machine ?? 0].id,
    };
  return { kind, job: freeId(problem, 'RUSH'), at: problem.calendar && !hasOpenJobs(problem) ? 'today' : '' };
}

/** Like `RUSH-2`. */
export function freeId(problem: Problem, prefix: string): string {
  const index = new JobIndex(problem);
  let number = 1;
  while (index.find(`${prefix}-${number}`) !== undefined) number++;
  return `${prefix}-${number}`;
}
