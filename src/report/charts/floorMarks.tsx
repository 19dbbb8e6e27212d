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

/** By the palette's colours for families: the names that each is nearest to. */
const COLOUR_NAMES = [
  /blue/i,
  /teal|cyan/i,
  /yellow|gold/i,
  /purple|violet/i,
  /gr[ea]y|silver/i,
  /green/i,
  /\bred\b|pink/i,
  /brown|orange/i,
];

const coloursOfProblems = new WeakMap<Problem, Map<number, number>>();

/** For each family that jobs name: its place in the palette. One that is called after a colour gets the nearest. */
export function familyColours(problem: Problem): ReadonlyMap<number, number> {
  const known = coloursOfProblems.get(problem);
  if (known) return known;
  const { names = [], ofJob, isGiven } = problem.families ?? {};
  const used = [...new Set(ofJob?.filter((_, job) => isGiven?.[job]))].sort((one, other) => one - other);
  const owners = COLOUR_NAMES.map((pattern) => used.find((family) => pattern.test(names[family])));
  const free = [...owners.keys()].filter(
    (colour) => owners[colour] === undefined || owners.indexOf(owners[colour]) < colour,
  );
  let taken = 0;
  const colours = new Map(
    used.map((family) => [
      family,
      owners.includes(family) ? owners.indexOf(family) : (free.at(taken++) ?? taken % owners.length),
    ]),
  );
  coloursOfProblems.set(problem, colours);
  return colours;
}

export function colourOfFamily(problem: Problem, palette: Palette, family: number | undefined): string {
  const colour = family === undefined ? undefined : familyColours(problem).get(family);
  return colour === undefined ? palette.muted : palette.families[colour];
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
