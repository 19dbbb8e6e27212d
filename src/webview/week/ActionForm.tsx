import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { idOf, type Problem } from '../../model/problem';
import type { WeekAction } from '../../model/progress/weekAction';
import { secondsIn } from '../../text/timeUnits';
import { host } from '../host';
import { fieldsFor, FORMS, type FormField } from './forms';

const MOST_SUGGESTED = 500;

interface Props {
  problem: Problem;
  first: WeekAction;
  /** Why the last try was not taken. */
  refusal: string | undefined;
  onClose(): void;
}

function placeholderOf({ calendar, timeUnit }: Problem, { input, example }: FormField): string | undefined {
  if (input === 'moment') return calendar ? example : timeUnit;
  if (input === 'length') return secondsIn(timeUnit) ? '1 h 30 min' : timeUnit;
  return undefined;
}

function suggestionsFor(problem: Problem, { input }: FormField): readonly string[] {
  if (input === 'family') return problem.families?.names ?? [];
  return input === 'job'
    ? Array.from(problem.times.subarray(0, MOST_SUGGESTED), (_, job) => idOf(problem, job))
    : [];
}

/** Asks for an action's values. Enter takes the action, and Escape leaves it. */
export function ActionForm({ problem, first, refusal, onClose }: Props): JSX.Element {
  const [action, setAction] = useState(first);
  const form = useRef<HTMLFormElement>(null);
  const { label, submit, note } = FORMS[first.kind];
  useLayoutEffect(() => {
    const inputs = [...(form.current?.querySelectorAll('input') ?? [])];
    (
      inputs.find(({ value }) => value === '') ??
      form.current?.querySelector<HTMLElement>('select, [type=submit]')
    )?.focus();
  }, []);
  const send = (change: Partial<WeekAction> = {}): void =>
    host.postMessage({ type: 'act', action: { ...action, ...change } });

  const drawField = (field: FormField): JSX.Element => {
    const { key, input } = field;
    const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void =>
      setAction({ ...action, [key]: currentTarget.value });
    const suggestions = suggestionsFor(problem, field);
    return (
      <label>
        {field.label}
        {input === 'machine' || input === 'anyMachine' ? (
          <select value={action[key] ?? ''} onInput={onInput}>
            {input === 'anyMachine' && <option value="">any</option>}
            {problem.machines.map(({ id }) => (
              <option value={id}>{id}</option>
            ))}
          </select>
        ) : (
          <input
            type="text"
            value={action[key] ?? ''}
            placeholder={placeholderOf(problem, field)}
            list={suggestions.length > 0 ? `${key}-choices` : undefined}
            onInput={onInput}
          />
        )}
        {suggestions.length > 0 && (
          <datalist id={`${key}-choices`}>
            {suggestions.map((value) => (
              <option value={value} />
            ))}
          </datalist>
        )}
      </label>
    );
  };

  return (
    <form
      ref={form}
      class="question action"
      aria-label={label}
      onSubmit={(event) => {
        event.preventDefault();
        send();
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape') onClose();
        if (event.key !== 'Enter' || !(event.target instanceof HTMLSelectElement)) return;
        event.preventDefault();
        send();
      }}
    >
      <div class="buttons">
        {note && <span>{note}</span>}
        {fieldsFor(problem, first.kind).map(drawField)}
        <button type="submit" class="primary">
          {submit}
        </button>
        {first.kind === 'now' && problem.calendar && (
          <button type="button" onClick={() => send({ at: 'clock' })}>
            Use the clock
          </button>
        )}
        <button type="button" onClick={onClose}>
          Close
        </button>
      </div>
      {refusal && (
        <p class="refusal" role="alert">
          {refusal}
        </p>
      )}
    </form>
  );
}
