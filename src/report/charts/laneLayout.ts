import { firstWhere } from '../../model/firstWhere';
import type { Problem, TimeWindow } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { fitLabels } from '../../text/fitLabels';
import { formatCount } from '../../text/format';
import { printable } from '../../text/printable';
import { Steps, type StepRange } from '../steps';
import { DUE_REACH, ganttRow, type GanttRow } from './ganttRows';
import { textWidth } from './palette';

/** In pixels. In a lane whose steps are narrower on average, they are drawn as runs. */
const NARROWEST_STEP = 6;
const RUN_WIDTH = 12;
const MOST_BARS = 2400;

export interface LaneOfBars {
  machine: number;
  label: string;
  /** How many jobs it has. */
  detail: string;
  bars: GanttRow[];
}

/** Where everything in a chart of lanes stands, from left to right. */
export interface LaneLayout {
  lanes: LaneOfBars[];
  domain: [number, number];
  range: [number, number];
}

/** From the first start to the last end, with the window and the due dates that are not far beyond. */
export function wholeSpan(problem: Problem, { machines, window }: Schedule): TimeWindow {
  const busy = machines.filter(({ jobs, maintenances }) => jobs + maintenances > 0);
  const [start, end] = [
    Math.min(...busy.map((load) => load.start)),
    Math.max(...busy.map((load) => load.end)),
  ];
  const reach = start + DUE_REACH * (end - start);
  const lastDue = problem.dues?.reduce((last, due) => (due < reach && due > last ? due : last), 0) ?? 0;
  return { start, end: Math.max(end, lastDue, Math.min(reach, window.end)) || 1 };
}

/** @param shown The machines to draw. Default: all. */
export function layOutLanes(
  problem: Problem,
  priced: Schedule,
  width: number,
  view: TimeWindow,
  shown: StepRange = { first: 0, count: priced.machines.length },
): LaneLayout {
  const steps = new Steps(priced);
  const loads = priced.machines.slice(shown.first, shown.first + shown.count);
  const labels = fitLabels(
    loads.map(({ id }) => printable(id)),
    Math.max(0.18 * width, 72),
    textWidth,
  );
  // The room for the details does not depend on the schedule, so the bars stay put while a job is dragged.
  const left =
    Math.max(textWidth(`${formatCount(problem.times.length)} jobs`), ...labels.map(textWidth)) + 10;
  const range: [number, number] = [left, width - 8];
  const pixel = (view.end - view.start) / (range[1] - range[0]);
  const runLength = Math.max(RUN_WIDTH * pixel, ((view.end - view.start) * loads.length) / MOST_BARS);

  const barsOf = ({ first, count }: StepRange): GanttRow[] => {
    const firstAfter = (time: number, from: number): number =>
      firstWhere(from, first + count, (step) => steps.timesAt(step).start > time);
    const from = firstWhere(first, first + count, (step) => steps.timesAt(step).end >= view.start);
    const to = firstAfter(view.end, from);
    const isCrowded =
      (to - from) * loads.length > MOST_BARS || (to - from) * NARROWEST_STEP > range[1] - range[0];
    const bars: GanttRow[] = [];
    for (let step = from, next; step < to; step = next) {
      next = isCrowded
        ? Math.min(to, Math.max(step + 1, firstAfter(steps.timesAt(step).start + runLength, step)))
        : step + 1;
      bars.push(ganttRow(problem, priced, steps, step, next));
    }
    return bars;
  };
  const lanes = loads.map(({ jobs }, index) => ({
    machine: shown.first + index,
    label: labels[index],
    detail: formatCount(jobs, 'job'),
    bars: barsOf(steps.lanes[shown.first + index]),
  }));
  return { lanes, domain: [view.start, view.end], range };
}
