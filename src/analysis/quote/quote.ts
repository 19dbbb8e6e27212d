// When one more order can be done. docs/answers.md defines the two dates.

import { jobCountOf } from '../../model/decision';
import type { BackedQuote, NewOrder, Quote, QuotedDate } from '../../model/newOrder';
import type { Problem } from '../../model/problem';
import { keepsToNext } from '../../model/progress/fixedSteps';
import type { Schedule } from '../../model/schedule';
import { pricePlan } from '../../model/simulate';
import { DEFAULT_TIME_LIMIT } from '../../solver/engine';
import { solveProblem } from '../../solver/solve';
import { AnalysisClock, type AnalysisLimits } from '../analysisClock';
import { QuoteSearch } from './quoteSearch';

/** With no plan, these shares of the time go into a rough schedule and its quote, and into the best schedule. */
const SHARE_OF_ROUGH = 0.03;
const SHARE_OF_BEST = 0.45;
const ROUGH_EFFORT = 0.05;

interface Step {
  step: 'seekSoonest' | 'seekHarmless' | 'lessenHarm';
  /** The most of the time limit that it may take. */
  share: number;
  effort: number;
  isProving?: boolean;
  isReported?: boolean;
}

/** Both dates get a short search before either gets a long one. */
const STEPS: Step[] = [
  { step: 'seekSoonest', share: 0.02, effort: 0.02 },
  { step: 'seekHarmless', share: 0.04, effort: 0.05 },
  { step: 'lessenHarm', share: 0.02, effort: 0.05, isReported: true },
  { step: 'seekHarmless', share: 0.2, effort: 0.2, isReported: true },
  { step: 'seekSoonest', share: 0.1, effort: 0.5, isProving: true },
  { step: 'lessenHarm', share: 0.15, effort: 0.2, isReported: true },
  { step: 'seekHarmless', share: 1, effort: 0.5, isProving: true },
];

/** The plan, if a quote is held against it. Otherwise that takes the best schedule. */
export function planForQuote(problem: Problem): Schedule | undefined {
  const { plan, times } = problem;
  const priced = plan && jobCountOf(plan) === times.length ? pricePlan(problem, plan) : undefined;
  return priced && keepsToNext(problem, priced) ? priced : undefined;
}

/**
 * @param reference The schedule that it is held against.
 * @param onProgress Hears a first answer soon, and each better one.
 * @throws InputError where no machine can run the order, or its end overflows.
 */
export function quoteOrder(
  problem: Problem,
  reference: Schedule,
  order: NewOrder,
  limits: AnalysisLimits = {},
  onProgress?: (quote: BackedQuote, shareDone: number) => void,
): BackedQuote {
  const clock = new AnalysisClock(limits);
  const search = new QuoteSearch(problem, reference, order);
  for (const { step, share, effort, isProving = false, isReported } of STEPS) {
    if (clock.isOver) break;
    search[step]({ ...clock.nextSearch(share), effort, wantsNoProof: !isProving });
    if (isReported) onProgress?.(search.quote, clock.shareUsed);
  }
  return search.quote;
}

export function withoutDecisions({ harmless, soonest }: BackedQuote): Quote {
  const bare = ({ end, endAt, machine, status, moves, delayed }: QuotedDate): QuotedDate => ({
    end,
    ...(endAt !== undefined && { endAt }),
    machine,
    status,
    moves,
    delayed,
  });
  return { harmless: bare(harmless), soonest: bare(soonest) };
}

/** The same for a caller that has no schedule yet. Where the plan does not serve, finding the best one takes part of the time. */
export function quoteFromScratch(
  problem: Problem,
  order: NewOrder,
  limits: AnalysisLimits = {},
  onProgress?: (quote: BackedQuote) => void,
): BackedQuote {
  const planned = planForQuote(problem);
  if (planned) return quoteOrder(problem, planned, order, limits, onProgress);
  const { timeLimit = DEFAULT_TIME_LIMIT, shouldStop } = limits;
  const startedAt = performance.now();
  const within = (share: number): AnalysisLimits => ({ timeLimit: share * timeLimit, shouldStop });
  // This also refuses a bad order before anyone has waited.
  const rough = solveProblem(problem, { ...within(SHARE_OF_ROUGH), effort: ROUGH_EFFORT });
  const first = quoteOrder(problem, rough, order, within(2 * SHARE_OF_ROUGH));
  onProgress?.(first);
  const best = rough.status === 'optimal' ? rough : solveProblem(problem, within(SHARE_OF_BEST));
  const left = Math.max(0, timeLimit - (performance.now() - startedAt) / 1000);
  return quoteOrder(problem, best, order, { timeLimit: left, shouldStop }, onProgress);
}
