import type { JSX } from 'preact';
import { shorten } from '../../text/printable';
import { fittingTicks, scale } from './axis';
import { clockTicks } from './clockTicks';
import type { ChartFrame } from './Legend';
import { textWidth } from './palette';

export const AXIS_HEIGHT = 36;

interface Props {
  frame: ChartFrame;
  domain: [number, number];
  range: [number, number];
  top: number;
  bottom: number;
  /** Whether the times stand above the chart too. */
  isRepeated: boolean;
}

export function TimeAxis({
  frame: { problem, width, palette },
  domain,
  range,
  top,
  bottom,
  isRepeated,
}: Props): JSX.Element {
  const toX = scale(domain, range);
  const onClock = problem.calendar && clockTicks(problem.calendar, domain, range[1] - range[0]);
  const ticks = onClock ? onClock.hours : fittingTicks(domain, range[1] - range[0]);
  const dayRow = bottom + (ticks.length > 0 ? 30 : 15);
  return (
    <g class="axis">
      {ticks.map(({ value, label }) => (
        <g>
          <path d={`M${toX(value)} ${top}V${bottom + 3}`} stroke={palette.grid} />
          {[bottom + 15, ...(isRepeated ? [top - 4] : [])].map((y) => (
            <text
              class="tick"
              x={Math.min(Math.max(toX(value), textWidth(label) / 2), width - textWidth(label) / 2)}
              y={y}
              text-anchor="middle"
              fill={palette.muted}
            >
              {label}
            </text>
          ))}
        </g>
      ))}
      {onClock?.breaks.map((time) => (
        <path
          class="break"
          d={`M${toX(time)} ${top}V${bottom + 3}`}
          stroke={palette.muted}
          stroke-dasharray="3 3"
        />
      ))}
      {onClock?.days.map(({ value, label }) => (
        <g>
          <path d={`M${toX(value)} ${top}V${bottom}M${toX(value)} ${dayRow - 10}v13`} stroke={palette.grid} />
          <text class="day" x={toX(value) + 3} y={dayRow} fill={palette.text}>
            {label}
          </text>
        </g>
      ))}
      {!onClock && (
        <text x={(range[0] + range[1]) / 2} y={bottom + 31} text-anchor="middle" fill={palette.muted}>
          {problem.timeUnit ? `Time (${shorten(problem.timeUnit, 20)})` : 'Time'}
        </text>
      )}
    </g>
  );
}
