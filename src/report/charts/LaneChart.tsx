import type { JSX } from 'preact';
import { hasOpenJobs, type TimeWindow } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { scale } from './axis';
import { TimeChart } from './TimeChart';
import type { GanttRow } from './ganttRows';
import type { LaneLayout, LaneOfBars } from './laneLayout';
import { legend, type ChartFrame } from './Legend';
import { DueMark, LateSign, MaintenanceMark, WearMark, WindowMark, type Box } from './marks';
import { textWidth } from './palette';
import { AXIS_HEIGHT, TimeAxis } from './TimeAxis';

export const LANE_HEIGHT = 52;
const BAR = { y: 6, height: 26 };
const WEAR_HEIGHT = 5;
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
  const { id, problem, priced, layout, width, palette, selectedStep } = props;
  const { lanes, domain, range } = layout;
  const key = legend(props);
  const bottom = key.height + lanes.length * LANE_HEIGHT;
  const scaled = scale(domain, range);
  const toX = (time: number): number => scaled(Math.min(domain[1], Math.max(domain[0], time)));
  const isInView = (time: number): boolean => time >= domain[0] && time <= domain[1];
  const boxOf = ({ start, end }: TimeWindow, { y, height } = BAR): Box => ({
    x: toX(start),
    y,
    width: Math.max(1, Math.round((toX(end) - toX(start) - 1) * 100) / 100),
    height,
  });
  const isSelected = ({ first, count }: GanttRow): boolean =>
    selectedStep !== undefined && selectedStep >= first && selectedStep < first + count;

  const drawBar = (bar: GanttRow): JSX.Element => {
    const { start, end, baseShare = 1, jobCount, lateJobs } = bar;
    const box = boxOf(bar);
    const lateHeight = lateJobs > 0 ? Math.max(3, Math.round((BAR.height * lateJobs) / jobCount)) : 0;
    const wear = boxOf(
      { start: start + (end - start) * baseShare, end },
      { y: BAR.y + BAR.height - WEAR_HEIGHT, height: WEAR_HEIGHT },
    );
    return (
      <g class="bar">
        {jobCount > lateJobs && <rect {...box} fill={palette.base} />}
        {lateJobs > 0 && <rect {...box} height={lateHeight} fill={palette.late} />}
        {wear.width > 1 && <WearMark box={wear} id={id} palette={palette} />}
        {bar.maintenances.map((maintenance) => (
          <MaintenanceMark box={boxOf(maintenance)} id={id} palette={palette} />
        ))}
        {isSelected(bar) && (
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
      </g>
    );
  };
  const drawDue = ({ due = Infinity, end, lateJobs }: GanttRow, level: number): JSX.Element => {
    const y = BAR.y + BAR.height + 2;
    const [isMissed, drop] = [lateJobs > 0, 7 + LEVEL_STEP * (level % DUE_LEVELS)];
    return (
      <>
        <path
          class="link"
          d={`M${toX(due)} ${y + (isInView(due) ? 4 : drop)}V${y + drop}H${toX(end) - 1}V${y - 2}`}
          fill="none"
          stroke={isMissed ? palette.late : palette.window}
          opacity={isMissed ? 0.8 : 0}
        />
        {isInView(due) && <DueMark x={toX(due)} y={y} isMissed={isMissed} palette={palette} />}
      </>
    );
  };
  const drawLane = ({ machine, label, detail, bars }: LaneOfBars, index: number): JSX.Element => {
    const signWidth = (bar: GanttRow): number =>
      bar.count === 1 && bar.lateJobs > 0 && boxOf(bar).width >= SIGN_WIDTH ? SIGN_WIDTH : 0;
    let lateSoFar = 0;
    return (
      <g
        class="machine"
        data-machine={machine}
        transform={`translate(0 ${key.height + index * LANE_HEIGHT})`}
      >
        <path d={`M0 0.5H${width}`} stroke={palette.grid} />
        <text y={BAR.y + 11} font-weight="600" fill={palette.text}>
          {label}
        </text>
        <text y={BAR.y + 25} fill={palette.muted}>
          {detail}
        </text>
        {bars.map((bar) => {
          const box = boxOf(bar);
          const middle = BAR.y + BAR.height / 2 - (problem.deterioration > 0 ? 1 : 0);
          return (
            <g
              class={['step', bar.lateJobs > 0 && 'late', isSelected(bar) && 'selected']
                .filter(Boolean)
                .join(' ')}
              data-step={bar.first}
              data-count={bar.count}
            >
              <title>{bar.description}</title>
              {bar.due !== undefined && drawDue(bar, bar.lateJobs > 0 ? lateSoFar++ : 0)}
              {drawBar(bar)}
              {signWidth(bar) > 0 && <LateSign x={box.x + 5} y={middle} palette={palette} />}
              {bar.count === 1 && bar.jobCount === 1 && (
                <text
                  class="label"
                  x={box.x + (box.width + signWidth(bar)) / 2}
                  y={middle + 4}
                  text-anchor="middle"
                  fill={palette.background}
                >
                  {nameThatFits(bar.label, box.width - signWidth(bar))}
                </text>
              )}
            </g>
          );
        })}
      </g>
    );
  };

  const { window } = priced;
  const hasBand = hasOpenJobs(problem) && window.end >= domain[0] && window.start <= domain[1];
  const band = {
    x: toX(window.start),
    y: key.height,
    width: toX(window.end) - toX(window.start),
    height: bottom - key.height,
  };
  return (
    <TimeChart
      frame={props}
      class="gantt lanes"
      label="Gantt chart of the schedule, with a lane for each machine"
      bottom={bottom}
    >
      {key.element}
      <TimeAxis
        frame={props}
        domain={domain}
        range={range}
        top={key.height}
        bottom={bottom}
        isRepeated={false}
      />
      {hasBand && (
        <WindowMark
          box={band}
          palette={palette}
          cut={{ start: window.start < domain[0], end: window.end > domain[1] }}
        />
      )}
      {lanes.map(drawLane)}
    </TimeChart>
  );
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
