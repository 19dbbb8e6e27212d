import type { Instance, Machine, Setups, ShopJob } from '../../instance/instance';
import type { Shift } from '../../model/calendar';
import {
  dueOf,
  familyNameOf,
  infoOf,
  releaseOf,
  weightOf,
  type MachineState,
  type Problem,
} from '../../model/problem';
import { givenEndOf } from '../../model/progress/begun';
import { nameOfStep } from '../../model/sequence';
import type { SetupTable } from '../../model/setups';
import { DAY, formatClock, MINUTE, WEEKDAYS, writeDate } from '../../text/dates';
import type { Diagnostic } from '../diagnostics';
import { readDocument, readFileBytes } from './document';
import { itemsOfPlan } from './planList';

export interface ParseResult {
  /** Absent where there are errors. Its keys have their proper spelling, and its numbers are numbers. `isShop` tells formats 2 and 3. */
  instance: Instance | undefined;
  diagnostics: Diagnostic[];
}

/** Reads the text of a `.slk` file, or its bytes in any encoding that people save. Bad text never throws. */
export function parse(text: string | Uint8Array): ParseResult {
  const { problem, settings, plan, calendar, diagnostics } =
    typeof text === 'string' ? readDocument(text) : readFileBytes(text);
  if (!problem || !settings) return { instance: undefined, diagnostics };
  const { machines, costs, setups, families } = problem;
  const names = families?.names ?? [];
  const timesOn: [id: string, time: number][][] = [];
  for (const { id, timesOn: own } of machines)
    own?.jobs.forEach((job, index) => (timesOn[job] ??= []).push([id, own.times[index]]));
  const { plan: planSettings, ...rest } = settings;
  const instance: Instance = {
    ...(problem.format > 1 && {
      slk: problem.format,
      machines: machines.map((own) => machineAsWritten(problem, own, names)),
    }),
    jobs: Array.from(problem.times, (_, job) => jobAsWritten(problem, job, timesOn.at(job))),
    ...rest,
    ...(problem.now !== undefined && { now: problem.now }),
    ...(setups && { setups: setupsAsWritten(setups, names) }),
    ...(calendar && { calendar: calendar.written }),
    costs,
  };
  // The type is that of format 1, which programs rely on. Only a plan of format 3 can hold more than ids.
  if (plan) instance.plan = { sequence: itemsOfPlan(plan) as string[], ...planSettings };
  return { instance, diagnostics };
}

function jobAsWritten(
  problem: Problem,
  job: number,
  timeOn: [id: string, time: number][] | undefined,
): ShopJob {
  const [id, time, due, weight] = [
    problem.ids[job],
    problem.times[job],
    dueOf(problem, job),
    weightOf(problem, job),
  ];
  const allowed = problem.allowedOn?.[job]?.map((machine) => problem.machines[machine].id);
  const [info, date] = [infoOf(problem, job), problem.dueDates?.[job] ?? Infinity];
  const isPlain = id === undefined && due === Infinity && weight === 1 && !allowed && info.length === 0;
  const [release, family, setup] = [
    releaseOf(problem, job),
    familyNameOf(problem, job),
    problem.setupTimes?.[job] ?? NaN,
  ];
  const end = givenEndOf(problem, job);
  if (isPlain && release === 0 && family === undefined && Number.isNaN(setup) && !timeOn && Number.isNaN(end))
    return time;
  return {
    ...(id !== undefined && { id }),
    time,
    ...(due < Infinity && { due: date < Infinity ? dueAsWritten(date) : due }),
    ...(weight !== 1 && { weight }),
    ...(allowed && { machine: allowed.length === 1 ? allowed[0] : allowed }),
    ...(release > 0 && { release }),
    ...(family !== undefined && { family }),
    ...(setup >= 0 && { setup }),
    ...(timeOn && { timeOn: Object.fromEntries(timeOn) }),
    ...(end >= 0 && { end }),
    ...(info.length > 0 && { info: Object.fromEntries(info) }),
  };
}

function dueAsWritten(moment: number): string {
  const hasTime = moment % DAY !== 0;
  return writeDate({ moment: hasTime ? moment : moment - DAY, hasTime });
}

function machineAsWritten(problem: Problem, machine: MachineState, names: readonly string[]): Machine {
  const { id, wear, freeAt, speed, family, down, shifts, deterioration, maintenance, setups, next } = machine;
  return {
    id,
    wear,
    freeAt,
    ...(speed !== undefined && { speed }),
    ...(family !== undefined && { family: names[family] }),
    ...(next && { next: next.map((step) => nameOfStep(problem, step)) }),
    ...(down && { down: down.map(({ start, end }) => ({ from: start, to: end })) }),
    ...(shifts && { shifts: shifts.map(shiftAsWritten) }),
    ...(deterioration !== undefined && { deterioration }),
    ...(maintenance && { maintenance }),
    ...(setups && { setups: setupsAsWritten(setups, names) }),
  };
}

function shiftAsWritten({ days, from, to }: Shift): NonNullable<Machine['shifts']>[number] {
  const clock = (time: number): string => formatClock(time % DAY, time % MINUTE !== 0);
  return { days: days.map((day) => WEEKDAYS[day].slice(0, 3)), from: clock(from), to: clock(to) };
}

function setupsAsWritten({ default: usual, from, to, times }: SetupTable, names: readonly string[]): Setups {
  const rowAt = (row: number): (number | null)[] =>
    Array.from(times.subarray(row * to.length, (row + 1) * to.length), (time) => (time >= 0 ? time : null));
  return {
    default: usual,
    to: to.map((family) => names[family]),
    from: Object.fromEntries(from.map((family, row) => [names[family], rowAt(row)])),
  };
}
