import type { CountCost } from '../../analysis/counts';
import type { PositionCost } from '../../analysis/positions';
import type { Limits, ParameterSensitivity } from '../../analysis/sensitivity';
import { labelOf } from '../../model/labels';
import type { Problem } from '../../model/problem';
import { tieTolerance } from '../../solver/positional/incumbent';
import { difference, formatAmount, formatCount, formatInput, formatSigned } from '../../text/format';
import { printable } from '../../text/printable';
import { mostInfluentialSentence, tornadoBars } from '../charts/tornadoBars';
import type { Analyses, Report } from '../report';
import { breakEvenSentence, positionsPhrase } from '../sentences';
import { MOVES_NOTE, movesTable } from './movesTable';
import { amountOrOverflow, tableOf, type Table } from './table';
import { whatIfSentences, whatIfTable } from './whatIfTable';

const MOST_JOBS_SPELT_OUT = 20;
const LIMIT_DIGITS = 5;
/** An estimate that found no change has not shown that there is none. */
const NOT_SETTLED = 'not known';

/** The point with the least cost. Of equals, the one with no maintenance, and else the first. */
export function bestPosition(positions: PositionCost[]): PositionCost {
  const last = positions[positions.length - 1];
  const isCheaper = (one: PositionCost, other: PositionCost): boolean =>
    one.cost !== null && (other.cost === null || one.cost < other.cost * (1 - tieTolerance(last.after)));
  return positions.reduce((best, position) => (isCheaper(position, best) ? position : best), last);
}

function publishedDiffers({ cost, published }: PositionCost): boolean {
  return cost !== null && typeof published === 'number' && published > cost * (1 + 1e-9);
}

export function publishedNote(positions: PositionCost[]): string {
  if (positions.every(({ published }) => published === null)) {
    return 'The published algorithm does not apply to these cost rates: it needs 0 ≤ k ≤ l ≤ n.';
  }
  const count = positions.filter(publishedDiffers).length;
  return count === 0
    ? 'The published algorithm agrees at every position listed.'
    : `The published algorithm gives a dearer schedule at ${formatCount(count, 'position')}.`;
}

function positionsTable(problem: Problem, positions: PositionCost[]): Table {
  const jobCount = problem.times.length;
  const best = bestPosition(positions);
  const hasPublished = positions.some(({ published }) => typeof published === 'number');
  const order = (ids: string[] | undefined): string[] =>
    jobCount <= MOST_JOBS_SPELT_OUT ? [printable(ids?.join(' ') ?? '')] : [];
  const rows = positions.map((position) => [
    formatCount(position.after),
    ...order(position.sequence),
    amountOrOverflow(position.cost),
    ...(hasPublished ? [...order(position.publishedSequence), amountOrOverflow(position.published)] : []),
    [
      position === best && 'best',
      position.after === jobCount && 'no maintenance',
      publishedDiffers(position) && 'differs',
    ]
      .filter(Boolean)
      .join(', '),
  ]);
  const head = [
    'After',
    ...order(['Order']),
    'Cost',
    ...(hasPublished ? [...order(['Published order']), 'Published'] : []),
    'Note',
  ];
  return tableOf(
    head,
    [...head.keys()].filter((column) => /order|note/i.test(head[column])),
    rows,
  );
}

/** What a point saves over the one before it. */
export function savingAt(counts: CountCost[], index: number): number | undefined {
  const [before, cost] = [counts[index - 1]?.cost, counts[index].cost];
  return typeof before === 'number' && cost !== null ? difference(before, cost) : undefined;
}

export const COUNTS_NOTE = 'The number is for each machine.';

function countsTable(counts: CountCost[]): Table {
  const rows = counts.map(({ maxCount, afterPositions, cost, status }, index) => {
    const saving = savingAt(counts, index);
    return [
      formatCount(maxCount),
      formatCount(afterPositions.length),
      amountOrOverflow(cost),
      saving === undefined ? '' : saving === 0 && status !== 'optimal' ? NOT_SETTLED : formatAmount(saving),
      status === 'optimal' ? '' : 'not proven',
    ];
  });
  return tableOf(['Allowed', 'Used', 'Cost', 'Saving', 'Note'], [4], rows);
}

