import type { JSX } from 'preact';
import { render } from 'preact-render-to-string';
import type { Schedule } from '../../model/schedule';
import { shorten } from '../../text/printable';
import { PAPER } from '../charts/palette';
import { machineTimePhrase } from '../floor';
import type { Report } from '../report';
import { RESTS_ON_STARTERS } from '../sentences';
import { costSentence, planSentence } from '../verdict';
import { lateHeadline } from '../week';
import { PAPER_WIDTH, paperChart } from './paperChart';

const MARGIN = 20;
const CAPTION_HEIGHT = 30;
const LINE_HEIGHT = 16;

export function* renderSvg({ title, problem, answer }: Report): Generator<string> {
  const { solution } = answer;
  const charts: { caption: string; priced: Schedule; chart: ReturnType<typeof paperChart> }[] = [
    {
      caption: `${problem.dues ? `${lateHeadline(problem, solution)}. ` : ''}${costSentence(problem, solution, answer)}`,
      priced: solution,
      chart: paperChart('optimum', problem, solution),
    },
  ];
  if (solution.plan)
    charts.push({
      caption: planSentence(solution, solution.plan),
      priced: solution.plan,
      chart: paperChart('plan', problem, solution.plan),
    });
  const warning = problem.starters && `${RESTS_ON_STARTERS}.`;
  let height = MARGIN + CAPTION_HEIGHT + (warning ? 20 : 0);
  const groups = charts.map(({ caption, priced, chart }): JSX.Element => {
    const top = height;
    const loads = priced.machines.flatMap(({ id, time }) =>
      time ? `${shorten(id)}: ${machineTimePhrase(problem, time)}.` : [],
    );
    height += CAPTION_HEIGHT + chart.height + LINE_HEIGHT * loads.length + MARGIN;
    return (
      <g transform={`translate(${MARGIN} ${top})`}>
        <text y="14" font-size="12" fill={PAPER.text}>
          {caption}
        </text>
        <g transform={`translate(0 ${CAPTION_HEIGHT})`}>{chart.element}</g>
        {loads.map((load, index) => (
          <text
            y={CAPTION_HEIGHT + chart.height + LINE_HEIGHT * (index + 1)}
            font-size="11"
            fill={PAPER.muted}
          >
            {load}
          </text>
        ))}
      </g>
    );
  });
  const width = PAPER_WIDTH + 2 * MARGIN;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  // The renderer writes HTML, which allows "]]>" in text. XML does not.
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
      {warning && (
        <text x={MARGIN} y={MARGIN + 38} font-size="12" font-weight="bold" fill={PAPER.late}>
          {warning}
        </text>
      )}
      {groups}
    </svg>,
  ).replaceAll(']]>', ']]&gt;');
  yield '\n';
}
