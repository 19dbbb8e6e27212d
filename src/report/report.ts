import type { CountCost } from '../analysis/counts';
import type { MachineCost } from '../analysis/machineCounts';
import type { PositionCost } from '../analysis/positions';
import type { Sensitivity } from '../analysis/sensitivity';
import type { Answer } from '../model/answer';
import type { Problem } from '../model/problem';

export const FORMATS = ['html', 'csv', 'json', 'svg'] as const;
export type Format = (typeof FORMATS)[number];

/** The further analyses of a solved instance, each made on request. */
export interface Analyses {
  positions?: PositionCost[];
  counts?: CountCost[];
  whatIf?: MachineCost[];
  sensitivity?: Sensitivity;
}

/** What every output is made from, in the panel and on the command line alike. */
export interface Report extends Analyses {
  /** The instance's name, or else the file's. */
  title: string;
  problem: Problem;
  answer: Answer;
}
