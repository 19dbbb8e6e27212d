import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { stepsOf } from '../../model/decision';
import type { Quote, TypedOrder } from '../../model/newOrder';
import { namesFamilies } from '../../report/floor';
import { datesToShow, QUOTE_LABELS, quoteDetails, quotedPhrase } from '../../report/promises';
import { shorten } from '../../text/printable';
import { host } from '../host';
import { AnalysisStatus, type AnalysisProps } from '../sections/AnalysisStatus';
import type { ShownSchedule } from '../state/shownSchedule';
import { freeId, QUOTE_LABEL, type FormField } from './forms';
import { TextField } from './TextField';

const FIELDS: FormField<'time' | 'family' | 'release'>[] = [
  { key: 'time', label: 'Takes', input: 'length' },
  { key: 'family', label: 'Family', input: 'family' },
  { key: 'release', label: 'Not before', input: 'moment', example: 'Wed 08:00' },
];

interface Props extends AnalysisProps {
  onShow: ShownSchedule;
  /** Why the order was not added. */
  refusal: string | undefined;
  onClose(): void;
}

/** Asks about a new order, and shows when it can be done. */
export function QuoteForm({
  onShow: { priced, isCurrent },
  data,
  states,
  refusal,
  onClose,
}: Props): JSX.Element {
  const { problem, serial } = priced;
  const [order, setOrder] = useState<TypedOrder>({ time: '' });
  const [id, setId] = useState(() => freeId(problem, 'NEW'));
  const [asked, setAsked] = useState<TypedOrder>();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector('input')?.focus(), []);
  // An answer is only shown beside the values that it is for.
  const state = asked === order ? states.quote : undefined;
  const quote = state && data.quote;
  const ask = (): void => {
    setAsked(order);
    host.postMessage({ type: 'analyse', kind: 'quote', serial, order, again: true });
  };
  const close = (): void => {
    host.postMessage({ type: 'cancelAnalysis', kind: 'quote' });
    onClose();
  };
  const toggle = (machine: string): void => {
    const { machines = [] } = order;
    setOrder({
      ...order,
      machines: machines.includes(machine)
        ? machines.filter((other) => other !== machine)
        : [...machines, machine],
    });
  };
  const drawDate = (key: keyof Quote): JSX.Element | undefined =>
    quote && (
      <li>
        <button
          type="button"
          class={key === 'harmless' ? 'small primary' : 'small'}
          aria-label={`Add the order, due ${quotedPhrase(problem, quote[key])}`}
          disabled={!isCurrent}
          onClick={() =>
            host.postMessage({
              type: 'addQuoted',
              serial,
              id,
              order,
              end: quote[key].end,
              steps: stepsOf(quote[key].decision),
            })
          }
        >
          Add
        </button>
        <span>
          {QUOTE_LABELS[key]}: <strong>{quotedPhrase(problem, quote[key])}</strong>.{' '}
          {quoteDetails(problem, quote[key])}
        </span>
      </li>
    );

  return (
    <form
      ref={form}
      id="quote"
      class="question action"
      aria-label={QUOTE_LABEL}
      onSubmit={(event) => {
        event.preventDefault();
        ask();
      }}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="buttons">
        {FIELDS.filter(({ key }) => key !== 'family' || namesFamilies(problem)).map((field) => (
          <TextField
            problem={problem}
            field={field}
            value={order[field.key]}
            onInput={(value) => setOrder({ ...order, [field.key]: value })}
          />
        ))}
        <TextField
          problem={problem}
          field={{ key: 'id', label: 'Id', input: 'name' }}
          value={id}
          onInput={setId}
        />
        <button type="submit" class={quote ? undefined : 'primary'} disabled={!isCurrent}>
          Quote
        </button>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      {problem.machines.length > 1 && (
        <div class="buttons choices" role="group" aria-label="Only on these machines">
          <span class="muted">Only on</span>
          {problem.machines.map(({ id: machine }) => (
            <label>
              <input
                type="checkbox"
                checked={order.machines?.includes(machine) ?? false}
                onChange={() => toggle(machine)}
              />
              {shorten(machine, 24)}
            </label>
          ))}
        </div>
      )}
      <ul class="advice" aria-live="polite">
        {quote && datesToShow(quote).map(drawDate)}
      </ul>
      {state?.phase === 'running' && <AnalysisStatus kind="quote" state={state} />}
      {(refusal ?? state?.message) && (
        <p class="refusal" role="alert">
          {state?.message ?? refusal}
        </p>
      )}
    </form>
  );
}
