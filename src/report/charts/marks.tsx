// The marks of the Gantt chart, and the legend that explains them. None relies on colour alone.

import type { JSX } from 'preact';
import type { Timing } from '../sentences';
import { textWidth, type Palette } from './palette';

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
    </defs>
  );
}

const LINE_HEIGHT = 18;

/** The legend, wrapped to a width. */
export function legend(
  id: string,
  width: number,
  palette: Palette,
  hasMaintenance: boolean,
): { element: JSX.Element; height: number } {
  const box = { x: 0, y: -5, width: 16, height: 10 };
  const timings: Timing[] = ['early', 'on time', 'late'];
  const entries: [string, JSX.Element][] = [
    ['base time', <rect {...box} fill={palette.base} />],
    ['added by wear', <WearMark box={box} id={id} palette={palette} />],
    ['maintenance', <MaintenanceMark box={box} id={id} palette={palette} />],
    ['due window', <WindowMark box={box} palette={palette} />],
    ...timings.map((timing): [string, JSX.Element] => [
      timing,
      <TimingMark timing={timing} x={11} y={0} palette={palette} />,
    ]),
  ];
  let x = 2;
  let y = LINE_HEIGHT / 2;
  const placed = entries
    .filter(([label]) => hasMaintenance || label !== 'maintenance')
    .map(([label, mark]) => {
      const entryWidth = 26 + textWidth(label) * 0.95;
      if (x + entryWidth > width) [x, y] = [2, y + LINE_HEIGHT];
      const transform = `translate(${x} ${y})`;
      x += entryWidth + 6;
      return (
        <g transform={transform}>
          {mark}
          <text x="21" y="4" fill={palette.muted}>
            {label}
          </text>
        </g>
      );
    });
  return { element: <g class="legend">{placed}</g>, height: y + LINE_HEIGHT };
}
