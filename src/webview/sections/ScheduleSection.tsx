import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { windowSentence } from '../../report/sentences';
import { scheduleTable } from '../../report/tables/scheduleTables';
import { GanttView } from '../chart/InteractiveGantt';
import { DataGrid } from '../grid/DataGrid';
import type { Workbench } from '../state/shownSchedule';

/** The line under the chart gives all of these for the selected job. */
const EXPENDABLE = [['Duration'], ['Due from', 'Due to'], ['End'], ['Timing']];

export function ScheduleSection({ bench }: { bench: Workbench }): JSX.Element {
  const { solved, schedule, steps, selectedStep, view, update } = bench;
  const table = useMemo(() => scheduleTable(solved.problem, schedule), [schedule]);
  const step = selectedStep ?? -1;
  const isMaintenance = step >= 0 && typeof steps.at(step) !== 'number';
  const allowed = solved.problem.maintenance?.maxCount ?? 0;
  const edits: [label: string, act: () => void, isPossible: boolean][] = [
    ['Move earlier', () => bench.move(step, step - 1), step > 0],
    ['Move later', () => bench.move(step, step + 1), step >= 0 && step < steps.count - 1],
  ];
  if (isMaintenance) edits.push(['Remove maintenance', () => bench.removeMaintenance(step), true]);
  else if (schedule.maintenance.length < allowed)
    edits.push(['Maintain after it', () => bench.addMaintenanceAfter(step), step >= 0]);

  return (
    <section aria-label="Schedule">
      <GanttView bench={bench} />
      <DataGrid
        id="schedule"
        label="Schedule. Up and down select, with Alt they move."
        table={table}
        expendable={EXPENDABLE}
        view={view.scheduleTable}
        onView={(changed) => update({ scheduleTable: changed })}
        actions={{ selected: selectedStep, select: bench.select, move: bench.move }}
      />
      <div class="under-chart">
        <p class="muted">{bench.shown !== 'optimum' && windowSentence(solved.problem, schedule)}</p>
        <div class="buttons" role="group" aria-label="Change the selected row">
          {edits.map(([label, act, isPossible]) => (
            <button class="small" aria-disabled={!isPossible} onClick={() => isPossible && act()}>
              {label}
            </button>
          ))}
        </div>
      </div>
    </section>
  );
}
