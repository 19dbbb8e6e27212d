import type { JSX } from 'preact';
import { shorten } from '../../text/printable';
import { fittingTicks, scale } from './axis';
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
  return (
    <g class="axis">
      {fittingTicks(domain, range[1] - range[0]).map(({ value, label }) => (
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
      <text x={(range[0] + range[1]) / 2} y={bottom + 31} text-anchor="middle" fill={palette.muted}>
        {problem.timeUnit ? `Time (${shorten(problem.timeUnit, 20)})` : 'Time'}
      </text>
    </g>
  );
}
