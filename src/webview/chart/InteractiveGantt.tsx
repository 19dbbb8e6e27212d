import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Gantt, ROW_HEIGHT } from '../../report/charts/Gantt';
import { ganttRows } from '../../report/charts/ganttRows';
import type { StepRange } from '../../report/steps';
import { formatCount } from '../../text/format';
import { barsPassed, clamp, dragRow, followDrag, handleRowKey, type RowActions } from '../gestures';
import { useChange, useLatest, useWidth } from '../hooks';
import type { ShownSchedule } from '../state/shownSchedule';
import { THEMED } from './themedPalette';
import { pressControl, UnderChart, type Control } from './UnderChart';

/** Up to this many steps each get a bar. More are drawn as fewer runs, so that the page stays short. */
const MOST_SINGLE_ROWS = 64;
/** More rows than this are drawn closer together. */
const MOST_ROOMY_ROWS = 24;
const TIGHT_ROW = 17;
const AGGREGATED_ROWS = 20;
const FEWEST_IN_VIEW = 3;

function fitZoom(zoom: StepRange | undefined, stepCount: number): StepRange {
  const count = clamp(Math.round(zoom?.count ?? stepCount), Math.min(FEWEST_IN_VIEW, stepCount), stepCount);
  return { first: clamp(Math.round(zoom?.first ?? 0), 0, stepCount - count), count };
}

export function InteractiveGantt({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const { priced, schedule, steps, selectedStep, saved, update } = onShow;
  const [frame, width] = useWidth();
  const zoom = fitZoom(saved.zoom, steps.count);
  const mostRows = steps.count <= MOST_SINGLE_ROWS ? steps.count : AGGREGATED_ROWS;
  const rows = useMemo(
    () => ganttRows(priced.problem, schedule, zoom, mostRows),
    [schedule, zoom.first, zoom.count, mostRows],
  );
  const height = Math.max(mostRows * (mostRows > MOST_ROOMY_ROWS ? TIGHT_ROW : ROW_HEIGHT + 2), 40);
  const isZoomed = zoom.count < steps.count;
  const actions = useLatest<RowActions>({
    selected: selectedStep,
    count: steps.count,
    select: onShow.select,
    move: onShow.move,
  });

  const setZoom = (wanted: StepRange): void =>
    update({ zoom: wanted.count >= steps.count ? undefined : fitZoom(wanted, steps.count) });
  const isInView =
    selectedStep !== undefined && selectedStep >= zoom.first && selectedStep < zoom.first + zoom.count;
  const zoomBy = (
    factor: number,
    around = isInView ? selectedStep + 0.5 : zoom.first + zoom.count / 2,
  ): void => {
    let count = Math.max(
      FEWEST_IN_VIEW,
      factor < 1 ? Math.floor(zoom.count * factor) : Math.ceil(zoom.count * factor),
    );
    // Runs of one and of two jobs side by side would be hard to read.
    if (count > mostRows && count < 2 * mostRows) count = factor < 1 ? mostRows : 2 * mostRows;
    setZoom({ first: around - ((around - zoom.first) * count) / zoom.count, count });
  };
  const panBy = (share: number): void =>
    setZoom({ ...zoom, first: zoom.first + Math.sign(share) * Math.ceil(Math.abs(share) * zoom.count) });
  useChange(selectedStep, () => {
    if (selectedStep !== undefined && !isInView)
      setZoom({ ...zoom, first: clamp(zoom.first, selectedStep - zoom.count + 1, selectedStep) });
  });

  const rowUnder = ({ target }: Event): StepRange | undefined => {
    const data = (target as Element).closest<SVGElement>('.row')?.dataset;
    return data && { first: Number(data.step), count: Number(data.count) };
  };
  const onPointerDown = (press: PointerEvent): void => {
    const row = rowUnder(press);
    if (row && rows.length === zoom.count && (press.target as Element).closest('.grip')) {
      const bars = Array.from(frame.current?.querySelectorAll('.bar') ?? [], (bar) =>
        bar.getBoundingClientRect(),
      );
      const rowsMoved = ({ x, y }: { x: number; y: number }): number =>
        Math.abs(x) > Math.abs(y)
          ? barsPassed(bars, row.first - zoom.first, x)
          : Math.round((y * rows.length) / height);
      dragRow(press, row.first, rowsMoved, actions);
      return;
    }
    const open = (): void => {
      if (row?.count === 1) onShow.select(row.first);
      else if (row)
        setZoom({
          first: row.first - Math.max(0, mostRows - row.count) / 2,
          count: Math.max(row.count, mostRows),
        });
    };
    followDrag(
      press,
      ({ x, y }) => setZoom({ ...zoom, first: zoom.first - (y / height + x / width) * zoom.count }),
      open,
    );
  };
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const row = rowUnder(event);
    zoomBy(event.deltaY < 0 ? 2 / 3 : 3 / 2, row && row.first + row.count / 2);
  };
  const controls: Control[] = [
    ['Zoom in', '+', ['+', '='], () => zoomBy(1 / 2), zoom.count > FEWEST_IN_VIEW],
    ['Zoom out', '−', ['-'], () => zoomBy(2), isZoomed],
    ['Pan earlier', '‹', ['ArrowLeft'], () => panBy(-1 / 2), zoom.first > 0],
    ['Pan later', '›', ['ArrowRight'], () => panBy(1 / 2), zoom.first + zoom.count < steps.count],
    ['Fit all jobs', 'Fit', ['0'], () => update({ zoom: undefined }), isZoomed],
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!pressControl(event, controls)) handleRowKey(event, actions.current, zoom.count);
  };
  const selected =
    selectedStep === undefined
      ? undefined
      : ganttRows(priced.problem, schedule, { first: selectedStep, count: 1 }, 1)[0];
  const perBar =
    rows.length < zoom.count
      ? `Each bar is about ${formatCount(Math.round(zoom.count / rows.length), 'job')}: click one to zoom in.`
      : '';

  return (
    <>
      <div
        ref={frame}
        class={isZoomed ? 'chart zoomed' : 'chart'}
        id="gantt"
        tabIndex={0}
        role="application"
        aria-label="Gantt chart. Up and down select, and Alt with an arrow moves. Plus and minus zoom, left and right pan."
        onPointerDown={onPointerDown}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
      >
        {width > 0 && (
          <Gantt
            id="shown"
            rows={rows}
            width={width}
            height={height}
            palette={THEMED}
            problem={priced.problem}
            hasMaintenance={schedule.maintenance.length > 0}
            isZoomed={isZoomed}
            selectedStep={selectedStep}
          />
        )}
      </div>
      <UnderChart text={selected?.description ?? perBar} controls={controls} />
    </>
  );
}
