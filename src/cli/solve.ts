import { basename } from 'node:path';
import { moveCurve, withBestOf } from '../analysis/byMoves';
import { countCosts } from '../analysis/counts';
import { explainLateness } from '../analysis/lateness/explain';
import { machineCosts } from '../analysis/machineCounts';
import { positionCosts, whyNoPositions, whyNoPublished } from '../analysis/positions';
import { findRemedies } from '../analysis/remedies/remedies';
import { analyseSensitivity } from '../analysis/sensitivity';
import { problemWith } from '../editing/week/shopChanges';
import { writePlan } from '../editing/writePlan';
import { finding, withPlaces } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { applyEdits } from '../language/syntax/edits';
import { boundedDecisionOf, type Answer } from '../model/answer';
import { stepsOf } from '../model/decision';
import { InputError } from '../model/errors';
import type { Problem } from '../model/problem';
import { decisionBehind } from '../model/schedule';
import { renderAs } from '../report/exports/formats';
import { renderTerminal } from '../report/exports/terminal';
import { NO_CALENDAR, titleOf, type Report } from '../report/report';
import { NO_PLAN } from '../solver/replan/replanEngine';
import { answerProblem } from '../solver/solve';
import type { RunStage } from '../solver/stages';
import { reportingOn, tell } from './io';
import { solveAndTell } from './load';
import { loadAt } from './loadAt';
import { writerTo } from './output';
import { planSaver } from './savePlan';
import { SearchWatch } from './searchWatch';
import { readRequest, type Request } from './solveRequest';
import { Stats } from './stats';
import { UsageError } from './usage';

export async function solveCommand(args: string[]): Promise<number> {
  const request = readRequest(args);
  const write = await writerTo(
    request.output,
    request.file,
    request.wants.force ? undefined : holdsUsersWork,
  );
  return reportingOn(request.file, async () => {
    const stats = new Stats();
    const report = await makeReport(request, stats).catch((error: unknown) => {
      // These options do not suit this instance, which itself is sound.
      throw error instanceof InputError && error.code === 'bad-option'
        ? new UsageError(error.message.replace('"after"', '--after'))
        : error;
    });
    if (!report) return 1;
    await stats.timeAsync('Writing', async () =>
      write(request.format ? await renderAs(request.format, report) : renderTerminal(report)),
    );
    if (request.wants.stats) process.stderr.write(stats.render());
    return 0;
  });
}

async function holdsUsersWork(path: string): Promise<string | undefined> {
  const work = await (await import('./usersWork')).usersWorkIn(path);
  return work && `holds ${work}, which the result would destroy`;
}

function refuseMeaningless(problem: Problem, { wants, format, maxMoves }: Request): void {
  if (format === 'ics' && !problem.calendar)
    throw new UsageError(`--ics has no meaning here. ${NO_CALENDAR}`);
  if (wants.plan && !problem.plan)
    throw new UsageError('--plan has no meaning here. The instance has no "plan".');
  if ((wants.moves || maxMoves !== undefined) && !problem.plan)
    throw new UsageError(
      `--${wants.moves ? 'moves' : 'max-moves'} has no meaning here. ${NO_PLAN} Save one with --save-plan.`,
    );
  const reasons = { published: whyNoPublished(problem), positions: whyNoPositions(problem) };
  for (const name of ['published', 'positions'] as const) {
    if (wants[name] && reasons[name]) throw new UsageError(`--${name} has no meaning here. ${reasons[name]}`);
  }
}

/** The floor must not get another order than the one that the user has in mind. */
function warnOfOtherSchedule(
  { text, entries, format }: SlkDocument,
  { solution }: Answer,
  { file, wants, maxMoves }: Request,
  handsOutPlan = false,
): void {
  const key = entries.get('plan')?.property.key;
  if (!key || !solution.plan || wants.plan || wants.best) return;
  const differs = stepsOf(decisionBehind(solution)).join() !== stepsOf(decisionBehind(solution.plan)).join();
  const message = handsOutPlan
    ? maxMoves !== undefined &&
      'This is the plan as it stands, so --max-moves has no effect. Add --best for the schedule with those moves.'
    : format === 2 &&
      differs &&
      'This is the best schedule, which differs from the plan. Add --plan to hand out the plan, or --best to confirm this one.';
  if (message) tell(file, withPlaces(text, [finding('warning', key, { code: 'plan-differs', message })])[0]);
}

async function makeReport(request: Request, stats: Stats): Promise<Report | undefined> {
  const { file, after, maxMoves, effort, seed, wants } = request;
  const { document, bytes, text } = await stats.timeAsync('Reading', () => loadAt(file, request.now));
  const { problem } = document;
  if (!problem) return undefined;
  refuseMeaningless(problem, request);
  const save = wants['save-plan'] && (await planSaver(file, bytes, text));
  const isHandedOut = request.format === 'run-list' || request.format === 'ics';
  const handsOutPlan =
    isHandedOut && problem.plan && (wants.plan ?? (problem.format > 2 && !wants.best && !save));
  // A plan is handed out as it stands, so nobody need wait for a search.
  const timeLimit = handsOutPlan ? 0 : request.timeLimit;
  const watch = new SearchWatch();
  try {
    const options = { timeLimit, effort, seed, shouldStop: watch.shouldStop };
    const watched = {
      ...options,
      after,
      maxMoves,
      onStage: stats.add,
      onProgress: watch.showing('Searching'),
    };
    const found = solveAndTell(file, document, problem, () =>
      watch.during('Searching', () => answerProblem(problem, watched, watch.showing('Without maintenance'))),
    );
    if (!found) return undefined;
    const run: RunStage = (name, task) => stats.time(name, () => watch.during(name, task));
    const byMoves =
      wants.moves && run('Moves', () => moveCurve(problem, boundedDecisionOf(found.solution), options));
    const answer = byMoves ? withBestOf(problem, found, byMoves) : found;
    const best = boundedDecisionOf(answer.solution);
    if (save) await save(applyEdits(document.text, writePlan(document, problem, best.decision)));
    else if (isHandedOut) warnOfOtherSchedule(document, answer, request, handsOutPlan);
    return {
      title: titleOf(problem, file === '-' ? undefined : basename(file)),
      handsOutPlan,
      byMoves,
      hasSemicolons: wants.semicolons,
      problem,
      answer,
      explanation: wants.explain && run('Reasons', () => explainLateness(problem, answer.solution, options)),
      remedies:
        wants.remedies &&
        run('Remedies', () =>
          findRemedies(problem, answer.solution, (change) => problemWith(document, change), options),
        ),
      positions: wants.positions && run('Positions', () => positionCosts(problem, wants.published, options)),
      counts: wants.counts && run('Counts', () => countCosts(problem, best, options)),
      whatIf: wants['what-if'] && run('What-if', () => machineCosts(problem, best, options)),
      sensitivity: wants.sensitivity && run('Sensitivity', () => analyseSensitivity(problem, best, options)),
    };
  } finally {
    await watch.close();
  }
}
