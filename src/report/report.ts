import type { MovePoint } from '../analysis/byMoves';
import type { CountCost } from '../analysis/counts';
import type { Explanation } from '../analysis/lateness/explain';
import type { MachineCost } from '../analysis/machineCounts';
import type { PositionCost } from '../analysis/positions';
import type { Sensitivity } from '../analysis/sensitivity';
import type { Answer } from '../model/answer';
import type { BackedQuote } from '../model/newOrder';
import type { Problem } from '../model/problem';
import type { Remedy } from '../model/remedy';
import type { Schedule } from '../model/schedule';
import { formatCount } from '../text/format';
import type { Circumstances } from './verdict';

export const FORMATS = ['run-list', 'html', 'csv', 'json', 'svg', 'ics'] as const;
export type Format = (typeof FORMATS)[number];

export const NO_CALENDAR = 'Events need dates, but the instance has no "calendar". Add one.';

export function endingOf(format: Format): string {
  return format === 'run-list' ? 'html' : format;
}

/** The further analyses of a solved instance, each made on request. */
export interface Analyses {
  positions?: PositionCost[];
  counts?: CountCost[];
  whatIf?: MachineCost[];
  sensitivity?: Sensitivity;
  byMoves?: MovePoint[];
  explanation?: Explanation;
  remedies?: Remedy[];
  /** Only the panel shows it. */
  quote?: BackedQuote;
}

/** What every output is made from, in the panel and on the command line alike. */
export interface Report extends Analyses {
  /** The instance's name, or else the file's. */
  title: string;
  problem: Problem;
  answer: Answer;
  /** Whether the run list and the events are of the user's plan, and not of the best schedule. */
  handsOutPlan?: boolean;
  /** Where the answer's `plan` is a trial or an offer from the panel, and not the file's. */
  standIn?: 'trial' | 'offer';
  /** Whether the CSV has semicolons and decimal commas. */
  hasSemicolons?: boolean;
}

export function circumstancesOf({
  answer,
  explanation,
}: Pick<Report, 'answer' | 'explanation'>): Circumstances {
  return { forcedAfter: answer.forcedAfter, hasConflict: explanation && explanation.conflicts.length > 0 };
}

/** @param fileName Absent where the text has no file. */
export function titleOf({ name, times }: Problem, fileName: string | undefined): string {
  return name ?? fileName ?? `Schedule of ${formatCount(times.length, 'job')}`;
}

/** Which schedule goes to the shop floor. Nothing for the article's best schedule, which has no other beside it. */
export function handedOutName(report: Report): string | undefined {
  const { solution } = report.answer;
  if (handedOut(report) !== solution)
    return report.standIn
      ? `${report.standIn === 'trial' ? 'a trial' : 'an offer'}, not yet accepted`
      : 'your plan';
  if (report.problem.format === 1 && !solution.plan) return undefined;
  return `the best schedule${solution.status === 'optimal' ? '' : ' found'}`;
}

/** The schedule that goes to the shop floor. */
export function handedOut({ answer: { solution }, handsOutPlan }: Report): Schedule {
  return (handsOutPlan && solution.plan) || solution;
}
