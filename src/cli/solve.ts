import { basename } from 'node:path';
import { countCosts } from '../analysis/counts';
import { machineCosts } from '../analysis/machineCounts';
import { positionCosts, whyNoPositions, whyNoPublished } from '../analysis/positions';
import { analyseSensitivity } from '../analysis/sensitivity';
import { boundedDecisionOf } from '../model/answer';
import { InputError } from '../model/errors';
import type { Problem } from '../model/problem';
import { renderAs } from '../report/exports/formats';
import { renderTerminal } from '../report/exports/terminal';
import { NO_CALENDAR, titleOf, type Report } from '../report/report';
import { answerProblem } from '../solver/solve';
import type { RunStage } from '../solver/stages';
import { reportingOn } from './io';
import { load, solveAndTell } from './load';
import { writerTo } from './output';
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

function refuseMeaningless(problem: Problem, { wants, format }: Request): void {
  if (format === 'ics' && !problem.calendar)
    throw new UsageError(`--ics has no meaning here. ${NO_CALENDAR}`);
  if (wants.plan && !problem.plan)
    throw new UsageError('--plan has no meaning here. The instance has no "plan".');
  const reasons = { published: whyNoPublished(problem), positions: whyNoPositions(problem) };
  for (const name of ['published', 'positions'] as const) {
    if (wants[name] && reasons[name]) throw new UsageError(`--${name} has no meaning here. ${reasons[name]}`);
  }
}

async function makeReport(request: Request, stats: Stats): Promise<Report | undefined> {
  const { file, after, timeLimit, effort, seed, wants } = request;
  const document = await stats.timeAsync('Reading', () => load(file));
  const { problem } = document;
  if (!problem) return undefined;
  refuseMeaningless(problem, request);
  const watch = new SearchWatch();
  try {
    const options = { timeLimit, effort, seed, shouldStop: watch.shouldStop };
    const watched = { ...options, after, onStage: stats.add, onProgress: watch.showing('Searching') };
    const answer = solveAndTell(file, document, problem, () =>
      watch.during('Searching', () => answerProblem(problem, watched, watch.showing('Without maintenance'))),
    );
    if (!answer) return undefined;
    const best = boundedDecisionOf(answer.solution);
    const run: RunStage = (name, task) => stats.time(name, () => watch.during(name, task));
    return {
      title: titleOf(problem, file === '-' ? undefined : basename(file)),
      handsOutPlan: wants.plan,
      hasSemicolons: wants.semicolons,
      problem,
      answer,
      positions: wants.positions && run('Positions', () => positionCosts(problem, wants.published, options)),
      counts: wants.counts && run('Counts', () => countCosts(problem, best, options)),
      whatIf: wants['what-if'] && run('What-if', () => machineCosts(problem, best, options)),
      sensitivity: wants.sensitivity && run('Sensitivity', () => analyseSensitivity(problem, best, options)),
    };
  } finally {
    await watch.close();
  }
}
