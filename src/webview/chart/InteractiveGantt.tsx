import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TimeWindow } from '../../model/problem';
import { Gantt, ROW_HEIGHT } from '../../report/charts/Gantt';
import { ganttRows } from '../../report/charts/ganttRows';
import type { StepRange } from '../../report/steps';
import { formatCount } from '../../text/format';
import { barsPassed, clamp, dragRow, handleRowKey, type RowActions } from '../gestures';
import { useChange, useLatest, useWidth } from '../hooks';
import type { ShownSchedule } from '../state/shownSchedule';
import { InteractiveChart, type ChartGestures } from './InteractiveChart';
import { THEMED } from './themedPalette';
import { Viewport } from './viewport';

/** Up to this many steps each get a bar. More are drawn as fewer runs, so that the page stays short. */
const MOST_SINGLE_ROWS = 64;
/** More rows than this are drawn closer together. */
const MOST_ROOMY_ROWS = 24;
const TIGHT_ROW = 17;
const AGGREGATED_ROWS = 20;
const FEWEST_IN_VIEW = 3;

const spanOf = ({ first, count }: StepRange): TimeWindow => ({ start: first, end: first + count });
const stepsOf = ({ start, end }: TimeWindow): StepRange => ({ first: start, count: end - start });

/** A view of the steps, since each row has the same height however long it takes. */
function stepViewport({ steps, selectedStep, saved, update }: ShownSchedule, mostRows: number): Viewport {
  const readable = (length: number, isZoomingIn: boolean): number => {
    const count = isZoomingIn ? Math.floor(length) : Math.ceil(length);
    // Runs of one and of two jobs side by side would be hard to read.
    if (count > mostRows && count < 2 * mostRows) return isZoomingIn ? mostRows : 2 * mostRows;
    return count;
  };
  return new Viewport(
    { whole: { start: 0, end: steps.count }, shortest: FEWEST_IN_VIEW, isDiscrete: true, readable },
    {
      wanted: saved.zoom && spanOf(saved.zoom),
      selected: selectedStep === undefined ? undefined : spanOf({ first: selectedStep, count: 1 }),
      save: (view) => update({ zoom: view && stepsOf(view) }),
    },
  );
}

export function InteractiveGantt({
  onShow,
  found,
}: {
  onShow: ShownSchedule;
  found: ReadonlySet<number> | undefined;
}): JSX.Element {
  const { priced, schedule, steps, selectedStep } = onShow;
  const [frame, width] = useWidth();
  const mostRows = steps.count <= MOST_SINGLE_ROWS ? steps.count : AGGREGATED_ROWS;
  const viewport = stepViewport(onShow, mostRows);
  const zoom = stepsOf(viewport.view);
  const rows = useMemo(
    () => ganttRows(priced.problem, schedule, zoom, mostRows),
    [schedule, zoom.first, zoom.count, mostRows],
  );
  const height = Math.max(mostRows * (mostRows > MOST_ROOMY_ROWS ? TIGHT_ROW : ROW_HEIGHT + 2), 40);
  const hasRuns = rows.length < zoom.count;
  const actions = useLatest<RowActions>({
    selected: selectedStep,
    count: steps.count,
    select: onShow.select,
    move: onShow.move,
  });
  useChange(selectedStep, () => {
    if (selectedStep !== undefined && !viewport.showsSelected)
      viewport.show(clamp(zoom.first, selectedStep - zoom.count + 1, selectedStep));
  });

  const gestures: ChartGestures = {
    panKeys: ['ArrowLeft', 'ArrowRight'],
    onKey: (event) => handleRowKey(event, actions.current, zoom.count),
    grab: (press, { first }) => {
      if (hasRuns || !(press.target as Element).closest('.grip')) return false;
      const bars = Array.from(frame.current?.querySelectorAll('.bar') ?? [], (bar) =>
        bar.getBoundingClientRect(),
      );
      const rowsMoved = ({ x, y }: { x: number; y: number }): number =>
        Math.abs(x) > Math.abs(y)
          ? barsPassed(bars, first - zoom.first, x)
          : Math.round((y * rows.length) / height);
      dragRow(press, first, rowsMoved, actions);
      return true;
    },
    zoomInto: ({ first, count }) =>
      viewport.show(first - Math.max(0, mostRows - count) / 2, Math.max(count, mostRows)),
    distanceOf: ({ x, y }) => (y / height + x / width) * zoom.count,
    pointOf: (_, row) => row && row.first + row.count / 2,
  };

  return (
    <InteractiveChart
      onShow={onShow}
      frame={frame}
      label="Gantt chart. Up and down select, and Alt with an arrow moves. Plus and minus zoom, left and right pan."
      viewport={viewport}
      bars={rows}
      gestures={gestures}
      hint={
        hasRuns
          ? `Each bar is about ${formatCount(Math.round(zoom.count / rows.length), 'job')}: click one to zoom in.`
          : ''
      }
    >
      {width > 0 && (
        <Gantt
          id="shown"
          rows={rows}
          width={width}
          height={height}
          palette={THEMED}
          problem={priced.problem}
          hasMaintenance={schedule.maintenance.length > 0}
          isZoomed={viewport.isZoomed}
          selectedStep={selectedStep}
          found={found}
        />
      )}
    </InteractiveChart>
  );
}
