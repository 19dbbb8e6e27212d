// Writes a new export into a week in progress. The plan, `now`, the pins and the past stay.

import { settingEdits } from '../../import/writing/intoInstance';
import { jobLiteral, literalOf } from '../../import/writing/jobLiterals';
import type { Settled } from '../../import/writing/settle';
import { addItems } from '../../language/syntax/edits';
import { idOf } from '../../model/problem';
import { begunStartsOf } from '../../model/progress/begun';
import { nextWithout } from '../../model/progress/fixedSteps';
import { wordsOfLanes } from '../../model/sequence';
import { edited } from '../validEdits';
import { removeJobs, setInJob, setInMachines, type ValidDocument } from '../week/fieldEdits';
import { lanesKeepingPast, nextValues, plannedLanes, withoutJobs } from '../week/weekChange';
import { writeSequence } from '../writePlan';
import type { JobChanges } from './jobChanges';
import { withMachineTable } from './machineEdits';

/** Each step leaves a valid instance, in which the next finds its places. */
export function updateJobs(
  given: ValidDocument,
  settled: Settled,
  changes: JobChanges,
): { document: ValidDocument; displaced: string[] } {
  const displaced = displacedJobs(given, changes);
  const unplanned = withoutPlaces(given, new Set([...changes.gone, ...displaced]));
  const equipped = withMachineTable(unplanned, settled, given.problem.now !== undefined);
  const filled = edited(equipped, [
    ...settingEdits(equipped, equipped.root, settled),
    ...[...changes.changed].flatMap(([job, values]) =>
      setInJob(
        equipped,
        job,
        Object.fromEntries(
          values.map(([key, value]) => [key, value === undefined ? null : literalOf(value)]),
        ),
      ),
    ),
    ...(changes.added.length > 0
      ? addItems(
          equipped.tokens,
          equipped.jobs.list,
          changes.added.map(([id, values]) => jobLiteral(id, values)),
        )
      : []),
  ]);
  const document = withPastOf(
    given,
    changes.gone.size > 0 ? edited(filled, removeJobs(filled, changes.gone)) : filled,
  );
  return { document, displaced: displaced.map((job) => idOf(given.problem, job)) };
}

/** The jobs that are planned or pinned on a machine which the list no longer allows them. */
function displacedJobs({ problem }: ValidDocument, { changed }: JobChanges): number[] {
  const jobs = problem.machines.flatMap(({ id, next = [] }, machine) =>
    [...next, ...(problem.plan?.lanes[machine].order ?? [])].filter((job) => {
      const allowed = changed.get(job)?.find(([key]) => key === 'machine')?.[1];
      return allowed !== undefined && ![allowed].flat().includes(id);
    }),
  );
  return [...new Set(jobs)];
}

function withoutPlaces(document: ValidDocument, leaving: ReadonlySet<number>): ValidDocument {
  if (leaving.size === 0) return document;
  const { problem } = document;
  const goes = (job: number): boolean => leaving.has(job);
  const lanes = plannedLanes(problem);
  return edited(document, [
    ...setInMachines(
      document,
      problem.machines.map((_, machine) => nextValues(problem, machine, nextWithout(problem, machine, goes))),
    ),
    ...(lanes
      ? writeSequence(document, problem, wordsOfLanes(problem, withoutJobs(problem, lanes, goes)))
      : []),
  ]);
}

/** Where a job has gone, or may start sooner, the next would slip into the past. */
function withPastOf({ problem: before }: ValidDocument, document: ValidDocument): ValidDocument {
  const { problem } = document;
  if (!problem.plan || problem.now === undefined) return document;
  const kept = lanesKeepingPast(problem, begunStartsOf(before));
  return kept ? edited(document, writeSequence(document, problem, wordsOfLanes(problem, kept))) : document;
}
