import type { JSX } from 'preact';
import { formatInput } from '../../text/format';
import { scale } from './axis';
import { FONT_SIZE, textWidth, type Palette } from './palette';
import { formatChange, type TornadoBar } from './tornadoBars';

const TOP = 26;
const ROW = 24;
const BAR = 14;
/** Below this width each name stands above its bar. */
const ROOM_FOR_NAMES = 560;
const NAME_LINE = 14;
const FIGURE_ROOM = 70;

/** For each parameter, the change in the best cost at 10% less and at 10% more. */
export function TornadoChart({
  bars,
  width,
  palette,
}: {
  bars: TornadoBar[];
  width: number;
  palette: Palette;
}): JSX.Element {
  const names = bars.map(
    ({ label, isEstimate, raisedTo }) =>
      label +
      (raisedTo === undefined ? '' : `, 0 → ${formatInput(raisedTo, 3)}`) +
      (isEstimate ? ' (estimate)' : ''),
  );
  const nameLine = width < ROOM_FOR_NAMES ? NAME_LINE : 0;
  const left = nameLine ? 0 : Math.max(0, ...names.map(textWidth));
  const reach = Math.max(
    1e-12,
    ...bars.flatMap(({ lower = 0, higher = 0 }) => [lower, higher].map(Math.abs)),
  );
  const toX = scale([-reach, reach], [left + FIGURE_ROOM, width - FIGURE_ROOM]);
  const height = TOP + bars.length * (ROW + nameLine);
  const paints = {
    lower: { fill: palette.background, stroke: palette.base, 'stroke-width': 1.5 },
    higher: { fill: palette.base, stroke: palette.base, 'stroke-width': 1.5 },
  };

  const drawSide = (bar: TornadoBar, side: 'lower' | 'higher'): JSX.Element | null => {
    const overflows = side === 'higher' && bar.overflows;
    const share = overflows ? reach : bar[side];
    if (share === undefined) return null;
    // A cost never falls as a parameter rises, but an estimate of it can.
    const end = toX(side === 'higher' ? Math.max(0, share) : Math.min(0, share));
    const figure = overflows
      ? 'too large'
      : bar.isEstimate && share === 0
        ? '?'
        : formatChange(Math.abs(share) < 1e-5 ? 0 : share);
    return (
      <g class={side}>
        <rect
          x={Math.min(end, toX(0))}
          y={(ROW - BAR) / 2}
          width={Math.abs(end - toX(0))}
          height={BAR}
          {...paints[side]}
        />
        <text
          x={end + (side === 'higher' ? 6 : -6)}
          y={ROW / 2 + 4}
          text-anchor={side === 'higher' ? 'start' : 'end'}
          fill={palette.muted}
        >
          {figure}
        </text>
      </g>
    );
  };
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="tornado"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-size={FONT_SIZE}
      role="img"
      aria-label="Change in the best cost with each parameter"
    >
      <g fill={palette.muted} transform={`translate(${toX(0)} 5)`}>
        <text x="-28" y="9" text-anchor="end">
          at 10% less
        </text>
        <rect x="-22" width="16" height="10" {...paints.lower} />
        <rect x="6" width="16" height="10" {...paints.higher} />
        <text x="28" y="9">
          at 10% more
        </text>
      </g>
      {bars.map((bar, index) => (
        <g class="parameter" transform={`translate(0 ${TOP + nameLine + index * (ROW + nameLine)})`}>
          <text
            class="name"
            x={nameLine ? toX(0) : 0}
            y={nameLine ? 0 : ROW / 2 + 4}
            text-anchor={nameLine ? 'middle' : 'start'}
            fill={palette.text}
          >
            {names[index]}
          </text>
          {drawSide(bar, 'lower')}
          {drawSide(bar, 'higher')}
          <path d={`M${toX(0)} 3V${ROW - 3}`} stroke={palette.text} />
        </g>
      ))}
    </svg>
  );
}
