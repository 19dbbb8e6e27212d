import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { windowSentence } from '../../report/sentences';
import { scheduleTable } from '../../report/tables/scheduleTables';
import { InteractiveGantt } from '../chart/InteractiveGantt';
import { DataGrid } from '../grid/DataGrid';
import type { Layout } from '../grid/fitColumns';
import type { ShownSchedule } from '../state/shownSchedule';

const MOST_UNPAGED = 48;
/** The due windows are in each. What one leaves out, the line under the chart or the table of costs gives. */
const NARROWER: Layout[] = [
  [['#'], ['Job'], ['Start'], ['End'], ['Due from'], ['Due to'], ['Timing'], ['Cost']],
  [['#'], ['Job'], ['Start', 'End'], ['Due from', 'Due to'], ['Cost', 'Timing']],
  [['#'], ['Job'], ['Start', 'End'], ['Due from', 'Due to']],
];

export function ScheduleSection({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const { priced, schedule, steps, selectedStep, saved, update } = onShow;
  const table = useMemo(() => scheduleTable(priced.problem, schedule), [schedule]);
  const step = selectedStep ?? -1;
  const isMaintenance = step >= 0 && typeof steps.at(step) !== 'number';
  const allowed = priced.problem.maintenance?.maxCount ?? 0;
  const edits: [label: string, act: () => void, isPossible: boolean][] = [
    ['Move earlier', () => onShow.move(step, step - 1), step > 0],
    ['Move later', () => onShow.move(step, step + 1), step >= 0 && step < steps.count - 1],
  ];
  if (isMaintenance) edits.push(['Remove maintenance', () => onShow.removeMaintenance(step), true]);
  else if (schedule.maintenance.length < allowed)
    edits.push(['Maintain after it', () => onShow.addMaintenanceAfter(step), step >= 0]);

  return (
    <section aria-label="Schedule">
      <InteractiveGantt onShow={onShow} />
      <DataGrid
        id="schedule"
        label="Schedule. Up and down select, with Alt they move."
        table={table}
        narrower={NARROWER}
        mostUnpaged={MOST_UNPAGED}
        saved={saved.scheduleTable}
        onSave={(changed) => update({ scheduleTable: changed })}
        actions={{ selected: selectedStep, select: onShow.select, move: onShow.move }}
      />
      <div class="under-chart">
        <p class="muted">{onShow.shown !== 'optimum' && windowSentence(priced.problem, schedule)}</p>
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
