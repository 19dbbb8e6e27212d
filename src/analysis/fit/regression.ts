import { max, median, sum } from 'd3-array';

const ROUNDS = 40;
/** A row further from the line than this many robust deviations is left out. */
const OUTLIER_FROM = 4;
/** The standard deviation of a normal variable, for each unit of its median absolute deviation. */
const DEVIATION_PER_MEDIAN = 1.4826;
/** Two columns that explain all but this share of each other cannot be told apart. */
const LEAST_INDEPENDENCE = 1e-3;

/** `high` and `low` bound a 95% interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** A row of `measured = first · x + second · y`. */
export interface Observation {
  x: number;
  y: number;
  measured: number;
}

export interface Regression {
  first: Estimate;
  second: Estimate;
  /** By row. */
  isOutlier: boolean[];
}

type Pair = [number, number];

interface Line {
  factors: Pair;
  /** How much a row's measurement moves each factor. */
  influence(row: Observation, weight: number): Pair;
}

function weightedLine(rows: readonly Observation[], weights: readonly number[]): Line | undefined {
  const total = (term: (row: Observation) => number): number =>
    sum(rows, (row, index) => weights[index] * term(row));
  const [xx, xy, yy] = [total(({ x }) => x * x), total(({ x, y }) => x * y), total(({ y }) => y * y)];
  const determinant = xx * yy - xy * xy;
  if (!(determinant > LEAST_INDEPENDENCE * xx * yy && determinant < Infinity)) return undefined;
  const solve = (forX: number, forY: number): Pair => [
    (yy * forX - xy * forY) / determinant,
    (xx * forY - xy * forX) / determinant,
  ];
  return {
    factors: solve(
      total(({ x, measured }) => x * measured),
      total(({ y, measured }) => y * measured),
    ),
    influence: ({ x, y }, weight) => solve(weight * x, weight * y),
  };
}

/** Student's t for 95%, by its series in the normal quantile. From three degrees of freedom on it is within 1%. */
function tQuantile(degrees: number): number {
  return 1.96 + 2.372 / degrees + 2.823 / degrees ** 2 + 2.556 / degrees ** 3;
}

/**
 * Fits two factors where the noise grows with the measurement, and a few rows are far off. It first makes the relative
 * errors small in sum, which those cannot pull, and then fits least squares to the rest.
 * @returns Nothing where the rows cannot tell the factors apart.
 */
export function regress(rows: readonly Observation[]): Regression | undefined {
  const typical = median(rows, ({ measured }) => measured) || max(rows, ({ measured }) => measured) || 1;
  const sizeOf = (expected: number): number => Math.max(expected, 0.05 * typical);
  let weights = rows.map(({ measured }) => sizeOf(measured) ** -2);
  let isOutlier = rows.map(() => false);
  let line = weightedLine(rows, weights);
  for (let round = 0; line && round < ROUNDS; round++) {
    const [first, second] = line.factors;
    const expected = rows.map(({ x, y }) => first * x + second * y);
    const errors = rows.map(
      ({ measured }, index) => Math.abs(measured - expected[index]) / sizeOf(expected[index]),
    );
    // In few rows the line passes near most, so their errors understate the noise.
    const deviation = Math.max(
      2e-3,
      DEVIATION_PER_MEDIAN * (median(errors) ?? 0) * (1 + 5 / (rows.length - 2)),
    );
    const isRobustStage = round < ROUNDS - 5;
    isOutlier = errors.map((error) => error > OUTLIER_FROM * deviation);
    weights = errors.map(
      (error, index) =>
        (isRobustStage ? 1 / Math.max(error, 0.1 * deviation) : Number(!isOutlier[index])) /
        sizeOf(expected[index]) ** 2,
    );
    line = weightedLine(rows, weights);
  }
  const kept = isOutlier.filter((is) => !is).length;
  return line && kept > 2
    ? { ...estimatesOf(line, rows, weights, tQuantile(kept - 2)), isOutlier }
    : undefined;
}

/** The intervals come from each row's own error (HC3), so they hold even where the noise is not as assumed. */
function estimatesOf(
  { factors, influence }: Line,
  rows: readonly Observation[],
  weights: readonly number[],
  quantile: number,
): Omit<Regression, 'isOutlier'> {
  const variances = [0, 0];
  rows.forEach((row, index) => {
    const pull = influence(row, weights[index]);
    const leverage = Math.min(0.99, pull[0] * row.x + pull[1] * row.y);
    const error = (row.measured - factors[0] * row.x - factors[1] * row.y) / (1 - leverage);
    pull.forEach((part, factor) => (variances[factor] += (part * error) ** 2));
  });
  const [first, second] = factors.map((value, factor) => {
    const reach = quantile * Math.sqrt(variances[factor]);
    return { value, low: value - reach, high: value + reach };
  });
  return { first, second };
}
