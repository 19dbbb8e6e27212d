import { moveCurve } from '../../analysis/byMoves';
import { countCosts } from '../../analysis/counts';
import { explainLateness } from '../../analysis/lateness/explain';
import { machineCosts } from '../../analysis/machineCounts';
import { positionCosts } from '../../analysis/positions';
import { planForQuote, quoteOrder } from '../../analysis/quote/quote';
import { findRemedies } from '../../analysis/remedies/remedies';
import { analyseSensitivity } from '../../analysis/sensitivity';
import { requireValid } from '../../editing/validEdits';
import { readOrder } from '../../editing/week/quotedOrder';
import { problemWith } from '../../editing/week/shopChanges';
import { readDocument } from '../../language/reading/document';
import { solutionOf } from '../../model/answer';
import type { BoundedDecision } from '../../model/decision';
import type { TypedOrder } from '../../model/newOrder';
import type { Problem } from '../../model/problem';
import { simulate } from '../../model/simulate';
import type { Analyses } from '../../report/report';
import { agreedSchedule } from '../../report/week';

export interface AnalysisRequest {
  kind: keyof Analyses;
  problem: Problem;
  best: BoundedDecision;
  timeLimit: number;
  published?: boolean;
  /** For remedies and a quote: the file's. */
  text?: string;
  order?: TypedOrder;
}

export interface AnalysisProgress {
  data: Analyses;
  shareDone: number;
}

type Runners = {
  [Kind in keyof Analyses]-?: (
    request: AnalysisRequest,
    report: (result: Analyses[Kind], shareDone?: number) => void,
  ) => Analyses[Kind];
};

const RUNNERS: Runners = {
  positions: ({ problem, published, timeLimit }) => positionCosts(problem, published, { timeLimit }),
  byMoves: ({ problem, best, timeLimit }, report) => moveCurve(problem, best, { timeLimit }, report),
  counts: ({ problem, best, timeLimit }) => countCosts(problem, best, { timeLimit }),
  whatIf: ({ problem, best, timeLimit }) => machineCosts(problem, best, { timeLimit }),
  sensitivity: ({ problem, best, timeLimit }, onProgress) =>
    analyseSensitivity(problem, best, { timeLimit, onProgress }),
  explanation: ({ problem, best, timeLimit }, report) =>
    explainLateness(problem, agreedSchedule(problem, solutionOf(problem, best)), { timeLimit }, report),
  remedies: ({ problem, best, timeLimit, text = '' }, report) => {
    const document = readDocument(text);
    return findRemedies(
      problem,
      simulate(problem, best.decision),
      (change) => problemWith(document, change),
      { timeLimit },
      report,
    );
  },
  quote: ({ problem, best, timeLimit, text = '', order = { time: '' } }, report) => {
    const document = readDocument(text);
    requireValid(document, 'The file has an error.');
    const reference = planForQuote(problem) ?? simulate(problem, best.decision);
    return quoteOrder(problem, reference, readOrder(document, order), { timeLimit }, report);
  },
};

export function runAnalysis(
  request: AnalysisRequest,
  report: (progress: AnalysisProgress) => void,
): Analyses {
  const { kind } = request;
  return {
    [kind]: RUNNERS[kind](request, (result: unknown, shareDone = 0) =>
      report({ data: { [kind]: result }, shareDone }),
    ),
  };
}