export const SENSITIVITY_NOTE =
  'Each row varies one value and solves again, from 0 to 100 times the value. The schedule is the order and the maintenances, and in the article’s problem the jobs at the window’s edges.';

export function sensitivityTable(parameters: ParameterSensitivity[], cost: number): Table {
  const change = (point: { cost: number | null } | undefined): string =>
    !point ? '' : point.cost === null ? 'too large' : formatSigned(difference(point.cost, cost));
  const limit = ({ value }: { value: number }): string => formatInput(value, LIMIT_DIGITS);
  const range = ({ below, above }: Limits<{ value: number }>, isProven: boolean): string =>
    below && above
      ? `${limit(below)} to ${limit(above)}`
      : above
        ? `up to ${limit(above)}`
        : below
          ? `from ${limit(below)}`
          : isProven
            ? 'any value'
            : NOT_SETTLED;
  const move = (side: string, moved?: { value: number; afterPositions: readonly number[] }): string[] =>
    moved
      ? [
          `${side} ${limit(moved)}: ${moved.afterPositions.length === 0 ? 'none' : `after ${positionsPhrase(moved.afterPositions, 4)}`}`,
        ]
      : [];
  const rows = parameters.map(
    ({ path, value, lower, higher, scheduleChanges, maintenanceChanges, status }) => [
      labelOf(path) + (status === 'optimal' ? '' : ' (estimate)'),
      formatInput(value),
      change(lower),
      change(higher) + (lower ? '' : ` at ${formatInput(higher.value, 3)}`),
      range(scheduleChanges, status === 'optimal'),
      [...move('below', maintenanceChanges.below), ...move('above', maintenanceChanges.above)].join('; ') ||
        (status === 'optimal' ? 'no change' : NOT_SETTLED),
    ],
  );
  return tableOf(
    ['Parameter', 'Value', 'Cost at −10%', 'Cost at +10%', 'Same schedule', 'Maintenance changes'],
    [0, 4, 5],
    rows,
  );
}

export interface Section {
  kind: Exclude<keyof Analyses, 'explanation' | 'remedies' | 'quote'>;
  heading: string;
  notes: string[];
  table: Table;
}

export const HEADINGS: Record<Section['kind'], string> = {
  byMoves: 'What each further move saves',
  positions: 'Best cost by maintenance position',
  counts: 'Best cost by number of maintenances',
  whatIf: 'One machine more or fewer',
  sensitivity: 'Sensitivity',
};

/** The analyses that a report holds, for the terminal and the HTML page. */
export function analysisSections({
  problem,
  answer,
  positions,
  counts,
  whatIf,
  sensitivity,
  byMoves,
}: Report): Section[] {
  const section = (
    kind: Section['kind'],
    table: Table,
    ...notes: (string | false | undefined)[]
  ): Section => ({
    kind,
    heading: HEADINGS[kind],
    table,
    notes: notes.filter((note) => typeof note === 'string'),
  });
  return [
    byMoves && section('byMoves', movesTable(byMoves), MOVES_NOTE),
    positions &&
      section(
        'positions',
        positionsTable(problem, positions),
        positions.length < problem.times.length &&
          'These are an even sample of the positions, and the best one.',
        positions[0].published !== undefined && publishedNote(positions),
      ),
    counts && section('counts', countsTable(counts), problem.machines.length > 1 && COUNTS_NOTE),
    whatIf && section('whatIf', whatIfTable(problem, whatIf), ...whatIfSentences(problem, whatIf)),
    sensitivity &&
      section(
        'sensitivity',
        sensitivityTable(sensitivity.parameters, answer.solution.cost),
        mostInfluentialSentence(tornadoBars(sensitivity.parameters, answer.solution.cost)),
        sensitivity.breakEven && breakEvenSentence(problem, sensitivity.breakEven),
        SENSITIVITY_NOTE,
      ),
  ].filter((part) => part !== undefined);
}
