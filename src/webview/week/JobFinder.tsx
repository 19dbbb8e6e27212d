import type { JSX } from 'preact';
import { idOf, infoOf, type Problem } from '../../model/problem';
import { formatCount } from '../../text/format';
import type { ShownSchedule } from '../state/shownSchedule';

/** The jobs whose id and texts hold every word of a search. Nothing for an empty one. */
export function findJobs(problem: Problem, query: string): Set<number> | undefined {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  return new Set(
    [...problem.times.keys()].filter((job) => {
      const text = [idOf(problem, job), ...infoOf(problem, job).map(([, own]) => own)]
        .join('\n')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    }),
  );
}

interface Props {
  onShow: ShownSchedule;
  query: string;
  found: ReadonlySet<number> | undefined;
  onQuery(query: string): void;
}

/** Enter selects the next of the jobs that are found. */
export function JobFinder({
  onShow: { schedule, steps, selectedStep = -1, select },
  query,
  found,
  onQuery,
}: Props): JSX.Element {
  const selectNext = (): void => {
    const { job } = schedule.schedule;
    const foundSteps = [...job.keys()].filter((row) => found?.has(job[row])).map((row) => steps.ofRow(row));
    const next = foundSteps.find((step) => step > selectedStep) ?? foundSteps.at(0);
    if (next !== undefined) select(next);
  };
  return (
    <span class="finder">
      <input
        type="search"
        aria-label="Find a job"
        placeholder="Find a job"
        value={query}
        onInput={({ currentTarget }) => onQuery(currentTarget.value)}
        onKeyDown={({ key }) => key === 'Enter' && selectNext()}
      />
      <span id="found" class="muted" role="status">
        {found && `${formatCount(found.size)} found`}
      </span>
    </span>
  );
}
