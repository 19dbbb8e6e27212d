import { withoutSchedules } from '../../analysis/byMoves';
import { withNames } from '../../analysis/lateness/named';
import { clockOf } from '../../model/calendar';
import { familyNameOf, idOf, infoOf, type Problem } from '../../model/problem';
import { stateOf } from '../../model/progress/begun';
import { changesIn } from '../../model/progress/moves';
import { isPromised, machineOfRow, type Schedule } from '../../model/schedule';
import { jobStamps, scheduleStamps } from '../../model/stamps';
import { escaped } from '../../text/printable';
import { namedRemedy } from '../promises';
import type { Report } from '../report';

const ROWS_PER_CHUNK = 200;

/** JSON escapes only some of the characters that steer a terminal. */
const json = (value: unknown): string => escaped(JSON.stringify(value));

/** The result at full precision, in chunks, so that a million jobs are never one string. */
export function* renderJson({
  problem,
  answer,
  positions,
  counts,
  whatIf,
  sensitivity,
  byMoves,
  explanation,
  remedies,
}: Report): Generator<string> {
  const { solution, unmaintainedCost, forcedAfter, maxMoves } = answer;
  const { status, cost, lowerBound, moves, plan } = solution;
  const named = explanation && withNames(problem, explanation);
  yield `{\n${members({ status, cost, lowerBound, unmaintainedCost, forcedAfter, maxMoves, moves }, '  ')}`;
  yield* scheduleMembers(problem, solution, '  ');
  for (const [key, rows] of Object.entries({
    positions,
    counts,
    whatIf,
    byMoves: byMoves && withoutSchedules(byMoves),
    conflicts: named?.conflicts,
    tradeOffs: named?.tradeOffs,
    remedies: remedies?.map((remedy) => namedRemedy(problem, remedy)),
  })) {
    if (rows?.length === 0) yield `,\n  "${key}": []`;
    else if (rows) yield `,\n  "${key}": [\n    ${rows.map(json).join(',\n    ')}\n  ]`;
  }
  if (sensitivity)
    yield `,\n  "sensitivity": ${JSON.stringify(sensitivity, undefined, 2).replaceAll('\n', '\n  ')}`;
  if (plan) {
    yield `,\n  "plan": {\n${members({ cost: plan.cost }, '    ')}`;
    yield* scheduleMembers(problem, plan, '    ');
    yield '\n  }';
  }
  yield '\n}\n';
}

function members(values: Record<string, unknown>, indent: string): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => `${indent}"${key}": ${json(value)},\n`).join('');
}

function* scheduleMembers(problem: Problem, priced: Schedule, indent: string): Generator<string> {
  const { costs, totalCost, worstJob, end: lastEnd, lateJobs, window, schedule } = priced;
  const { job, start, duration, end, windowStart, windowEnd, earliness, tardiness, cost, weight } = schedule;
  const clock = problem.calendar && clockOf(problem.calendar);
  const { endAt, maintenance } = clock ? scheduleStamps(clock, priced) : priced;
  const changes = problem.format > 2 ? changesIn(problem, priced) : undefined;
  const machines = problem.format > 1 ? priced.machines : undefined;
  yield `${members({ costs, totalCost, worstJob, end: lastEnd, endAt, lateJobs, window, machines, maintenance }, indent)}${indent}"schedule": [`;
  for (let from = 0; from < job.length; from += ROWS_PER_CHUNK) {
    const rows = Array.from(job.subarray(from, from + ROWS_PER_CHUNK), (index, offset) => {
      const row = from + offset;
      return JSON.stringify({
        id: idOf(problem, index),
        machine: machines?.[machineOfRow(priced, row)].id,
        weight: weight?.[row],
        due: machines && (isPromised(priced, row) ? windowEnd[row] : null),
        family: schedule.setup && (familyNameOf(problem, index) ?? null),
        state: schedule.setup && stateOf(problem, index),
        change: changes?.[index],
        release: schedule.release?.[row],
        setup: schedule.setup?.[row],
        setupStart: schedule.setupStart?.[row],
        start: start[row],
        duration: duration[row],
        end: end[row],
        windowStart: windowStart[row],
        windowEnd: windowEnd[row],
        earliness: earliness[row],
        tardiness: tardiness[row],
        cost: cost[row],
        ...(clock && jobStamps(clock, schedule, row)),
        info: machines && Object.fromEntries(infoOf(problem, index)),
      });
    });
    const safe = problem.ids.length > 0 || machines ? rows.map(escaped) : rows;
    yield `${from > 0 ? ',' : ''}\n${indent}  ${safe.join(`,\n${indent}  `)}`;
  }
  yield `\n${indent}]`;
}
