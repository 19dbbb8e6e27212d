// What a value may be, worded once for files and for library calls.

import { MAINTENANCE, type TimeWindow } from '../model/problem';
import { formatList, formatValue } from '../text/format';
import { quote } from '../text/printable';
import { exampleOf, type Field } from './fields';

export interface Fault {
  code: string;
  message: string;
}

const EXPECTED: Record<Field['type'], string> = {
  text: 'text in double quotes',
  amount: 'a number',
  count: 'a whole number',
  choice: 'text in double quotes',
  id: 'text or a number',
  jobs: 'a list',
  sequence: 'a list of job ids',
  object: 'an object',
};

export const NO_JOBS: Fault = {
  code: 'no-jobs',
  message: '"jobs" is empty. List at least one job, such as [12, 7, 30].',
};

export function wrongType(subject: string, found: string, field: Field): Fault {
  const expected = field.choices
    ? formatList(Object.keys(field.choices).map(quote), 'or')
    : field.type === 'sequence'
      ? EXPECTED.sequence
      : `${EXPECTED[field.type]}, such as ${exampleOf(field)}`;
  return { code: 'wrong-type', message: `${subject} is ${found}. Write ${expected}.` };
}

export function missingField(subject: string, field: Field): Fault {
  return {
    code: 'missing-key',
    message: `${subject} is missing. Add "${field.key}": ${exampleOf(field)}, for example.`,
  };
}

export function numberFault(
  subject: string,
  value: number,
  field: Field,
  written = String(value),
): Fault | undefined {
  if (!Number.isFinite(value)) {
    return {
      code: 'not-finite',
      message: `${subject} is ${written}, which is not a finite number. Write one from 0 to 1e308.`,
    };
  }
  if (value < 0)
    return { code: 'negative', message: `${subject} is ${written}, which is negative. Write 0 or more.` };
  if (field.type === 'count' && !Number.isInteger(value)) {
    return {
      code: 'not-whole',
      message: `${subject} is ${written}. Write a whole number, such as ${Math.ceil(value)}.`,
    };
  }
  return undefined;
}

export function idFault(subject: string, id: string): Fault | undefined {
  if (id === MAINTENANCE) {
    return {
      code: 'bad-id',
      message: `${subject} is "${id}", which stands for a maintenance in plans. Choose another id.`,
    };
  }
  return id.trim() === ''
    ? { code: 'bad-id', message: `${subject} is empty. Write a name, or leave "id" out.` }
    : undefined;
}

export function repeatedId(id: string, job: number, first: number): Fault {
  return {
    code: 'repeated-id',
    message: `Job ${job + 1} has the id ${quote(id)}, which is job ${first + 1}'s already. Give each job its own id.`,
  };
}

export function windowFault({ start, end }: TimeWindow): Fault | undefined {
  if (start <= end) return undefined;
  return {
    code: 'window-order',
    message: `"plan.window" ends at ${formatValue(end)}, before it starts at ${formatValue(start)}. Make "end" at least "start".`,
  };
}
