// The tables of what runs when: the schedule, the machines and the late jobs.

import { hasOpenJobs, idOf, isShopLike, MAINTENANCE, weightOf, type Problem } from '../../model/problem';
import { isPromised, machineOfRow, type Schedule, type ScheduledMaintenance } from '../../model/schedule';
import { sortWithOrigins } from '../../model/sort';
import { formatAmount, formatCount, formatInput, formatShare } from '../../text/format';
import { printable } from '../../text/printable';
import { latenessCost, timing, timingOf } from '../sentences';
import { Steps } from '../steps';
import { timesOf, type Times } from '../times';
import { columnsNamed, tableOf, type Table } from './table';

/** A column of the schedule: its cell for a job's row, and for a maintenance. */
type Column = [
  heading: string,
  ofJob: (row: number) => string,
  ofMaintenance?: (at: ScheduledMaintenance) => string,
];

const OWN_HEADINGS = /^(?:#|Machine|Job|Start|Duration|End|Due|Due from|Due to|Timing|Weight|Cost|Done|\s*)$/;

/** Columns are found by their headings, so a name of the user's must not be taken for one of the table's own. */
function infoHeading(name: string): string {
  return printable(OWN_HEADINGS.test(name) ? `${name} (info)` : name);
}

export function infoHeadings({ info = [] }: Problem): string[] {
  return info.map(({ name }) => infoHeading(name));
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
  const { job, start, duration, end, windowEnd, cost } = priced.schedule;
  const times = timesOf(problem);
  const edgesOf = (row: number): [string, string] => times.edges({ start: start[row], end: end[row] });
  const hasOpen = hasOpenJobs(problem);
  const wanted: (Column | false)[] = [
    problem.machines.length > 1 && [
      'Machine',
      (row) => machineName(priced, row),
      ({ machine = '' }) => printable(machine),
    ],
    ['#', (row) => formatCount(steps.positionOf(row))],
    ['Job', (row) => printable(idOf(problem, job[row])), () => MAINTENANCE],
    ...(problem.info ?? []).map(({ name, values }): Column => [
      infoHeading(name),
      (row) => printable(values[job[row]] ?? ''),
    ]),
    ['Start', (row) => edgesOf(row)[0], (at) => times.edges(at)[0]],
    ['Duration', (row) => times.duration(duration[row]), (at) => times.duration(at.end - at.start)],
    ['End', (row) => edgesOf(row)[1], (at) => times.edges(at)[1]],
    hasOpen && ['Due from', (row) => (isPromised(priced, row) ? '' : opensAt(times, priced, row))],
    [hasOpen ? 'Due to' : 'Due', (row) => times.due(job[row], windowEnd[row])],
    ['Timing', (row) => timing(problem, priced, row)],
    problem.weights !== undefined && ['Weight', (row) => formatInput(weightOf(problem, job[row]))],
    ['Cost', (row) => formatAmount(cost[row])],
  ];
  const columns = wanted.filter((column) => column !== false);
  const head = columns.map(([heading]) => heading);
  return {
    head,
    textColumns: columnsNamed(head, 'Machine', 'Job', ...infoHeadings(problem)),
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

/** A machine's load is the share of the time up to the schedule's end in which it runs or is maintained. */
export function machineTable(problem: Problem, priced: Schedule): Table {
  const last = Math.max(priced.end, ...priced.machines.map(({ start, end }) => (end > start ? end : 0)));
  const times = timesOf(problem);
  const ifMaintained = (cell: string): string[] => (problem.maintenance ? [cell] : []);
  const rows = priced.machines.map(({ id, jobs, maintenances, start, end, lateJobs }) => [
    printable(id),
    formatCount(jobs),
    formatCount(lateJobs),
    ...ifMaintained(formatCount(maintenances)),
    times.duration(end - start),
    jobs + maintenances > 0 ? times.at(end, 'end') : '',
    formatShare(end - start, last),
  ]);
  return tableOf(
    ['Machine', 'Jobs', 'Late', ...ifMaintained('Maintenances'), 'Busy', 'End', 'Load'],
    [0],
    rows,
  );
}

/** The late jobs, the dearest first. `rows` has their rows in the schedule. */
export function lateTable(problem: Problem, priced: Schedule): Table & { rows: Uint32Array } {
  const { job, start, end, windowEnd, tardiness } = priced.schedule;
  const times = timesOf(problem);
  const late = job.map((_, row) => row).filter((row) => tardiness[row] > 0);
  const costs = Float64Array.from(late, (row) => latenessCost(problem, priced, row));
  const rows = sortWithOrigins(costs.slice().reverse())
    .origins.map((index) => late[late.length - 1 - index])
    .reverse();
  const ifSeveral = (cell: string): string[] => (problem.machines.length > 1 ? [cell] : []);
  const head = ['Job', ...ifSeveral('Machine'), 'Due', 'End', 'Late by', 'Cost'];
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
        formatAmount(latenessCost(problem, priced, row)),
      ];
    },
    total: rows.length > 1 ? ['Total', ...ifSeveral(''), '', '', '', total] : undefined,
  };
}

/** The tables that follow the schedule in a report, with their headings. */
export function shopTables(problem: Problem, priced: Schedule): [heading: string, table: Table][] {
  const tables: ([string, Table] | false)[] = [
    problem.machines.length > 1 && ['Machines', machineTable(problem, priced)],
    isShopLike(problem) && priced.lateJobs > 0 && ['Late jobs', lateTable(problem, priced)],
  ];
  return tables.filter((table) => table !== false);
}
