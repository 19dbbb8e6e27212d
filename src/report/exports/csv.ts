import Papa from 'papaparse';
import { clockOf } from '../../model/calendar';
import { familyNameOf, idOf, MAINTENANCE, maintenanceOf, weightOf, type Problem } from '../../model/problem';
import { stateOf } from '../../model/progress/begun';
import { changesIn } from '../../model/progress/moves';
import { durationOf, isPromised, type Schedule, type ScheduledMaintenance } from '../../model/schedule';
import { JOB_STAMPS, jobStamps, spanStamps, type Stamp } from '../../model/stamps';
import { printable } from '../../text/printable';
import { baseTimeAt, idleAt } from '../floor';
import type { Report } from '../report';
import { Steps } from '../steps';
import { machineName } from '../tables/scheduleTables';
import { solutionName } from '../verdict';

const ROWS_PER_CHUNK = 500;
/** Without it Excel takes the file for a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** The first heading is not "ID", which Excel takes for the start of a SYLK file. */
const HEAD = [
  'schedule',
  'kind',
  'position',
  'job',
  'baseTime',
  'start',
  'duration',
  'end',
  'windowStart',
  'windowEnd',
  'earliness',
  'tardiness',
  'cost',
];
/** Format 2 adds these at the end, so that the others keep their places. */
const SHOP_HEAD = ['machine', 'weight', 'due'];
/** Format 3 adds these after the dates. `waiting` and `stopped` count from the end of the step before, so they sum to a machine's. */
const FLOOR_HEAD = ['family', 'setup', 'setupStart', 'release', 'waiting', 'stopped', 'state', 'change'];
/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
const FORMULA = /^\s*[=+\-@]/;
/**
 * A spreadsheet that splits at the other separator sees no quotes at the start of a cell, and so cuts a text apart.
 * These find the places in a text at which a formula would then begin.
 */
const FORMULA_AFTER_SEMICOLON = /(?<=;)(?=[\s"]*[=+\-@])/g;
const FORMULA_AFTER_COMMA = /(?<=,)(?=[\s"]*[=+\-@])/g;
/** A spreadsheet that splits at both separators keeps a quoted text whole. */
const needsQuotes = (value: unknown): boolean => typeof value === 'string' && /[;,]/.test(value);

type Cell = string | number;

export function* renderCsv({ problem, answer: { solution }, hasSemicolons }: Report): Generator<string> {
  const written = (cell: Cell): unknown => {
    if (typeof cell === 'number') return hasSemicolons ? withComma(cell) : cell;
    return cell.replace(hasSemicolons ? FORMULA_AFTER_COMMA : FORMULA_AFTER_SEMICOLON, "'");
  };
  const lines = (rows: Cell[][]): string => {
    const cells: unknown[][] = rows.map((row) => row.map(written));
    return `${Papa.unparse(cells, { delimiter: hasSemicolons ? ';' : ',', escapeFormulae: FORMULA, quotes: needsQuotes })}\r\n`;
  };
  const own = [
    ...HEAD,
    ...(problem.format > 1 ? SHOP_HEAD : []),
    ...(problem.calendar ? JOB_STAMPS : []),
    ...(problem.format > 2 ? FLOOR_HEAD : []),
  ];
  const info = (problem.info ?? []).map(({ name }) =>
    printable(own.includes(name) ? `${name} (info)` : name),
  );
  yield BYTE_ORDER_MARK + lines([[...own, ...info]]);
  for (const rows of chunksOf(problem, solution, solutionName(solution).toLowerCase())) yield lines(rows);
  for (const rows of solution.plan ? chunksOf(problem, solution.plan, 'plan') : []) yield lines(rows);
}

/** It is no string, so that it is not quoted as text. */
function withComma(value: number): object {
  return { toString: () => String(value).replace('.', ',') };
}

function* chunksOf(problem: Problem, priced: Schedule, name: string): Generator<Cell[][]> {
  const steps = new Steps(priced);
  const { job, start, duration, end, windowStart, windowEnd, earliness, tardiness, cost } = priced.schedule;
  const figures = [start, duration, end, windowStart, windowEnd, earliness, tardiness, cost];
  const clock = problem.calendar && clockOf(problem.calendar);
  const tidy = (value: number): number => Number(value.toPrecision(12));
  const ifShop = (...cells: Cell[]): Cell[] => (problem.format > 1 ? cells : []);
  // Spreadsheets take a date with a space for a date, and one with a T for text.
  const dates = (stamps: Partial<Record<(typeof JOB_STAMPS)[number], Stamp>> | undefined): Cell[] =>
    stamps ? JOB_STAMPS.map((key) => stamps[key]?.replace('T', ' ') ?? '') : [];
  const texts = (index: number): Cell[] =>
    (problem.info ?? []).map(({ values }) => printable(values[index] ?? ''));
  const floorCells = (step: number, row?: number): Cell[] => {
    const { setup, setupStart, release } = priced.schedule;
    if (!setup || !setupStart || !release) return [];
    const { waiting, stoppedBefore, paused } = idleAt(problem, priced, steps, step);
    const ofJob =
      row === undefined
        ? ['', '', '', '']
        : [
            printable(familyNameOf(problem, job[row]) ?? ''),
            ...[setup, setupStart, release].map((column) => tidy(column[row])),
          ];
    const progress =
      row === undefined
        ? ['', '']
        : [stateOf(problem, job[row]), changesIn(problem, priced)?.[job[row]] ?? ''];
    return [...ofJob, tidy(waiting), tidy(stoppedBefore + paused), ...progress];
  };
  const jobRow = (row: number, step: number): Cell[] => [
    ...[
      name,
      'job',
      steps.positionOf(row),
      printable(idOf(problem, job[row])),
      baseTimeAt(problem, priced, row),
    ],
    ...figures.map((column) => tidy(column[row])),
    ...ifShop(
      machineName(priced, row),
      weightOf(problem, job[row]),
      isPromised(priced, row) ? tidy(windowEnd[row]) : '',
    ),
    ...dates(clock && jobStamps(clock, priced.schedule, row)),
    ...floorCells(step, row),
    ...texts(job[row]),
  ];
  const maintenanceRow = (at: ScheduledMaintenance, step: number): Cell[] => [
    ...[name, MAINTENANCE, '', '', maintenanceOf(problem, steps.machineAt(step))?.baseTime ?? 0],
    ...[at.start, durationOf(at), at.end].map(tidy),
    ...['', '', '', '', ''],
    ...ifShop(printable(at.machine ?? ''), '', ''),
    ...dates(clock && spanStamps(clock, at)),
    ...floorCells(step),
    ...texts(-1),
  ];
  for (let from = 0; from < steps.count; from += ROWS_PER_CHUNK) {
    yield Array.from({ length: Math.min(ROWS_PER_CHUNK, steps.count - from) }, (_, offset) => {
      const at = steps.at(from + offset);
      return typeof at === 'number' ? jobRow(at, from + offset) : maintenanceRow(at, from + offset);
    });
  }
}
