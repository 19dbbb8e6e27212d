import Papa from 'papaparse';
import { idOf, MAINTENANCE, weightOf, type Problem } from '../../model/problem';
import { isPromised, type Schedule } from '../../model/schedule';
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
/** Where semicolons separate, an unquoted one would start a new cell, which could be a formula. */
const needsQuotes = (value: unknown): boolean => typeof value === 'string' && value.includes(';');

export function* renderCsv({ problem, answer: { solution } }: Report): Generator<string> {
  yield `${BYTE_ORDER_MARK}${[...HEAD, ...(problem.format > 1 ? SHOP_HEAD : [])].join(',')}\r\n`;
  yield* scheduleRows(problem, solution, solutionName(solution).toLowerCase());
  if (solution.plan) yield* scheduleRows(problem, solution.plan, 'plan');
}

function* scheduleRows(problem: Problem, priced: Schedule, name: string): Generator<string> {
  const steps = new Steps(priced);
  const { job, start, duration, end, windowStart, windowEnd, earliness, tardiness, cost } = priced.schedule;
  const figures = [start, duration, end, windowStart, windowEnd, earliness, tardiness, cost];
  const tidy = (value: number): number => Number(value.toPrecision(12));
  const ifShop = (...cells: unknown[]): unknown[] => (problem.format > 1 ? cells : []);
  const rowAt = (step: number): unknown[] => {
    const at = steps.at(step);
    if (typeof at === 'number') {
      return [
        name,
        'job',
        steps.positionOf(at),
        printable(idOf(problem, job[at])),
        problem.times[job[at]],
        ...figures.map((column) => tidy(column[at])),
        ...ifShop(
          machineName(priced, at),
          weightOf(problem, job[at]),
          isPromised(priced, at) ? windowEnd[at] : '',
        ),
      ];
    }
    const times = [at.start, at.end - at.start, at.end].map(tidy);
    return [
      name,
      MAINTENANCE,
      '',
      '',
      problem.maintenance?.baseTime,
      ...times,
      '',
      '',
      '',
      '',
      '',
      ...ifShop(printable(at.machine ?? ''), '', ''),
    ];
  };
  for (let from = 0; from < steps.count; from += ROWS_PER_CHUNK) {
    const rows = Array.from({ length: Math.min(ROWS_PER_CHUNK, steps.count - from) }, (_, offset) =>
      rowAt(from + offset),
    );
    yield `${Papa.unparse(rows, { escapeFormulae: FORMULA, quotes: needsQuotes })}\r\n`;
  }
}
