import type { JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { parametersOf } from '../../analysis/parameters';
import { mostMaintenances } from '../../model/decision';
import { labelOf } from '../../model/labels';
import { highestMaxCount, quotesWindows, type Problem } from '../../model/problem';
import { decisionBehind } from '../../model/schedule';
import { formatCount, formatInput } from '../../text/format';
import { printable } from '../../text/printable';
import { adviceSections } from '../advice';
import { CostChart, countCurve, positionCurve } from '../charts/CostChart';
import { PAPER } from '../charts/palette';
import { tornadoBars } from '../charts/tornadoBars';
import { TornadoChart } from '../charts/TornadoChart';
import { circumstancesOf, type Report } from '../report';
import { answerSentences, scopeSentence, windowSentence } from '../sentences';
import { analysisSections, type Section } from '../tables/analysisTables';
import { componentTable, hasComponents, jobCostTable } from '../tables/costTables';
import { PlainTable } from '../tables/PlainTable';
import { scheduleTable, shopTables } from '../tables/scheduleTables';
import { tableOf, type Table } from '../tables/table';
import { leadSentences, outcomeSentence, planSentence } from '../verdict';
import { PAPER_WIDTH, paperChart } from './paperChart';
import { PrintedPage, StarterNotice } from './PrintedPage';

const MOST_ROWS = 2000;
/** Past this many, the chart of the positions stands without its table. */
const MOST_POSITION_ROWS = 60;

/** One printable page with no script, which loads nothing. */
export function* renderHtml(report: Report): Generator<string> {
  yield `<!doctype html>\n${render(<Page report={report} />)}\n`;
}

function Page({ report }: { report: Report }): JSX.Element {
  const { problem, answer } = report;
  const { solution } = answer;
  const { plan } = solution;
  const [headline, ...lead] = leadSentences(problem, solution, circumstancesOf(report));
  const title = printable(report.title);
  return (
    <PrintedPage title={title} problem={problem}>
      <h1>{title}</h1>
      <p class="scope">{scopeSentence(problem, solution)}</p>
      <StarterNotice problem={problem} />
      <p class="answer">{headline}</p>
      <p>{[...lead, ...answerSentences(problem, answer)].join(' ')}</p>
      {adviceSections(report).map(({ heading, lines }) => (
        <>
          <h2>{heading}</h2>
          <ul>
            {lines.map((line) => (
              <li>{line}</li>
            ))}
          </ul>
        </>
      ))}
      <h2>Schedule</h2>
      {paperChart('optimum', problem, solution).element}
      <PlainTable table={scheduleTable(problem, solution)} mostRows={MOST_ROWS} />
      {shopTables(problem, solution).map(([heading, table]) => (
        <>
          <h2>{heading}</h2>
          <PlainTable table={table} mostRows={MOST_ROWS} />
        </>
      ))}
      {plan && (
        <>
          <h2>Your plan</h2>
          <p>
            {planSentence(solution, plan)} {outcomeSentence(problem, plan)} {windowSentence(problem, plan)}
          </p>
          {paperChart('plan', problem, plan).element}
          <PlainTable table={scheduleTable(problem, plan)} mostRows={MOST_ROWS} />
        </>
      )}
      {hasComponents(problem) && (
        <>
          <h2>Cost by component</h2>
          <PlainTable table={componentTable(problem, solution, plan)} />
          <h2>Cost by job</h2>
          <PlainTable table={jobCostTable(problem, solution)} mostRows={MOST_ROWS} />
        </>
      )}
      {analysisSections(report).map((section) => (
        <Analysis section={section} report={report} />
      ))}
      <h2>The instance</h2>
      <PlainTable table={inputTable(problem)} />
    </PrintedPage>
  );
}

function Analysis({
  section: { kind, heading, notes, table },
  report,
}: {
  section: Section;
  report: Report;
}): JSX.Element {
  const { positions, counts, sensitivity, answer } = report;
  const curve =
    kind === 'positions'
      ? positions && positionCurve(positions)
      : kind === 'counts' && counts && countCurve(counts, mostMaintenances(decisionBehind(answer.solution)));
  return (
    <>
      <h2>{heading}</h2>
      {notes.map((note) => (
        <p>{note}</p>
      ))}
      {curve && <CostChart curve={curve} width={PAPER_WIDTH} palette={PAPER} />}
      {kind === 'sensitivity' && sensitivity && (
        <TornadoChart
          bars={tornadoBars(sensitivity.parameters, answer.solution.cost)}
          width={PAPER_WIDTH}
          palette={PAPER}
        />
      )}
      {table.rowCount <= MOST_POSITION_ROWS && <PlainTable table={table} />}
    </>
  );
}

function inputTable(problem: Problem): Table {
  const ifSo = (holds: boolean, ...some: [string, string][]): [string, string][] => (holds ? some : []);
  const rows: [string, string][] = [
    ['jobs', formatCount(problem.times.length)],
    ...ifSo(problem.timeUnit !== undefined, ['Time unit', printable(problem.timeUnit ?? '')]),
    ...ifSo(
      problem.format > 1,
      ['Machines', formatCount(problem.machines.length)],
      ['Objective', problem.objective],
    ),
    ...ifSo(quotesWindows(problem), ['dueWindow', problem.dueWindow]),
    ['maintenance.maxCount', formatInput(highestMaxCount(problem))],
    ...parametersOf(problem)
      .filter(({ path }) => path !== 'setups')
      .map(({ path, value }): [string, string] => [
        path,
        formatInput(value) + (problem.starters?.includes(path) ? ' (starter value)' : ''),
      ]),
  ];
  return tableOf(
    ['Input', 'Value'],
    [0],
    rows.map(([path, value]) => [labelOf(path), value]),
  );
}
