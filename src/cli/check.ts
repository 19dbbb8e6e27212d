import { mostMaintenances } from '../model/decision';
import { FORMAT_2, Validity } from '../model/features';
import { COST_KEYS, type Problem } from '../model/problem';
import { answerProblem } from '../solver/solve';
import { reportingOn } from './io';
import { load, solveAndTell } from './load';
import { readArguments, UsageError } from './usage';

/** Up to this many jobs, solving for its hints takes no time worth saving. */
const MOST_ALWAYS_SOLVED = 10_000;

export async function checkCommand(args: string[]): Promise<number> {
  const { files } = readArguments(args, {});
  if (files.length === 0) throw new UsageError('slk check takes one or more files, or - for standard input.');
  let status = 0;
  for (const file of files) status = Math.max(status, await reportingOn(file, () => check(file)));
  return status;
}

async function check(file: string): Promise<number> {
  const document = await load(file);
  const { problem } = document;
  if (!problem) return 1;
  if (
    problem.times.length > MOST_ALWAYS_SOLVED &&
    !problem.calendar &&
    COST_CEILING.holdsFor(problem) &&
    !mayOverflow(problem)
  )
    return 0;
  return solveAndTell(file, document, problem, () => answerProblem(problem, { timeLimit: 0 })) ? 0 : 1;
}

const COST_CEILING = new Validity(FORMAT_2);

/** A crude ceiling on the cost of any schedule. */
function mayOverflow({
  times,
  weights,
  machines,
  deterioration,
  maintenance,
  costs,
  plan,
}: Problem): boolean {
  let work = Math.max(...machines.map(({ wear, freeAt }) => wear + freeAt));
  for (let job = 0; job < times.length; job++) work += times[job];
  const running = work * (1 + deterioration) ** times.length * (1 + (maintenance?.deterioration ?? 0));
  const latest =
    running + (maintenance?.baseTime ?? 0) * (plan ? mostMaintenances(plan) : 0) + (plan?.window?.end ?? 0);
  const weight = weights?.reduce((sum, own) => sum + own) ?? times.length;
  return !(latest * weight * COST_KEYS.reduce((sum, key) => sum + costs[key], 1) < 1e300);
}
