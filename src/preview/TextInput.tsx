import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** In milliseconds. Typing that pauses for this long is read. */
const PAUSE = 300;

interface Props {
  value: string;
  example?: string;
  class?: string;
  /** Where no label stands round it. */
  label?: string;
  /** The id of a list of suggestions. */
  list?: string;
  /** It is read as the user types, and not only once it is left. */
  isLive?: boolean;
  onValue: (value: string) => void;
}

/** What is being typed must outlive a preview that arrives meanwhile. */
export function TextInput({ value, example, label, isLive, onValue, ...rest }: Props): JSX.Element {
  const [draft, setDraft] = useState(value);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const latest = useRef({ value, onValue });
  latest.current = { value, onValue };
  useEffect(() => setDraft((old) => (old.trim() === value ? old : value)), [value]);
  useEffect(() => () => clearTimeout(timer.current), []);
  const send = (text: string): void => {
    clearTimeout(timer.current);
    if (text.trim() !== latest.current.value) latest.current.onValue(text.trim());
  };
  return (
    <input
      {...rest}
      type="text"
      aria-label={label}
      spellcheck={false}
      placeholder={example}
      value={draft}
      onInput={({ currentTarget: { value: text } }) => {
        setDraft(text);
        clearTimeout(timer.current);
        if (isLive) timer.current = setTimeout(() => send(text), PAUSE);
      }}
      onChange={({ currentTarget }) => send(currentTarget.value)}
    />
  );
}
