import type { JSX } from 'preact';
import { isShopLike, type TimeWindow } from '../../model/problem';
import { fitLabels } from '../../text/fitLabels';
import { formatCount } from '../../text/format';
import { scale } from './axis';
import { TimeChart } from './TimeChart';
import { DUE_REACH, type GanttRow } from './ganttRows';
import { legend, type ChartFrame } from './Legend';
import { DueMark, MaintenanceMark, TimingMark, WearMark, WindowMark, type Box } from './marks';
import { textWidth } from './palette';
import { AXIS_HEIGHT, TimeAxis } from './TimeAxis';

export const ROW_HEIGHT = 20;
/** A chart with more rows than this has its times at the top too. */
const TALL_FROM = 24;
const TOP_AXIS_HEIGHT = 14;
const THICKEST_BAR = 18;
/** Below this width a mark alone says whether a job is early or late. */
const ROOM_FOR_WORDS = 520;

export interface GanttProps extends ChartFrame {
  rows: GanttRow[];
  /** Of the rows together. Default: a fixed height for each. */
  height?: number;
  /** Zoomed in, the time axis fits the bars, and windows may run out of view. */
  isZoomed?: boolean;
  selectedStep?: number;
}

export function ganttHeight(props: GanttProps): number {
  return legend(props).height + topAxisHeight(props.rows) + props.rows.length * ROW_HEIGHT + AXIS_HEIGHT;
}

function topAxisHeight(rows: GanttRow[]): number {
  return rows.length > TALL_FROM ? TOP_AXIS_HEIGHT : 0;
}

/** Running order downwards, time across. A label shares its row's group with the bar, so they cannot drift apart. */
export function Gantt(props: GanttProps): JSX.Element {
  const {
    id,
    problem,
    rows,
    width,
    height = rows.length * ROW_HEIGHT,
    palette,
    isZoomed,
    selectedStep,
  } = props;
  const key = legend(props);
  const top = key.height + topAxisHeight(rows);
  const suffixes = rows.map(({ jobCount }) => (jobCount > 1 ? ` +${formatCount(jobCount - 1)}` : ''));
  const suffixWidth = Math.max(...suffixes.map(textWidth));
  const labels = fitLabels(
    rows.map(({ label }) => label),
    Math.max(0.28 * width, 112) - suffixWidth,
    textWidth,
  ).map((label, index) => label + suffixes[index]);
  const labelWidth = Math.max(...labels.map(textWidth));
  const hasWords = width >= ROOM_FOR_WORDS;
  const [left, right] = [labelWidth + 12, width - (hasWords ? 76 : 34)];
  const lastEnd = rows[rows.length - 1].end;
  const windowEnds = isZoomed
    ? []
    : rows.map(({ window, due = 0 }) => window?.end ?? (due < DUE_REACH * lastEnd ? due : 0));
  const domain: [number, number] = [rows[0].start, Math.max(lastEnd, ...windowEnds)];
  const toX = scale(domain, [left, right]);
  const rowHeight = height / rows.length;
  const bottom = top + height;
  const boxOf = ({ start, end }: TimeWindow, thickness: number, leastWidth = 0): Box => {
    const [from, to] = [start, end].map((time) => toX(Math.min(domain[1], Math.max(domain[0], time))));
    return {
      x: from,
      y: (rowHeight - thickness) / 2,
      width: Math.max(leastWidth, Math.round((to - from) * 100) / 100),
      height: thickness,
    };
  };
  const bar = Math.min(THICKEST_BAR, rowHeight / 2);

  const drawRow = (row: GanttRow, index: number): JSX.Element => {
    const { window, due, baseShare, timings, start, end } = row;
    const isLate = isShopLike(problem) && timings.join() === 'late';
    const baseEnd = start + (end - start) * (baseShare ?? 1);
    const isSelected =
      selectedStep !== undefined && selectedStep >= row.first && selectedStep < row.first + row.count;
    return (
      <g
        class={isSelected ? 'row selected' : 'row'}
        data-step={row.first}
        data-count={row.count}
        transform={`translate(0 ${top + index * rowHeight})`}
      >
        <title>{row.description}</title>
        <rect
          class="lane"
          x="0.5"
          width={width - 1}
          height={rowHeight}
          fill={palette.accent}
          fill-opacity={isSelected ? 0.14 : 0}
          stroke={isSelected ? palette.accent : 'none'}
        />
        <text
          class="grip label"
          x={labelWidth + 4}
          y={rowHeight / 2 + 4}
          text-anchor="end"
          fill={palette.text}
          font-style={baseShare === undefined ? 'italic' : undefined}
        >
          {labels[index]}
        </text>
        {window && window.end >= domain[0] && window.start <= domain[1] && (
          <WindowMark
            box={boxOf(window, Math.min(bar + 8, rowHeight - 3))}
            palette={palette}
            cut={{ start: window.start < domain[0], end: window.end > domain[1] }}
          />
        )}
        {due !== undefined && isLate && <rect {...boxOf({ start: due, end }, 1)} fill={palette.late} />}
        <g class="grip bar">
          {baseShare !== undefined && (
            <rect {...boxOf({ start, end: baseEnd }, bar, 1)} fill={isLate ? palette.late : palette.base} />
          )}
          {toX(end) - toX(baseEnd) > 0.3 && (
            <WearMark box={boxOf({ start: baseEnd, end }, bar)} id={id} palette={palette} />
          )}
          {row.maintenances.map((maintenance) => (
            <MaintenanceMark
              box={boxOf(maintenance, row.count > 1 ? bar + 6 : bar, 2)}
              id={id}
              palette={palette}
            />
          ))}
        </g>
        {due !== undefined && due >= domain[0] && due <= domain[1] && (
          <DueMark x={toX(due)} y={(rowHeight + bar) / 2 - 2} isMissed={isLate} palette={palette} />
        )}
        {timings.map((timing, place) => (
          <TimingMark timing={timing} x={right + 14 + 12 * place} y={rowHeight / 2} palette={palette} />
        ))}
        {hasWords && timings.length === 1 && (
          <text x={right + 24} y={rowHeight / 2 + 4} fill={palette.muted}>
            {timings[0]}
          </text>
        )}
      </g>
    );
  };

  return (
    <TimeChart frame={props} class="gantt" label="Gantt chart of the schedule" bottom={bottom}>
      {key.element}
      <TimeAxis
        frame={props}
        domain={domain}
        range={[left, right]}
        top={top}
        bottom={bottom}
        isRepeated={top > key.height}
      />
      {rows.map(drawRow)}
    </TimeChart>
  );
}
