// A week in progress, in a planner's words: what is late, what has changed, and what runs next.

import type { Solution } from '../model/answer';
import { MAINTENANCE_STEP } from '../model/decision';
import { uses } from '../model/features';
import { idOf, isShopLike, type Problem } from '../model/problem';
import { begunCountOn, stateOf } from '../model/progress/begun';
import { isPinned, keepsToNext, maintenancesAmong, pinnedSteps } from '../model/progress/fixedSteps';
import { changesIn } from '../model/progress/moves';
import { machineOfRow, type Schedule } from '../model/schedule';
import { isBefore } from '../model/stoppages';
import { formatAmount, formatCount, formatList } from '../text/format';
import { shorten } from '../text/printable';
import { hasLanes } from './floor';
import { Steps } from './steps';
import { dayIn, durationPhrase, endPhrase, startPhrase } from './times';

const MOST_NAMED = 4;

/** Whether it is a shop that someone plans from day to day, and not the article's problem. */
export function isPlannersShop(problem: Problem): boolean {
  return isShopLike(problem) || hasLanes(problem);
}

/** In a shop the plan is what has been agreed, so that is what is on show. */
export function agreedSchedule(problem: Problem, solution: Solution): Schedule {
  return (isPlannersShop(problem) && solution.plan) || solution;
}

/** Whether the jobs can have a status that is worth a column. */
export function hasStatuses(problem: Problem): boolean {
  return problem.format > 2 && (problem.plan !== undefined || uses(problem, 'progress'));
}

/** Like `running`, or `pinned, moved`. It is empty for a job that runs as planned. */
export function statusOf(problem: Problem, priced: Schedule, job: number): string {
  const state = stateOf(problem, job);
  if (state !== 'planned') return state;
  return [isPinned(problem, job) && 'pinned', changesIn(problem, priced)?.[job]].filter(Boolean).join(', ');
}

export type Flag = 'moved' | 'offered' | 'new' | 'pinned';

/**
 * The jobs that a chart marks. A job that is pinned says so, whatever else has happened to it.
 * @param offer The jobs that it would move are marked where they stand now.
 */
export function flagsOf(problem: Problem, priced: Schedule, offer?: Schedule): Map<number, Flag> {
  const flags = new Map<number, Flag>();
  if (offer)
    changesIn(problem, offer)?.forEach((change, job) => change === 'moved' && flags.set(job, 'offered'));
  changesIn(problem, priced)?.forEach((change, job) => change && flags.set(job, change));
  for (const machine of problem.machines.keys())
    for (const step of pinnedSteps(problem, machine))
      if (step !== MAINTENANCE_STEP) flags.set(step, 'pinned');
  return flags;
}

/** Like `2 of 60 late`. */
export function lateHeadline({ times }: Problem, { lateJobs }: Schedule): string {
  return `${lateJobs === 0 ? 'None' : formatCount(lateJobs)} of ${formatCount(times.length)} late`;
}

/** Like `SO-7 by 2 h and SO-9 by 20 min`, the latest first. */
export function latePhrase(problem: Problem, { schedule: { job, tardiness } }: Schedule): string {
  const rows = [...tardiness.keys()]
    .filter((row) => tardiness[row] > 0)
    .sort((one, other) => tardiness[other] - tardiness[one]);
  const named = rows
    .slice(0, MOST_NAMED)
    .map((row) => `${shorten(idOf(problem, job[row]))} by ${durationPhrase(problem, tardiness[row])}`);
  const rest = rows.slice(MOST_NAMED).reduce((sum, row) => sum + tardiness[row], 0);
  return formatList(
    rest > 0
      ? [...named, `${formatCount(rows.length - MOST_NAMED)} more by ${durationPhrase(problem, rest)} in all`]
      : named,
  );
}

