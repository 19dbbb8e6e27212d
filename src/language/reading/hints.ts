// Valid values with a surprising effect, and what only solving can show.

import type { Answer } from '../../model/answer';
import type { InputError } from '../../model/errors';
import { uses } from '../../model/features';
import { rulesOf } from '../../model/machineRules';
import { hasOneQueue } from '../../model/oneQueue';
import { highestWearRate, idOf, quotesWindows, usableMaintenances, type Problem } from '../../model/problem';
import { machineOfRow, type Schedule } from '../../model/schedule';
import { windowPositions } from '../../model/window';
import { formatInput, formatShare, formatValue, withUnit } from '../../text/format';
import { quote } from '../../text/printable';
import { finding, replacing, withPlaces, type Diagnostic, type Finding, type Span } from '../diagnostics';
import type { Entries } from './entries';

const MOST_BELIEVABLE_STRETCH = 10;

interface ReadText {
  text: string;
  entries: Entries;
}

/** Where the first of these fields that the file has stands: its value, or an object's or a list's key. */
function spanOf(entries: Entries, ...paths: string[]): Span {
  const property = paths.map((path) => entries.get(path)).find((entry) => entry)?.property;
  if (!property) return { offset: 0, end: 0 };
  return property.value && property.value.type !== 'object' && property.value.type !== 'list'
    ? property.value
    : property.key;
}

export function hintsFor(problem: Problem, entries: Entries): Finding[] {
  const hints = [
    percentHint(entries, 'deterioration', problem.deterioration, 'a job'),
    percentHint(
      entries,
      'maintenance.deterioration',
      problem.maintenance?.deterioration ?? 0,
      'a maintenance',
    ),
    ...(hasOneQueue(problem) && problem.objective === 'total' ? windowHints(problem, entries) : []),
  ];
  // On several machines even a useless maintenance can pay, by bringing an early job nearer to its window.
  const canWait =
    quotesWindows(problem) &&
    (problem.machines.length > 1 || problem.objective === 'worst' || uses(problem, 'releases', 'stoppages'));
  if (highestWearRate(problem) === 0 && usableMaintenances(problem) > 0 && !canWait) {
    hints.push(
      neverPays(
        entries,
        'with a deterioration rate of 0 the machine does not slow, so there is nothing to win back.',
      ),
    );
  }
  return hints.filter((hint) => hint !== undefined);
}

function percentHint(entries: Entries, path: string, rate: number, delayed: string): Finding | undefined {
  if (rate < 1) return undefined;
  const span = spanOf(entries, path);
  const [written, asShare] = [rate, rate / 100].map((value) => formatValue(value));
  const message = `A rate of ${written} lengthens ${delayed} by ${written} times the whole running time before it. If ${written}% was meant, write ${asShare}.`;
  return finding('hint', span, { code: 'percent', message }, replacing(span, asShare));
}

function windowHints({ costs, times, dueWindow }: Problem, entries: Entries): Finding[] {
  if (times.length < 2) return [];
  const { opens, closes } = windowPositions(costs, times.length);
  const [earliness, tardiness, start, size] = [
    costs.earliness,
    costs.tardiness,
    costs.windowStart,
    costs.windowSize,
  ].map((rate) => formatValue(rate));
  const hints: Finding[] = [];
  // The first job starts at 0, so a slack window that opens with it opens at 0 too.
  const atZero = dueWindow === 'slack' ? 1 : 0;
  if (opens <= atZero) {
    const message = `The window starts at 0: opening it later (${start} a job, and ${earliness} for each early one) costs at least what it saves in window size (${size}) or tardiness (${tardiness}).`;
    hints.push(finding('hint', spanOf(entries, 'costs.windowStart'), { code: 'window-at-zero', message }));
  }
  if (closes <= Math.max(opens, atZero)) {
    const message = `The window collapses to a point: widening it (${size} a job) costs at least what it saves in tardiness (${tardiness}), or in earliness (${earliness}) and window start (${start}).`;
    hints.push(finding('hint', spanOf(entries, 'costs.windowSize'), { code: 'window-collapses', message }));
  }
  return hints;
}

function neverPays(entries: Entries, reason: string): Finding {
  const span = spanOf(entries, 'maintenance', 'maintenance.baseTime', 'machines');
  return finding('hint', span, {
    code: 'maintenance-never-pays',
    message: `The maintenance never pays: ${reason}`,
  });
}

export function hintsFromAnswer(
  { text, entries }: ReadText,
  problem: Problem,
  { solution, forcedAfter }: Answer,
): Diagnostic[] {
  const isUnused =
    solution.status === 'optimal' && solution.maintenance.length === 0 && forcedAfter === undefined;
  // Late in a week few jobs are left, and that says nothing of the maintenance itself.
  const isWasted =
    isUnused && !uses(problem, 'progress') && highestWearRate(problem) > 0 && usableMaintenances(problem) > 0;
  const reason = 'wherever it stands, its own time costs at least what the faster jobs after it save.';
  return withPlaces(text, [
    ...steepWear(entries, problem, solution),
    ...(isWasted ? [neverPays(entries, reason)] : []),
  ]);
}

/** Names the job that wear stretches most, where that is hard to believe. */
function steepWear(entries: Entries, problem: Problem, priced: Schedule): Finding[] {
  const { times, timeUnit } = problem;
  const { schedule } = priced;
  const rules = rulesOf(problem);
  const baseTimeAt = (row: number): number => rules[machineOfRow(priced, row)].baseTimeOf(schedule.job[row]);
  let [worst, factor] = [-1, MOST_BELIEVABLE_STRETCH];
  for (let row = 0; row < times.length; row++) {
    const base = baseTimeAt(row);
    if (base > 0 && schedule.duration[row] > factor * base)
      [worst, factor] = [row, schedule.duration[row] / base];
  }
  if (worst < 0) return [];
  const [job, duration] = [schedule.job[worst], schedule.duration[worst]];
  const [base, machine] = [baseTimeAt(worst), machineOfRow(priced, worst)];
  const deterioration = rules[machine].wearRate;
  const inUnit = (time: number): string => withUnit(formatInput(time, 3), timeUnit);
  const message =
    `Wear makes job ${quote(idOf(problem, job))} take ${inUnit(duration)} in place of ${inUnit(base)}: a rate of ${formatValue(deterioration)} adds ` +
    `${formatShare(deterioration, 1)} of the ${inUnit((duration - base) / deterioration)} that the machine has run by then. ` +
    'If that is not so, measure the rate with "slk fit" or "Estimate wear from a log".';
  return [
    finding(
      'warning',
      spanOf(entries, problem.machines[machine].deterioration === undefined ? 'deterioration' : 'machines'),
      { code: 'steep-wear', message },
    ),
  ];
}

/** Places an error from solving, such as an overflow, at the rate that causes it. */
export function diagnosticOf(
  { text, entries }: ReadText,
  error: Pick<InputError, 'code' | 'message'>,
): Diagnostic {
  return withPlaces(text, [finding('error', spanOf(entries, 'deterioration', 'jobs'), error)])[0];
}
