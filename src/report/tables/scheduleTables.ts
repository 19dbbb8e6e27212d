// The tables of what runs when: the schedule, the machines and the late jobs.

import { uses } from '../../model/features';
import {
  describesMaintenance,
  familyNameOf,
  idOf,
  isShopLike,
  MAINTENANCE,
  quotesWindows,
  weightOf,
  type Problem,
} from '../../model/problem';
import {
  durationOf,
  isPromised,
  machineOfRow,
  type Schedule,
  type ScheduledMaintenance,
} from '../../model/schedule';
import { sortWithOrigins } from '../../model/sort';
import { formatAmount, formatCount, formatInput, formatShare } from '../../text/format';
import { printable } from '../../text/printable';
import { hasLanes, namesFamilies, TIME_LABELS } from '../floor';
import { latenessCost, timing, timingOf } from '../sentences';
import { Steps } from '../steps';
import { timesOf, type Times } from '../times';
import { hasStatuses, statusOf } from '../week';
import { columnsNamed, tableOf, type Table } from './table';

/** A column of the schedule: its cell for a job's row, and for a maintenance. */
type Column = [
  heading: string,
  ofJob: (row: number) => string,
  ofMaintenance?: (at: ScheduledMaintenance) => string,
];

const OWN_HEADINGS = /^(?:#|Machine|Job|Start|Duration|End|Due|Due from|Due to|Timing|Weight|Cost|Done|\s*)$/;
const FLOOR_HEADINGS = /^(?:Family|Setup|Release|Status)$/;

/** Columns are found by their headings, so a name of the user's must not be taken for one of the table's own. */
function infoHeading({ format }: Problem, name: string): string {
  return printable(
    OWN_HEADINGS.test(name) || (format > 2 && FLOOR_HEADINGS.test(name)) ? `${name} (info)` : name,
  );
}

export function infoHeadings(problem: Problem): string[] {
  return (problem.info ?? []).map(({ name }) => infoHeading(problem, name));
}

export function opensAt(
  times: Times,
  { schedule: { windowStart, windowEnd } }: Schedule,
  row: number,
): string {
  return times.at(windowStart[row], windowStart[row] < windowEnd[row] ? 'start' : 'end');
}

/** It has only the columns that say something about the problem. */
export function scheduleTable(problem: Problem, priced: Schedule): Table {
  const steps = new Steps(priced);
  const { job, start, duration, end, windowEnd, cost, setup, release } = priced.schedule;
  const times = timesOf(problem);
  const edgesOf = (row: number): [string, string] => times.edges({ start: start[row], end: end[row] });
  const hasOpen = quotesWindows(problem);
  const hasCosts = problem.objective !== 'makespan';
  const ifDue = (cell: (row: number) => string) => (row: number) =>
    hasOpen || isPromised(priced, row) ? cell(row) : '';
  const hasDue = hasOpen || problem.dues !== undefined;
  const wanted: (Column | false)[] = [
    problem.machines.length > 1 && [
      'Machine',
      (row) => machineName(priced, row),
      ({ machine = '' }) => printable(machine),
    ],
    ['#', (row) => formatCount(steps.positionOf(row))],
    ['Job', (row) => printable(idOf(problem, job[row])), () => MAINTENANCE],
    ...(problem.info ?? []).map(({ name, values }): Column => [
      infoHeading(problem, name),
      (row) => printable(values[job[row]] ?? ''),
    ]),
    hasStatuses(problem) && ['Status', (row) => statusOf(problem, priced, job[row])],
    namesFamilies(problem) && ['Family', (row) => printable(familyNameOf(problem, job[row]) ?? '')],
    uses(problem, 'releases') && [
      'Release',
      (row) => (release?.[row] ? times.at(release[row], 'start') : ''),
    ],
    uses(problem, 'setups') && ['Setup', (row) => (setup?.[row] ? times.duration(setup[row]) : '')],
    ['Start', (row) => edgesOf(row)[0], (at) => times.edges(at)[0]],
    ['Duration', (row) => times.duration(duration[row]), (at) => times.duration(durationOf(at))],
    ['End', (row) => edgesOf(row)[1], (at) => times.edges(at)[1]],
    hasOpen && ['Due from', (row) => (isPromised(priced, row) ? '' : opensAt(times, priced, row))],
    hasDue && [hasOpen ? 'Due to' : 'Due', ifDue((row) => times.due(job[row], windowEnd[row]))],
    hasDue && ['Timing', ifDue((row) => timing(problem, priced, row))],
    hasCosts &&
      problem.weights !== undefined && ['Weight', (row) => formatInput(weightOf(problem, job[row]))],
    hasCosts && ['Cost', (row) => formatAmount(cost[row])],
  ];
  const columns = wanted.filter((column) => column !== false);
  const head = columns.map(([heading]) => heading);
  return {
    head,
    textColumns: columnsNamed(head, 'Machine', 'Job', 'Status', 'Family', ...infoHeadings(problem)),
    rowCount: steps.count,
    cells: (step) => {
      const at = steps.at(step);
      return columns.map(([, ofJob, ofMaintenance]) =>
        typeof at === 'number' ? ofJob(at) : (ofMaintenance?.(at) ?? ''),
      );
    },
    isLate: (step) => {
      const at = steps.at(step);
      return isShopLike(problem) && typeof at === 'number' && timingOf(priced, at) === 'late';
    },
  };
}

export function machineName(priced: Schedule, row: number): string {
  return printable(priced.machines[machineOfRow(priced, row)].id);
}

/** A machine's load is the share of the time up to the schedule's end in which it runs, is set up or is maintained. */
export function machineTable(problem: Problem, priced: Schedule): Table {
  const last = Math.max(priced.end, ...priced.machines.map(({ start, end }) => (end > start ? end : 0)));
  const times = timesOf(problem);
  const ifMaintained = (cell: string): string[] => (describesMaintenance(problem) ? [cell] : []);
  const spent = (['running', 'setup', 'waiting', 'stopped'] as const).filter(() => problem.format > 2);
  const rows = priced.machines.map(({ id, jobs, maintenances, start, end, lateJobs, time }) => [
    printable(id),
    formatCount(jobs),
    formatCount(lateJobs),
    ...ifMaintained(formatCount(maintenances)),
    ...(time ? spent.map((key) => time[key]) : [end - start]).map((length) => times.duration(length)),
    jobs + maintenances > 0 ? times.at(end, 'end') : '',
    formatShare(time ? time.running + time.setup + time.maintenance : end - start, last),
  ]);
  const lengths = spent.length > 0 ? spent.map((key) => TIME_LABELS[key]) : ['Busy'];
  return tableOf(
    ['Machine', 'Jobs', 'Late', ...ifMaintained('Maintenances'), ...lengths, 'End', 'Load'],
    [0],
    rows,
  );
}

/** The late jobs, the dearest first. `rows` has their rows in the schedule. */
export function lateTable(problem: Problem, priced: Schedule): Table & { rows: Uint32Array } {
  const { job, start, end, windowEnd, tardiness } = priced.schedule;
  const times = timesOf(problem);
  const late = job.map((_, row) => row).filter((row) => tardiness[row] > 0);
  const ifPriced = (cell: string): string[] => (problem.objective === 'makespan' ? [] : [cell]);
  const costs = Float64Array.from(late, (row) =>
    problem.objective === 'makespan' ? tardiness[row] : latenessCost(problem, priced, row),
  );
  const rows = sortWithOrigins(costs.slice().reverse())
    .origins.map((index) => late[late.length - 1 - index])
    .reverse();
  const ifSeveral = (cell: string): string[] => (problem.machines.length > 1 ? [cell] : []);
  const head = ['Job', ...ifSeveral('Machine'), 'Due', 'End', 'Late by', ...ifPriced('Cost')];
  const total = formatAmount(costs.reduce((sum, cost) => sum + cost, 0));
  return {
    head,
    textColumns: columnsNamed(head, 'Job', 'Machine'),
    rowCount: rows.length,
    rows,
    cells: (index) => {
      const row = rows[index];
      return [
        printable(idOf(problem, job[row])),
        ...ifSeveral(machineName(priced, row)),
        times.due(job[row], windowEnd[row]),
        times.edges({ start: start[row], end: end[row] })[1],
        times.duration(tardiness[row]),
        ...ifPriced(formatAmount(latenessCost(problem, priced, row))),
      ];
    },
    total:
      rows.length > 1 && head.includes('Cost') ? ['Total', ...ifSeveral(''), '', '', '', total] : undefined,
  };
}

/** The tables that follow the schedule in a report, with their headings. */
export function shopTables(problem: Problem, priced: Schedule): [heading: string, table: Table][] {
  const tables: ([string, Table] | false)[] = [
    hasLanes(problem) && ['Machines', machineTable(problem, priced)],
    isShopLike(problem) && priced.lateJobs > 0 && ['Late jobs', lateTable(problem, priced)],
  ];
  return tables.filter((table) => table !== false);
}
