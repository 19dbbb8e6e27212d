// What either Gantt chart does under the mouse and the keys: zoom, pan, and say what is selected.

import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useState } from 'preact/hooks';
import { ganttRow, type GanttRow } from '../../report/charts/ganttRows';
import { followDrag } from '../gestures';
import type { ShownSchedule } from '../state/shownSchedule';
import type { Viewport } from './viewport';

const WHEEL_FACTOR = 3 / 2;

/** What differs between the charts. */
export interface ChartGestures {
  panKeys: [earlier: string, later: string];
  /** For any key that does not zoom or pan. */
  onKey(event: KeyboardEvent): void;
  /** @returns Whether the press took hold of the bar, to move it. */
  grab(press: PointerEvent, bar: GanttRow): boolean;
  /** For a click on a bar that stands for several steps. */
  zoomInto(run: GanttRow): void;
  /** How far along the viewport's axis a drag by so many pixels goes. */
  distanceOf(drag: { x: number; y: number }): number;
  /** Where on that axis the pointer is. */
  pointOf(event: WheelEvent, bar: GanttRow | undefined): number | undefined;
}

interface Props {
  onShow: ShownSchedule;
  frame: RefObject<HTMLDivElement | null>;
  /** Says how the keys work, for a screen reader. */
  label: string;
  viewport: Viewport;
  bars: GanttRow[];
  gestures: ChartGestures;
  /** Stands under the chart while nothing is selected. */
  hint: string;
  /** Whether the bar under the pointer is described too. A row spans the chart, so some row nearly always is. */
  describesHovered?: boolean;
  pager?: ComponentChildren;
  children: ComponentChildren;
}

interface Control {
  label: string;
  mark: string;
  keys: string[];
  isPossible: boolean;
  act(): void;
}

function controlsOf(viewport: Viewport, [earlier, later]: ChartGestures['panKeys']): Control[] {
  const { canZoomIn, isZoomed } = viewport;
  return [
    {
      label: 'Zoom in',
      mark: '+',
      keys: ['+', '='],
      isPossible: canZoomIn,
      act: () => viewport.zoomBy(1 / 2),
    },
    { label: 'Zoom out', mark: '−', keys: ['-'], isPossible: isZoomed, act: () => viewport.zoomBy(2) },
    {
      label: 'Pan earlier',
      mark: '‹',
      keys: [earlier],
      isPossible: viewport.canPan(-1),
      act: () => viewport.pan(-1),
    },
    {
      label: 'Pan later',
      mark: '›',
      keys: [later],
      isPossible: viewport.canPan(1),
      act: () => viewport.pan(1),
    },
    { label: 'Fit all jobs', mark: 'Fit', keys: ['0'], isPossible: isZoomed, act: () => viewport.showAll() },
  ];
}

export function InteractiveChart(props: Props): JSX.Element {
  const { onShow, viewport, bars, gestures } = props;
  const { priced, schedule, steps, selectedStep } = onShow;
  const [hovered, setHovered] = useState<string>();
  const controls = controlsOf(viewport, gestures.panKeys);
  const selected =
    selectedStep === undefined
      ? undefined
      : ganttRow(priced.problem, schedule, steps, selectedStep, selectedStep + 1);

  const barUnder = ({ target }: Event): GanttRow | undefined => {
    const step = Number((target as Element).closest<SVGElement>('[data-step]')?.dataset.step);
    return bars.find(({ first }) => first === step);
  };
  const onPointerDown = (press: PointerEvent): void => {
    const bar = barUnder(press);
    setHovered(undefined);
    if (bar?.count === 1 && gestures.grab(press, bar)) return;
    followDrag(
      press,
      (drag) => viewport.show(viewport.view.start - gestures.distanceOf(drag)),
      () => bar && (bar.count === 1 ? onShow.select(bar.first) : gestures.zoomInto(bar)),
    );
  };
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewport.zoomBy(
      event.deltaY < 0 ? 1 / WHEEL_FACTOR : WHEEL_FACTOR,
      gestures.pointOf(event, barUnder(event)),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const control = controls.find(({ keys }) => keys.includes(event.key));
    setHovered(undefined);
    if (!control || event.ctrlKey || event.metaKey || event.altKey) return gestures.onKey(event);
    event.preventDefault();
    control.act();
  };

  return (
    <>
      <div
        ref={props.frame}
        class={viewport.isZoomed ? 'chart zoomed' : 'chart'}
        id="gantt"
        tabIndex={0}
        role="application"
        aria-label={props.label}
        onPointerDown={onPointerDown}
        onPointerOver={(event) => props.describesHovered && setHovered(barUnder(event)?.description)}
        onPointerLeave={() => setHovered(undefined)}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
      >
        {props.children}
      </div>
      {props.pager}
      <div class="under-chart">
        <p class="muted" id="selected" aria-live="polite">
          {hovered ?? selected?.description ?? props.hint}
        </p>
        <div class="buttons" role="group" aria-label="Zoom and pan">
          {controls.map((control) => (
            <button
              class="small"
              aria-label={control.label}
              title={control.label}
              aria-disabled={!control.isPossible}
              onClick={() => control.isPossible && control.act()}
            >
              {control.mark}
            </button>
          ))}
        </div>
      </div>
    </>
  );
}
