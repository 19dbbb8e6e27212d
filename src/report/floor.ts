// What happens between two steps on a shop floor: changeovers, waits and stoppages.

import { uses } from '../model/features';
import { rulesOf } from '../model/machineRules';
import { familyNameOf, idOf, releaseOf, type Problem, type TimeWindow } from '../model/problem';
import { machineOfRow, type MachineTime, type Schedule } from '../model/schedule';
import { isBefore, SAME_TIME } from '../model/stoppages';
import { formatList } from '../text/format';
import { shorten } from '../text/printable';
import type { Steps } from './steps';
import { durationPhrase, startPhrase } from './times';

/** One machine's jobs get a row each, unless setups, waits or stoppages lie between them. Those show in a lane. */
export function hasLanes(problem: Problem): boolean {
  return (
    problem.machines.length > 1 || uses(problem, 'setups', 'releases', 'stoppages', 'makespan', 'progress')
  );
}

export function namesFamilies({ families }: Problem): boolean {
  return families?.isGiven.includes(1) ?? false;
}

/** How long the job of a row takes on its machine, with no wear. */
export function baseTimeAt(problem: Problem, priced: Schedule, row: number): number {
  return rulesOf(problem)[machineOfRow(priced, row)].baseTimeOf(priced.schedule.job[row]);
}

/** A setup that takes time. A job with no family is named by its id. */
export interface Changeover extends TimeWindow {
  /** Absent on a machine that is set up for nothing yet. */
  from?: string;
  to: string;
  length: number;
}

export function changeoverAt(problem: Problem, priced: Schedule, row: number): Changeover | undefined {
  const { job, setup, setupStart, start } = priced.schedule;
  if (!setup || !setupStart || setup[row] === 0) return undefined;
  const machine = machineOfRow(priced, row);
  const nameOf = (own: number): string => familyNameOf(problem, own) ?? idOf(problem, own);
  const isFirst = row === 0 || machineOfRow(priced, row - 1) !== machine;
  const { stoppages } = rulesOf(problem)[machine];
  return {
    from: isFirst ? problem.families?.names[problem.machines[machine].family ?? -1] : nameOf(job[row - 1]),
    to: nameOf(job[row]),
    length: setup[row],
    start: setupStart[row],
    end: stoppages ? stoppages.endAt(stoppages.ownTimeAt(start[row])) : start[row],
  };
}

/** Like `white → black, 10 min`. */
export function changeoverPhrase(problem: Problem, { from, to, length }: Changeover): string {
  const change = from === undefined ? `set up for ${shorten(to)}` : `${shorten(from)} → ${shorten(to)}`;
  return `${change}, ${durationPhrase(problem, length)}`;
}

/** The time that a machine does not work, from the end of the step before one to the end of that step. */
export interface Idle {
  /** When the step before ended. */
  since: number;
  /** For the job's release, or for `now`, while the machine could work. */
  waiting: number;
  /** Before the step starts, and while it runs. */
  stoppedBefore: number;
  paused: number;
}

export function idleAt(problem: Problem, priced: Schedule, steps: Steps, step: number): Idle {
  const machine = steps.machineAt(step);
  const at = steps.at(step);
  const { start, end } = steps.timesAt(step);
  const since =
    step > steps.lanes[machine].first ? steps.timesAt(step - 1).end : priced.machines[machine].start;
  const { stoppages } = rulesOf(problem)[machine];
  const [ownSince, ownStart, ownEnd] = [since, start, end].map((time) => stoppages?.ownTimeAt(time) ?? time);
  const setup = typeof at === 'number' ? (priced.schedule.setup?.[at] ?? 0) : 0;
  const beyondRounding = (time: number): number => (time > SAME_TIME * end ? time : 0);
  return {
    since,
    waiting: beyondRounding(ownStart - ownSince - setup),
    stoppedBefore: beyondRounding(start - since - (ownStart - ownSince)),
    paused: beyondRounding(end - start - (ownEnd - ownStart)),
  };
}

/** A job's release, where it has one. */
export function releasePhrase(problem: Problem, job: number): string | undefined {
  const release = releaseOf(problem, job);
  return release > 0 ? startPhrase(problem, release) : undefined;
}

/** What keeps the job of a row from running straight after the step before, in whole sentences. */
export function delaySentences(problem: Problem, priced: Schedule, steps: Steps, row: number): string[] {
  if (problem.format < 3) return [];
  const { since, waiting, stoppedBefore, paused } = idleAt(problem, priced, steps, steps.ofRow(row));
  const changeover = changeoverAt(problem, priced, row);
  const long = (time: number): string => durationPhrase(problem, time);
  const sentences = [
    waiting > 0 &&
      (isBefore(releaseOf(problem, priced.schedule.job[row]), since + waiting)
        ? `The machine stands idle for ${long(waiting)} before it.`
        : `The machine waits ${long(waiting)} for its release at ${releasePhrase(problem, priced.schedule.job[row])}.`),
    stoppedBefore > 0 && `It waits ${long(stoppedBefore)} while the machine is stopped.`,
    changeover && `Its setup: ${changeoverPhrase(problem, changeover)}.`,
    paused > 0 && `It pauses ${long(paused)} while the machine is stopped.`,
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

export const TIME_LABELS: Record<keyof MachineTime, string> = {
  running: 'Running',
  setup: 'Setup',
  maintenance: 'Maintenance',
  waiting: 'Waiting',
  stopped: 'Stopped',
};

/** Like `6 h running, 40 min setup and 1 h stopped`. */
export function machineTimePhrase(problem: Problem, time: MachineTime): string {
  const keys = (Object.keys(TIME_LABELS) as (keyof MachineTime)[]).filter(
    (key) => key === 'running' || time[key] > 0,
  );
  return formatList(
    keys.map((key) => `${durationPhrase(problem, time[key])} ${TIME_LABELS[key].toLowerCase()}`),
  );
}
