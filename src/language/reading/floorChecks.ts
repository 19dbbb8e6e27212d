// Values of format 3 that are valid one by one, and do not fit together.

import { fieldAt } from '../../instance/fields';
import { strandedJobFault, strandedJobs } from '../../instance/machines';
import { neverWorks } from '../../model/machineRules';
import { dueOf, idOf, mayRunOn, type Problem } from '../../model/problem';
import { setupTableOf } from '../../model/setups';
import { quote, shorten } from '../../text/printable';
import { replacing, type Span } from '../diagnostics';
import { itemAt } from '../syntax/parser';
import { textOf, type Node } from '../syntax/tree';
import { valueIn } from './entries';
import type { JobList } from './jobList';
import { machineNodeOf, type MachineList } from './machineList';
import type { Source } from './source';
import { nearestIds } from './suggestions';

/** Of each kind of warning. Finding a job's place in the text takes time. */
const MOST_WARNINGS = 100;

export function checkFloor(source: Source, problem: Problem, jobs: JobList, machines: MachineList): void {
  const { tokens, findings } = source;
  const placeIn = (item: Node, path: string): Span => valueIn(item, fieldAt(path)) ?? item;
  const ofJob = (job: number, key: string): Span => placeIn(itemAt(tokens, jobs.list, job), `jobs[].${key}`);
  const ofMachine = (machine: number, key: string): Span =>
    placeIn(machineNodeOf(tokens, machines, machine)?.item ?? jobs.list, `machines[].${key}`);
  const written = (span: Span): string => shorten(textOf(tokens.text, span));

  const stranded = strandedJobs(problem);
  findings.errorsFor(stranded, (job) =>
    findings.error(ofJob(job, 'machine'), strandedJobFault(problem, job)),
  );
  problem.machines.forEach(({ id, timesOn }, machine) => {
    if (stranded.length === 0 && neverWorks(problem, machine))
      findings.warn(ofMachine(machine, 'id'), {
        code: 'never-works',
        message: `${quote(id)} never works, so it gets no job. Give it some "shifts", shorten its "down", or remove it.`,
      });
    const barred = timesOn?.jobs.find((job) => !mayRunOn(problem, job, machine));
    if (barred !== undefined)
      findings.warn(ofJob(barred, 'timeOn'), {
        code: 'unused-time',
        message: `Job ${quote(idOf(problem, barred))} has a time on ${quote(id)}, where it may not run. Add that machine to its "machine", or remove the time.`,
      });
  });

  for (const job of releasedAfterDue(problem)) {
    const release = ofJob(job, 'release');
    findings.warn(release, {
      code: 'release-after-due',
      message: `Job ${quote(idOf(problem, job))} is released at ${written(release)}, after it is due at ${written(ofJob(job, 'due'))}, so it is sure to be late. Check both.`,
    });
  }

  const listed = listedFamilies(problem);
  const names = source.families.names;
  const known = [...listed].map((family) => names[family]);
  const missing = listed.size > 0 ? [...names.keys()].filter((family) => !listed.has(family)) : [];
  for (const family of missing.slice(0, MOST_WARNINGS)) {
    const job = jobs.givenFamilies?.indexOf(family) ?? -1;
    const span =
      job >= 0
        ? ofJob(job, 'family')
        : ofMachine(
            problem.machines.findIndex((own) => own.family === family),
            'family',
          );
    const [nearest] = nearestIds(names[family], known);
    const message = `The family ${quote(names[family])} is not in the setup table, so a job's own "setup" or the default applies. Did you mean ${quote(nearest)}? If not, give it a row and a column.`;
    findings.warn(span, { code: 'unknown-family', message }, replacing(span, JSON.stringify(nearest)));
  }
}

function releasedAfterDue(problem: Problem): number[] {
  const found: number[] = [];
  problem.releases?.forEach((release, job) => {
    if (release > 0 && release > dueOf(problem, job) && found.length < MOST_WARNINGS) found.push(job);
  });
  return found;
}

/** The families that have a row or a column in any table. */
function listedFamilies(problem: Problem): Set<number> {
  const tables = new Set(problem.machines.map((_, machine) => setupTableOf(problem, machine)));
  if (problem.setups) tables.add(problem.setups);
  return new Set([...tables].flatMap(({ from, to }) => [...from, ...to]));
}
