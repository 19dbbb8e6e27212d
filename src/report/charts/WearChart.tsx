import { extent } from 'd3-array';
import type { JSX } from 'preact';
import type { WearFit } from '../../analysis/fit/fitWear';
import { formatAmount } from '../../text/format';
import { shorten } from '../../text/printable';
import { fittingTicks, roundTicks, scale } from './axis';
import { FONT_SIZE, textWidth, type Palette } from './palette';

const HEIGHT = 340;
const TOP = 44;
const BOTTOM = HEIGHT - 40;
const MOST_POINTS = 3000;

/** Extra time against wear, with the fitted line. An outlier beyond the scale stands on its edge, so the rest stays readable. */
export function WearChart({
  fit,
  width,
  palette,
}: {
  fit: WearFit;
  width: number;
  palette: Palette;
}): JSX.Element {
  const { points, deterioration, unit } = fit;
  const [least = 0, most = 1] = extent(
    points.filter(({ isOutlier }) => !isOutlier),
    ({ extra }) => extra,
  );
  const margin = 0.2 * (most - least) || 1;
  const [low, high] = [Math.min(0, least) - margin / 2, most + margin];
  const lastWear = points.reduce((last, { wear }) => Math.max(last, wear), 0);
  const ownLines = fit.machines.flatMap(({ id, deterioration: own }) =>
    own
      ? {
          id,
          rate: own.value,
          until: points.reduce(
            (last, { machine, wear }) => (machine === id ? Math.max(last, wear) : last),
            0,
          ),
        }
      : [],
  );
  const lines = ownLines.length > 0 ? ownLines : [{ id: '', rate: deterioration.value, until: lastWear }];
  const levels = roundTicks([low, high], 6);
  const left = Math.max(...levels.map(({ label }) => textWidth(label))) + 10;
  const toX = scale([0, lastWear], [left + 6, width - 24]);
  const toLevel = scale([low, high], [BOTTOM, TOP]);
  const toY = (extra: number): number => toLevel(Math.max(low, Math.min(high, extra)));
  const inUnit = unit ? ` (${shorten(unit, 20)})` : '';
  const stride = Math.ceil(points.length / MOST_POINTS);
  const cross = (x: number, y: number): JSX.Element => (
    <path class="outlier" d={`M${x - 4} ${y - 4}l8 8m0 -8l-8 8`} stroke={palette.late} stroke-width="2" />
  );
  const key: [string, JSX.Element][] = [
    ['job', <circle r="3" fill={palette.base} />],
    ['fitted line', <path d="M-9 0h18" stroke={palette.wear} stroke-width="2.5" />],
    ['left out', cross(0, 0)],
  ];
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="wear-chart"
      viewBox={`0 0 ${width} ${HEIGHT}`}
      font-size={FONT_SIZE}
      role="img"
      aria-label="Each job’s extra time against the wear at its start"
    >
      {key.map(([label, mark], index) => (
        <g transform={`translate(${width - 250 + [0, 62, 170][index]} 12)`}>
          {mark}
          <text x="13" y="4" fill={palette.muted}>
            {label}
          </text>
        </g>
      ))}
      <text y="28" fill={palette.muted}>
        Extra time{inUnit}
      </text>
      {levels.map(({ value, label }) => (
        <g>
          <path d={`M${left} ${toY(value)}H${width}`} stroke={value === 0 ? palette.muted : palette.grid} />
          <text x={left - 6} y={toY(value) + 4} text-anchor="end" fill={palette.muted}>
            {label}
          </text>
        </g>
      ))}
      {fittingTicks([0, lastWear], width - left - 30).map(({ value, label }) => (
        <text x={toX(value)} y={BOTTOM + 16} text-anchor="middle" fill={palette.muted}>
          {label}
        </text>
      ))}
      <text x={(left + width) / 2} y={BOTTOM + 34} text-anchor="middle" fill={palette.muted}>
        Wear: running time since the last maintenance{inUnit}
      </text>
      {points
        .filter((_, index) => index % stride === 0)
        .map(({ row, wear, extra, isOutlier }) => (
          <g>
            <title>{`Row ${row}: wear ${formatAmount(wear)}, extra time ${formatAmount(extra)}`}</title>
            {isOutlier ? (
              cross(toX(wear), toY(extra))
            ) : (
              <circle cx={toX(wear)} cy={toY(extra)} r="2.5" fill={palette.base} fill-opacity="0.8" />
            )}
          </g>
        ))}
      {lines.map(({ id, rate, until }) => (
        <g>
          <path
            class="fitted"
            d={`M${toX(0)} ${toY(0)}L${toX(until)} ${toLevel(rate * until)}`}
            stroke={palette.wear}
            stroke-width="2.5"
          />
          <text x={toX(until)} y={toLevel(rate * until) - 6} text-anchor="end" fill={palette.text}>
            {shorten(id, 20)}
          </text>
        </g>
      ))}
    </svg>
  );
}
