import { ticks } from 'd3-array';
import { formatTick } from '../../text/format';
import { textWidth } from './palette';

const LABEL_GAP = 14;

export interface Tick {
  value: number;
  label: string;
}

/** Maps a domain onto a range, to a hundredth of a pixel. */
export function scale(domain: [number, number], range: [number, number]): (value: number) => number {
  const span = domain[1] - domain[0] || 1;
  return (value) => Math.round((range[0] + ((value - domain[0]) / span) * (range[1] - range[0])) * 100) / 100;
}

export function roundTicks([low, high]: [number, number], count: number): Tick[] {
  return ticks(low, high, count).map((value) => ({ value, label: formatTick(value) }));
}

/** As many round ticks as fit side by side without their labels touching. */
export function fittingTicks(domain: [number, number], width: number, wholeOnly = false): Tick[] {
  for (let count = Math.max(2, Math.floor(width / 60)); ; count--) {
    const found = roundTicks(domain, count).filter(({ value }) => !wholeOnly || Number.isInteger(value));
    if (found.length < 2) return found;
    const spacing = ((found[1].value - found[0].value) / (domain[1] - domain[0])) * width;
    if (found.every(({ label }) => textWidth(label) + LABEL_GAP <= spacing)) return found;
    if (count === 1) return found.slice(0, 1);
  }
}
