// The flags that settle how a table is read.

import { Question, type Choices } from '../import/choices';
import { InputError } from '../model/errors';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { UsageError } from './usage';

const ALLOWED: Partial<Record<keyof Choices, [pattern: RegExp, wanted: string]>> = {
  decimal: [/^(?:point|comma)$/, 'point or comma'],
  instance: [/^[1-9]\d*$/, 'a whole number from 1'],
  dates: [/^(?:dmy|mdy)$/, 'dmy or mdy'],
  unit: [/^(?:s|min|h)$/, 's, min or h'],
  maintenance: [/\S/, 'the text that marks a maintenance'],
};

export function checkChoices(choices: Choices): void {
  for (const [name, [pattern, wanted]] of Object.entries(ALLOWED)) {
    const value = choices[name as keyof Choices];
    if (value !== undefined && !pattern.test(value))
      throw new UsageError(`--${name} is ${quote(value)}. Give ${wanted}.`);
  }
}

export function rethrowWithFlags(error: unknown): never {
  throw error instanceof Question ? withFlags(error) : error;
}

/** Words a question as the flags that answer it. */
function withFlags({ message, candidates, code }: Question): InputError {
  const answers = candidates.map(({ label, preview, choice }) => {
    const [[name, value]] = Object.entries(choice) as [string, string][];
    return `--${name} ${/^\w+$/.test(value) ? value : quote(value)} (${label}${preview ? `: ${preview}, …` : ''})`;
  });
  const remedy = candidates[0].choice.instance
    ? `--instance, from 1 to ${candidates.length}`
    : formatList(answers, 'or', 20);
  return new InputError(code, `${message} Choose with ${remedy}.`);
}
