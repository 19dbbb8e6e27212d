import type { JSX } from 'preact';
import { highestWearRate, quotesWindows, type TimeWindow } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { ReleaseMark, SetupMark, StoppageMark, WaitMark } from './floorMarks';
import type { GanttRow } from './ganttRows';
import type { LaneLayout, LaneOfBars } from './laneLayout';
import { isColouredByFamily, legend, type ChartFrame } from './Legend';
import { LateSign } from './marks';
import { textWidth } from './palette';
import { isSelected, StepBar, StepDue, WindowBand, type BarShape, type Canvas } from './stepMarks';
import { AXIS_HEIGHT } from './TimeAxis';
import { TimeChart } from './TimeChart';
import { TimeScale } from './timeScale';

export const LANE_HEIGHT = 52;
const BAR = { y: 6, height: 26, leastWidth: 1, gap: 1 };
const WEAR_HEIGHT = 5;
/** Wear is a strip along the bar's foot, which leaves room for the job's name. */
const SHAPE: BarShape = {
  jobs: BAR,
  wear: { ...BAR, y: BAR.y + BAR.height - WEAR_HEIGHT, height: WEAR_HEIGHT },
  maintenance: BAR,
  narrowestWear: 1,
};
const STOPPAGE = { y: BAR.y - 2, height: BAR.height + 4 };
const DUE_Y = BAR.y + BAR.height + 2;
/** The lines from missed due dates take turns on this many levels, so that they can be told apart. */
const DUE_LEVELS = 3;
const LEVEL_STEP = 3;
const SIGN_WIDTH = 9;

export interface LaneChartProps extends ChartFrame {
  priced: Schedule;
  layout: LaneLayout;
  selectedStep?: number;
}

export function laneChartHeight(props: ChartFrame & { layout: LaneLayout }): number {
  return legend(props).height + props.layout.lanes.length * LANE_HEIGHT + AXIS_HEIGHT;
}

/** A lane for each machine, time across. Due dates stand under the lane of their job. */
export function LaneChart(props: LaneChartProps): JSX.Element {
  const { problem, priced, layout, width, palette } = props;
  const canvas = { ...props, scale: new TimeScale(layout.domain, layout.range) };
  const key = legend(props);
  const [top, height] = [key.height, layout.lanes.length * LANE_HEIGHT];

  const drawLane = (lane: LaneOfBars, index: number): JSX.Element => {
    const { machine, label, detail, description, bars, stopped, down } = lane;
    const stoppage = (span: TimeWindow, isDown: boolean): JSX.Element => (
      <StoppageMark
        box={canvas.scale.boxOf(span, STOPPAGE)}
        id={props.id}
        palette={palette}
        isDown={isDown}
      />
    );
    let lateSoFar = 0;
    return (
      <g class="machine" data-machine={machine} transform={`translate(0 ${top + index * LANE_HEIGHT})`}>
        <path d={`M0 0.5H${width}`} stroke={palette.grid} />
        <text y={BAR.y + 11} font-weight="600" fill={palette.text}>
          {description && <title>{description}</title>}
          {label}
        </text>
        <text y={BAR.y + 25} fill={palette.muted}>
          {detail}
        </text>
        {bars.map((bar) =>
          drawStep(canvas, bar, stopped, bar.due !== undefined && bar.lateJobs > 0 ? lateSoFar++ : 0),
        )}
        {stopped.map((span) => stoppage(span, false))}
        {down.map((span) => stoppage(span, true))}
      </g>
    );
  };

  return (
    <TimeChart
      canvas={canvas}
      legend={key}
      class="gantt lanes"
      label="Gantt chart of the schedule, with a lane for each machine"
      top={top}
      bottom={top + height}
    >
      {quotesWindows(problem) && (
        <WindowBand canvas={canvas} window={priced.window} band={{ y: top, height }} />
      )}
      {layout.lanes.map(drawLane)}
    </TimeChart>
  );
}

