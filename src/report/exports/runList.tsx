import type { ComponentChildren, JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { begunCountOn, stateOf } from '../../model/progress/begun';
import { changesIn } from '../../model/progress/moves';
import type { MachineLoad } from '../../model/schedule';
import { isBefore } from '../../model/stoppages';
import { printable, printableLines } from '../../text/printable';
import { PAPER } from '../charts/palette';
import { changeoverAt, changeoverPhrase, machineTimePhrase, releasePhrase } from '../floor';
import { handedOut, handedOutName, type Report } from '../report';
import { scopeSentence, timingOf } from '../sentences';
import { Steps } from '../steps';
import { cellClass } from '../tables/PlainTable';
import { infoHeadings, scheduleTable } from '../tables/scheduleTables';
import { columnsNamed } from '../tables/table';
import { timesOf } from '../times';
import { changeSentence, nowSentence } from '../week';
import { PrintedPage, StarterNotice } from './PrintedPage';

const ROWS_PER_CHUNK = 500;
/** Stands where the next level is streamed in. The user's text is escaped, so it cannot hold this. */
const SLOT = '<hr/>';
const MOST_UPRIGHT_COLUMNS = 8;
const STYLE = `
section + section { break-before: page; margin-top: 48px }
th, td { padding: 7px 8px; border-color: ${PAPER.muted} }
th { vertical-align: bottom }
thead tr:first-child th { padding: 0 0 8px; border: 0; font-weight: normal; max-width: none }
h1 { margin: 0 }
.job, .maintenance { font-weight: 600 }
.maintenance { font-style: italic; background: ${PAPER.grid}; print-color-adjust: exact }
.changeover { font-style: italic }
.hold { font-weight: normal }
.status { margin-left: 6px; padding: 0 4px; border: 1px solid ${PAPER.text}; font-weight: normal }
.box { display: inline-block; width: 14px; height: 14px; border: 1.5px solid ${PAPER.text}; vertical-align: middle }
@media print { table { font-size: 12px } section + section { margin-top: 0 } }
`;

/** A page for each machine, with every step and no cost. The heading is part of the table's, so it is on every sheet. */
export function* renderRunList(report: Report): Generator<string> {
  const { problem } = report;
  const priced = handedOut(report);
  const steps = new Steps(priced);
  const table = scheduleTable(problem, priced);
  const times = timesOf(problem);
  const infoNames = infoHeadings(problem);
  const shown = columnsNamed(table.head, '#', 'Job', ...infoNames, 'Family', 'Start', 'End', 'Due', 'Due to');
  const title = printable(report.title);
  const which = handedOutName(report);
  const progress = [nowSentence(problem), changeSentence(problem, priced)].filter(Boolean);
  const changes = changesIn(problem, priced);
  const style = STYLE + (shown.length >= MOST_UPRIGHT_COLUMNS ? '@page { size: landscape }' : '');
  const classOf = (column: number): string =>
    cellClass(table, column) + (table.head[column] === 'Job' ? ' job' : '');
  const isDue = (column: number): boolean => ['Due', 'Due to'].includes(table.head[column]);

  // The table's cells have one line, and paper has room for an address or a list of instructions.
  const firstInfo = table.head.indexOf('Job') + 1;
  const drawCell = (cell: string, column: number, row: number): ComponentChildren => {
    const text = problem.info?.[column - firstInfo]?.values[priced.schedule.job[row]];
    return text ? printableLines(text).map((line, index) => [index > 0 && <br />, line]) : cell;
  };

  const drawChangeover = (row: number): JSX.Element | undefined => {
    const changeover = changeoverAt(problem, priced, row);
    if (!changeover) return undefined;
    const [start, end] = times.edges(changeover);
    const firstTime = shown.indexOf(table.head.indexOf('Start'));
    return (
      <tr class="changeover">
        <td />
        <td class="text" colSpan={firstTime - 1}>
          {changeoverPhrase(problem, changeover)}
        </td>
        {shown.slice(firstTime).map((column, index) => (
          <td class={classOf(column)}>{[start, end][index]}</td>
        ))}
        {drawBox(isOver(steps.ofRow(row), changeover.end))}
      </tr>
    );
  };
  // The floor may run ahead of the plan, so every job that has a release says so, and not only one that waits for it.
  const drawRelease = (row: number): ComponentChildren => {
    const release = releasePhrase(problem, priced.schedule.job[row]);
    return release && <div class="hold">Not before {release}</div>;
  };

  const drawStatus = (job: number): ComponentChildren => {
    const status = stateOf(problem, job) === 'running' ? 'running' : changes?.[job];
    return status && <span class="status">{status}</span>;
  };
  const drawBox = (isDone: boolean): JSX.Element => (
    <td class="number">{isDone ? 'done' : <span class="box" />}</td>
  );
  const isOver = (step: number, end: number): boolean =>
    step - steps.lanes[steps.machineAt(step)].first < begunCountOn(problem, steps.machineAt(step)) &&
    !isBefore(problem.now ?? 0, end);

  const drawRow = (step: number): JSX.Element => {
    const [cells, at] = [table.cells(step), steps.at(step)];
    const isLate = typeof at === 'number' && timingOf(priced, at) === 'late';
    return (
      <>
        {typeof at === 'number' && drawChangeover(at)}
        <tr class={typeof at === 'number' ? undefined : 'maintenance'}>
          {shown.map((column) => (
            <td class={classOf(column)}>
              {isLate && isDue(column) && <span class="late">late · </span>}
              {typeof at === 'number' ? drawCell(cells[column], column, at) : cells[column]}
              {typeof at === 'number' &&
                table.head[column] === 'Job' && [drawStatus(priced.schedule.job[at]), drawRelease(at)]}
            </td>
          ))}
          {drawBox(isOver(step, steps.timesAt(step).end))}
        </tr>
      </>
    );
  };
  const drawSheet = ({ id, jobs, maintenances, time }: MachineLoad): JSX.Element => (
    <section>
      <table>
        <thead>
          <tr>
            <th class="text" colSpan={shown.length + 1}>
              <h1>{problem.format > 1 ? `Run list: ${printable(id)}` : 'Run list'}</h1>
              <p class="scope">
                {title}
                {which && ` (${which})`}. {[scopeSentence(problem, priced), ...progress].join(' ')}
                {time && jobs > 0 && ` This machine has ${machineTimePhrase(problem, time)}.`}
              </p>
              <StarterNotice problem={problem} />
            </th>
          </tr>
          <tr>
            {shown.map((column) => (
              <th scope="col" class={classOf(column)}>
                {isDue(column) ? 'Due' : table.head[column]}
              </th>
            ))}
            <th scope="col" class="number">
              Done
            </th>
          </tr>
        </thead>
        <tbody>
          <hr />
        </tbody>
      </table>
      {jobs + maintenances === 0 && <p>Nothing is planned on this machine.</p>}
    </section>
  );

  const [opening, closing] = render(
    <PrintedPage title={`Run list: ${title}`} problem={problem} style={style}>
      <hr />
    </PrintedPage>,
  ).split(SLOT);
  yield `<!doctype html>\n${opening}`;
  for (const [machine, { first, count }] of steps.lanes.entries()) {
    const [top, bottom] = render(drawSheet(priced.machines[machine])).split(SLOT);
    yield top;
    for (let done = 0; done < count; done += ROWS_PER_CHUNK)
      yield render(
        <>
          {Array.from({ length: Math.min(ROWS_PER_CHUNK, count - done) }, (_, offset) =>
            drawRow(first + done + offset),
          )}
        </>,
      );
    yield bottom;
  }
  yield `${closing}\n`;
}
