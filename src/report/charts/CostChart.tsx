import type { JSX } from 'preact';
import type { CountCost } from '../../analysis/counts';
import type { PositionCost } from '../../analysis/positions';
import { formatTick } from '../../text/format';
import { bestPosition } from '../tables/analysisTables';
import { fittingTicks, roundTicks, scale, type Tick } from './axis';
import { FONT_SIZE, textWidth, type Palette } from './palette';

const HEIGHT = 200;
const TOP = 26;
const BOTTOM = HEIGHT - 40;
const MOST_DOTS = 60;
/** Costs that span more than this factor are drawn by their logarithm. */
const LOG_FROM = 100;

export interface Curve {
  axisLabel: string;
  /** Ascending in x. A cost is null where it overflows. */
  points: { x: number; cost: number | null; published?: number | null }[];
  /** The x of the optimum. */
  best: number;
  bestLabel: string;
}

export function positionCurve(positions: PositionCost[]): Curve {
  const points = positions.map(({ after, cost, published }) => ({ x: after, cost, published }));
  return {
    axisLabel: 'Maintenance after position (last: none)',
    points,
    best: bestPosition(positions).after,
    bestLabel: 'optimum',
  };
}

export function countCurve(counts: CountCost[], used: number): Curve {
  const points = counts.map(({ maxCount, cost }) => ({ x: maxCount, cost }));
  return { axisLabel: 'Maintenances allowed', points, best: used, bestLabel: 'in use' };
}

interface Layout {
  toX(x: number): number;
  toY(cost: number): number;
  left: number;
  right: number;
  costTicks: Tick[];
}

export function layOut({ points }: Curve, width: number): Layout {
  const costs = points
    .flatMap(({ cost, published }) => [cost, published])
    .filter((cost) => typeof cost === 'number');
  const [least, most] = costs.length > 0 ? [Math.min(...costs), Math.max(...costs)] : [0, 1];
  const isLog = least > 0 && most > LOG_FROM * least;
  const level = (cost: number): number => (isLog ? Math.log10(cost) : cost);
  const margin = Math.max(0.08 * (level(most) - level(least)), 1e-6 * Math.abs(level(most))) || 1;
  const domain: [number, number] = [
    isLog ? level(least) - margin : Math.max(0, least - margin),
    level(most) + margin,
  ];
  const levels = roundTicks(domain, 4);
  const costTicks = isLog
    ? levels
        .filter(({ value }) => Number.isInteger(value) && value < 309)
        .map(({ value }) => ({ value: 10 ** value, label: formatTick(10 ** value) }))
    : levels;
  const left = Math.max(20, ...costTicks.map(({ label }) => textWidth(label))) + 8;
  const right = width - 26;
  const toLevel = scale(domain, [BOTTOM, TOP]);
  return {
    toX: scale([points[0].x, points[points.length - 1].x], [left + 10, right]),
    toY: (cost) => toLevel(level(cost)),
    left,
    right,
    costTicks,
  };
}

/** The best cost against a whole number, with the optimum marked. */
export function CostChart({
  curve,
  width,
  palette,
  chosen,
}: {
  curve: Curve;
  width: number;
  palette: Palette;
  chosen?: number;
}): JSX.Element {
  const { points, best, bestLabel, axisLabel } = curve;
  const { toX, toY, left, right, costTicks } = layOut(curve, width);
  const lineOf = (key: 'cost' | 'published'): string =>
    points
      .map((point, index) => {
        const cost = point[key];
        return typeof cost !== 'number'
          ? ''
          : `${typeof points[index - 1]?.[key] === 'number' ? 'L' : 'M'}${toX(point.x)} ${toY(cost)}`;
      })
      .join('');
  const published = lineOf('published');
  const bestCost = points.find(({ x }) => x === best)?.cost;
  const dots = points.length <= MOST_DOTS ? points : [];
  const labelReach = textWidth(bestLabel) / 2;

  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="cost-chart"
      width={width}
      height={HEIGHT}
      viewBox={`0 0 ${width} ${HEIGHT}`}
      font-size={FONT_SIZE}
      role="img"
      aria-label={`Best cost against: ${axisLabel}`}
    >
      <text x="0" y="12" fill={palette.muted}>
        Cost
      </text>
      {costTicks.map(({ value, label }) => (
        <g>
          <path d={`M${left} ${toY(value)}H${right + 10}`} stroke={palette.grid} />
          <text x={left - 6} y={toY(value) + 4} text-anchor="end" fill={palette.muted}>
            {label}
          </text>
        </g>
      ))}
      {fittingTicks([points[0].x, points[points.length - 1].x], right - left - 10, true).map(
        ({ value, label }) => (
          <text class="tick" x={toX(value)} y={BOTTOM + 18} text-anchor="middle" fill={palette.muted}>
            {label}
          </text>
        ),
      )}
      <text x={width / 2} y={HEIGHT - 5} text-anchor="middle" fill={palette.muted}>
        {axisLabel}
      </text>
      {chosen !== undefined && (
        <path
          class="chosen"
          d={`M${toX(chosen)} ${TOP}V${BOTTOM + 22}`}
          stroke={palette.accent}
          stroke-opacity="0.25"
          stroke-width="12"
        />
      )}
      {published && (
        <g class="published" stroke={palette.wear} fill="none">
          <path d={`${published}M${right - 90} 8h22`} stroke-width="1.5" stroke-dasharray="5 3" />
          {dots.map(
            ({ x, published: cost }) =>
              typeof cost === 'number' && <rect x={toX(x) - 4} y={toY(cost) - 4} width="8" height="8" />,
          )}
          <text x={right - 63} y="12" stroke="none" fill={palette.muted}>
            published
          </text>
        </g>
      )}
      <path d={lineOf('cost')} fill="none" stroke={palette.base} stroke-width="2" stroke-linejoin="round" />
      {dots.map(
        ({ x, cost }) =>
          cost !== null && <circle class="point" cx={toX(x)} cy={toY(cost)} r="3" fill={palette.base} />,
      )}
      {typeof bestCost === 'number' && (
        <g class="best">
          <circle
            cx={toX(best)}
            cy={toY(bestCost)}
            r="7"
            fill="none"
            stroke={palette.window}
            stroke-width="2"
          />
          <text
            x={Math.min(Math.max(toX(best), left + labelReach), width - labelReach)}
            y={toY(bestCost) - 14}
            text-anchor="middle"
            fill={palette.text}
          >
            {bestLabel}
          </text>
        </g>
      )}
    </svg>
  );
}
