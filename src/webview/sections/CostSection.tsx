import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { componentTable, jobCostTable } from '../../report/tables/scheduleTables';
import { DataGrid } from '../grid/DataGrid';
import type { Workbench } from '../state/shownSchedule';

export function CostSection({ bench }: { bench: Workbench }): JSX.Element {
  const { solved, schedule, shown, steps, selectedStep, view, update } = bench;
  const { problem, answer } = solved;
  const name = shown === 'trial' ? 'Trial' : 'Your plan';
  const components = useMemo(
    () =>
      componentTable(problem, answer.solution, shown === 'optimum' ? answer.solution.plan : schedule, name),
    [schedule],
  );
  const jobs = useMemo(() => jobCostTable(problem, schedule), [schedule]);
  const selected = selectedStep === undefined ? undefined : steps.at(selectedStep);
  return (
    <section>
      <h2>Cost by component</h2>
      <DataGrid
        id="components"
        label="Cost by component"
        table={components}
        view={view.componentTable}
        onView={(changed) => update({ componentTable: changed })}
      />
      <h2>Cost by job{shown !== 'optimum' && <span class="muted"> · {name.toLowerCase()}</span>}</h2>
      <DataGrid
        id="job-costs"
        label="Cost by job"
        table={jobs}
        view={view.jobTable}
        onView={(changed) => update({ jobTable: changed })}
        actions={{
          selected: typeof selected === 'number' ? selected : undefined,
          select: (row, focus) => bench.select(steps.ofRow(row), focus),
        }}
      />
    </section>
  );
}
