import type { JSX } from 'preact';
import { idOf, type Problem } from '../../model/problem';
import { secondsIn } from '../../text/timeUnits';
import type { FormField } from './forms';

const MOST_SUGGESTED = 500;

interface Props {
  problem: Problem;
  field: FormField<string>;
  value: string | undefined;
  onInput(value: string): void;
}

function placeholderOf(
  { calendar, timeUnit }: Problem,
  { input, example }: FormField<string>,
): string | undefined {
  if (input === 'moment') return calendar ? example : timeUnit;
  if (input === 'length') return secondsIn(timeUnit) ? '1 h 30 min' : timeUnit;
  return undefined;
}

function suggestionsFor(problem: Problem, { input }: FormField<string>): readonly string[] {
  if (input === 'family') return problem.families?.names ?? [];
  return input === 'job'
    ? Array.from(problem.times.subarray(0, MOST_SUGGESTED), (_, job) => idOf(problem, job))
    : [];
}

export function TextField({ problem, field, value = '', onInput }: Props): JSX.Element {
  const suggestions = suggestionsFor(problem, field);
  const list = suggestions.length > 0 ? `${field.key}-choices` : undefined;
  return (
    <label>
      {field.label}
      <input
        type="text"
        value={value}
        placeholder={placeholderOf(problem, field)}
        list={list}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      {list && (
        <datalist id={list}>
          {suggestions.map((suggestion) => (
            <option value={suggestion} />
          ))}
        </datalist>
      )}
    </label>
  );
}
