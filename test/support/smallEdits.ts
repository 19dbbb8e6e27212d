// The editor's searching, with its workers run in this process.

import { SearchMemory } from '../../src/extension/documents/searchMemory';
import { SearchRuns } from '../../src/extension/documents/searchRuns';
import { searchAndReport } from '../../src/extension/workers/searchTask';
import { readDocument } from '../../src/language/reading/document';
import { simulate } from '../../src/model/simulate';
import { fixtureText } from './paths';

/** Searches a text to the end. @returns Its problem, and each schedule that was on show. */
export function searchText(text, options, lastShown) {
  const { problem } = readDocument(text);
  const tasks = [];
  const services = {
    pool: { start: (_, task) => (tasks.push(task), { cancel() {} }) },
    memory: new SearchMemory({ get: (_, fallback) => fallback, update() {} }, '1'),
  };
  const shown = [];
  const search = new SearchRuns(
    problem,
    services,
    { urgency: () => 0, onChange: () => shown.push(search.found.best) },
    lastShown,
  );
  search.ensure(options.timeLimit ?? 10);
  tasks[0].onDone(searchAndReport({ ...tasks[0].input(), ...options }, tasks[0].onProgress));
  return { problem, shown };
}

/** Solves the week of 60 orders, and then that week with each of ten jobs a minute longer. */
export function afterSmallEdits(firstOptions, laterOptions) {
  const text = fixtureText('week60.slk');
  const first = searchText(text, firstOptions);
  const before = first.shown.at(-1).decision;
  return Array.from({ length: 10 }, (_, index) => {
    const id = first.problem.ids[6 * index + 2];
    const edited = text.replace(new RegExp(`(?<="${id}", "time": )\\d+`), (time) => String(Number(time) + 1));
    const { problem, shown } = searchText(edited, laterOptions, { names: first.problem, decision: before });
    const all = shown.map(({ decision, isProven }) => ({
      ...simulate(problem, decision),
      decision,
      isProven,
    }));
    return { id, problem, old: { ...simulate(problem, before), decision: before }, all };
  });
}
