import type { ComponentChildren, JSX } from 'preact';
import type { ChartFrame } from './Legend';
import { Patterns } from './marks';
import { FONT_SIZE } from './palette';
import { AXIS_HEIGHT } from './TimeAxis';

interface Props {
  frame: ChartFrame;
  class: string;
  label: string;
  /** Where the bars end, and the axis begins. */
  bottom: number;
  children: ComponentChildren;
}

/** The picture around either Gantt chart, with its fill patterns. */
export function TimeChart({
  frame: { id, width, palette },
  class: name,
  label,
  bottom,
  children,
}: Props): JSX.Element {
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
      {children}
    </svg>
  );
}
