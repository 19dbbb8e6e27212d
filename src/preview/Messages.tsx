import type { JSX } from 'preact';
import type { Candidate, Choices } from '../import/choices';
import type { Preview } from '../import/preview';
import { capitalised } from '../text/format';
import { inPageWords } from './words';

/** Of more answers, the first few and the last are shown, which is often "none". The others are left to the pickers. */
const MOST_BUTTONS = 6;

interface Props {
  preview: Preview;
  onPick: (change: Choices) => void;
}

/** The questions or the warnings, each with its answers. None is chosen beforehand. */
export function Messages({ preview: { problems, notes }, onPick }: Props): JSX.Element {
  const box = (kind: string, message: string, candidates: readonly Candidate[] = []): JSX.Element => (
    <div key={message} class={`question buttons ${kind}`} role={kind === 'problem' ? 'alert' : undefined}>
      <span>{inPageWords(message)}</span>
      {candidates
        .filter((_, place) => place < MOST_BUTTONS - 1 || place === candidates.length - 1)
        .map(({ label, preview, choice }) => (
          <button key={JSON.stringify(choice)} onClick={() => onPick(choice)}>
            {capitalised(label)}
            {preview && `: ${preview}, …`}
          </button>
        ))}
    </div>
  );
  return (
    <section id="messages" aria-label="Questions and warnings" tabIndex={-1}>
      {problems.map(({ message, candidates }) => box('problem', message, candidates))}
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
