// The marks of the Gantt charts. None relies on colour alone.

import type { JSX } from 'preact';
import type { Timing } from '../sentences';
import type { Palette } from './palette';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const TIMING_SHAPES: Record<Timing, string> = {
  early: 'M4 -4.5L-4 0L4 4.5Z',
  'on time': 'M-4.5 0.5L-3 -1L-1.2 1L3.2 -4L4.7 -2.6L-1.2 4Z',
  late: 'M-4 -4.5L4 0L-4 4.5Z',
};

export function TimingMark({
  timing,
  x,
  y,
  palette,
}: {
  timing: Timing;
  x: number;
  y: number;
  palette: Palette;
}): JSX.Element {
  const colour = timing === 'on time' ? palette.window : palette.text;
  return (
    <path
      d={TIMING_SHAPES[timing]}
      transform={`translate(${x} ${y})`}
      fill={timing === 'early' ? 'none' : colour}
      stroke={timing === 'early' ? colour : 'none'}
    />
  );
}

/** An edge that lies outside the view is `cut`, and gets no line. */
export function WindowMark({
  box,
  palette,
  cut = {},
}: {
  box: Box;
  palette: Palette;
  cut?: { start?: boolean; end?: boolean };
}): JSX.Element {
  const { x, y, width, height } = box;
  const edgeAt = (at: number): string => `M${at} ${y}v${height}`;
  return (
    <g class="window">
      <rect {...box} fill={palette.window} fill-opacity="0.16" />
      <path
        d={(cut.start ? '' : edgeAt(x)) + (cut.end ? '' : edgeAt(x + width))}
        stroke={palette.window}
        stroke-width="1.5"
      />
    </g>
  );
}

/** Stands on a late job's bar. */
export function LateSign({ x, y, palette }: { x: number; y: number; palette: Palette }): JSX.Element {
  return (
    <path d={TIMING_SHAPES.late} transform={`translate(${x} ${y}) scale(0.75)`} fill={palette.background} />
  );
}

/** Marks a late job whose bar has its family's colour. */
export function LateFrame({ box, palette }: { box: Box; palette: Palette }): JSX.Element {
  return <rect class="late-frame" {...box} fill="none" stroke={palette.late} stroke-width="3" />;
}

/** A due date, as a triangle with its tip at (x, y). It is filled where the date is missed. */
export function DueMark({
  x,
  y,
  isMissed,
  palette,
}: {
  x: number;
  y: number;
  isMissed: boolean;
  palette: Palette;
}): JSX.Element {
  const colour = isMissed ? palette.late : palette.window;
  return (
    <path
      class="due"
      d={`M${x} ${y}l3.5 6h-7Z`}
      fill={isMissed ? colour : palette.background}
      stroke={colour}
      stroke-width="1.2"
    />
  );
}

export function WearMark({ box, id, palette }: { box: Box; id: string; palette: Palette }): JSX.Element {
  return <rect class="wear" {...box} fill={`url(#${id}-wear)`} stroke={palette.wear} stroke-width="0.8" />;
}

export function MaintenanceMark({
  box,
  id,
  palette,
}: {
  box: Box;
  id: string;
  palette: Palette;
}): JSX.Element {
  return (
    <rect
      class="maintenance"
      {...box}
      fill={`url(#${id}-maintenance)`}
      stroke={palette.maintenance}
      stroke-width="1.2"
    />
  );
}

export function Patterns({ id, palette }: { id: string; palette: Palette }): JSX.Element {
  return (
    <defs>
      <pattern
        id={`${id}-wear`}
        width="4"
        height="4"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width="4" height="4" fill={palette.background} />
        <rect width="2.4" height="4" fill={palette.wear} />
      </pattern>
      <pattern id={`${id}-maintenance`} width="4" height="4" patternUnits="userSpaceOnUse">
        <rect width="4" height="4" fill={palette.maintenance} />
        <circle cx="2" cy="2" r="0.9" fill={palette.background} />
      </pattern>
      <pattern id={`${id}-down`} width="7" height="7" patternUnits="userSpaceOnUse">
        <path d="M0 0l7 7M7 0l-7 7" stroke={palette.muted} stroke-width="0.7" />
      </pattern>
    </defs>
  );
}
