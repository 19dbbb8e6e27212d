// The actions on one order.

import { raise } from '../../instance/checkObject';
import { idFault } from '../../instance/rules';
import { addItems, idLiteral } from '../../language/syntax/edits';
import { itemsOfLane, type PlanItem } from '../../model/decision';
import { InputError } from '../../model/errors';
import { rulesOf, timeIn } from '../../model/machineRules';
import { hasOpenJobs, idOf, mayRunOn, type Problem } from '../../model/problem';
import { begunCountOn, begunStartsOf, hasBegun, stateOf } from '../../model/progress/begun';
import { completePlan, placeAfterSteps } from '../../model/progress/completePlan';
import { nextWithout } from '../../model/progress/fixedSteps';
import { asPlan } from '../../model/progress/keepPast';
import type { WeekAction } from '../../model/progress/weekAction';
import { pricePlan } from '../../model/simulate';
import { durationPhrase, endPhrase } from '../../report/times';
import { MINUTE } from '../../text/dates';
import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { objectLiteral, removeJobs, setInJob, setInMachines, setNow, type ValidDocument } from './fieldEdits';
import { momentLiteral, numberLiteral } from './literals';
import { machineNamedIn } from './machineActions';
import { readLength, readMoment } from './typedTimes';
import { nextValues, plannedLanes, withoutJobs, type Week, type WeekChange } from './weekChange';

const nameOf = (problem: Problem, job: number): string => quote(idOf(problem, job));

function jobNamedIn({ document }: Week, { job: id = '' }: WeekAction): number {
  const job = document.jobs.index.find(id) ?? document.jobs.index.find(id.trim());
  if (job !== undefined) return job;
  throw new InputError(
    'unknown-job',
    `${id.trim() === '' ? 'No job is named' : `No job has the id ${quote(id)}`}. Choose one from the list.`,
  );
}

/** @param remedy What to do with a job that has begun. */
function unbegunJobNamedIn(week: Week, action: WeekAction, remedy: string): number {
  const job = jobNamedIn(week, action);
  if (!hasBegun(week.problem, job)) return job;
  const state = stateOf(week.problem, job) === 'done' ? 'is done' : 'is running';
  throw new InputError(
    'has-begun',
    `Job ${nameOf(week.problem, job)} ${state}, and the past does not change. ${remedy}`,
  );
}

/** The plan on show, with its new jobs. Once the week moves on, that is what the floor has run. */
export function lanesOnShow(problem: Problem): PlanItem[][] | undefined {
  return problem.plan && asPlan(problem, completePlan(problem, problem.plan)).lanes.map(itemsOfLane);
}

function withJobNext(
  problem: Problem,
  lanes: readonly PlanItem[][],
  job: number,
  machine: number,
): PlanItem[][] {
  const others = withoutJobs(problem, lanes, (other) => other === job);
  return others.with(
    machine,
    others[machine].toSpliced(placeAfterSteps(others[machine], begunCountOn(problem, machine)), 0, job),
  );
}

export function jobEnded(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const job = jobNamedIn(week, action);
  const at = readMoment(action.at ?? '', week, { subject: 'The end', edge: 'end', isNearest: true });
  const shown = lanesOnShow(problem);
  if (!shown || !problem.plan)
    throw new InputError(
      'no-plan',
      'There is no plan, so it is not known where the job ran. Accept a schedule as the plan first.',
    );
  const machine = shown.findIndex((items) => items.includes(job));
  const { schedule } = pricePlan(problem, problem.plan);
  // Left in its place, a job that ended before it was to start would take all the jobs before it into the past.
  const ranEarly = !hasBegun(problem, job) && schedule.start[schedule.job.indexOf(job)] >= at.time;
  const movesOn = at.time > (problem.now ?? -1);
  const now = movesOn
    ? setNow(document, /:/.test(at.literal) ? at.literal : momentLiteral(problem, at.time, 'end'))
    : [];
  return {
    edits: [...now, ...setInJob(document, job, { end: at.literal })],
    lanes: ranEarly ? withJobNext(problem, shown, job, machine) : shown,
    summary: `Job ${nameOf(problem, job)} ended at ${at.phrase}${movesOn ? ', which is now the time' : ''}.`,
  };
}

export function jobTakesLonger(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const job = jobNamedIn(week, action);
  const extra = readLength(action.time ?? '', problem, 'The extra time');
  const said = `Job ${nameOf(problem, job)} takes ${durationPhrase(problem, extra)} longer`;
  const { begun } = problem.machines.find((own) => own.begun?.steps.includes(job)) ?? {};
  if (begun) {
    const machine = problem.machines.findIndex((own) => own.begun === begun);
    const { stoppages } = rulesOf(problem)[machine];
    const before = begun.end[begun.steps.indexOf(job)];
    const exact = stoppages
      ? Math.max(before, stoppages.endAt(stoppages.ownTimeAt(before) + extra))
      : before + extra;
    // An expected end is a guess, so a whole minute says it well enough.
    const minute = problem.calendar ? MINUTE / problem.calendar.secondsPerUnit : 0;
    const end = minute > 0 && extra >= minute ? minute * Math.round(exact / minute) : exact;
    return {
      edits: setInJob(document, job, { end: momentLiteral(problem, end, 'end') }),
      summary: `${said}, until ${endPhrase(problem, end)}.`,
    };
  }
  // A job with an `end` counts as begun, so one that has not gets a longer time, on whichever machine it comes to run.
  const planned = problem.plan?.lanes.findIndex(({ order }) => order.includes(job)) ?? -1;
  const ownTimes = problem.machines.flatMap(({ id, timesOn }) => {
    const time = timesOn && timeIn(timesOn, job);
    return time === undefined ? [] : `${JSON.stringify(id)}: ${numberLiteral(time + extra)}`;
  });
  const time = numberLiteral(problem.times[job] + extra * (problem.machines[planned]?.speed ?? 1));
  return {
    edits: setInJob(document, job, {
      time,
      ...(ownTimes.length > 0 && { timeOn: `{ ${ownTimes.join(', ')} }` }),
    }),
    begunStarts: begunStartsOf(problem),
    summary: `${said}.`,
  };
}