/** @param missedBefore How many due dates are missed earlier in the lane. */
function drawStep(canvas: Canvas, step: GanttRow, stopped: TimeWindow[], missedBefore: number): JSX.Element {
  const { id, problem, palette, scale } = canvas;
  const { due, end, count, jobCount, lateJobs, setup, wait, release } = step;
  const [isLate, isChosen] = [lateJobs > 0, isSelected(canvas, step)];
  const box = scale.boxOf(step, BAR);
  const lateHeight = isLate ? Math.max(3, Math.round((BAR.height * lateJobs) / jobCount)) : 0;
  const room = scale.boxOf(longestRun(step, stopped, scale), BAR);
  const inset = isColouredByFamily(canvas) && isLate ? 3 : 0;
  const signWidth = count === 1 && isLate && room.width >= SIGN_WIDTH + inset ? SIGN_WIDTH + inset : 0;
  const middle = BAR.y + BAR.height / 2 - (highestWearRate(problem) > 0 ? 1 : 0);
  const linkY = DUE_Y + 7 + LEVEL_STEP * (missedBefore % DUE_LEVELS);
  return (
    <g
      class={['step', isLate && 'late', isChosen && 'selected'].filter(Boolean).join(' ')}
      data-step={step.first}
      data-count={count}
    >
      <title>{step.description}</title>
      {due !== undefined && (
        <path
          class="link"
          d={`M${scale.toX(due)} ${scale.shows(due) ? DUE_Y + 4 : linkY}V${linkY}H${scale.toX(end) - 1}V${DUE_Y - 2}`}
          fill="none"
          stroke={isLate ? palette.late : palette.window}
          opacity={isLate ? 0.8 : 0}
        />
      )}
      <StepDue canvas={canvas} step={step} y={DUE_Y} />
      {wait && scale.overlaps(wait) && <WaitMark box={scale.boxOf(wait, BAR)} id={id} palette={palette} />}
      {setup && scale.overlaps(setup) && (
        <SetupMark box={scale.boxOf(setup, BAR)} id={id} palette={palette} />
      )}
      {scale.overlaps(step) && <StepBar canvas={canvas} step={step} shape={SHAPE} lateHeight={lateHeight} />}
      {release !== undefined && scale.shows(release) && (
        <>
          <path
            class="link"
            d={`M${scale.toX(release)} ${BAR.y - 3}H${box.x}`}
            stroke={palette.text}
            opacity="0"
          />
          <ReleaseMark x={scale.toX(release)} y={BAR.y + 2} palette={palette} />
        </>
      )}
      {isChosen && (
        <rect
          x={box.x - 1}
          y={box.y - 2}
          width={box.width + 2}
          height={box.height + 4}
          fill="none"
          stroke={palette.text}
          stroke-width="2"
        />
      )}
      {signWidth > 0 && <LateSign x={room.x + 5 + inset} y={middle} palette={palette} />}
      {count === 1 && jobCount === 1 && (
        <text
          class="label"
          x={room.x + (room.width + signWidth) / 2}
          y={middle + 4}
          text-anchor="middle"
          fill={palette.background}
        >
          {nameThatFits(step.label, room.width - signWidth)}
        </text>
      )}
    </g>
  );
}

/** The longest piece of a step that is in view and that no stoppage covers. Its name stands there. */
function longestRun({ start, end }: TimeWindow, stopped: TimeWindow[], scale: TimeScale): TimeWindow {
  const within = stopped.filter((span) => span.end > start && span.start < end);
  const runs = [{ end: start }, ...within].map((before, index) => ({
    start: before.end,
    end: within.at(index)?.start ?? end,
  }));
  const widthOf = (run: TimeWindow): number => scale.toX(run.end) - scale.toX(run.start);
  return runs.reduce((longest, run) => (widthOf(run) > widthOf(longest) ? run : longest));
}

/** The whole id, or else its closing number, which is what tells orders apart, or else its beginning. */
function nameThatFits(id: string, room: number): string {
  const fits = (text: string): boolean => textWidth(text) <= room;
  if (fits(id)) return id;
  const number = /\d+$/.exec(id)?.[0];
  if (number !== undefined) return fits(number) ? number : '';
  const letters = [...id].slice(0, Math.max(0, room / 4));
  while (letters.length > 1 && !fits(`${letters.join('')}…`)) letters.pop();
  return letters.length > 1 ? `${letters.join('')}…` : '';
}
