// The flags that settle how a table is read.

import { faultIn } from '../import/choiceRules';
import { Question, type Candidate, type Choices } from '../import/choices';
import type { Note } from '../import/imported';
import { InputError } from '../model/errors';
import { formatList } from '../text/format';
import { shorten } from '../text/printable';
import { tell } from './io';
import { flagsOf } from './shellWords';
import { UsageError } from './usage';

/** Thousands of rows to skip would bury the message. The command to copy has them all. */
const LONGEST_ANSWER = 2000;

/** Those that `import` and `fit` share. */
export const READING_OPTIONS = {
  sheet: 'string',
  encoding: 'string',
  separator: 'string',
  quotes: 'string',
  decimal: 'string',
  dates: 'string',
  clock: 'string',
  unit: 'string',
  begin: 'string',
  end: 'string',
  machine: 'string',
} as const;

export function checkChoices(choices: Choices): void {
  const fault = faultIn(choices);
  if (fault) throw new UsageError(fault);
}

/** Runs a task, and words any question as the flags that answer it. */
export async function withFlags<Result>(task: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await task();
  } catch (error) {
    throw error instanceof InputError ? inFlags(error) : error;
  }
}

export function inFlags(error: InputError): InputError {
  if (!(error instanceof Question)) return error;
  const { message, candidates, code, place } = error;
  const remedy = candidates[0]?.choice.instance
    ? `--instance, from 1 to ${candidates.length}`
    : answersIn(candidates);
  return new InputError(
    code,
    remedy ? `${message} ${code === 'ambiguous' ? 'Choose' : 'Or choose'} with ${remedy}.` : message,
    place,
  );
}

export function tellNotes(file: string, notes: readonly Note[], code = 'import'): void {
  for (const { severity, message, remedies = [] } of notes)
    tell(file, {
      severity,
      message: remedies.length > 0 ? `${message} Otherwise give ${answersIn(remedies)}.` : message,
      code,
    });
}

function answersIn(candidates: readonly Candidate[]): string {
  const answers = candidates.map(
    ({ label, preview, choice }) =>
      `${shorten(flagsOf(choice).join(' '), LONGEST_ANSWER)} (${label}${preview ? `: ${preview}, …` : ''})`,
  );
  return formatList(answers, 'or', 30);
}
