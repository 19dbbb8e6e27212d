import type { JSX } from 'preact';
import type { Candidate, Choices } from '../import/choices';
import type { Preview } from '../import/preview';
import { capitalised } from '../text/format';
import { inPageWords } from './words';

/** More answers than these are left to the pickers. */
const MOST_BUTTONS = 8;

interface Props {
  preview: Preview;
  onPick: (change: Choices) => void;
}

/** The question or the warnings, each with its answers. None is chosen beforehand. */
export function Messages({ preview: { problem, notes }, onPick }: Props): JSX.Element {
  const box = (kind: string, message: string, candidates: readonly Candidate[] = []): JSX.Element => (
    <div key={message} class={`question buttons ${kind}`} role={kind === 'problem' ? 'alert' : undefined}>
      <span>{inPageWords(message)}</span>
      {candidates.length <= MOST_BUTTONS &&
        candidates.map(({ label, preview, choice }) => (
          <button key={JSON.stringify(choice)} onClick={() => onPick(choice)}>
            {capitalised(label)}
            {preview && `: ${preview}, …`}
          </button>
        ))}
    </div>
  );
  return (
    <section id="messages" aria-label="Questions and warnings" tabIndex={-1}>
      {problem && box('problem', problem.message, problem.candidates)}
      {notes
        .filter(({ severity }) => severity === 'warning')
        .map(({ message, remedies }) => box('warning', message, remedies))}
    </section>
  );
}

export function Notes({ preview: { notes } }: Pick<Props, 'preview'>): JSX.Element {
  const plain = notes.filter(({ severity }) => severity === 'note');
  return <p class="muted">{plain.map(({ message }) => inPageWords(message)).join(' ')}</p>;
}
