// How a step is drawn, in a row of its own or in a machine's lane. The charts only say where.

import type { JSX } from 'preact';
import type { TimeWindow } from '../../model/problem';
import { colourOfFamily } from './floorMarks';
import type { GanttRow } from './ganttRows';
import { isColouredByFamily, type ChartFrame } from './Legend';
import { DueMark, LateFrame, MaintenanceMark, WearMark, WindowMark } from './marks';
import type { Band, MarkShape, TimeScale } from './timeScale';

/** What all marks of one chart share. */
export interface Canvas extends ChartFrame {
  scale: TimeScale;
  selectedStep?: number;
}

export interface BarShape {
  jobs: MarkShape;
  wear: MarkShape;
  maintenance: MarkShape;
  /** Wear is drawn only where it is wider than this, in pixels. */
  narrowestWear: number;
}

interface StepProps {
  canvas: Canvas;
  step: GanttRow;
}

export function isSelected({ selectedStep }: Canvas, { first, count }: GanttRow): boolean {
  return selectedStep !== undefined && selectedStep >= first && selectedStep < first + count;
}

/** The jobs' time, of which `lateHeight` from the top is marked as late, what wear added, and the maintenances. */
export function StepBar({
  canvas,
  step,
  shape,
  lateHeight,
}: StepProps & { shape: BarShape; lateHeight: number }): JSX.Element {
  const { id, problem, palette, scale } = canvas;
  const { start, end, baseShare = 1, jobCount, family } = step;
  const byFamily = isColouredByFamily(canvas);
  const isFramed = byFamily && lateHeight > 0 && step.count === 1;
  const box = scale.boxOf(step, shape.jobs);
  const wear = scale.boxOf({ start: start + (end - start) * baseShare, end }, shape.wear);
  return (
    <g class="grip bar">
      {jobCount > 0 && (isFramed || lateHeight < box.height) && (
        <rect {...box} fill={byFamily ? colourOfFamily(problem, palette, family) : palette.base} />
      )}
      {lateHeight > 0 && !isFramed && <rect {...box} height={lateHeight} fill={palette.late} />}
      {wear.width > shape.narrowestWear && <WearMark box={wear} id={id} palette={palette} />}
      {isFramed && (
        <LateFrame box={{ ...box, x: box.x + 1, width: Math.max(0.1, box.width - 2) }} palette={palette} />
      )}
      {step.maintenances.map((maintenance) => (
        <MaintenanceMark box={scale.boxOf(maintenance, shape.maintenance)} id={id} palette={palette} />
      ))}
    </g>
  );
}

/** A promised job's due date, where it is in view. */
export function StepDue({
  canvas: { scale, palette },
  step: { due, lateJobs },
  y,
}: StepProps & { y: number }): JSX.Element | null {
  if (due === undefined || !scale.shows(due)) return null;
  return <DueMark x={scale.toX(due)} y={y} isMissed={lateJobs > 0} palette={palette} />;
}

/** A due window, as far as it is in view. */
export function WindowBand({
  canvas: { scale, palette },
  window,
  band,
}: {
  canvas: Canvas;
  window: TimeWindow;
  band: Band;
}): JSX.Element | null {
  if (!scale.overlaps(window)) return null;
  const cut = { start: !scale.shows(window.start), end: !scale.shows(window.end) };
  return <WindowMark box={scale.boxOf(window, band)} palette={palette} cut={cut} />;
}