/** How a schedule differs from the plan. It is empty where it does not, or there is no plan. */
export function changeSentence(problem: Problem, priced: Schedule): string {
  const changes = changesIn(problem, priced) ?? [];
  const [moved, added] = (['moved', 'new'] as const).map((kind) =>
    [...changes.keys()].filter((job) => changes[job] === kind),
  );
  const names = (jobs: number[]): string =>
    jobs.length > MOST_NAMED
      ? formatCount(jobs.length, 'job')
      : formatList(jobs.map((job) => shorten(idOf(problem, job))));
  return [
    added.length > 0 && `${names(added)} ${added.length > 1 ? 'are' : 'is'} new, and not yet in the plan.`,
    moved.length > 0 && `${names(moved)} ${moved.length > 1 ? 'have' : 'has'} moved from the plan.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function nowSentence(problem: Problem): string {
  if (problem.now === undefined) return '';
  const states = Array.from(problem.times, (_, job) => stateOf(problem, job));
  const [done, running] = ['done', 'running'].map((state) => states.filter((own) => own === state).length);
  const progress =
    done + running > 0
      ? `${formatCount(done, 'job')} done, ${formatCount(running)} running`
      : 'nothing has begun';
  return `It is now ${startPhrase(problem, problem.now)}: ${progress}.`;
}

/** Like `Move 3 jobs, and 2 fewer are late`. */
export function offerSentence(problem: Problem, plan: Schedule, offer: Schedule): string {
  const moves = changesIn(problem, offer)?.filter((change) => change === 'moved').length ?? 0;
  const action = moves > 0 ? `Move ${formatCount(moves, 'job')}` : 'Keep the planned jobs in their order';
  const fewer = plan.lateJobs - offer.lateJobs;
  const [before, after] = [plan, offer].map(({ cost }) => formatAmount(cost));
  const late = `${formatCount(Math.abs(fewer))} ${fewer > 0 ? 'fewer' : 'more'} ${Math.abs(fewer) > 1 ? 'are' : 'is'} late`;
  if (!keepsToNext(problem, plan))
    return `${action}, and the pinned jobs run next.${fewer === 0 ? '' : ` Then ${late}.`}`;
  if (problem.objective === 'makespan')
    return `${action}, and the last one ends ${durationPhrase(problem, plan.end - offer.end)} sooner.`;
  if (fewer > 0) return `${action}, and ${offer.lateJobs === 0 ? 'none is late' : late}.`;
  return `${action}, and the cost falls from ${before} to ${after}${fewer < 0 ? `, though ${late}` : ''}.`;
}

export interface MoveLine {
  job: number;
  /** Like `to Press B, after SO-2`. */
  where: string;
}

/** Where the moved jobs go, in the order of their starts. */
export function moveLines(problem: Problem, priced: Schedule): MoveLine[] {
  const changes = changesIn(problem, priced);
  const { job, start } = priced.schedule;
  const steps = new Steps(priced);
  return [...job.keys()]
    .filter((row) => changes?.[job[row]] === 'moved')
    .sort((one, other) => start[one] - start[other])
    .map((row) => {
      const place = steps.positionOf(row) === 1 ? 'first' : `after ${shorten(idOf(problem, job[row - 1]))}`;
      const machine =
        priced.machines.length > 1 ? `to ${shorten(priced.machines[machineOfRow(priced, row)].id)}, ` : '';
      return { job: job[row], where: machine + place };
    });
}

/** The machines whose maintenances a schedule has elsewhere than the plan, in a sentence. They take no move, but the floor must know. */
export function maintenanceChangeSentence(plan: Schedule, other: Schedule): string {
  const placesOn = ({ maintenance, machines }: Schedule, id: string): string =>
    JSON.stringify(
      maintenance.filter(({ machine = machines[0].id }) => machine === id).map(({ afterJob }) => afterJob),
    );
  const changed = plan.machines.filter(({ id }) => placesOn(plan, id) !== placesOn(other, id));
  if (changed.length === 0) return '';
  return `The maintenances change${plan.machines.length > 1 ? ` on ${formatList(changed.map(({ id }) => shorten(id)))}` : ''}.`;
}

/** What a machine runs now and next, like `SO-1 until 10:40, then SO-2`. */
export function nextPhrase(problem: Problem, priced: Schedule, steps: Steps, machine: number): string {
  const { first, count } = steps.lanes[machine];
  const begun = begunCountOn(problem, machine);
  const nameAt = (step: number): string => {
    const at = steps.at(step);
    return typeof at === 'number' ? shorten(idOf(problem, priced.schedule.job[at])) : 'maintenance';
  };
  // On a calendar, a time of today needs no day.
  const today = dayIn(startPhrase(problem, problem.now ?? 0));
  const brief = (phrase: string): string =>
    problem.now !== undefined && phrase.startsWith(today) ? phrase.slice(today.length) : phrase;
  const lastEnd = begun > 0 ? steps.timesAt(first + begun - 1).end : 0;
  const running =
    isBefore(problem.now ?? 0, lastEnd) &&
    `${nameAt(first + begun - 1)} until ${brief(endPhrase(problem, lastEnd))}`;
  if (begun === count) return running || 'nothing';
  const isMaintained = typeof steps.at(first + begun) !== 'number' && begun + 1 < count;
  const next = isMaintained ? `maintenance and ${nameAt(first + begun + 1)}` : nameAt(first + begun);
  return running
    ? `${running}, then ${next}`
    : `${next} from ${brief(startPhrase(problem, steps.timesAt(first + begun).start))}`;
}

/** The maintenances that are still to come. */
export function plannedMaintenances(
  problem: Problem,
  { maintenance, machines }: Schedule,
): Schedule['maintenance'] {
  let first = 0;
  return machines.flatMap(({ maintenances }, machine) => {
    const begun = maintenancesAmong(problem.machines[machine].begun?.steps ?? []);
    return maintenance.slice(first + begun, (first += maintenances));
  });
}
