import type { JSX } from 'preact';
import { highestWearRate, quotesWindows, type TimeWindow } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { ReleaseMark, SetupMark, StoppageMark, WaitMark } from './floorMarks';
import { opacityOf, type GanttRow } from './ganttRows';
import type { LaneLayout, LaneOfBars } from './laneLayout';
import { isColouredByFamily, legend, type ChartFrame } from './Legend';
import { LateSign, type Box } from './marks';
import { FONT_SIZE, textWidth } from './palette';
import { isSelected, StepBar, StepDue, WindowBand, type BarShape, type Canvas } from './stepMarks';
import { AXIS_HEIGHT } from './TimeAxis';
import { TimeChart } from './TimeChart';
import { TimeScale } from './timeScale';
import { FlagMark } from './weekMarks';

const BAR_TOP = 6;
const WEAR_HEIGHT = 5;
/** An upright name needs a bar this wide. In the narrowest ones it is set smaller. */
const NARROWEST_NAMED = 9;
/** Of a line of text, in times its font size. */
const LINE_HEIGHT = 1.2;
/** The lines from missed due dates take turns on this many levels, so that they can be told apart. */
const DUE_LEVELS = 3;
const LEVEL_STEP = 3;
const SIGN_WIDTH = 9;

export interface LaneChartProps extends ChartFrame {
  priced: Schedule;
  layout: LaneLayout;
  selectedStep?: number;
  /** The jobs that are to stand out. The others are faint. */
  found?: ReadonlySet<number>;
}

/** Wear is a strip along the bar's foot, which leaves room for the job's name. */
function shapeOf({ barHeight }: LaneLayout): BarShape {
  const bar = { y: BAR_TOP, height: barHeight, leastWidth: 1, gap: 1 };
  const wear = { ...bar, y: BAR_TOP + barHeight - WEAR_HEIGHT, height: WEAR_HEIGHT };
  return { jobs: bar, wear, maintenance: bar, narrowestWear: 1 };
}

export function laneChartHeight(props: ChartFrame & { layout: LaneLayout }): number {
  return legend(props).height + props.layout.lanes.length * props.layout.laneHeight + AXIS_HEIGHT;
}

