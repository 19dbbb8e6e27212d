// What the places of a file come to in a solved instance, in Markdown.

import type { Field } from '../instance/fields';
import type { SlkDocument } from '../language/reading/document';
import type { Answer } from '../model/answer';
import {
  costKeysOf,
  highestWearRate,
  idOf,
  infoOf,
  MAINTENANCE,
  quotesWindows,
  type Problem,
} from '../model/problem';
import { isPromised, machineOfRow, type Schedule } from '../model/schedule';
import { baseTimeAt, delaySentences, idleAt } from '../report/floor';
import {
  maintenanceSentence,
  scopeSentence,
  setupSentence,
  timing,
  timingOf,
  timingPhrase,
  windowSentence,
  worstSentence,
} from '../report/sentences';
import { Steps } from '../report/steps';
import { componentTable, hasComponents, roundedComponents } from '../report/tables/costTables';
import { machineTable, opensAt } from '../report/tables/scheduleTables';
import { allRows } from '../report/tables/table';
import { durationPhrase, spanPhrase, timesOf } from '../report/times';
import { leadSentences, outcomeSentence, planSentence, proofSentence, solutionName } from '../report/verdict';
import { agreedSchedule, hasStatuses, nowSentence, statusOf } from '../report/week';
import { formatAmount, formatCount, formatShare } from '../text/format';
import { shorten } from '../text/printable';

const MOST_MACHINES_LISTED = 12;
/** A row that has only this is left out, since a hover has little room. */
const NOTHING = '–';

/** Makes text literal in Markdown. The word joiner stops `www.` and e-mail addresses from becoming links. */
export function literal(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/(?<=www)(?=\\\.)|(?=\\@)/gi, '\u2060');
}

function table(rows: string[][]): string {
  const [head, ...body] = rows.map((row) => `| ${row.map(literal).join(' | &emsp;')} |`);
  return [head, `|:--|${'--:|'.repeat(rows[0].length - 1)}`, ...body].join('\n');
}

function proofNote(problem: Problem, { solution }: Answer): string[] {
  return solution.status === 'optimal' ? [] : [literal(`Best found. ${proofSentence(problem, solution)}`)];
}

/** A table with a column for the best schedule, and one for the plan. The one on show comes first. */
function comparison(
  problem: Problem,
  title: string,
  answer: Answer,
  figuresIn: (priced: Schedule) => ([string, string] | false)[],
  notes: string[] = [],
  proof = proofNote(problem, answer),
): string {
  const { solution } = answer;
  const first = agreedSchedule(problem, solution);
  const schedules = [...new Set([first, solution, solution.plan ?? solution])];
  const columns = schedules.map((priced) => figuresIn(priced).filter((row) => row !== false));
  const head = [
    '',
    ...schedules.map((priced) => (priced === solution ? solutionName(solution) : 'Your plan')),
  ];
  const rows = columns[0]
    .map(([label], index) => [label, ...columns.map((cells) => cells[index][1])])
    .filter(([, ...cells]) => cells.some((cell) => cell !== NOTHING));
  const unit =
    problem.timeUnit && !problem.calendar ? literal(` (times in ${shorten(problem.timeUnit)})`) : '';
  return [`**${literal(title)}**${unit}`, ...notes.map(literal), table([head, ...rows]), ...proof]
    .filter(Boolean)
    .join('\n\n');
}

/** @param whyLate For a job that is late, as far as that is known. */
export function jobFigures(problem: Problem, answer: Answer, job: number, whyLate = ''): string {
  const figuresIn = (priced: Schedule): ([string, string] | false)[] => {
    const { schedule, machines } = priced;
    const row = schedule.job.indexOf(job);
    const machine = machines[machineOfRow(priced, row)];
    const isOpen = !isPromised(priced, row) && quotesWindows(problem);
    const isDue = isOpen || isPromised(priced, row);
    const steps = new Steps(priced);
    const { waiting, stoppedBefore, paused } = idleAt(problem, priced, steps, steps.ofRow(row));
    const times = timesOf(problem);
    const ifAny = (length: number): string => (length > 0 ? times.duration(length) : NOTHING);
    const [start, end] = times.edges({ start: schedule.start[row], end: schedule.end[row] });
    return [
      [
        'Position',
        `${machines.length > 1 ? `${shorten(machine.id, 24)}, ` : ''}${formatCount(steps.positionOf(row))} of ${formatCount(machine.jobs)}`,
      ],
      ['Status', (hasStatuses(problem) && statusOf(problem, priced, job)) || NOTHING],
      ['Waiting', ifAny(waiting)],
      ['Stopped', ifAny(stoppedBefore + paused)],
      ['Setup', ifAny(schedule.setup?.[row] ?? 0)],
      ['Start', start],
      ['Duration', times.duration(schedule.duration[row])],
      highestWearRate(problem) > 0 && [
        'of which wear',
        times.duration(schedule.duration[row] - baseTimeAt(problem, priced, row)),
      ],
      ['End', end],
      isOpen && ['Due from', opensAt(times, priced, row)],
      isDue && [isOpen ? 'Due to' : 'Due', times.due(job, schedule.windowEnd[row])],
      isDue && ['Timing', timing(problem, priced, row)],
      problem.objective !== 'makespan' && ['Cost', formatAmount(schedule.cost[row])],
    ];
  };
  const shown = agreedSchedule(problem, answer.solution);
  const row = shown.schedule.job.indexOf(job);
  const info = infoOf(problem, job).map(([name, text]) => `${shorten(name).trim()}: ${shorten(text, 200)}`);
  const verdict = timingOf(shown, row) === 'late' ? `It ends ${timingPhrase(problem, shown, row)}.` : '';
  return comparison(
    problem,
    `Job ${shorten(idOf(problem, job).trim())}`,
    answer,
    figuresIn,
    [
      info.join(' · '),
      [...delaySentences(problem, shown, new Steps(shown), row), verdict].join(' ').trim(),
      whyLate,
    ],
    // The reason says more of this job than the bound does.
    whyLate ? [] : undefined,
  );
}

