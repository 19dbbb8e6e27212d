import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Problem } from '../../model/problem';
import type { WeekAction } from '../../model/progress/weekAction';
import { host } from '../host';
import { fieldsFor, FORMS, type FormField } from './forms';
import { TextField } from './TextField';

interface Props {
  problem: Problem;
  first: WeekAction;
  /** Why the last try was not taken. */
  refusal: string | undefined;
  onClose(): void;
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
    const onInput = (value: string): void => setAction({ ...action, [key]: value });
    if (input !== 'machine' && input !== 'anyMachine')
      return <TextField problem={problem} field={field} value={action[key]} onInput={onInput} />;
    return (
      <label>
        {field.label}
        <select value={action[key] ?? ''} onInput={({ currentTarget }) => onInput(currentTarget.value)}>
          {input === 'anyMachine' && <option value="">any</option>}
          {problem.machines.map(({ id }) => (
            <option value={id}>{id}</option>
          ))}
        </select>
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
