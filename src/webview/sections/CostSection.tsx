import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { componentTable, jobCostTable } from '../../report/tables/costTables';
import { DataGrid } from '../grid/DataGrid';
import type { Layout } from '../grid/fitColumns';
import type { ShownSchedule } from '../state/shownSchedule';

const NARROWER_JOBS: Layout[] = [
  [
    ['#'],
    ['Job'],
    ['Earliness', 'Tardiness'],
    ['Window start', 'Window size'],
    ['Late job', 'Setup'],
    ['Cost'],
  ],
  [['#'], ['Job'], ['Cost']],
];
const BEST = ['Cost', 'Optimum', 'Best found'];
const OTHER = ['Trial', 'Offer', 'Your plan'];
const NARROWER_COMPONENTS: Layout[] = [
  [['Component'], ['Share'], BEST, OTHER, ['Difference']],
  [['Component'], [...BEST, ...OTHER], ['Difference']],
];

export function CostSection({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const { priced, schedule, shown, steps, selectedStep, saved, update } = onShow;
  const { problem, answer } = priced;
  const name = shown === 'trial' ? 'Trial' : shown === 'offer' ? 'Offer' : 'Your plan';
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
        narrower={NARROWER_COMPONENTS}
        saved={saved.componentTable}
        onSave={(changed) => update({ componentTable: changed })}
      />
      <h2>Cost by job{shown !== 'optimum' && <span class="muted"> · {name.toLowerCase()}</span>}</h2>
      <DataGrid
        id="job-costs"
        label="Cost by job"
        table={jobs}
        narrower={NARROWER_JOBS}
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
