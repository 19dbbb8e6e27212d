// The flags that settle how a table is read.

import { faultIn } from '../import/choiceRules';
import { Question, type Candidate, type Choices } from '../import/choices';
import type { Note } from '../import/imported';
import { InputError } from '../model/errors';
import { formatList } from '../text/format';
import { shorten } from '../text/printable';
import { tell } from './io';
import { UsageError } from './usage';

const LONGEST_VALUE = 2000;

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
    if (!(error instanceof Question)) throw error;
    const { message, candidates, code, place } = error;
    const remedy = candidates[0]?.choice.instance
      ? `--instance, from 1 to ${candidates.length}`
      : flagsOf(candidates);
    throw new InputError(
      code,
      remedy ? `${message} ${code === 'ambiguous' ? 'Choose' : 'Or choose'} with ${remedy}.` : message,
      place,
    );
  }
}

export function tellNotes(file: string, notes: readonly Note[], code = 'import'): void {
  for (const { severity, message, remedies = [] } of notes)
    tell(file, {
      severity,
      message: remedies.length > 0 ? `${message} Otherwise give ${flagsOf(remedies)}.` : message,
      code,
    });
}

function flagsOf(candidates: readonly Candidate[]): string {
  const flags = candidates.map(({ label, preview, choice }) => {
    const options = (Object.entries(choice) as [string, string][]).map(
      ([name, value]) =>
        `--${name} ${/^[\w:,.-]+$/.test(value) ? shorten(value, LONGEST_VALUE) : `"${shorten(value, LONGEST_VALUE)}"`}`,
    );
    return `${options.join(' ')} (${label}${preview ? `: ${preview}, …` : ''})`;
  });
  return formatList(flags, 'or', 20);
}
