// When one more order can be done. docs/answers.md defines the two dates.

import { jobCountOf } from '../../model/decision';
import type { BackedQuote, NewOrder, Quote, QuotedDate } from '../../model/newOrder';
import type { Problem } from '../../model/problem';
import { keepsToNext } from '../../model/progress/fixedSteps';
import type { Schedule } from '../../model/schedule';
import { pricePlan } from '../../model/simulate';
import { DEFAULT_TIME_LIMIT, type EngineOptions } from '../../solver/engine';
import { solveProblem } from '../../solver/solve';
import { AnalysisClock, type AnalysisLimits } from '../analysisClock';
import { QuoteSearch } from './quoteSearch';

const FIRST_EFFORT = 0.05;
const EFFORT = 0.5;
/** The most of the time limit that each first search, each later one but the last, and the best schedule may take. */
const SHARE_OF_FIRST = 0.04;
const SHARE_OF_LATER = 0.15;
const SHARE_OF_REFERENCE = 0.45;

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
  const limitsOf = (share: number, effort: number, wantsNoProof: boolean): EngineOptions => {
    clock.expect(1);
    return { ...clock.nextSearch(share), effort, wantsNoProof };
  };
  const report = (): void => onProgress?.(search.quote, clock.shareUsed);
  search.seekSoonest(limitsOf(SHARE_OF_FIRST, FIRST_EFFORT, true));
  search.seekHarmless(limitsOf(SHARE_OF_FIRST, FIRST_EFFORT, true));
  search.lessenHarm(limitsOf(SHARE_OF_FIRST / 2, FIRST_EFFORT, true));
  report();
  search.seekSoonest(limitsOf(SHARE_OF_LATER, EFFORT, false));
  search.lessenHarm(limitsOf(SHARE_OF_LATER, FIRST_EFFORT * 4, true));
  report();
  search.seekHarmless(limitsOf(SHARE_OF_LATER, EFFORT / 4, true));
  report();
  search.seekHarmless(limitsOf(1, EFFORT, false));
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
  const rough = solveProblem(problem, { ...within(SHARE_OF_FIRST), effort: FIRST_EFFORT });
  const first = quoteOrder(problem, rough, order, within(SHARE_OF_FIRST));
  onProgress?.(first);
  const best = rough.status === 'optimal' ? rough : solveProblem(problem, within(SHARE_OF_REFERENCE));
  const left = Math.max(0, timeLimit - (performance.now() - startedAt) / 1000);
  return quoteOrder(problem, best, order, { timeLimit: left, shouldStop }, onProgress);
}