export function requireNewId(document: ValidDocument, id: string): void {
  if (id === '') throw new InputError('bad-id', 'The order has no id. Give it one, such as "RUSH-1".');
  raise(idFault('The id', id));
  if ((document.jobs.index.find(id) ?? document.machines.index.find(id)) !== undefined)
    throw new InputError(
      'repeated-id',
      `${quote(id)} is the id of a job or a machine already. Choose another.`,
    );
}

export function addRushOrder(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const [id, family] = [action.job, action.family].map((text = '') => text.trim());
  requireNewId(document, id);
  const time = readLength(action.time ?? '', problem, 'The time');
  const needsDue = problem.objective !== 'makespan' && !hasOpenJobs(problem);
  const due =
    action.at?.trim() || needsDue
      ? readMoment(action.at ?? '', week, { subject: 'The due date', edge: 'end', isAhead: true })
      : undefined;
  const machine = action.machine ? problem.machines[machineNamedIn(week, action)].id : undefined;
  const literal = objectLiteral({
    id: JSON.stringify(id),
    time: String(time),
    due: due?.literal ?? null,
    family: family === '' ? null : JSON.stringify(family),
    machine: machine === undefined ? null : idLiteral(machine),
  });
  return {
    edits: addItems(document.tokens, document.jobs.list, [literal]),
    begunStarts: begunStartsOf(problem),
    summary: `Job ${quote(id)} is added${due ? `, due ${due.phrase}` : ''}.`,
  };
}

export function setRelease(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const job = unbegunJobNamedIn(week, action, 'If it has to wait, say that it takes longer.');
  const at = readMoment(action.at ?? '', week, { subject: 'The release', edge: 'start', isAhead: true });
  return {
    edits: setInJob(document, job, { release: at.literal }),
    begunStarts: begunStartsOf(problem),
    summary: `Job ${nameOf(problem, job)} does not start before ${at.phrase}.`,
  };
}

export function pinJob(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const job = unbegunJobNamedIn(week, action, 'Choose a job that has not begun.');
  const machine = machineNamedIn(week, action);
  const machineName = (own: number): string => quote(problem.machines[own].id);
  if (!mayRunOn(problem, job, machine))
    throw new InputError(
      'wrong-machine',
      `Job ${nameOf(problem, job)} may run only on ${formatList(problem.allowedOn?.[job]?.map(machineName) ?? [], 'or')}. Choose that machine.`,
    );
  const changes = problem.machines.map((_, own) => {
    const others = nextWithout(
      problem,
      own,
      (other) => other === job || (own === machine && hasBegun(problem, other)),
    );
    return nextValues(problem, own, own === machine ? [job, ...others] : others);
  });
  const lanes = plannedLanes(problem);
  return {
    edits: setInMachines(document, changes),
    lanes: lanes && withJobNext(problem, lanes, job, machine),
    begunStarts: begunStartsOf(problem),
    summary: `Job ${nameOf(problem, job)} runs next on ${machineName(machine)}.`,
  };
}

function editsToUnpin({ document, problem }: Week, job: number): WeekChange['edits'] {
  return setInMachines(
    document,
    problem.machines.map((_, own) =>
      nextValues(
        problem,
        own,
        nextWithout(problem, own, (other) => other === job),
      ),
    ),
  );
}

export function unpinJob(week: Week, action: WeekAction): WeekChange {
  const { problem } = week;
  const job = jobNamedIn(week, action);
  const edits = editsToUnpin(week, job);
  if (edits.length === 0)
    throw new InputError(
      'not-pinned',
      `Job ${nameOf(problem, job)} is next on no machine, so it is free already.`,
    );
  return {
    edits,
    begunStarts: begunStartsOf(problem),
    summary: `Job ${nameOf(problem, job)} may be moved again.`,
  };
}

export function cancelOrder(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const job = unbegunJobNamedIn(week, action, 'To break it off, say when it ended.');
  if (problem.times.length === 1)
    throw new InputError('no-jobs', 'This is the only job, and an instance needs one. Add another first.');
  const lanes = plannedLanes(problem);
  return {
    edits: [...removeJobs(document, new Set([job])), ...editsToUnpin(week, job)],
    lanes: lanes && withoutJobs(problem, lanes, (other) => other === job),
    begunStarts: begunStartsOf(problem),
    summary: `Job ${nameOf(problem, job)} is cancelled.`,
  };
}
