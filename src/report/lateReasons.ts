// Why jobs are late, in a planner's words.

import type { Cause } from '../analysis/lateness/cause';
import type { Conflict, Explanation } from '../analysis/lateness/explain';
import type { Overload } from '../analysis/lateness/overload';
import type { TradeOff } from '../analysis/lateness/tradeOff';
import { leastBaseTimes } from '../model/machineRules';
import { dueOf, idOf, releaseOf, type Problem } from '../model/problem';
import { formatCount, formatList } from '../text/format';
import { shorten } from '../text/printable';
import { durationPhrase, startPhrase, timesOf } from './times';

const MOST_NAMED = 8;
/** With more jobs than this that are late by themselves, those with one cause share a line. */
const MOST_SINGLES = 6;

export const WHY_LATE = 'Why orders are late';

/** One thing to say, and the jobs that it is about. */
export interface Reason {
  text: string;
  jobs: number[];
}

const nameOf = (problem: Problem, job: number): string => shorten(idOf(problem, job));

export function namesOf(problem: Problem, jobs: readonly number[], most = MOST_NAMED): string {
  return formatList(
    jobs.map((job, index) => (index < most ? nameOf(problem, job) : '')),
    'and',
    most,
  );
}

function duePhrase(problem: Problem, job: number): string {
  const times = timesOf(problem);
  return times.withUnit(times.due(job, dueOf(problem, job)));
}

const CAUSES: Record<Exclude<Cause, 'done'>, (problem: Problem, job: number) => string> = {
  begun: () => 'it has begun, and cannot end in time',
  pinned: () => 'it is pinned to a place where it cannot end in time',
  passed: (problem, job) =>
    `its due date, ${duePhrase(problem, job)}, ${problem.now ? 'has passed' : 'was before the start'}`,
  length: (problem, job) =>
    `it takes ${durationPhrase(problem, leastBaseTimes(problem)[job])}, and only ${durationPhrase(problem, dueOf(problem, job) - (problem.now ?? 0))} are left until it is due`,
  release: (problem, job) =>
    `it cannot start before its release, ${startPhrase(problem, releaseOf(problem, job))}`,
  busy: () => 'work that has begun or is pinned keeps its machines busy for too long',
  stoppage: () => 'its machines stand still for too long before it is due',
  setup: () => 'the setup that it needs does not fit in before it is due',
  wear: () => 'wear makes it too slow, and a maintenance would not help in time',
};

const SHARED_CAUSES: Record<keyof typeof CAUSES, string> = {
  begun: 'they have begun',
  pinned: 'they are pinned',
  passed: 'their due dates have passed',
  length: 'they are longer than the time that is left',
  release: 'they are released too late',
  busy: 'their machines are busy',
  stoppage: 'their machines stand still',
  setup: 'their setups do not fit in',
  wear: 'wear makes them too slow',
};

function overloadPhrase(problem: Problem, { needed, available, machines }: Overload): string {
  const isAll = machines.length === problem.machines.length;
  const who = isAll
    ? machines.length > 1
      ? 'the machines'
      : 'the machine'
    : formatList(machines.map((machine) => shorten(problem.machines[machine].id)));
  return `they need ${durationPhrase(problem, needed)}, and ${who} ${machines.length > 1 ? 'have' : 'has'} ${durationPhrase(problem, available)}`;
}

/** Like `These 6 orders due on Mon 11 Jan cannot all be on time: they need 27 h, and the machines have 25 h.` */
export function conflictSentence(problem: Problem, { jobs, cause, overload }: Conflict): string {
  if (cause === 'done') return `${nameOf(problem, jobs[0])} was done late, and the past does not change.`;
  if (cause)
    return `${nameOf(problem, jobs[0])} is late whatever else runs: ${CAUSES[cause](problem, jobs[0])}.`;
  const last = jobs.reduce((latest, job) => (dueOf(problem, job) > dueOf(problem, latest) ? job : latest));
  const isOneDate = jobs.every((job) => dueOf(problem, job) === dueOf(problem, last));
  const due = `due ${isOneDate ? (problem.calendar ? 'on' : 'at') : 'by'} ${duePhrase(problem, last)}`;
  const verdict = `These ${formatCount(jobs.length)} orders ${due} cannot ${jobs.length === 2 ? 'both' : 'all'} be on time`;
  // Two figures that are rounded alike would seem to say that it fits.
  const isTold =
    overload && durationPhrase(problem, overload.needed) !== durationPhrase(problem, overload.available);
  return isTold ? `${verdict}: ${overloadPhrase(problem, overload)}.` : `${verdict}.`;
}

