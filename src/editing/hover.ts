import type { Field } from '../instance/fields';
import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { itemAt } from '../language/syntax/parser';
import type { Answer } from '../model/answer';
import { COST_KEYS, idOf, MAINTENANCE, type Problem } from '../model/problem';
import type { Schedule } from '../model/schedule';
import {
  costSentence,
  maintenanceSentence,
  planSentence,
  solutionName,
  timing,
  windowSentence,
  withUnit,
} from '../report/sentences';
import { componentTable, roundedComponents } from '../report/tables/scheduleTables';
import { allRows } from '../report/tables/table';
import { formatAmount, formatCount, formatShare } from '../text/format';
import { shorten } from '../text/printable';
import { describeField } from './fieldDocs';
import { jobIn, locateOutsideComments } from './locate';

export interface Hover extends Span {
  /** What the place means, in Markdown. */
  meaning?: string;
  /** What the place comes to in a solved instance, in Markdown. */
  figures?: (problem: Problem, answer: Answer) => string;
}

/** Makes text literal in Markdown. The word joiner stops `www.` and e-mail addresses from becoming links. */
export function literal(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/(?<=www)(?=\\\.)|(?=\\@)/gi, '\u2060');
}

export function hoverAt(document: SlkDocument, offset: number): Hover | undefined {
  const place = locateOutsideComments(document, offset);
  if (!place) return undefined;
  const field = place.kind === 'key' || place.kind === 'value' ? place.field : undefined;
  const meaning = field && place.kind === 'key' ? describeField(field) : undefined;
  const job = jobIn(document, place);
  if (job !== undefined && document.jobs) {
    const node =
      place.kind === 'list' && place.item
        ? place.item.node
        : itemAt(document.tokens, document.jobs.list, job);
    return {
      offset: node.offset,
      end: node.end,
      meaning,
      figures: (problem, answer) => jobFigures(problem, answer, job),
    };
  }
  if (place.kind === 'list' && place.field.type === 'sequence' && place.item) {
    const { index, node } = place.item;
    const earlier = document.plan?.ids.slice(0, index).filter((id) => id === MAINTENANCE).length ?? 0;
    return {
      offset: node.offset,
      end: node.end,
      figures: (problem, answer) => plannedMaintenance(problem, answer, earlier),
    };
  }
  if (!field || (place.kind !== 'key' && place.kind !== 'value')) return undefined;
  const span = place.kind === 'key' ? place.property.key : (place.property.value ?? place.property);
  return {
    offset: span.offset,
    end: span.end,
    meaning: describeField(field),
    figures: field.type === 'text' ? undefined : (problem, answer) => fieldFigures(problem, answer, field),
  };
}

function table(rows: string[][]): string {
  const [head, ...body] = rows.map((row) => `| ${row.map(literal).join(' | &emsp;')} |`);
  return [head, `|:--|${'--:|'.repeat(rows[0].length - 1)}`, ...body].join('\n');
}

function gapNote({ solution }: Answer): string[] {
  return solution.status === 'optimal' ? [] : [literal(costSentence(solution))];
}

function jobFigures(problem: Problem, answer: Answer, job: number): string {
  const { solution } = answer;
  const column = (priced: Schedule): string[] => {
    const { schedule } = priced;
    const row = schedule.job.indexOf(job);
    return [
      `${formatCount(row + 1)} of ${formatCount(schedule.job.length)}`,
      formatAmount(schedule.start[row]),
      formatAmount(schedule.duration[row]),
      formatAmount(schedule.duration[row] - problem.times[job]),
      formatAmount(schedule.windowStart[row]),
      formatAmount(schedule.windowEnd[row]),
      timing(priced, row),
      formatAmount(schedule.cost[row]),
    ];
  };
  const columns = (solution.plan ? [solution, solution.plan] : [solution]).map(column);
  const labels = ['Position', 'Start', 'Duration', 'of which wear', 'Due from', 'Due to', 'Ends', 'Cost'];
  const head = ['', solutionName(solution), ...(solution.plan ? ['Your plan'] : [])];
  const rows = labels.map((label, index) => [label, ...columns.map((cells) => cells[index])]);
  const unit = problem.timeUnit ? literal(` (times in ${shorten(problem.timeUnit)})`) : '';
  return [
    `**Job ${literal(shorten(idOf(problem, job).trim()))}**${unit}`,
    table([head, ...rows]),
    ...gapNote(answer),
  ].join('\n\n');
}

function plannedMaintenance(problem: Problem, { solution }: Answer, index: number): string {
  const planned = solution.plan?.maintenance[index];
  return planned
    ? literal(
        `In your plan this maintenance runs from ${formatAmount(planned.start)} to ${withUnit(problem, planned.end)}.`,
      )
    : '';
}

function fieldFigures(problem: Problem, answer: Answer, field: Field): string {
  const { solution } = answer;
  const components = (): string => {
    const costs = componentTable(problem, solution, solution.plan);
    const wanted = (_: string, index: number): boolean => index === 0 || index > 2;
    return table([costs.head, ...allRows(costs), costs.total ?? []].map((cells) => cells.filter(wanted)));
  };
  const rate = COST_KEYS.find((key) => field.path === `costs.${key}`);
  let parts: string[];
  if (rate) {
    const part = (priced: Schedule): string =>
      formatAmount(roundedComponents(priced)[COST_KEYS.indexOf(rate)]);
    const share = `**${part(solution)}** of the total of ${formatAmount(solution.cost)} (${formatShare(solution.costs[rate], solution.cost)}).`;
    parts = [solution.plan ? `${share} In your plan: ${part(solution.plan)}.` : share];
  } else if (field.path.startsWith('plan') && solution.plan)
    parts = [literal(planSentence(solution, solution.plan)), components()];
  else if (field.path.startsWith('maintenance')) parts = [literal(maintenanceSentence(problem, answer))];
  else if (field.path === 'dueWindow') parts = [literal(windowSentence(problem, solution))];
  else if (field.path === 'costs') parts = [components()];
  else if (field.path === 'deterioration') {
    const added = solution.schedule.duration.reduce(
      (sum, duration, row) => sum + (duration - problem.times[solution.schedule.job[row]]),
      0,
    );
    parts = [literal(`Wear adds ${withUnit(problem, added)} to the jobs in all.`)];
  } else return literal(`${formatCount(problem.times.length, 'job')}. ${costSentence(solution)}`);
  return [...parts, ...gapNote(answer)].join('\n\n');
}
