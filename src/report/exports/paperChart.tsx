import type { JSX } from 'preact';
import type { Problem } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { Gantt, ganttHeight } from '../charts/Gantt';
import { ganttRows } from '../charts/ganttRows';
import { LaneChart, laneChartHeight } from '../charts/LaneChart';
import { layOutLanes, wholeSpan } from '../charts/laneLayout';
import { PAPER } from '../charts/palette';
import { hasLanes } from '../floor';
import { Steps } from '../steps';
import { flagsOf } from '../week';

export const PAPER_WIDTH = 860;
const MOST_ROWS = 44;

/** A whole schedule on white: a row for each job of one machine, or a lane for each machine. */
export function paperChart(
  id: string,
  problem: Problem,
  priced: Schedule,
): { element: JSX.Element; height: number } {
  const shared = {
    id,
    problem,
    width: PAPER_WIDTH,
    palette: PAPER,
    coloursFamilies: true,
    hasMaintenance: priced.maintenance.length > 0,
  };
  if (hasLanes(problem)) {
    const flags = problem.format > 2 ? flagsOf(problem, priced) : undefined;
    const layout = layOutLanes(problem, priced, PAPER_WIDTH, wholeSpan(problem, priced));
    return {
      element: <LaneChart {...shared} flags={flags} priced={priced} layout={layout} />,
      height: laneChartHeight({ ...shared, flags, layout }),
    };
  }
  const props = {
    ...shared,
    rows: ganttRows(problem, priced, { first: 0, count: new Steps(priced).count }, MOST_ROWS),
  };
  return { element: <Gantt {...props} />, height: ganttHeight(props) };
}