/** A lane for each machine, time across. Due dates stand under the lane of their job. */
export function LaneChart(props: LaneChartProps): JSX.Element {
  const { problem, priced, layout, width, palette } = props;
  const canvas = { ...props, scale: new TimeScale(layout.domain, layout.range) };
  const key = legend(props);
  const [top, height] = [key.height, layout.lanes.length * layout.laneHeight];

  const drawLane = (lane: LaneOfBars, index: number): JSX.Element => {
    const { machine, label, detail, description, bars, stopped, down } = lane;
    const stoppage = (span: TimeWindow, isDown: boolean): JSX.Element => (
      <StoppageMark
        box={canvas.scale.boxOf(span, { y: BAR_TOP - 2, height: layout.barHeight + 4 })}
        id={props.id}
        palette={palette}
        isDown={isDown}
      />
    );
    let lateSoFar = 0;
    return (
      <g class="machine" data-machine={machine} transform={`translate(0 ${top + index * layout.laneHeight})`}>
        <path d={`M0 0.5H${width}`} stroke={palette.grid} />
        <text y={BAR_TOP + 11} font-weight="600" fill={palette.text}>
          {description && <title>{description}</title>}
          {label}
        </text>
        <text y={BAR_TOP + 25} fill={palette.muted}>
          {detail}
        </text>
        {bars.map((bar) =>
          drawStep(canvas, bar, stopped, bar.due !== undefined && bar.lateJobs > 0 ? lateSoFar++ : 0),
        )}
        {stopped.map((span) => stoppage(span, false))}
        {down.map((span) => stoppage(span, true))}
        {bars.map((bar) => {
          const flag = bar.job !== undefined && canvas.scale.overlaps(bar) && props.flags?.get(bar.job);
          const x = (canvas.scale.toX(bar.start) + canvas.scale.toX(bar.end)) / 2;
          return flag && <FlagMark flag={flag} x={x} y={BAR_TOP - 2} palette={palette} />;
        })}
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
function drawStep(
  canvas: Canvas & LaneChartProps,
  step: GanttRow,
  stopped: TimeWindow[],
  missedBefore: number,
): JSX.Element {
  const { id, palette, scale, found } = canvas;
  const shape = shapeOf(canvas.layout);
  const bar = shape.jobs;
  const dueY = bar.y + bar.height + 2;
  const { due, end, count, jobCount, lateJobs, setup, wait, release } = step;
  const [isLate, isChosen] = [lateJobs > 0, isSelected(canvas, step)];
  const box = scale.boxOf(step, bar);
  const lateHeight = isLate ? Math.max(3, Math.round((bar.height * lateJobs) / jobCount)) : 0;
  const room = scale.boxOf(longestRun(step, stopped, scale), bar);
  const linkY = dueY + 7 + LEVEL_STEP * (missedBefore % DUE_LEVELS);
  return (
    <g
      class={['step', isLate && 'late', isChosen && 'selected'].filter(Boolean).join(' ')}
      data-step={step.first}
      data-count={count}
      opacity={opacityOf(step, found)}
    >
      <title>{step.description}</title>
      {due !== undefined && (
        <path
          class="link"
          d={`M${scale.toX(due)} ${scale.shows(due) ? dueY + 4 : linkY}V${linkY}H${scale.toX(end) - 1}V${dueY - 2}`}
          fill="none"
          stroke={isLate ? palette.late : palette.window}
          opacity={isLate ? 0.8 : 0}
        />
      )}
      <StepDue canvas={canvas} step={step} y={dueY} />
      {wait && scale.overlaps(wait) && <WaitMark box={scale.boxOf(wait, bar)} id={id} palette={palette} />}
      {setup && scale.overlaps(setup) && (
        <SetupMark box={scale.boxOf(setup, bar)} id={id} palette={palette} />
      )}
      {scale.overlaps(step) && <StepBar canvas={canvas} step={step} shape={shape} lateHeight={lateHeight} />}
      {release !== undefined && scale.shows(release) && (
        <>
          <path
            class="link"
            d={`M${scale.toX(release)} ${bar.y - 3}H${box.x}`}
            stroke={palette.text}
            opacity="0"
          />
          <ReleaseMark x={scale.toX(release)} y={bar.y + 2} palette={palette} />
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
      <BarName
        name={count === 1 && jobCount === 1 ? step.label : ''}
        room={room}
        isLate={count === 1 && isLate}
        canvas={canvas}
      />
    </g>
  );
}

/** A job's name and the sign for being late. The name stands upright where the bar is too narrow, and tall enough. */
function BarName({
  name,
  room,
  isLate,
  canvas,
}: {
  name: string;
  room: Box;
  isLate: boolean;
  canvas: Canvas;
}): JSX.Element {
  const { problem, palette } = canvas;
  const inset = isColouredByFamily(canvas) && isLate ? 3 : 0;
  const signWidth = isLate && room.width >= SIGN_WIDTH + inset ? SIGN_WIDTH + inset : 0;
  const height = room.height - (highestWearRate(problem) > 0 ? 2 : 0);
  const across = nameThatFits(name, room.width - signWidth);
  const isUpright =
    room.width < height && room.width >= NARROWEST_NAMED && height > 3 * FONT_SIZE && across !== name;
  const [x, y] = [room.x + room.width / 2, room.y + height / 2];
  const place = isUpright
    ? {
        transform: `translate(${x} ${y + signWidth / 2}) rotate(-90)`,
        y: '0.36em',
        'font-size': Math.min(FONT_SIZE, Math.floor(room.width / LINE_HEIGHT)),
      }
    : { x: x + signWidth / 2, y: y + 4 };
  return (
    <>
      {signWidth > 0 && (
        <LateSign
          x={isUpright ? x : room.x + 5 + inset}
          y={isUpright ? room.y + 6 + inset : y}
          palette={palette}
        />
      )}
      {name !== '' && (
        <text class="label" {...place} text-anchor="middle" fill={palette.background}>
          {isUpright ? nameThatFits(name, height - signWidth) : across}
        </text>
      )}
    </>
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
