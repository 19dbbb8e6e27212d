// The marks of a week in progress. None relies on colour alone.

import type { JSX } from 'preact';
import type { Flag } from '../week';
import type { Palette } from './palette';
import type { Canvas } from './stepMarks';
import type { Band } from './timeScale';

export const FLAG_LABELS: Record<Flag, string> = {
  moved: 'moved',
  offered: 'the offer moves it',
  new: 'new',
  pinned: 'pinned',
};

const ARROW = 'M-4 -1.2h3.5v-2.6l4.5 3.8l-4.5 3.8v-2.6h-3.5Z';
const FLAG_SHAPES: Record<Flag, string> = {
  moved: ARROW,
  offered: ARROW,
  new: 'M-1.1 -4h2.2v2.9h2.9v2.2h-2.9v2.9h-2.2v-2.9h-2.9v-2.2h2.9Z',
  pinned: 'M-2.2 -4h4.4v3l1.4 2h-2.8l-0.8 3.4l-0.8 -3.4h-2.8l1.4 -2Z',
};

/** A badge on the upper edge of a job's bar. */
export function FlagMark({
  flag,
  x,
  y,
  palette,
}: {
  flag: Flag;
  x: number;
  y: number;
  palette: Palette;
}): JSX.Element {
  return (
    <g class={`flag ${flag}`} transform={`translate(${x} ${y})`}>
      <circle r="6.5" fill={palette.text} stroke={palette.background} />
      <path d={FLAG_SHAPES[flag]} fill={palette.background} />
    </g>
  );
}

export function NowLine({ x, band, palette }: { x: number; band: Band; palette: Palette }): JSX.Element {
  return (
    <path
      class="now"
      d={`M${x} ${band.y}v${band.height}m-4 ${-band.height}h8l-4 5Z`}
      stroke={palette.text}
      stroke-width="1.5"
      fill={palette.text}
    />
  );
}

/** Dims what lies before `now`, and draws a line there. */
export function Past({
  canvas: { problem, scale, palette },
  band,
}: {
  canvas: Canvas;
  band: Band;
}): JSX.Element | null {
  const { now } = problem;
  if (now === undefined || now < scale.domain[0]) return null;
  return (
    <g class="past" pointer-events="none">
      <rect {...scale.boxOf({ start: 0, end: now }, band)} fill={palette.background} fill-opacity="0.35" />
      {scale.shows(now) && <NowLine x={scale.toX(now)} band={band} palette={palette} />}
    </g>
  );
}
