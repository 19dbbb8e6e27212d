import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { maxCountOf } from '../../model/problem';
import { hasLanes } from '../../report/floor';
import { windowSentence } from '../../report/sentences';
import { infoHeadings, scheduleTable } from '../../report/tables/scheduleTables';
import { InteractiveGantt } from '../chart/InteractiveGantt';
import { moveAcross } from '../chart/laneKeys';
import { DataGrid } from '../grid/DataGrid';
import type { Layout } from '../grid/fitColumns';
import { fixedCountOn } from '../state/places';
import type { ShownSchedule } from '../state/shownSchedule';

const MOST_UNPAGED = 48;
/** The due windows are in each. What one leaves out, the line under the chart or the table of costs gives. */
const DUE = ['Due from', 'Due to', 'Due'];

function narrowerLayouts(info: string[]): Layout[] {
  const stacked = [['Start', 'End'], DUE];
  const infoPairs = info
    .filter((_, index) => index % 2 === 0)
    .map((_, pair) => info.slice(2 * pair, 2 * pair + 2));
  return [
    [
      'Machine',
      '#',
      'Job',
      ...info,
      'Status',
      'Family',
      'Setup',
      'Start',
      'End',
      ...DUE,
      'Timing',
      'Cost',
    ].map((heading) => [heading]),
    [
      ['#'],
      ['Job', 'Machine'],
      ...infoPairs,
      ['Status'],
      ['Family', 'Setup'],
      ...stacked,
      ['Cost', 'Timing'],
    ],
    [['#'], ['Job', 'Machine'], ...infoPairs.slice(0, 1), ...stacked],
    [['#'], ['Job', 'Machine'], ...stacked],
  ];
}

export function ScheduleSection({
  onShow,
  found,
}: {
  onShow: ShownSchedule;
  found: ReadonlySet<number> | undefined;
}): JSX.Element {
  const { priced, schedule, steps, selectedStep, saved, update } = onShow;
  const table = useMemo(() => scheduleTable(priced.problem, schedule), [schedule]);
  const step = selectedStep ?? -1;
  const isMaintenance = step >= 0 && typeof steps.at(step) !== 'number';
  const isInLanes = hasLanes(priced.problem);
  const machine = step >= 0 ? steps.machineAt(step) : 0;
  const { first, count } = steps.lanes[machine];
  const firstFree = first + fixedCountOn(priced.problem, schedule, steps, machine);
  const edits: [label: string, act: () => void, isPossible: boolean][] = [
    ['Move earlier', () => onShow.move(step, step - 1), step > first],
    ['Move later', () => onShow.move(step, step + 1), step >= 0 && step < first + count - 1],
  ];
  if (steps.lanes.length > 1)
    edits.push(
      ['Machine above', () => moveAcross(onShow, step, -1), step >= 0 && machine > 0],
      ['Machine below', () => moveAcross(onShow, step, 1), step >= 0 && machine < steps.lanes.length - 1],
    );
  if (isMaintenance)
    edits.push(['Remove maintenance', () => onShow.removeMaintenance(step), step >= firstFree]);
  else if (schedule.machines[machine].maintenances < maxCountOf(priced.problem, machine))
    edits.push([
      'Maintain after it',
      () => onShow.addMaintenanceAfter(step),
      step >= Math.max(0, firstFree - 1),
    ]);

  return (
    <section aria-label="Schedule">
      {!isInLanes && <InteractiveGantt onShow={onShow} found={found} />}
      {isInLanes && <h2>Schedule</h2>}
      <DataGrid
        id="schedule"
        label="Schedule. Up and down select, with Alt they move."
        table={table}
        narrower={narrowerLayouts(infoHeadings(priced.problem))}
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
