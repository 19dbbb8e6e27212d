import { idOf } from '../../model/problem';
import { printable, shorten } from '../../text/printable';
import { adviceSections } from '../advice';
import { circumstancesOf, type Report } from '../report';
import { answerSentences, starterSentence, windowSentence } from '../sentences';
import { analysisSections } from '../tables/analysisTables';
import { componentTable, hasComponents } from '../tables/costTables';
import { scheduleTable, shopTables } from '../tables/scheduleTables';
import { rowsToPrint, type Table } from '../tables/table';
import { leadSentences, outcomeSentence, planSentence } from '../verdict';
import { changeSentence, nowSentence } from '../week';

const MOST_ROWS = 1000;
const MOST_JOBS_IN_A_LINE = 30;
const DOUBLE_WIDTH =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;

export function* renderTerminal(report: Report): Generator<string> {
  const { problem, answer } = report;
  const { solution } = answer;
  const { job } = solution.schedule;
  const order =
    job.length <= MOST_JOBS_IN_A_LINE && problem.machines.length === 1
      ? [`Order: ${Array.from(job, (index) => shorten(idOf(problem, index))).join(' ')}`]
      : [];
  const paragraphs = [
    [
      printable(report.title),
      ...(problem.starters ? [starterSentence(problem)] : []),
      ...leadSentences(problem, solution, circumstancesOf(report)),
      ...(problem.format > 2
        ? [nowSentence(problem), changeSentence(problem, solution)].filter(Boolean)
        : []),
      ...answerSentences(problem, answer),
      ...order,
    ],
    ...adviceSections(report).map(({ heading, lines }) => [heading, ...lines.map((line) => `- ${line}`)]),
    tableLines(scheduleTable(problem, solution), MOST_ROWS),
    ...shopTables(problem, solution).map(([heading, table]) => [heading, ...tableLines(table, MOST_ROWS)]),
  ];
  if (solution.plan) {
    paragraphs.push(
      [
        planSentence(solution, solution.plan),
        outcomeSentence(problem, solution.plan),
        windowSentence(problem, solution.plan),
      ].filter(Boolean),
    );
    paragraphs.push(tableLines(scheduleTable(problem, solution.plan), MOST_ROWS));
  }
  if (hasComponents(problem))
    paragraphs.push(tableLines(componentTable(problem, solution, solution.plan), Infinity));
  for (const { heading, notes, table } of analysisSections(report))
    paragraphs.push([heading, ...notes], tableLines(table, Infinity));
  yield `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(DOUBLE_WIDTH, '..')].length;
}

export function tableLines(table: Table, mostRows: number): string[] {
  const { head, total, textColumns } = table;
  const body = rowsToPrint(table, mostRows).map((row) =>
    typeof row === 'number' ? table.cells(row) : row.gap,
  );
  const rows = [head, ...body, ...(total ? [total] : [])].filter((row) => typeof row !== 'string');
  const widths = head.map((_, column) => Math.max(...rows.map((cells) => widthOf(cells[column]))));
  const line = (cells: string[] | string): string => {
    if (typeof cells === 'string') return cells;
    const padded = cells.map((cell, column) => {
      const padding = ' '.repeat(widths[column] - widthOf(cell));
      return textColumns.includes(column) ? cell + padding : padding + cell;
    });
    return padded.join('  ').trimEnd();
  };
  const rule = widths.map((width) => '-'.repeat(width));
  return [head, rule, ...body, ...(total ? [rule, total] : [])].map(line);
}
