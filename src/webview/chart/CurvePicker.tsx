import type { JSX } from 'preact';
import { CostChart, layOut, type Curve } from '../../report/charts/CostChart';
import { followDrag, indexAfterKey } from '../gestures';
import { useWidth } from '../hooks';
import { THEMED } from './themedPalette';

const AS_VERTICAL: Record<string, string> = {
  ArrowLeft: 'ArrowUp',
  ArrowRight: 'ArrowDown',
  ArrowUp: 'ArrowDown',
  ArrowDown: 'ArrowUp',
};

interface Props {
  id: string;
  curve: Curve;
  /** The x of the schedule on show, where it has one. */
  chosen: number | undefined;
  describe(index: number): string;
  onChoose(index: number): void;
}

/** A cost curve whose points can be chosen, by pointer or as a slider. */
export function CurvePicker({ id, curve, chosen, describe, onChoose }: Props): JSX.Element {
  const [frame, width] = useWidth();
  const { points } = curve;
  const nearest = (distance: (x: number) => number): number =>
    points.reduce((best, { x }, index) => (distance(x) < distance(points[best].x) ? index : best), 0);
  const index = nearest((x) => Math.abs(x - (chosen ?? curve.best)));

  const onPointerDown = (press: PointerEvent): void => {
    const { toX } = layOut(curve, width);
    const pressed = press.clientX - (frame.current?.getBoundingClientRect().left ?? 0);
    const choose = (offset: number): void => onChoose(nearest((x) => Math.abs(toX(x) - pressed - offset)));
    followDrag(
      press,
      ({ x }) => choose(x),
      () => choose(0),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = indexAfterKey(
      AS_VERTICAL[event.key] ?? event.key,
      index,
      points.length,
      Math.ceil(points.length / 10),
    );
    if (target === undefined) return;
    event.preventDefault();
    onChoose(target);
  };
  return (
    <>
      <div
        id={id}
        ref={frame}
        class="chart picker"
        tabIndex={0}
        role="slider"
        aria-label={curve.axisLabel}
        aria-valuemin={points[0].x}
        aria-valuemax={points[points.length - 1].x}
        aria-valuenow={points[index].x}
        aria-valuetext={describe(index)}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
      >
        {width > 0 && <CostChart curve={curve} width={width} palette={THEMED} chosen={chosen} />}
      </div>
      <p class="muted" id={`${id}-caption`}>
        {describe(index)} Choose a point to see its schedule.
      </p>
    </>
  );
}
