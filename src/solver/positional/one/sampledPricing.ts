import { mergeSegments, type Matcher } from '../matching';
import { Prices } from '../prices';
import type { PivotPricing, PivotRange } from './pivot';

/** Allowances for rounding: on a weight that is found by subtraction, and on the sums. */
const WEIGHT_ROUNDING = 2e-13;
const SUM_ROUNDING = 1e-12;

/**
 * Prices only every `stride`th job and position, and bounds what lies between. That takes a `stride`th of
 * the time and loses about (stride / n)² of the cost, which is little beside the differences in a wide range.
 */
export class SampledPricing implements PivotPricing {
  readonly prices: Prices;
  private readonly samples: Float64Array;
  private readonly totalRebate: number;
  private readonly beforeRange: number;

  /** @param timeSums For each rank, the sum of the times of lower rank. */
  constructor(
    private readonly matcher: Matcher,
    timeSums: Float64Array,
    private readonly range: PivotRange,
    private readonly stride: number,
  ) {
    const { values } = matcher.jobs;
    const lastRank = values.length - 1;
    const groups = Math.ceil(lastRank / stride);
    const times = new Float64Array(groups + 1);
    for (let group = 0; group <= groups; group++) times[group] = values[Math.min(group * stride, lastRank)];
    this.samples = matcher.scratch;
    this.prices = new Prices(times);
    this.prices.setBreakpoints(this.pivotWeightsByGroup(groups));

    // A job between two sampled ones gets the rebate that puts its line through their breakpoint.
    const { breakpoints, rebates } = this.prices;
    let total = 0;
    for (let group = 0; group < groups; group++) {
      const from = group * stride;
      const to = Math.min(from + stride, lastRank);
      const shortfall = (to - from) * times[group + 1] - (timeSums[to] - timeSums[from]);
      total += (to - from) * rebates[group + 1] + breakpoints[group] * shortfall;
    }
    this.totalRebate = total;
    this.beforeRange = this.leastCharges(range.pivot, 1, range.first - 1);
  }

  bound(chargesInRange: number): number {
    const { weights } = this.matcher;
    const afterRange = this.leastCharges(weights.jobCount, this.range.last + 1, weights.jobCount);
    const charges = weights.fixedCost(this.range.pivot) + this.beforeRange + chargesInRange + afterRange;
    return charges * (1 - SUM_ROUNDING) - this.totalRebate * (1 + SUM_ROUNDING);
  }

  changeBeforeRange(end: number): number {
    return this.leastCharges(end, 1, this.range.first - 1) - this.beforeRange;
  }

  /** The pivot's weight at the middle of each group of positions, descending. */
  private pivotWeightsByGroup(groups: number): Float64Array {
    const { samples, stride } = this;
    const { weights, finalWeights, byRank, positionByRank } = this.matcher;
    const middle = (stride + 1) >> 1;
    const before = Math.min(groups, Math.floor((this.range.pivot - middle) / stride) + 1);
    if (before > 0) this.sampleWeights(this.range.pivot, middle, before, stride);
    for (let group = before; group < groups; group++) {
      samples[group + 1] = finalWeights[Math.min(middle + group * stride, weights.jobCount)];
    }
    const descending = byRank.subarray(0, groups);
    mergeSegments(samples, before, samples, descending, positionByRank);
    // Rounding must not leave a breakpoint above the one before it.
    for (let group = 1; group < groups; group++)
      descending[group] = Math.min(descending[group], descending[group - 1]);
    return descending;
  }

  /**
   * Writes evenly spaced weights of a segment that ends at `end`, from index 1.
   * They differ from the final segment's weights by a geometric sequence.
   */
  private sampleWeights(end: number, from: number, count: number, stride: number): void {
    const { samples } = this;
    const { weights, finalWeights } = this.matcher;
    const logGrowth = Math.log1p(weights.wearRate);
    const growth = Math.expm1(stride * logGrowth);
    let position = from + (count - 1) * stride;
    let saving = (finalWeights[end] - weights.lastWeight(end)) * Math.exp((end - position) * logGrowth);
    for (let index = count; index > 0; index--, position -= stride) {
      samples[index] = finalWeights[position] * (1 - WEIGHT_ROUNDING) - saving;
      saving += growth * saving;
    }
  }

  /** A lower bound on the charges of the positions [from, to] in a segment that ends at `end`. */
  private leastCharges(end: number, from: number, to: number): number {
    const { samples, stride, prices } = this;
    const spans = Math.floor((to - from) / stride);
    const restFrom = spans > 0 ? from + spans * stride + 1 : from;
    const rest = Math.max(0, to - restFrom + 1);
    this.sampleWeights(end, restFrom, rest, 1);
    prices.charge(samples, 0, rest);
    const restCharges = sum(samples, rest);
    if (spans <= 0) return restCharges;

    // Lowered by the sag, a line between two samples lies under the weights, and a concave charge lies
    // above its own chord. So the trapezoid rule never overstates the sum.
    this.sampleWeights(end, from, spans + 1, stride);
    const sag = this.matcher.weights.sagOver(stride);
    samples[spans + 2] = 0;
    for (let index = 1; index <= spans + 1; index++) {
      samples[index] -= sag.fixed + sag.perWeight * Math.max(samples[index], samples[index + 1]);
    }
    prices.charge(samples, 0, spans + 1);
    return (
      restCharges + stride * sum(samples, spans + 1) - ((stride - 1) / 2) * (samples[1] + samples[spans + 1])
    );
  }
}

function sum(values: Float64Array, count: number): number {
  let total = 0;
  for (let index = 1; index <= count; index++) total += values[index];
  return total;
}

export function prefixSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let index = 0; index < values.length; index++) sums[index + 1] = sums[index] + values[index];
  return sums;
}
