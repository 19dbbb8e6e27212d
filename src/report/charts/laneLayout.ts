import { firstWhere } from '../../model/firstWhere';
import { rulesOf } from '../../model/machineRules';
import type { Problem, TimeWindow } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { fitLabels } from '../../text/fitLabels';
import { formatCount } from '../../text/format';
import { printable } from '../../text/printable';
import { machineTimePhrase } from '../floor';
import { Steps, type StepRange } from '../steps';
import { DUE_REACH, ganttRow, type GanttRow } from './ganttRows';
import { textWidth } from './palette';

/** In pixels. In a lane whose steps are narrower on average, they are drawn as runs. */
const NARROWEST_STEP = 6;
const RUN_WIDTH = 12;
const MOST_BARS = 2400;
/** Many jobs on a few machines get tall bars, in which their names can stand upright. */
const MOST_TALL_LANES = 8;
const FEWEST_IN_A_TALL_LANE = 9;
const LOW_BAR = 26;
const TALL_BAR = 52;
const AROUND_BAR = 26;
/** In a lane. More would be a blur, and are left out until the view is narrower. */
const MOST_STOPPAGES = 200;

export interface LaneOfBars {
  machine: number;
  label: string;
  /** How many jobs it has. */
  detail: string;
  bars: GanttRow[];
  /** How it spends its time, in format 3. */
  description?: string;
  /** In view: whenever it does not work, and of that when it is down. */
  stopped: TimeWindow[];
  down: TimeWindow[];
}

/** Where everything in a chart of lanes stands, from left to right. */
export interface LaneLayout {
  lanes: LaneOfBars[];
  /** In pixels, of a job's bar and of a whole lane. */
  barHeight: number;
  laneHeight: number;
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
    // The wait and the setup of the next job may still be in view.
    const to = Math.min(first + count, firstAfter(view.end, from) + (problem.format > 2 ? 1 : 0));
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
  const unlessBlurred = (spans: TimeWindow[]): TimeWindow[] => (spans.length > MOST_STOPPAGES ? [] : spans);
  const lanes = loads.map(({ id, jobs, time }, index) => {
    const machine = shown.first + index;
    const { down = [] } = problem.machines[machine];
    return {
      machine,
      label: labels[index],
      detail: formatCount(jobs, 'job'),
      description: time && `${printable(id)}: ${machineTimePhrase(problem, time)}`,
      bars: barsOf(steps.lanes[machine]),
      stopped: unlessBlurred(rulesOf(problem)[machine].stoppages?.within(view, MOST_STOPPAGES + 1) ?? []),
      down: unlessBlurred(
        down.filter(({ start, end }) => end > Math.max(start, view.start) && start < view.end),
      ),
    };
  });
  const isTall =
    loads.length <= MOST_TALL_LANES && problem.times.length >= FEWEST_IN_A_TALL_LANE * priced.machines.length;
  const barHeight = isTall ? TALL_BAR : LOW_BAR;
  return { lanes, barHeight, laneHeight: barHeight + AROUND_BAR, domain: [view.start, view.end], range };
}
