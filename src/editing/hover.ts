import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { idIn } from '../language/reading/values';
import { itemAt } from '../language/syntax/parser';
import type { Answer } from '../model/answer';
import type { Problem } from '../model/problem';
import { shorten } from '../text/printable';
import { dateMeaning } from './dateMeaning';
import { describeField } from './fieldDocs';
import { fieldFigures, jobFigures, literal, machineFigures, plannedMaintenance } from './hoverFigures';
import { jobIn, locateOutsideComments, machineIn, type Place } from './locate';
import { writtenSetupsOf } from './setupTables';

export interface Hover extends Span {
  /** What the place means, in Markdown. */
  meaning?: string;
  /** What the place comes to in a solved instance, in Markdown. */
  figures?: (problem: Problem, answer: Answer, whyLate?: string) => string;
  /** The job that the place stands for. */
  job?: number;
}

export function hoverAt(document: SlkDocument, offset: number): Hover | undefined {
  const place = locateOutsideComments(document, offset);
  if (!place) return undefined;
  const field = place.kind === 'key' || place.kind === 'value' ? place.field : undefined;
  const date = dateMeaning(document, place);
  const meaning = field && place.kind === 'key' ? describeField(field) : date;
  const cell = setupCellAt(document, place, offset);
  if (cell) return cell;
  const machine = machineIn(document, place);
  if (machine !== undefined) {
    const { offset: from, end } = spanOf(place);
    return {
      offset: from,
      end,
      meaning,
      figures: (problem, answer) => machineFigures(problem, answer, machine),
    };
  }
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
      figures: (problem, answer, whyLate) => jobFigures(problem, answer, job, whyLate),
      job,
    };
  }
  if (place.kind === 'list' && place.field.type === 'sequence' && place.item) {
    const { index, node } = place.item;
    return {
      offset: node.offset,
      end: node.end,
      figures: (problem, answer) => plannedMaintenance(problem, answer, document, index),
    };
  }
  if (date) return { offset: spanOf(place).offset, end: spanOf(place).end, meaning };
  if (!field || (place.kind !== 'key' && place.kind !== 'value')) return undefined;
  const span = spanOf(place);
  return {
    offset: span.offset,
    end: span.end,
    meaning: describeField(field),
    figures: field.type === 'text' ? undefined : (problem, answer) => fieldFigures(problem, answer, field),
  };
}

/** In a wide table it is hard to see which column a time stands in. */
function setupCellAt(document: SlkDocument, place: Place, offset: number): Hover | undefined {
  const row = place.kind === 'named-value' && place.field.type === 'rows' ? place.property : undefined;
  if (place.kind !== 'named-value' || row?.value?.type !== 'list') return undefined;
  const to = writtenSetupsOf(document).find(({ from }) => from?.offset === place.object.offset)?.to;
  const column = row.value.items.indexAt(offset);
  if (!to || column < 0 || column >= to.items.count) return undefined;
  const cell = itemAt(document.tokens, row.value, column);
  const change = `${shorten(row.key.name)} → ${shorten(idIn(document.text, itemAt(document.tokens, to, column)) ?? '')}`;
  const rest =
    cell.type === 'literal'
      ? '\n\nWith no time here, the job’s own `setup` applies, or else the default. Within one family it is 0.'
      : '';
  return { offset: cell.offset, end: cell.end, meaning: `**Setup ${literal(change)}**${rest}` };
}

function spanOf(place: Place): Span {
  if (place.kind === 'list') return place.item?.node ?? place.list;
  if (place.kind === 'between-keys') return place.object;
  if (place.kind === 'name') return place.property?.key ?? place.object;
  return place.kind === 'key' ? place.property.key : (place.property.value ?? place.property);
}
