import type { ParameterSensitivity } from '../../analysis/sensitivity';
import { labelOf } from '../../model/labels';
import { difference, formatShare } from '../../text/format';

/** How the best cost moves with one parameter. */
export interface TornadoBar {
  label: string;
  isEstimate: boolean;
  /** The changes in cost, as shares of it. Absent where there is no such step, or the cost overflows. */
  lower?: number;
  higher?: number;
  overflows: boolean;
  /** Where the value is 0, the value that stands for "10% more". */
  raisedTo?: number;
}

/** The parameters that matter most come first. */
export function tornadoBars(parameters: ParameterSensitivity[], cost: number): TornadoBar[] {
  const share = (point?: { cost: number | null }): number | undefined =>
    typeof point?.cost === 'number' ? difference(point.cost, cost) / (cost || point.cost || 1) : undefined;
  const swing = ({ lower = 0, higher = 0, overflows }: TornadoBar): number =>
    overflows ? Number.MAX_VALUE : Math.max(Math.abs(lower), Math.abs(higher));
  return parameters
    .map(({ path, lower, higher, status }) => ({
      label: labelOf(path),
      isEstimate: status !== 'optimal',
      lower: share(lower),
      higher: share(higher),
      overflows: higher.cost === null,
      raisedTo: lower ? undefined : higher.value,
    }))
    .sort((one, other) => swing(other) - swing(one));
}

export function formatChange(share: number): string {
  return `${share > 0 ? '+' : share < 0 ? '−' : ''}${formatShare(Math.abs(share), 1)}`;
}

export function mostInfluentialSentence(bars: TornadoBar[]): string | undefined {
  // A step up from 0 is not a step of 10%, so it cannot be ranked among those.
  const bar = bars.find(({ raisedTo }) => raisedTo === undefined);
  if (!bar || (!bar.higher && !bar.overflows)) return undefined;
  const effect =
    bar.higher === undefined
      ? 'makes the cost too large to compute'
      : `changes the cost by ${bar.isEstimate ? 'about ' : ''}${formatChange(bar.higher)}`;
  return `${bar.label} matters most: 10% more ${effect}.`;
}
