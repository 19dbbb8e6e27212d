import type { JSX } from 'preact';
import { isShopLike } from '../../model/problem';
import { fitLabels } from '../../text/fitLabels';
import { formatCount } from '../../text/format';
import { DUE_REACH, opacityOf, type GanttRow } from './ganttRows';
import { legend, type ChartFrame } from './Legend';
import { TimingMark } from './marks';
import { textWidth } from './palette';
import { isSelected, StepBar, StepDue, WindowBand, type BarShape } from './stepMarks';
import { AXIS_HEIGHT } from './TimeAxis';
import { TimeChart } from './TimeChart';
import { TimeScale, type Band } from './timeScale';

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
  /** The jobs that are to stand out. The others are faint. */
  found?: ReadonlySet<number>;
}

export function ganttHeight(props: GanttProps): number {
  return legend(props).height + topAxisHeight(props.rows) + props.rows.length * ROW_HEIGHT + AXIS_HEIGHT;
}

function topAxisHeight(rows: GanttRow[]): number {
  return rows.length > TALL_FROM ? TOP_AXIS_HEIGHT : 0;
}

/** Running order downwards, time across. A label shares its row's group with the bar, so they cannot drift apart. */
export function Gantt(props: GanttProps): JSX.Element {
  const { problem, rows, width, height = rows.length * ROW_HEIGHT, palette, isZoomed } = props;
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
  const scale = new TimeScale([rows[0].start, Math.max(lastEnd, ...windowEnds)], [left, right]);
  const canvas = { ...props, scale };
  const rowHeight = height / rows.length;
  const centred = (thickness: number): Band => ({ y: (rowHeight - thickness) / 2, height: thickness });
  const bar = Math.min(THICKEST_BAR, rowHeight / 2);

  const drawRow = (row: GanttRow, index: number): JSX.Element => {
    const { window, due, baseShare, timings, end } = row;
    const isLate = isShopLike(problem) && timings.join() === 'late';
    const isChosen = isSelected(canvas, row);
    const shape: BarShape = {
      jobs: { ...centred(bar), leastWidth: 1 },
      wear: centred(bar),
      maintenance: { ...centred(row.count > 1 ? bar + 6 : bar), leastWidth: 2 },
      narrowestWear: 0.3,
    };
    return (
      <g
        class={isChosen ? 'row selected' : 'row'}
        data-step={row.first}
        data-count={row.count}
        opacity={opacityOf(row, props.found)}
        transform={`translate(0 ${top + index * rowHeight})`}
      >
        <title>{row.description}</title>
        <rect
          class="lane"
          x="0.5"
          width={width - 1}
          height={rowHeight}
          fill={palette.accent}
          fill-opacity={isChosen ? 0.14 : 0}
          stroke={isChosen ? palette.accent : 'none'}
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
        {window && (
          <WindowBand canvas={canvas} window={window} band={centred(Math.min(bar + 8, rowHeight - 3))} />
        )}
        {due !== undefined && isLate && (
          <rect {...scale.boxOf({ start: due, end }, centred(1))} fill={palette.late} />
        )}
        <StepBar canvas={canvas} step={row} shape={shape} lateHeight={isLate ? bar : 0} />
        <StepDue canvas={canvas} step={row} y={(rowHeight + bar) / 2 - 2} />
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
    <TimeChart
      canvas={canvas}
      legend={key}
      class="gantt"
      label="Gantt chart of the schedule"
      top={top}
      bottom={top + height}
    >
      {rows.map(drawRow)}
    </TimeChart>
  );
}
