import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { usableMaintenances, type TimeWindow } from '../../model/problem';
import { ganttRow, type GanttRow } from '../../report/charts/ganttRows';
import { LANE_HEIGHT, LaneChart } from '../../report/charts/LaneChart';
import { layOutLanes, wholeSpan } from '../../report/charts/laneLayout';
import { clamp, followDrag } from '../gestures';
import { Pager } from '../grid/Pager';
import { useChange, useLatest, useWidth } from '../hooks';
import { placeNear, placeOf, stepAfterMove, whyNotOn } from '../state/places';
import type { ShownSchedule } from '../state/shownSchedule';
import { handleLaneKey } from './laneKeys';
import { THEMED } from './themedPalette';
import { pressControl, UnderChart, type Control } from './UnderChart';

const MOST_LANES = 16;
/** Zooming ends where about this many jobs of a machine are in view. */
const FEWEST_IN_VIEW = 2;

export function InteractiveLanes({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const {
    priced: { problem },
    schedule,
    steps,
    selectedStep,
    saved,
    update,
  } = onShow;
  const [frame, width] = useWidth();
  const latest = useLatest(onShow);
  const [hovered, setHovered] = useState<string>();
  // The axis stands still during a drag, or the place under the pointer would change with every move.
  const [held, hold] = useState<TimeWindow>();
  const whole = useMemo(() => wholeSpan(problem, schedule), [schedule]);
  const shortest =
    (whole.end - whole.start) * Math.min(0.25, (FEWEST_IN_VIEW * steps.lanes.length) / steps.count);
  const fit = ({ start, end }: TimeWindow): TimeWindow => {
    const length = clamp(end - start, shortest, whole.end - whole.start);
    const from = clamp(start, whole.start, whole.end - length);
    return { start: from, end: from + length };
  };
  const view = held ?? (saved.view ? fit(saved.view) : whole);
  const length = view.end - view.start;
  const count = Math.min(MOST_LANES, steps.lanes.length);
  const first = clamp(saved.firstLane ?? 0, 0, steps.lanes.length - count);
  const layout = useMemo(
    () => layOutLanes(problem, schedule, Math.max(240, width), view, { first, count }),
    [schedule, width, view.start, view.end, first],
  );
  const perPixel = length / (layout.range[1] - layout.range[0]);

  const setView = (start: number, wanted: number): void =>
    update({
      view: wanted < 0.999 * (whole.end - whole.start) ? fit({ start, end: start + wanted }) : undefined,
    });
  const chosen = selectedStep === undefined ? undefined : steps.timesAt(selectedStep);
  const isInView = chosen !== undefined && chosen.end >= view.start && chosen.start <= view.end;
  const zoomBy = (
    factor: number,
    around = isInView ? (chosen.start + chosen.end) / 2 : view.start + length / 2,
  ): void => {
    const wanted = Math.max(shortest, length * factor);
    setView(around - ((around - view.start) * wanted) / length, wanted);
  };
  useChange(selectedStep, () => {
    if (selectedStep === undefined || !chosen || held) return;
    const machine = steps.machineAt(selectedStep);
    update({ firstLane: clamp(first, machine - count + 1, machine) });
    if (!isInView) setView(chosen.start - length / 2, length);
  });

  const barUnder = ({ target }: Event): GanttRow | undefined => {
    const step = Number((target as Element).closest<SVGElement>('.step')?.dataset.step);
    return layout.lanes.flatMap(({ bars }) => bars).find((bar) => bar.first === step);
  };
  /** Places are judged in the schedule as it was at the press, so the job does not flicker between two. */
  const dragStep = (press: PointerEvent, { first: step, start }: GanttRow): void => {
    const origin = placeOf(steps, step);
    let [now, hasMoved] = [origin, false];
    const onDrag = ({ x, y }: { x: number; y: number }): void => {
      const machine = clamp(steps.machineAt(step) + Math.round(y / LANE_HEIGHT), first, first + count - 1);
      const place = placeNear(steps, step, machine, start + x * perPixel);
      const isHome = place.machine === origin.machine && place.position === origin.position;
      hold(view);
      // Back at its own place, or over a machine that may not take it, it is as if the job had never moved.
      if (hasMoved && (isHome || whyNotOn(problem, schedule, steps, step, machine))) {
        latest.current.history.undo();
        [now, hasMoved] = [origin, false];
      } else if (latest.current.moveTo(stepAfterMove(steps, step, now), place, hasMoved))
        [now, hasMoved] = [place, true];
    };
    followDrag(
      press,
      onDrag,
      () => onShow.select(step),
      () => hold(undefined),
    );
  };
  const onPointerDown = (press: PointerEvent): void => {
    const bar = barUnder(press);
    setHovered(undefined);
    if (bar?.count === 1) return dragStep(press, bar);
    followDrag(
      press,
      ({ x }) => setView(view.start - x * perPixel, length),
      () => bar && zoomBy(1 / 8, (bar.start + bar.end) / 2),
    );
  };
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const x = event.clientX - (frame.current?.getBoundingClientRect().left ?? 0) - layout.range[0];
    zoomBy(event.deltaY < 0 ? 2 / 3 : 3 / 2, view.start + x * perPixel);
  };
  const controls: Control[] = [
    ['Zoom in', '+', ['+', '='], () => zoomBy(1 / 2), length > 1.001 * shortest],
    ['Zoom out', '−', ['-'], () => zoomBy(2), saved.view !== undefined],
    [
      'Pan earlier',
      '‹',
      ['PageUp'],
      () => setView(view.start - length / 2, length),
      view.start > whole.start,
    ],
    ['Pan later', '›', ['PageDown'], () => setView(view.start + length / 2, length), view.end < whole.end],
    ['Fit all jobs', 'Fit', ['0'], () => update({ view: undefined }), saved.view !== undefined],
  ];
  const selected =
    selectedStep === undefined
      ? undefined
      : ganttRow(problem, schedule, steps, selectedStep, selectedStep + 1);
  const hasRuns = layout.lanes.some(({ bars }) => bars.some((bar) => bar.count > 1));

  return (
    <>
      <div
        ref={frame}
        class={saved.view ? 'chart zoomed' : 'chart'}
        id="gantt"
        tabIndex={0}
        role="application"
        aria-label="Gantt chart with a lane for each machine. Arrows select, and with Alt they move a job along or between lanes. Plus and minus zoom, Page Up and Page Down pan."
        onPointerDown={onPointerDown}
        onPointerOver={(event) => setHovered(barUnder(event)?.description)}
        onPointerLeave={() => setHovered(undefined)}
        onWheel={onWheel}
        onKeyDown={(event) => {
          setHovered(undefined);
          if (!pressControl(event, controls)) handleLaneKey(event, onShow);
        }}
      >
        {width > 0 && (
          <LaneChart
            id="shown"
            problem={problem}
            priced={schedule}
            layout={layout}
            width={width}
            palette={THEMED}
            hasMaintenance={usableMaintenances(problem) > 0}
            selectedStep={selectedStep}
          />
        )}
      </div>
      {count < steps.lanes.length && (
        <Pager
          label="Lanes"
          first={first}
          shown={count}
          count={steps.lanes.length}
          onGo={(firstLane) => update({ firstLane })}
        />
      )}
      <UnderChart
        text={
          hovered ??
          selected?.description ??
          (hasRuns ? 'A bar stands for several jobs: click one to zoom in.' : '')
        }
        controls={controls}
      />
    </>
  );
}
