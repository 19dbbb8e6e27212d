import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { idOf } from '../../model/problem';
import { hasBegun } from '../../model/progress/begun';
import { isPinned } from '../../model/progress/fixedSteps';
import type { WeekAction } from '../../model/progress/weekAction';
import { isPlannersShop } from '../../report/week';
import { shorten } from '../../text/printable';
import { host } from '../host';
import type { ToPage } from '../protocol';
import type { AnalysisProps } from '../sections/AnalysisStatus';
import type { ShownSchedule } from '../state/shownSchedule';
import { ActionForm } from './ActionForm';
import { firstValues, FORMS, QUOTE_LABEL } from './forms';
import { QuoteForm } from './QuoteForm';

export type WeekNotice = Extract<ToPage, { type: 'startAction' | 'actionOutcome' }>;

type Kind = WeekAction['kind'] | 'quote';

interface Props extends AnalysisProps {
  onShow: ShownSchedule;
  notice: WeekNotice | undefined;
  hasRecipe: boolean;
  /** What finds a job. */
  children: ComponentChildren;
}

/** What happens in a week: to the shop, and to the selected job. For the article's problem it shows only when a command asks. */
export function WeekBar({ onShow, notice, hasRecipe, children, ...analyses }: Props): JSX.Element | null {
  const {
    priced: { problem },
    schedule,
    steps,
    selectedStep,
  } = onShow;
  const [form, setForm] = useState<{ kind: Kind; first?: WeekAction; serial: number; refusal?: string }>();
  const [outcome, setOutcome] = useState('');
  const bar = useRef<HTMLDivElement>(null);
  const opener = useRef<Element | null>(null);
  const row = selectedStep === undefined ? undefined : steps.at(selectedStep);
  const job = typeof row === 'number' ? schedule.schedule.job[row] : undefined;

  const open = (kind: Kind): void => {
    const machine = selectedStep === undefined ? undefined : steps.machineAt(selectedStep);
    if (!form) opener.current = document.activeElement;
    setOutcome('');
    setForm({
      kind,
      first: kind === 'quote' ? undefined : firstValues(problem, kind, { job, machine }),
      serial: (form?.serial ?? 0) + 1,
    });
  };
  const close = (): void => {
    setForm(undefined);
    // The keyboard goes on from where it was. The button that opened the form may have gone with its job.
    const { current } = opener;
    const stays = current instanceof HTMLElement && current !== document.body && !current.closest('.of-job');
    if (form) (stays ? current : bar.current?.querySelector('button'))?.focus({ preventScroll: true });
  };
  useEffect(() => {
    if (!notice) setOutcome('');
    else if (notice.type === 'startAction') {
      if (notice.kind !== 'accept') open(notice.kind);
    } else if (notice.isDone) {
      close();
      setOutcome(notice.text);
    } else if (form) setForm({ ...form, refusal: notice.text });
    else setOutcome(notice.text);
  }, [notice]);

  const drawButton = (kind: Kind): JSX.Element => (
    <button
      class="small"
      aria-expanded={form?.kind === kind}
      onClick={() => (form?.kind === kind ? close() : open(kind))}
    >
      {kind === 'quote' ? QUOTE_LABEL : FORMS[kind].label}
    </button>
  );
  const ofJob = (own: number): Kind[] =>
    hasBegun(problem, own)
      ? ['ended', 'longer']
      : ['ended', 'longer', 'release', isPinned(problem, own) ? 'unpin' : 'pin', 'cancel'];
  if (!isPlannersShop(problem) && !form) return null;
  return (
    <div id="week" ref={bar}>
      <div class="buttons" role="group" aria-label="The week">
        {(['now', 'rush', 'quote', 'down', 'newWeek'] as const).map(drawButton)}
        {hasRecipe && (
          <button class="small" onClick={() => host.postMessage({ type: 'updateFromList' })}>
            Update from the order list
          </button>
        )}
        <span id="outcome" class="muted" role="status">
          {outcome}
        </span>
      </div>
      <div class="buttons of-job" role="group" aria-label="The selected job">
        {children}
        {job === undefined ? (
          <span class="muted">Select a job to say what has happened to it.</span>
        ) : (
          <strong>{shorten(idOf(problem, job), 24)}</strong>
        )}
        {job !== undefined && ofJob(job).map(drawButton)}
      </div>
      {form?.kind === 'quote' && (
        <QuoteForm key={form.serial} onShow={onShow} refusal={form.refusal} onClose={close} {...analyses} />
      )}
      {form?.first && (
        <ActionForm
          key={form.serial}
          problem={problem}
          first={form.first}
          refusal={form.refusal}
          onClose={close}
        />
      )}
    </div>
  );
}
