import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasLanes } from '../../report/floor';
import { lateTable, machineTable } from '../../report/tables/scheduleTables';
import { DataGrid } from '../grid/DataGrid';
import type { Layout } from '../grid/fitColumns';
import type { ShownSchedule } from '../state/shownSchedule';

const NARROWER_LATE: Layout[] = [
  [['Job', 'Machine'], ['Due', 'End'], ['Late by'], ['Cost']],
  [
    ['Job', 'Machine'],
    ['Due', 'End'],
    ['Late by', 'Cost'],
  ],
];
const NARROWER_MACHINES: Layout[] = [
  [['Machine'], ['Jobs', 'Late'], ['Running', 'Setup'], ['Waiting', 'Stopped'], ['End', 'Load']],
  [['Machine'], ['Running', 'Setup'], ['Waiting', 'Stopped']],
];
const NARROWER_BUSY: Layout[] = [[['Machine'], ['Jobs'], ['Late'], ['End'], ['Load']]];

/** The late jobs and the machines' loads, of the schedule on show. */
export function ShopSection({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const {
    priced: { problem },
    schedule,
    steps,
    selectedStep,
    saved,
    update,
  } = onShow;
  const late = useMemo(() => lateTable(problem, schedule), [schedule]);
  const machines = useMemo(() => machineTable(problem, schedule), [schedule]);
  const selected = selectedStep === undefined ? undefined : steps.at(selectedStep);
  const place = typeof selected === 'number' ? late.rows.indexOf(selected) : -1;
  return (
    <section>
      <h2>Late jobs</h2>
      {late.rowCount === 0 ? (
        <p class="muted">No job is late.</p>
      ) : (
        <DataGrid
          id="late-jobs"
          label="Late jobs, the dearest first"
          table={late}
          narrower={NARROWER_LATE}
          saved={saved.lateTable}
          onSave={(changed) => update({ lateTable: changed })}
          actions={{
            selected: place < 0 ? undefined : place,
            select: (row, focus) => onShow.select(steps.ofRow(late.rows[row]), focus),
          }}
        />
      )}
      {hasLanes(problem) && (
        <>
          <h2>Machines</h2>
          <DataGrid
            id="machines"
            label="Machines"
            table={machines}
            narrower={problem.format > 2 ? NARROWER_MACHINES : NARROWER_BUSY}
            saved={saved.machineTable}
            onSave={(changed) => update({ machineTable: changed })}
          />
        </>
      )}
    </section>
  );
}
