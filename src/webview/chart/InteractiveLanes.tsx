import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { usableMaintenances, type TimeWindow } from '../../model/problem';
import type { GanttRow } from '../../report/charts/ganttRows';
import { LaneChart } from '../../report/charts/LaneChart';
import { layOutLanes, wholeSpan } from '../../report/charts/laneLayout';
import { namesFamilies } from '../../report/floor';
import { flagsOf } from '../../report/week';
import { clamp, followDrag } from '../gestures';
import { Pager } from '../grid/Pager';
import { useChange, useLatest, useWidth } from '../hooks';
import { placeNear, placeOf, stepAfterMove, whyNotOn } from '../state/places';
import type { ShownSchedule } from '../state/shownSchedule';
import { InteractiveChart, type ChartGestures } from './InteractiveChart';
import { handleLaneKey } from './laneKeys';
import { THEMED } from './themedPalette';
import { middleOf, Viewport } from './viewport';

const MOST_LANES = 16;
/** Zooming ends where about this many jobs of a machine are in view. */
const FEWEST_IN_VIEW = 2;

export function InteractiveLanes({
  onShow,
  found,
}: {
  onShow: ShownSchedule;
  found: ReadonlySet<number> | undefined;
}): JSX.Element {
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
  // The axis stands still during a drag, or the place under the pointer would change with every move.
  const [held, hold] = useState<TimeWindow>();
  const offer = onShow.shown === 'plan' ? onShow.offer?.schedule : undefined;
  const flags = useMemo(() => flagsOf(problem, schedule, offer), [schedule, offer]);
  const whole = useMemo(() => wholeSpan(problem, schedule), [schedule]);
  const shortest =
    (whole.end - whole.start) * Math.min(0.25, (FEWEST_IN_VIEW * steps.lanes.length) / steps.count);
  const selected = selectedStep === undefined ? undefined : steps.timesAt(selectedStep);
  const viewport = new Viewport(
    { whole, shortest },
    { wanted: saved.view, held, selected, save: (view) => update({ view }) },
  );
  const { view, length } = viewport;
  const count = Math.min(MOST_LANES, steps.lanes.length);
  const first = clamp(saved.firstLane ?? 0, 0, steps.lanes.length - count);
  const layout = useMemo(
    () => layOutLanes(problem, schedule, Math.max(240, width), view, { first, count }),
    [schedule, width, view.start, view.end, first],
  );
  const perPixel = length / (layout.range[1] - layout.range[0]);

  useChange(selectedStep, () => {
    if (selectedStep === undefined || !selected || held) return;
    const machine = steps.machineAt(selectedStep);
    update({ firstLane: clamp(first, machine - count + 1, machine) });
    if (!viewport.showsSelected) viewport.show(selected.start - length / 2);
  });

  /** Places are judged in the schedule as it was at the press, so the job does not flicker between two. */
  const dragStep = (press: PointerEvent, { first: step, start }: GanttRow): void => {
    const origin = placeOf(steps, step);
    let [now, hasMoved] = [origin, false];
    const onDrag = ({ x, y }: { x: number; y: number }): void => {
      const machine = clamp(
        steps.machineAt(step) + Math.round(y / layout.laneHeight),
        first,
        first + count - 1,
      );
      const place = placeNear(problem, schedule, steps, step, machine, start + x * perPixel);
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
  const gestures: ChartGestures = {
    panKeys: ['PageUp', 'PageDown'],
    onKey: (event) => handleLaneKey(event, onShow),
    grab: (press, bar) => {
      dragStep(press, bar);
      return true;
    },
    zoomInto: (run) => viewport.zoomBy(1 / 8, middleOf(run)),
    distanceOf: ({ x }) => x * perPixel,
    pointOf: ({ clientX }) =>
      view.start +
      (clientX - (frame.current?.getBoundingClientRect().left ?? 0) - layout.range[0]) * perPixel,
  };
  const bars = layout.lanes.flatMap((lane) => lane.bars);
  const colourSwitch = namesFamilies(problem) && (
    <label>
      <input
        type="checkbox"
        checked={!saved.hasPlainColours}
        onChange={() => update({ hasPlainColours: !saved.hasPlainColours })}
      />{' '}
      Colour by family
    </label>
  );
  const pager = count < steps.lanes.length && (
    <Pager
      label="Lanes"
      first={first}
      shown={count}
      count={steps.lanes.length}
      onGo={(firstLane) => update({ firstLane })}
    />
  );

  return (
    <InteractiveChart
      onShow={onShow}
      frame={frame}
      label="Gantt chart with a lane for each machine. Arrows select, and with Alt they move a job along or between lanes. Plus and minus zoom, Page Up and Page Down pan."
      viewport={viewport}
      bars={bars}
      gestures={gestures}
      hint={bars.some((bar) => bar.count > 1) ? 'A bar stands for several jobs: click one to zoom in.' : ''}
      describesHovered
      pager={
        <>
          {colourSwitch}
          {pager}
        </>
      }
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
          coloursFamilies={!saved.hasPlainColours}
          selectedStep={selectedStep}
          flags={flags}
          found={found}
        />
      )}
    </InteractiveChart>
  );
}
