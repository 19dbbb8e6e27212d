import Papa from 'papaparse';
import { clockOf } from '../../model/calendar';
import { idOf, MAINTENANCE, weightOf, type Problem } from '../../model/problem';
import { isPromised, type Schedule, type ScheduledMaintenance } from '../../model/schedule';
import { JOB_STAMPS, jobStamps, spanStamps, type Stamp } from '../../model/stamps';
import { printable } from '../../text/printable';
import type { Report } from '../report';
import { solutionName } from '../sentences';
import { Steps } from '../steps';
import { machineName } from '../tables/scheduleTables';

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
  const own = [...HEAD, ...(problem.format > 1 ? SHOP_HEAD : []), ...(problem.calendar ? JOB_STAMPS : [])];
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
  const jobRow = (row: number): Cell[] => [
    ...[name, 'job', steps.positionOf(row), printable(idOf(problem, job[row])), problem.times[job[row]]],
    ...figures.map((column) => tidy(column[row])),
    ...ifShop(
      machineName(priced, row),
      weightOf(problem, job[row]),
      isPromised(priced, row) ? tidy(windowEnd[row]) : '',
    ),
    ...dates(clock && jobStamps(clock, priced.schedule, row)),
    ...texts(job[row]),
  ];
  const maintenanceRow = (at: ScheduledMaintenance): Cell[] => [
    ...[name, MAINTENANCE, '', '', problem.maintenance?.baseTime ?? 0],
    ...[at.start, at.end - at.start, at.end].map(tidy),
    ...['', '', '', '', ''],
    ...ifShop(printable(at.machine ?? ''), '', ''),
    ...dates(clock && spanStamps(clock, at)),
    ...texts(-1),
  ];
  for (let from = 0; from < steps.count; from += ROWS_PER_CHUNK) {
    yield Array.from({ length: Math.min(ROWS_PER_CHUNK, steps.count - from) }, (_, offset) => {
      const at = steps.at(from + offset);
      return typeof at === 'number' ? jobRow(at) : maintenanceRow(at);
    });
  }
}
