// The marks of a shop floor. None relies on colour alone.

import type { JSX } from 'preact';
import type { Problem } from '../../model/problem';
import type { Box } from './marks';
import type { Palette } from './palette';

interface MarkProps {
  box: Box;
  /** The chart's id, for its fill patterns. */
  id: string;
  palette: Palette;
}

const shownFamilies = new WeakMap<Problem, number[]>();

/** The families that jobs name, in the order in which they take the palette's colours. */
export function familiesToColour(problem: Problem): number[] {
  const { families } = problem;
  const known =
    shownFamilies.get(problem) ??
    [...new Set(families?.ofJob.filter((_, job) => families.isGiven[job]))].sort((one, other) => one - other);
  shownFamilies.set(problem, known);
  return known;
}

export function colourOfFamily(problem: Problem, palette: Palette, family: number | undefined): string {
  const index = family === undefined ? -1 : familiesToColour(problem).indexOf(family);
  return index < 0 ? palette.muted : palette.families[index % palette.families.length];
}

/** An open box, lower than a job's bar. */
export function SetupMark({ box, palette }: MarkProps): JSX.Element {
  const inset = Math.round(box.height / 5);
  return (
    <rect
      class="setup"
      {...box}
      y={box.y + inset}
      height={box.height - 2 * inset}
      fill={palette.grid}
      stroke={palette.text}
      stroke-width="0.8"
    />
  );
}

export function WaitMark({ box: { x, y, width, height }, palette }: MarkProps): JSX.Element {
  return (
    <path
      class="wait"
      d={`M${x} ${y + height / 2}h${width}`}
      stroke={palette.text}
      stroke-width="1.5"
      stroke-dasharray="1.5 2.5"
    />
  );
}

/** A flag that points to later times, with its foot at (x, y). */
export function ReleaseMark({ x, y, palette }: { x: number; y: number; palette: Palette }): JSX.Element {
  return (
    <path
      class="release"
      d={`M${x} ${y}v-8l5 2.5l-5 2.5`}
      fill={palette.text}
      stroke={palette.text}
      stroke-width="0.8"
    />
  );
}

/** It covers the steps that pause there, which still show through faintly. */
export function StoppageMark({ box, id, palette, isDown }: MarkProps & { isDown: boolean }): JSX.Element {
  return (
    <g class={isDown ? 'down' : 'off-shift'} pointer-events="none">
      <rect {...box} fill={palette.background} fill-opacity={isDown ? 0 : 0.8} />
      <rect {...box} fill={isDown ? `url(#${id}-down)` : palette.muted} fill-opacity={isDown ? 1 : 0.22} />
    </g>
  );
}
