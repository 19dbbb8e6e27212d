// What an open job of weight 1 pays at least, where the window is only known to lie in a box.

import type { CostRates, TimeWindow } from '../../../model/problem';
import type { Shop } from '../shop';

/** The windows that start in one range and end in another. */
export interface WindowBox {
  start: [number, number];
  end: [number, number];
}

/** The least price for a mark between two times. */
export type MarkPrice = (earliest: number, latest: number) => number;

/** A box that holds a best window of every schedule. */
export function everyWindow({ rates, openWeight }: Shop): WindowBox {
  const { tardiness, windowStart, windowSize } = rates;
  // No job gains from a later end unless tardiness is dearest, nor from a later start unless that beats a larger size.
  const latestEnd = openWeight > 0 && tardiness > Math.min(windowStart, windowSize) ? Infinity : 0;
  return { start: [0, windowStart < windowSize ? latestEnd : 0], end: [0, latestEnd] };
}

export function splitBox(box: WindowBox, edge: keyof WindowBox, at: number): WindowBox[] {
  const halves: [number, number][] = [
    [box[edge][0], at],
    [at, box[edge][1]],
  ];
  return halves
    .map((half) => ({ ...box, [edge]: half }))
    .map(({ start, end }): WindowBox => ({
      start: [start[0], Math.min(start[1], end[1])],
      end: [Math.max(start[0], end[0]), end[1]],
    }));
}

/** Each job takes the window of the box that suits it best. The loss grows with the box's width. */
export function ownWindowPrice(rates: CostRates, { start, end }: WindowBox): MarkPrice {
  const { earliness, tardiness, windowStart, windowSize } = rates;
  const within = (time: number, [low, high]: [number, number]): number => Math.max(low, Math.min(high, time));
  return (earliest, latest) => {
    let opens =
      windowStart >= windowSize
        ? start[0]
        : earliness >= windowSize - windowStart
          ? within(latest, start)
          : start[1];
    let closes = tardiness > windowSize ? within(earliest, end) : end[0];
    if (opens > closes) opens = closes = within(tardiness > windowStart ? earliest : 0, [end[0], start[1]]);
    const missed = earliness * Math.max(0, opens - latest) + tardiness * Math.max(0, earliest - closes);
    return missed + windowStart * opens + windowSize * (closes - opens);
  };
}

export function cornersOf({ start, end }: WindowBox): TimeWindow[] {
  const nearest =
    start[1] > end[0]
      ? [
          [end[0], end[0]],
          [start[1], start[1]],
        ]
      : [[start[1], end[0]]];
  const corners = [[start[0], end[0]], [start[0], end[1]], [start[1], end[1]], ...nearest];
  return [
    ...new Map(
      corners.map(([opens, closes]) => [`${opens} ${closes}`, { start: opens, end: closes }]),
    ).values(),
  ];
}

/**
 * A job counts as early or late by the middle of the box, whatever the window. That never overstates its cost, and
 * makes a schedule's total linear in the window, so least at a corner. The loss grows with the square of the width.
 */
export function cornerPrice(rates: CostRates, box: WindowBox, corner: TimeWindow): MarkPrice {
  const [earlyUntil, lateFrom] = [box.start, box.end].map(([low, high]) => (low + high) / 2);
  const fixed = rates.windowStart * corner.start + rates.windowSize * (corner.end - corner.start);
  return (earliest, latest) => {
    const early =
      earliest >= earlyUntil
        ? 0
        : Math.min(corner.start - Math.min(latest, earlyUntil), latest >= earlyUntil ? 0 : Infinity);
    const late =
      latest <= lateFrom
        ? 0
        : Math.min(Math.max(earliest, lateFrom) - corner.end, earliest <= lateFrom ? 0 : Infinity);
    return fixed + rates.earliness * early + rates.tardiness * late;
  };
}