export function machineFigures(problem: Problem, answer: Answer, machine: number): string {
  return comparison(problem, shorten(problem.machines[machine].id.trim()), answer, (priced) => {
    const { head, cells } = machineTable(problem, priced);
    return cells(machine).map((cell, column) => column > 0 && [head[column], cell]);
  });
}

/** @param item Its place in the plan's sequence, which may name the machines in any order. */
export function plannedMaintenance(
  problem: Problem,
  { solution }: Answer,
  { plan, machines }: SlkDocument,
  item: number,
): string {
  const before = problem.machines.map(() => 0);
  let machine = 0;
  for (const id of plan?.ids.slice(0, item) ?? []) {
    if (id === MAINTENANCE) before[machine]++;
    else if (problem.format > 1 && id !== undefined) machine = machines?.index.find(id) ?? machine;
  }
  const onEarlier =
    solution.plan?.machines.slice(0, machine).reduce((sum, load) => sum + load.maintenances, 0) ?? 0;
  const planned = solution.plan?.maintenance[onEarlier + before[machine]];
  if (!planned) return '';
  return literal(`In your plan this maintenance runs from ${spanPhrase(timesOf(problem), planned)}.`);
}

export function fieldFigures(problem: Problem, answer: Answer, field: Field): string {
  const { solution } = answer;
  const shown = agreedSchedule(problem, solution);
  const components = (): string => {
    const costs = componentTable(problem, solution, solution.plan);
    const wanted = (_: string, index: number): boolean => index === 0 || index > 2;
    return table([costs.head, ...allRows(costs), costs.total ?? []].map((cells) => cells.filter(wanted)));
  };
  const keys = costKeysOf(problem);
  const rate = keys.find((key) => field.path === `costs.${key}`);
  let parts: string[];
  if (field.path.startsWith('costs') && keys.length === 0)
    parts = [literal('The makespan needs no cost rates, so this has no effect.')];
  else if (field.scope === 'costs' && !rate) parts = [literal('No job pays this.')];
  else if (rate) {
    const part = (priced: Schedule): string =>
      formatAmount(roundedComponents(keys, priced)[keys.indexOf(rate)]);
    const share = `**${part(solution)}** of ${solution.worstJob === undefined ? 'the total of' : 'the worst job’s'} ${formatAmount(solution.cost)} (${formatShare(solution.costs[rate] ?? 0, solution.cost)}).`;
    parts = [solution.plan ? `${share} In your plan: ${part(solution.plan)}.` : share];
  } else if (field.path.startsWith('plan') && solution.plan)
    parts = [
      literal(planSentence(solution, solution.plan)),
      hasComponents(problem) ? components() : literal(outcomeSentence(problem, solution.plan)),
    ];
  else if (field.path.startsWith('maintenance')) parts = [literal(maintenanceSentence(problem, answer))];
  else if (field.path.startsWith('setups'))
    parts = [literal(setupSentence(problem, shown) || 'The schedule needs no setup.')];
  else if (field.path === 'dueWindow')
    parts = [
      literal(
        windowSentence(problem, solution) ||
          (problem.objective === 'makespan'
            ? 'The makespan quotes no windows.'
            : 'Every job has a due date, so none is quoted a window.'),
      ),
    ];
  else if (field.path === 'machines' && problem.machines.length <= MOST_MACHINES_LISTED) {
    const loads = machineTable(problem, shown);
    parts = [table([loads.head, ...allRows(loads)])];
  } else if (field.path.startsWith('calendar')) parts = [literal(scopeSentence(problem, shown))];
  else if (field.path === 'now') return literal(nowSentence(problem));
  else if (field.path === 'costs') parts = [components()];
  else if (field.path === 'deterioration') {
    const added = shown.schedule.duration.reduce(
      (sum, duration, row) => sum + (duration - baseTimeAt(problem, shown, row)),
      0,
    );
    parts = [literal(`Wear adds ${durationPhrase(problem, added)} to the jobs in all.`)];
  } else
    return literal(
      `${formatCount(problem.times.length, 'job')}. ${leadSentences(problem, solution).slice(0, -1).join(' ')} ${worstSentence(solution)}`.trim(),
    );
  return [...parts, ...proofNote(problem, answer)].join('\n\n');
}
