import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { componentTable, jobCostTable } from '../../report/tables/scheduleTables';
import { DataGrid } from '../grid/DataGrid';
import type { ShownSchedule } from '../state/shownSchedule';

export function CostSection({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const { priced, schedule, shown, steps, selectedStep, saved, update } = onShow;
  const { problem, answer } = priced;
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
        saved={saved.componentTable}
        onSave={(changed) => update({ componentTable: changed })}
      />
      <h2>Cost by job{shown !== 'optimum' && <span class="muted"> · {name.toLowerCase()}</span>}</h2>
      <DataGrid
        id="job-costs"
        label="Cost by job"
        table={jobs}
        saved={saved.jobTable}
        onSave={(changed) => update({ jobTable: changed })}
        actions={{
          selected: typeof selected === 'number' ? selected : undefined,
          select: (row, focus) => onShow.select(steps.ofRow(row), focus),
        }}
      />
    </section>
  );
}
