// The machines that imported jobs name, among those that an instance may have already.

import { MAX_MACHINES } from '../../instance/limits';
import { machineNamed, machineOf } from '../../instance/machines';
import { InputError } from '../../model/errors';
import { idOf, MAINTENANCE } from '../../model/problem';
import { formatCount, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { NONE, Question, type Choices } from '../choices';
import { note, warning, type ListedMachine, type Note, type Orders } from '../imported';

const WITHOUT_MACHINES = { label: 'Tie no job to a machine', choice: { machine: NONE } };

export interface OnMachines {
  /** They, and their table of machines, use the instance's ids. */
  jobs: Orders;
  /** Only where the instance must gain its machines, or have them replaced. */
  machines?: number | readonly ListedMachine[];
  count: number;
}

/** @param present The ids of the instance's machines, where it names them or their number. */
export function onMachines(
  jobs: Orders,
  choices: Choices,
  present: readonly string[] | undefined,
  notes: Note[],
): OnMachines {
  const count = choices.machines === undefined ? undefined : Number(choices.machines);
  const named = [...new Set(jobs.machines?.flatMap((names) => names ?? []))];
  const listed = jobs.machineTable?.map(({ id }) => id);
  if (Math.max(named.length, count ?? 0) > MAX_MACHINES)
    throw new Question(
      `There are more than ${formatCount(MAX_MACHINES)} machines, which is the limit. Check --machine and --machines.`,
      named.length > MAX_MACHINES ? [WITHOUT_MACHINES] : [],
      'limit',
    );
  const kept = count === undefined || count === present?.length ? present : undefined;
  if (present && !kept)
    notes.push(
      warning(`Replaced the instance's ${formatCount(present.length, 'machine')}, and any wear on them.`),
    );
  if (named.length === 0 && !listed)
    return { jobs, machines: kept ? undefined : count, count: kept?.length ?? count ?? 1 };

  const collator = new Intl.Collator('en', { numeric: true });
  const added = kept
    ? (listed ?? []).filter((name) => machineNamed(kept, name) === undefined)
    : (listed ?? named.toSorted(collator.compare));
  const ids = [...(kept ?? []), ...freshIds(added, jobs, notes)];
  const spellings = [...(kept ?? []), ...added];
  refuseStrangers(spellings, named, kept ? 'the instance' : 'the table of machines');
  const idsByName = new Map(
    [...named, ...(listed ?? [])].map((name) => [name, ids[machineNamed(spellings, name) ?? 0]]),
  );
  const machineIdOf = (name: string): string => idsByName.get(name) ?? name;
  if (!kept && count !== undefined && count < ids.length)
    throw new InputError(
      'bad-choice',
      `--machines is ${count}, but the list names ${ids.length} machines. Give ${ids.length} or more, or leave it out.`,
    );
  for (let index = 0; !kept && ids.length < (count ?? 0); index++)
    if (!ids.includes(machineOf(index).id)) ids.push(machineOf(index).id);

  const machineTable = jobs.machineTable?.map((machine) => ({ ...machine, id: machineIdOf(machine.id) }));
  const tied: Orders = {
    ...jobs,
    machineTable,
    machines: jobs.machines?.map((names) => names && [...new Set(names.map(machineIdOf))]),
    timesOn: jobs.timesOn?.map((times) => times?.map(([name, time]) => [machineIdOf(name), time])),
  };
  return {
    jobs: tied,
    machines: kept ? undefined : ids.map((id, place) => machineTable?.[place] ?? { id }),
    count: ids.length,
  };
}

function refuseStrangers(known: readonly string[], names: readonly string[], owner: string): void {
  const strangers = names.filter((name) => machineNamed(known, name) === undefined);
  if (strangers.length === 0) return;
  throw new Question(
    `The list names ${formatList(strangers.map(quote))}, but ${owner} has only ${formatList(known.map(quote))}. Correct the list, or add to the machines.`,
    [WITHOUT_MACHINES],
    'unknown-machine',
  );
}

/** A plan names jobs and machines alike, so they may not share an id. */
function freshIds(names: readonly string[], jobs: Orders, notes: Note[]): string[] {
  const taken = new Set([MAINTENANCE, ...Array.from(jobs.times, (_, job) => idOf(jobs, job))]);
  let prefix = '';
  while (names.some((name) => taken.has(prefix + name))) prefix += 'machine ';
  if (prefix)
    notes.push(
      note(
        `Some machines have a job's id, so ${quote(names[0])} became ${quote(prefix + names[0])}, and so on.`,
      ),
    );
  return names.map((name) => prefix + name);
}
