import type { JSX } from 'preact';
import { render } from 'preact-render-to-string';
import type { Problem } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { shorten } from '../../text/printable';
import { Gantt, ganttHeight, type GanttProps } from '../charts/Gantt';
import { ganttRows } from '../charts/ganttRows';
import { PAPER } from '../charts/palette';
import type { Report } from '../report';
import { costSentence, planSentence } from '../sentences';
import { Steps } from '../steps';

export const PAPER_WIDTH = 860;
const MOST_ROWS = 44;
const MARGIN = 20;
const CAPTION_HEIGHT = 30;

/** A whole schedule, to be drawn on white. */
export function paperGantt(id: string, problem: Problem, priced: Schedule): GanttProps {
  const rows = ganttRows(problem, priced, { first: 0, count: new Steps(priced).count }, MOST_ROWS);
  return {
    id,
    rows,
    width: PAPER_WIDTH,
    palette: PAPER,
    timeUnit: problem.timeUnit,
    hasMaintenance: priced.maintenance.length > 0,
  };
}

export function* renderSvg({ title, problem, answer }: Report): Generator<string> {
  const { solution, forcedAfter } = answer;
  const charts = [
    { caption: costSentence(solution, forcedAfter), props: paperGantt('optimum', problem, solution) },
  ];
  if (solution.plan)
    charts.push({
      caption: planSentence(solution, solution.plan),
      props: paperGantt('plan', problem, solution.plan),
    });
  let height = MARGIN + CAPTION_HEIGHT;
  const groups = charts.map(({ caption, props }): JSX.Element => {
    const top = height;
    height += CAPTION_HEIGHT + ganttHeight(props) + MARGIN;
    return (
      <g transform={`translate(${MARGIN} ${top})`}>
        <text y="14" font-size="12" fill={PAPER.text}>
          {caption}
        </text>
        <g transform={`translate(0 ${CAPTION_HEIGHT})`}>
          <Gantt {...props} />
        </g>
      </g>
    );
  });
  const width = PAPER_WIDTH + 2 * MARGIN;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield render(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family="sans-serif"
    >
      <title>{shorten(title, 200)}</title>
      <rect width={width} height={height} fill={PAPER.background} />
      <text x={MARGIN} y={MARGIN + 16} font-size="17" font-weight="bold" fill={PAPER.text}>
        {shorten(title, 80)}
      </text>
      {groups}
    </svg>,
  );
  yield '\n';
}