export function tradeOffSentence(problem: Problem, { job, becomeLate, becomeLater }: TradeOff): string {
  const phraseOf = (harmed: TradeOff['becomeLate'], how: string): string[] => {
    if (harmed.length === 0) return [];
    const by = durationPhrase(
      problem,
      harmed.reduce((sum, own) => sum + own.by, 0),
    );
    return [
      `${namesOf(
        problem,
        harmed.map((own) => own.job),
        3,
      )} ${how} by ${by}${harmed.length > 1 ? ' in all' : ''}`,
    ];
  };
  const harms = [...phraseOf(becomeLate, 'late'), ...phraseOf(becomeLater, 'later still')];
  return harms.length === 0
    ? `${nameOf(problem, job)} can be on time, and no other order need be later for it.`
    : `${nameOf(problem, job)} can be on time. The best way found makes ${harms.join(', and ')}.`;
}

/** For a conflict that lies within the one before it. */
function coreSentence({ jobs }: Conflict): string {
  return `Even these ${formatCount(jobs.length)} of them cannot ${jobs.length === 2 ? 'both' : 'all'} be on time.`;
}

export function reasonsOf(problem: Problem, { late, conflicts, tradeOffs }: Explanation): Reason[] {
  const groups = conflicts.filter(({ cause }) => !cause);
  const isCore = (index: number): boolean => {
    const before = new Set(groups[index - 1]?.jobs);
    return groups[index].jobs.every((job) => before.has(job));
  };
  const explained = new Set([...conflicts.flatMap(({ jobs }) => jobs), ...tradeOffs.map(({ job }) => job)]);
  const done = conflicts.flatMap(({ cause, jobs }) => (cause === 'done' ? jobs : []));
  const others = late.filter((job) => !explained.has(job));
  return [
    ...groups.map((conflict, index) => ({
      text: isCore(index) ? coreSentence(conflict) : conflictSentence(problem, conflict),
      jobs: conflict.jobs,
    })),
    ...singleReasons(
      problem,
      conflicts.filter(({ cause }) => cause && cause !== 'done'),
    ),
    ...tradeOffs.map((own) => ({ text: tradeOffSentence(problem, own), jobs: [own.job] })),
    ...(done.length > 0
      ? [
          {
            text: `${done.length > 1 ? `${formatCount(done.length)} orders were` : `${nameOf(problem, done[0])} was`} done late.`,
            jobs: done,
          },
        ]
      : []),
    ...(others.length > 0
      ? [
          {
            text: `No reason has been found for ${others.length > 1 ? `these ${formatCount(others.length)} orders` : nameOf(problem, others[0])}.`,
            jobs: others,
          },
        ]
      : []),
  ];
}

function singleReasons(problem: Problem, singles: readonly Conflict[]): Reason[] {
  const own = (conflict: Conflict): Reason => ({
    text: conflictSentence(problem, conflict),
    jobs: conflict.jobs,
  });
  if (singles.length <= MOST_SINGLES) return singles.map(own);
  return Object.entries(SHARED_CAUSES).flatMap(([cause, phrase]) => {
    const alike = singles.filter((conflict) => conflict.cause === cause);
    if (alike.length < 2) return alike.map(own);
    return {
      text: `These ${formatCount(alike.length)} orders are late whatever else runs: ${phrase}.`,
      jobs: alike.flatMap(({ jobs }) => jobs),
    };
  });
}

/** A reason with its jobs, where the sentence does not name them. */
export function reasonLine(problem: Problem, { text, jobs }: Reason, most?: number): string {
  return jobs.length > 1 ? `${text} They are ${namesOf(problem, jobs, most)}.` : text;
}

/** Why one job is late. A conflict with a sum behind it says most, and otherwise the smallest. */
export function whyLate(
  problem: Problem,
  { conflicts, tradeOffs }: Explanation,
  job: number,
): string | undefined {
  const [conflict] = conflicts
    .filter(({ jobs }) => jobs.includes(job))
    .sort(
      (one, other) => Number(!one.overload) - Number(!other.overload) || one.jobs.length - other.jobs.length,
    );
  if (conflict)
    return reasonLine(problem, { text: conflictSentence(problem, conflict), jobs: conflict.jobs });
  const tradeOff = tradeOffs.find((own) => own.job === job);
  return tradeOff && tradeOffSentence(problem, tradeOff);
}
