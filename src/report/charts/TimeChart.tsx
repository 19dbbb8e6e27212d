import type { ComponentChildren, JSX } from 'preact';
import { Patterns } from './marks';
import { FONT_SIZE } from './palette';
import type { Canvas } from './stepMarks';
import { AXIS_HEIGHT, TimeAxis } from './TimeAxis';
import { Past } from './weekMarks';

interface Props {
  canvas: Canvas;
  legend: { element: JSX.Element; height: number };
  class: string;
  label: string;
  /** Where the bars begin. Any room between the legend and here repeats the times. */
  top: number;
  /** Where the bars end, and the axis begins. */
  bottom: number;
  children: ComponentChildren;
}

/** All of either Gantt chart but its rows or lanes: the fill patterns, the legend, the axis and the past. */
export function TimeChart({ canvas, legend, top, class: name, label, bottom, children }: Props): JSX.Element {
  const { id, width, palette, scale } = canvas;
  const height = bottom + AXIS_HEIGHT;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class={name}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-size={FONT_SIZE}
      role="img"
      aria-label={label}
    >
      <Patterns id={id} palette={palette} />
      {legend.element}
      <TimeAxis
        frame={canvas}
        domain={scale.domain}
        range={scale.range}
        top={top}
        bottom={bottom}
        isRepeated={top > legend.height}
      />
      {children}
      <Past canvas={canvas} band={{ y: top, height: bottom - top }} />
    </svg>
  );
}
