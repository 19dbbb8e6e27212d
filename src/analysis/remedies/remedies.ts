// What would put late jobs on time. Each change is priced by a search of the changed shop.

import { dueOf, highestWearRate, maintenanceOf, maxCountOf, type Problem } from '../../model/problem';
import { stateOf } from '../../model/progress/begun';
import type { Remedy } from '../../model/remedy';
import type { Schedule } from '../../model/schedule';
import { AnalysisClock, AnalysisOver, type AnalysisLimits } from '../analysisClock';
import { lateJobsIn, latenessIn } from '../lateness/tradeOff';
import { overtimeSlots } from './overtimeSlots';
import { RemedyPricer, type ChangedProblem, type Priced } from './remedyPricer';

const MOST_OF_A_KIND = 2;
const MOST_DUE_DATES_TRIED = 3;
const MOST_MACHINES_TRIED = 8;
const MOST_SLOTS_TRIED = 24;
/** About how many searches it takes to find how much of one slot is needed. */
const SEARCHES_PER_SLOT = 5;

/**
 * A few remedies, those that save most late jobs first. All of it takes one time limit.
 * @param best The best schedule that is known without any.
 */
export function findRemedies(
  problem: Problem,
  best: Schedule,
  changed: ChangedProblem,
  limits: AnalysisLimits = {},
  onProgress?: (remedies: Remedy[], shareDone: number) => void,
): Remedy[] {
  const lateness = latenessIn(best);
  const late = lateJobsIn(best).sort((one, other) => lateness[other] - lateness[one]);
  if (late.length === 0) return [];
  const clock = new AnalysisClock(limits);
  const pricer = new RemedyPricer(problem, best, changed, clock);
  const slots = overtimeSlots(problem, best, late).slice(0, MOST_SLOTS_TRIED);
  const dueJobs = [late, longJobsBefore(problem, late)].flatMap((jobs) =>
    jobs.filter((job) => stateOf(problem, job) !== 'done').slice(0, MOST_DUE_DATES_TRIED),
  );
  const worn = machinesAtTheirLimit(problem, best).slice(0, MOST_MACHINES_TRIED);
  const searches =
    2 * dueJobs.length +
    worn.length +
    slots.length +
    SEARCHES_PER_SLOT * Math.min(MOST_OF_A_KIND, slots.length);
  clock.expect(searches);
  let found: Priced[] = [];
  const keep = (remedy: Priced | undefined, inPlaceOf?: Priced): void => {
    if (remedy && remedy.saved > 0) found = [...found.filter((other) => other !== inPlaceOf), remedy];
    onProgress?.(ranked(found), Math.min(1, pricer.searches / searches));
  };
  try {
    for (const job of dueJobs) keep(pricer.priceLaterDue(job));
    for (const machine of worn) keep(pricer.price({ kind: 'maintenance', machine }));
    for (const slot of slots) keep(pricer.price(slot));
    for (const remedy of fewOfEachKind(found))
      if (remedy.change.kind === 'overtime') pricer.shorten(remedy, remedy.change, keep);
  } catch (error) {
    if (!(error instanceof AnalysisOver)) throw error;
  }
  return ranked(found);
}

/** The jobs that are on time and due no later than the late ones, longest first. One of them may make room for several. */
function longJobsBefore(problem: Problem, late: readonly number[]): number[] {
  const isLate = new Set(late);
  const last = late.reduce((latest, job) => Math.max(latest, dueOf(problem, job)), -Infinity);
  const jobs = late.length > 1 ? [...problem.times.keys()] : [];
  return jobs
    .filter((job) => !isLate.has(job) && dueOf(problem, job) <= last)
    .sort((one, other) => problem.times[other] - problem.times[one]);
}

function machinesAtTheirLimit(problem: Problem, best: Schedule): number[] {
  return highestWearRate(problem) > 0
    ? [...problem.machines.keys()].filter(
        (machine) =>
          maintenanceOf(problem, machine) &&
          best.machines[machine].maintenances >= maxCountOf(problem, machine),
      )
    : [];
}

function fewOfEachKind(found: readonly Priced[]): Priced[] {
  const lengthOf = ({ change }: Priced): number => (change.kind === 'overtime' ? change.to - change.from : 0);
  const sorted = found.toSorted(
    (one, other) =>
      other.saved - one.saved || one.lateness - other.lateness || lengthOf(one) - lengthOf(other),
  );
  return sorted.filter(
    ({ change }, rank) =>
      sorted.slice(0, rank).filter((other) => other.change.kind === change.kind).length < MOST_OF_A_KIND,
  );
}

function ranked(found: readonly Priced[]): Remedy[] {
  return fewOfEachKind(found).map(({ change, decision, lateJobs, saved, isEstimate }) => ({
    change,
    decision,
    lateJobs,
    saved,
    isEstimate,
  }));
}
