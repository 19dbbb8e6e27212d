import type { JobIndex } from '../model/jobIndex';
import { neverWorks } from '../model/machineRules';
import { idOf, type MachineState, type Problem } from '../model/problem';
import { formatCount, formatList } from '../text/format';
import { quote } from '../text/printable';
import { fieldAt, type Field } from './fields';
import { MAX_MACHINES, MAX_STOPPAGES } from './limits';
import type { Fault } from './rules';

/** Fills in the defaults. A field that has none stays absent. */
export function machineOf(
  index: number,
  { id, wear = 0, freeAt = 0, ...own }: Partial<MachineState> = {},
): MachineState {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { id: id ?? `machine ${index + 1}`, wear, freeAt, ...Object.fromEntries(given) };
}

/** Finds a machine as a list or a log names it: in any case, and "machine 2" also as 2. */
export function machineNamed(ids: readonly string[], name: string): number | undefined {
  return [name, `machine ${name}`]
    .map((spelling) =>
      ids.includes(spelling)
        ? ids.indexOf(spelling)
        : ids.findIndex((id) => id.toLowerCase() === spelling.toLowerCase()),
    )
    .find((index) => index >= 0);
}

export function machinesOf(count: number): MachineState[] {
  return Array.from({ length: count }, (_, index) => machineOf(index));
}

export function machineCountFault(count: number): Fault | undefined {
  if (count === 0)
    return {
      code: 'no-machines',
      message: '"machines" gives no machine. Write 1 or more, or list at least one.',
    };
  if (count <= MAX_MACHINES) return undefined;
  const message = `"machines" gives ${formatCount(count)} machines, and the limit is ${formatCount(MAX_MACHINES)}. Plan groups of them in separate files.`;
  return { code: 'limit', message };
}

export function stoppageCountFault(count: number): Fault | undefined {
  if (count <= MAX_STOPPAGES) return undefined;
  const message = `The machines have more than ${formatCount(MAX_STOPPAGES)} stoppages, which is the limit. Write those that come every week as the machine's "shifts".`;
  return { code: 'limit', message };
}

/** The jobs whose machines all never work. */
export function strandedJobs(problem: Problem): number[] {
  const works = problem.machines.map((_, machine) => !neverWorks(problem, machine));
  if (works.every(Boolean)) return [];
  const anyWorks = works.includes(true);
  return [...problem.times.keys()].filter(
    (job) => !(problem.allowedOn?.[job]?.some((machine) => works[machine]) ?? anyWorks),
  );
}

export function strandedJobFault(problem: Problem, job: number): Fault {
  const machines = problem.allowedOn?.[job] ?? [...problem.machines.keys()];
  const names = formatList(machines.map((machine) => quote(problem.machines[machine].id)));
  return {
    code: 'never-works',
    message: `Job ${quote(idOf(problem, job))} can only run on ${names}, which never ${machines.length > 1 ? 'work' : 'works'}. Give a machine some "shifts", shorten its "down", or allow the job another machine.`,
  };
}

/** A plan names machines and jobs alike, so no two of either may share an id. */
export function machineIdFaults(
  machines: readonly MachineState[],
  jobs: JobIndex,
): { machine: number; fault: Fault }[] {
  return machines.flatMap(({ id }, machine) => {
    const [first, job] = [machines.findIndex((other) => other.id === id), jobs.find(id)];
    const owner = first < machine ? `machine ${first + 1}` : job !== undefined && `job ${job + 1}`;
    const message = `Machine ${machine + 1} has the id ${quote(id)}, which is ${owner}'s already. Give it an id of its own.`;
    return owner ? [{ machine, fault: { code: 'repeated-id', message } }] : [];
  });
}

/** Finds machines by id, and makes one list of each set of them that jobs are restricted to. */
export class MachineIndex {
  private readonly byId: Map<string, number>;
  private readonly sets = new Map<string, readonly number[]>();

  constructor(readonly machines: readonly MachineState[]) {
    this.byId = new Map(machines.map(({ id }, machine) => [id, machine] as const).reverse());
  }

  find(id: string): number | undefined {
    return this.byId.get(id);
  }

  /** Nothing where the list is empty, or has an unknown id. */
  setOf(ids: readonly string[]): readonly number[] | undefined {
    const found = ids.map((id) => this.byId.get(id));
    if (found.length === 0 || !found.every((machine) => machine !== undefined)) return undefined;
    const set = [...new Set(found)].sort((one, other) => one - other);
    const key = set.join();
    if (!this.sets.has(key)) this.sets.set(key, set);
    return this.sets.get(key);
  }

  unknown(subject: string, id: string): Fault {
    const known = formatList(
      this.machines.map((machine, index) => (index < 8 ? quote(machine.id) : '')),
      'or',
    );
    return {
      code: 'unknown-machine',
      message: `${subject} is ${quote(id)}, but no machine has that id. Write ${known}.`,
    };
  }
}

export function noMachineAllowed(subject: string): Fault {
  return {
    code: 'no-machines',
    message: `${subject} is an empty list, so the job could run nowhere. Name a machine, or leave "machine" out.`,
  };
}

/** What an item of "machines" is, for the message where it is something else. */
export const A_MACHINE: Field = {
  ...fieldAt('machines[].id'),
  type: 'object',
  example: '{ "id": "Press A" }',
};
