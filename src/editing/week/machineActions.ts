// The actions on the machines: a breakdown, and the turn to a new week.

import { fieldAt } from '../../instance/fields';
import { machineNamed } from '../../instance/machines';
import { valueAt, valueIn } from '../../language/reading/entries';
import { idNodesIn } from '../../language/reading/values';
import { addItems, removals } from '../../language/syntax/edits';
import { textOf } from '../../language/syntax/tree';
import { MAINTENANCE_STEP } from '../../model/decision';
import { InputError } from '../../model/errors';
import { NO_FAMILY, type Problem } from '../../model/problem';
import { begunStartsOf, stateOf } from '../../model/progress/begun';
import { placeAfterSteps } from '../../model/progress/completePlan';
import { nextWithout } from '../../model/progress/fixedSteps';
import type { WeekAction } from '../../model/progress/weekAction';
import { isBefore } from '../../model/stoppages';
import { startPhrase } from '../../report/times';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import {
  machineValue,
  objectLiteral,
  removeJobs,
  setInMachine,
  setInMachines,
  type ValidDocument,
  type Values,
} from './fieldEdits';
import { momentLiteral, numberLiteral } from './literals';
import { readMoment } from './typedTimes';
import { nextValues, plannedLanes, type Week, type WeekChange } from './weekChange';

export function machineNamedIn({ document, problem }: Week, { machine: name = '' }: WeekAction): number {
  return name === '' && problem.machines.length === 1 ? 0 : requireMachine(document, name, 'The machine');
}

export function requireMachine({ machines, problem }: ValidDocument, name: string, subject: string): number {
  const machine = machineNamed(
    problem.machines.map(({ id }) => id),
    name,
  );
  if (machine !== undefined) return machine;
  const { code, message } = machines.index.unknown(subject, name);
  throw new InputError(code, message);
}

export function machineDown(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const { text, tokens, entries } = document;
  const machine = machineNamedIn(week, action);
  const { id, down = [] } = problem.machines[machine];
  const { now } = problem;
  const nowNode = valueAt(entries, 'now');
  if (now === undefined || !nowNode)
    throw new InputError(
      'no-now',
      'The stoppage begins now, but the file does not say when that is. Set the time first.',
    );
  const until = readMoment(action.at ?? '', week, {
    subject: 'The end of the stoppage',
    edge: 'end',
    isAhead: true,
  });
  const list = machineValue(document, machine, 'down');
  // A repair that is under way gets its new end, which may also be sooner.
  const current = down.findIndex(({ start, end }) => start <= now && now < end);
  const currentEnd =
    list && current >= 0
      ? valueIn(idNodesIn(tokens, list)[current], fieldAt('machines[].down[].to'))
      : undefined;
  if (until.time < now || (until.time === now && !currentEnd))
    throw new InputError(
      'bad-stoppage',
      `The stoppage would end at ${until.phrase}, which leaves no working time after ${startPhrase(problem, now)}. Give a later end.`,
    );
  const stoppage = objectLiteral({ from: textOf(text, nowNode), to: until.literal });
  const edits = currentEnd
    ? [{ offset: currentEnd.offset, end: currentEnd.end, text: until.literal }]
    : list?.type === 'list'
      ? addItems(tokens, list, [stoppage])
      : setInMachine(document, machine, { down: `[${stoppage}]` });
  return {
    edits,
    begunStarts: begunStartsOf(problem),
    summary: `${quote(id)} is down until ${until.phrase}.`,
  };
}

/** Each machine starts as its last finished step left it. So the jobs that remain, the running ones too, keep their times. */
export function startNewWeek({ document, problem }: Week): WeekChange {
  const isDone = (job: number): boolean => stateOf(problem, job) === 'done';
  const done = new Set([...problem.times.keys()].filter(isDone));
  if (done.size === 0)
    throw new InputError(
      'nothing-done',
      'No job is done, so there is none to drop. Accept a plan, and set the time to the start of the new week.',
    );
  if (done.size === problem.times.length)
    throw new InputError(
      'no-jobs',
      'Every job is done, and an instance needs one. Add the new orders first.',
    );
  const finished = problem.machines.map(
    ({ begun }) => begun?.end.filter((end) => !isBefore(problem.now ?? 0, end)).length ?? 0,
  );
  const pastStoppages = problem.machines.map(({ down = [], begun }, machine) =>
    down.map(({ end }) => end <= (begun?.end[finished[machine] - 1] ?? 0)),
  );
  const changes = finished.map((count, machine): Values => ({
    ...conditionAfter(problem, machine, count),
    ...nextValues(problem, machine, nextWithout(problem, machine, isDone)),
    ...(pastStoppages[machine].length > 0 && pastStoppages[machine].every(Boolean) && { down: null }),
  }));
  const stoppageEdits = pastStoppages.flatMap((arePast, machine) => {
    const list = machineValue(document, machine, 'down');
    return list && !arePast.every(Boolean)
      ? removals(
          document.tokens,
          idNodesIn(document.tokens, list).filter((_, index) => arePast[index]),
        )
      : [];
  });
  return {
    edits: [...removeJobs(document, done), ...setInMachines(document, changes), ...stoppageEdits],
    lanes: plannedLanes(problem)?.map((items, machine) =>
      items.slice(placeAfterSteps(items, finished[machine])),
    ),
    begunStarts: begunStartsOf(problem).map((starts, machine) => Array.from(starts).slice(finished[machine])),
    summary: `${formatCount(done.size, 'finished job')} ${done.size === 1 ? 'is' : 'are'} dropped, and the machines go on as they are.`,
  };
}

function conditionAfter(problem: Problem, machine: number, steps: number): Values {
  const { begun } = problem.machines[machine];
  if (!begun || steps === 0) return {};
  const lastJob = begun.steps.subarray(0, steps).findLast((step) => step !== MAINTENANCE_STEP);
  const family = lastJob === undefined ? undefined : (problem.families?.ofJob[lastJob] ?? NO_FAMILY);
  return {
    wear: numberLiteral(begun.wear[steps - 1]),
    freeAt: momentLiteral(problem, begun.end[steps - 1]),
    ...(family !== undefined && {
      family: family === NO_FAMILY ? null : JSON.stringify(problem.families?.names[family]),
    }),
  };
}
